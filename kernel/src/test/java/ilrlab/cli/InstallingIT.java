package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.boot.Boot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
@Execution(ExecutionMode.CONCURRENT)
class InstallingIT {
    @TempDir
    Path folder;

    private static void assertOneLine(Program.Outcome outcome, String... words) {
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains(words);
    }

    @Test
    @Tag("slow")
    void aRuntimeWithoutJShellIsNamed() throws Exception {
        Program jre = Program.in(folder, "--limit-modules", "java.se");
        assertOneLine(jre.run("install", "--prefix", "."), "needs a JDK", "JShell");
        assertOneLine(jre.run("console"), "needs a JDK", "JShell");
        assertThat(jre.run("solve", "x - 1").exitCode()).isZero();
    }

    @Test
    void javaEightCanLoadTheEntryPoint() throws Exception {
        try (JarFile jar =
                new JarFile(Program.ROOT.resolve("kernel/target/ilr.jar").toFile())) {
            String entry =
                    jar.getManifest().getMainAttributes().getValue("Main-Class").replace('.', '/') + ".class";
            assertThat(jar.getInputStream(jar.getEntry(entry)).readAllBytes()[7])
                    .isEqualTo((byte) 52);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.8, false", "11, false", "16, false", "17, true", "100, true"})
    void oldVersionsAreKnown(String version, boolean supported) {
        assertThat(Boot.supports(version)).isEqualTo(supported);
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo 'javac 11.0.2'", "echo 'javac 1.8.0_392' >&2", "exit 127"})
    void theLauncherBuildsWithNoOldJavaAndNoJre(String javac) throws Exception {
        Path bin = Files.createDirectories(folder.resolve("old/bin"));
        Files.writeString(bin.resolve("java"), "#!/bin/sh\n").toFile().setExecutable(true);
        Files.writeString(bin.resolve("javac"), "#!/bin/sh\n" + javac).toFile().setExecutable(true);
        ProcessBuilder launcher = new ProcessBuilder(
                "sh",
                Files.copy(Program.ROOT.resolve("ilr"), folder.resolve("ilr")).toString());
        launcher.environment().put("JAVA_HOME", bin.getParent().toString());
        assertOneLine(Program.in(folder).finish(launcher), "needs a JDK, 17 or newer");
    }

    /** The launcher hides a failure here, and every start is then slower. */
    @Tag("slow")
    @Test
    void theTrainingForTheClassArchiveRunsToItsEnd() throws Exception {
        Path script = Program.ROOT.resolve("kernel/target/bin/training.jsh").toAbsolutePath();
        assertThat(Program.in(folder).run("--train", script.toString()).exitCode())
                .isZero();
        Files.writeString(folder.resolve("wrong.jsh"), "1 + 1\n\n1 +");
        assertThat(Program.in(folder).run("--train", "wrong.jsh").exitCode()).isOne();
    }

    @Test
    void aPrefixThatIsAFileIsNamed() throws Exception {
        Files.writeString(folder.resolve("notes.txt"), "");
        assertOneLine(Program.in(folder).run("install", "--prefix", "notes.txt"), "notes.txt", "folder");
    }

    @Test
    void withAnEmptyPathInstallWorksAndLabSaysWhatToInstall() throws Exception {
        Program program = Program.in(folder);
        ProcessBuilder install = program.process("install");
        ProcessBuilder lab = program.process("lab");
        for (ProcessBuilder process : List.of(install, lab)) {
            process.environment().clear();
            process.environment().putAll(Map.of("PATH", "", "HOME", folder.toString()));
        }
        assertThat(program.finish(install).out()).contains(folder.toString());
        assertOneLine(program.finish(lab), "Python 3.9 or newer");
    }

    @Test
    void anUnknownTransportIsNamed() throws Exception {
        Files.writeString(folder.resolve("c.json"), "{\"transport\": \"udp\", \"ip\": \"kernel\", \"shell_port\": 1}");
        assertOneLine(Program.in(folder).run("kernel", "c.json"), "'udp'");
    }
}
