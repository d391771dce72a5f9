package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionMagicsTest extends SessionCase {
    @TempDir
    Path folder;

    @Test
    void helpListsAndExplains() {
        assertThat(shown("%help")).contains("%solve", "%maven", "%%time takes the whole cell");
        assertThat(shown("%help solve")).isEqualTo(shown("%solve --help")).isEqualTo(shown("%solve?"));
        assertThat(shown("?Sets.ball")).contains("Sets.ball(double radius)");
        assertThat(shown("String.strip?")).contains("String String.strip()");
        assertThat(error("%help slove").get(0)).contains("Did you mean '%solve'?");
        assertThat(error("%tiem 1").get(0)).contains("Did you mean '%time'?");
    }

    @Test
    void timeRunsTheCodeAndKeepsItsValue() {
        assertThat(shown("%time 6 * 7")).matches("Time: [\\d.e-]+ m?s42");
        assertThat(shown("%%time\nThread.sleep(1100);\nint timed = 1;")).matches("Time: [\\d.]+ s");
        assertThat(shown("var r = %time %solve x-1 --quiet", "r.converged() && timed == 1"))
                .isEqualTo("true");
        assertThat(shown("List<int[]> z = %time List.of()", "z")).isEqualTo("[]");
        assertThat(error("\n%time int w = \"\";")).endsWith("  %time int w = \"\";", "                ^");
        assertThat(error("%%time\n\n1 / 0")).contains("  at cell 7, line 3: 1 / 0");
    }

    @Test
    void whoRunsNoCodeOfTheUsers() {
        shown(
                "double[] xs = new double[9]; class Loud { public String toString() { throw new Error(); } } var loud = new Loud(); int inc(int k) { return k + 1; } 1 + 1");
        assertThat(shown("%who").replaceAll(" +", " "))
                .contains("xs double[] [0.0, 0.0, 0.0, 0.0, ...], 9 values", "loud Loud", "inc(int) int", "Loud class")
                .doesNotContain("$");
    }

    @Test
    void loadRunsScriptsAndNotebooks() throws IOException {
        Path script = Files.writeString(
                folder.resolve("my helpers.jsh"), "int one = 1;\r\n\r\nint boom() {\r\n  return one / 0;\r\n}");
        Path notebook = Files.writeString(folder.resolve("b.ipynb"), """
                {"nbformat": 4, "cells": [{"cell_type": "markdown", "source": "no code"}, {"cell_type": "code", "source": "one + 1"}]}""");
        assertThat(shown("%load \"" + script + "\" " + notebook)).isEqualTo("2");
        assertThat(error("boom()")).contains("  at my helpers.jsh, line 4: return one / 0;");
        Path loop = folder.resolve("loop.jsh");
        assertThat(error("%load " + Files.writeString(loop, "%load " + loop))).containsExactly(loop + " loads itself.");
    }

    @Test
    void argumentsArriveAsTyped() {
        assertThat(error("%load C:\\new\\table.jsh").get(0)).startsWith("Cannot read C:\\new\\table.jsh:");
        assertThat(error("%load \"C:\\my files\\\"").get(0)).startsWith("Cannot read C:\\my files\\:");
        assertThat(error("%load \"\"")).containsExactly("The file name is empty.");
    }

    /** A jar with one class, whose {@code get()} returns the name of its package. */
    private void writeJar(String name, Path jar) throws IOException {
        Path source = Files.writeString(
                Files.createDirectories(folder.resolve(name)).resolve("Lib.java"),
                "package " + name + "; public class Lib { public static String get() { return \"" + name + "\"; } }");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry(name + "/Lib.class"));
            Files.copy(source.resolveSibling("Lib.class"), out);
        }
    }

    @Test
    void classpathAddsJarsAndRefusesWhatWouldBreakTheCompiler() throws IOException {
        writeJar("added", folder.resolve("my lib/added.jar"));
        error("added.Lib.get()");
        assertThat(error("%classpath " + Files.writeString(folder.resolve("bad.jar"), "text"))
                        .get(0))
                .contains("neither a jar nor a folder");
        assertThat(error("%classpath " + folder + "/none/*.jar").get(0)).contains("Nothing matches");
        assertThat(shown("%classpath \"" + folder + "/my lib/*\"", "added.Lib.get()"))
                .isEqualTo("added");
        assertThat(shown("%classpath")).contains("added.jar").doesNotContain("bad.jar");
    }

    private void publish(String name, String dependencies) throws IOException {
        Path version = folder.resolve("remote/test/" + name + "/1");
        writeJar(name, version.resolve(name + "-1.jar"));
        Files.writeString(version.resolve(name + "-1.pom"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>%s</artifactId>
                <version>1</version><dependencies>%s</dependencies></project>""".formatted(name, dependencies));
    }

    @Test
    void mavenFetchesDependenciesThroughTheMirrorInTheSettings() throws IOException {
        String needs =
                "<dependency><groupId>test</groupId><artifactId>%s</artifactId><version>1</version><scope>%s</scope></dependency>";
        publish("inner", "");
        publish("outer", needs.formatted("inner", "compile") + needs.formatted("absent", "test"));
        Path settings = Files.writeString(folder.resolve("settings.xml"), """
                <settings><localRepository>%s</localRepository>
                <mirrors><mirror><id>ours</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>""".formatted(
                        folder.resolve("local"), folder.resolve("remote").toUri()));
        assertThat(shown("%maven test:outer:1 --settings " + settings)).endsWith("Added test:outer:1 (2 jars).\n");
        assertThat(shown("outer.Lib.get() + inner.Lib.get()")).isEqualTo("outerinner");
        assertThat(folder.resolve("local/test/inner/1/inner-1.jar")).exists();
        assertThat(error("%maven test:absent:1 --settings " + settings))
                .singleElement()
                .asString()
                .contains("Cannot fetch test:absent:1", "ours");
        assertThat(error("%maven guava").get(0)).contains("is not GROUP:ARTIFACT:VERSION");
        assertThat(error("%maven a:b:1 --settings " + Files.writeString(settings, "<settings>"))
                        .get(0))
                .startsWith("Cannot use the Maven settings");
    }
}
