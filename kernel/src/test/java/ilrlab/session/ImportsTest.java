package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportsTest extends SessionCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new BigDecimal("1.5").add(BigDecimal.ONE) | 2.5
            URI.create("a/b").getPath() | a/b
            CompletableFuture.completedFuture(3).get() | 3
            Pattern.matches("a+", "aa") | true
            Preferences.MAX_KEY_LENGTH | 80
            """)
    void whatJShellImportsIsImported(String cell, String value) {
        assertThat(shown(cell)).isEqualTo(value);
    }

    @Test
    void thoseNamesGiveWayToTheUsers(@TempDir Path folder) throws IOException {
        assertThat(shown("import java.lang.reflect.*;\nProxy.class")).isEqualTo("class java.lang.reflect.Proxy");
        assertThat(shown("import java.net.Proxy;\nProxy.class")).isEqualTo("class java.net.Proxy");
        assertThat(shown(
                        "int size(Flow f) { return f.toString().length(); }",
                        "record Flow(int a) {}",
                        "size(new Flow(4))"))
                .isEqualTo("9");

        Path source = Files.writeString(
                folder.resolve("Socket.java"), "package own; public class Socket { public static class Future {} }");
        List<String> arguments = new ArrayList<>(List.of("-d", folder.toString(), source.toString()));
        List<String> ours = List.of("Matrix", "Space", "Venue");
        for (String name : ours) {
            arguments.add(Files.writeString(folder.resolve(name + ".java"), "package own; public class " + name + " {}")
                    .toString());
        }
        ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new));
        shown("%classpath \"" + folder + "\"", "import own.*; import static own.Socket.*;");
        assertThat(shown("Socket.class.getName() + \" \" + Future.class.getName()"))
                .isEqualTo("own.Socket own.Socket$Future");
        ours.forEach(name -> assertThat(shown(name + ".class")).isEqualTo("class own." + name));
        assertThat(shown("record Socket(int a) {}\nnew Socket(1)")).isEqualTo("Socket[a=1]");
    }

    @Test
    void aCellMayUseSuchANameAboveItsOwnDeclaration() {
        shown("TimeUnit unit = TimeUnit.HOURS; long minutes() { return TimeUnit.MINUTES.convert(1, unit); }");
        assertThat(shown("""
                class Road { double load(Phaser p) { return p.cars() * 2; } }
                record Phaser(double cars, Road road) {}
                var traffic = new Phaser(3, new Road());
                CompletableFuture.completedFuture(traffic.road().load(traffic)).get()""")).isEqualTo("6.0");
        assertThat(shown("traffic.cars() + minutes() + new Semaphore(1).availablePermits()"))
                .isEqualTo("64.0");
    }

    @Test
    void aVariableMayBearAPackagesName() {
        shown("int ilrlab = 4, java = 5, tech = 6, jdk = 7, REPL = 8; Path file = null;");
        shown("var r = %solve \"x - $ilrlab\" --n 1\nvar table = r.table();\nvar again = %time r.iterations()");
        assertThat(session.declare("words", new String[] {"a"}, transcript)).isEmpty();
        shown(session.assignment("file", "a.csv"));
        assertThat(shown("Math.round(r.x()[0]) + java + tech + table.rowCount() + words[0] + file"))
                .isEqualTo("16aa.csv");
    }
}
