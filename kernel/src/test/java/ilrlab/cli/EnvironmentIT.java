package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the program takes from the user's environment, and what it must not. */
@Timeout(180)
@Execution(ExecutionMode.CONCURRENT)
class EnvironmentIT {
    @TempDir
    Path folder;

    private Program.Outcome finish(ProcessBuilder process, Map<String, String> variables) throws Exception {
        process.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        process.environment().putAll(variables);
        Program.Outcome outcome = Program.in(folder).finish(process);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome;
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -Dproxy.password=made-up -Xss3m",
        "_JAVA_OPTIONS, -Dproxy.password=\"all made-up\" -Xss3m",
        "JDK_JAVA_OPTIONS, @options -Xss3m"
    })
    @Tag("slow")
    void theKernelspecRecordsOnlyOurOwnOptions(String variable, String options) throws Exception {
        Files.writeString(folder.resolve("options"), "-Dproxy.password=made-up");
        finish(
                Program.in(folder, "-Dfile.encoding=UTF-8", "-Xmx300m", "-Dmine=1")
                        .process("install", "--prefix", "."),
                Map.of(variable, options, "ILR_JAVA_OPTS", "-Xmx300m -Dmine=1"));
        assertThat(Files.readString(folder.resolve("share/jupyter/kernels/ilr/kernel.json")))
                .doesNotContain("made-up", "-Xss3m")
                .containsOnlyOnce("-Xmx300m")
                .contains("-Dfile.encoding=UTF-8", "-Dmine=1");
    }

    /** The shell spells the name, so that the test does not depend on its own locale. */
    @ParameterizedTest
    @CsvSource({"xx_XX.UTF-8, xx_XX.UTF-8", "C.UTF-8, xx_XX.UTF-8", "C, C"})
    @Tag("slow")
    void aNameBeyondAsciiWorksInALocaleThatIsNotInstalled(String language, String time) throws Exception {
        String script =
                "f=$(printf '\\303\\251.csv'); printf 'x\\n7\\n8\\n' >$f; sh \"$0\" solve '0*x' --start $f && rm $f";
        String launcher =
                Program.ROOT.resolve("kernel/target/bin/ilr").toAbsolutePath().toString();
        Program.Outcome outcome = finish(
                new ProcessBuilder("sh", "-c", script, launcher).directory(folder.toFile()),
                Map.of("LANG", language, "LC_TIME", time, "JAVA_HOME", System.getProperty("java.home")));
        assertThat(outcome.out()).contains("é.csv", "n = 2");
    }

    @Test
    void theTildeFollowsHome() throws Exception {
        Path home = Files.createDirectories(folder.resolve("elsewhere"));
        Files.writeString(home.resolve("start.csv"), "x\n7\n8\n");
        finish(
                Program.in(folder, "-Duser.home=" + folder)
                        .process("solve", "0*x", "--start", "~/start.csv", "--out", "~/x.csv"),
                Map.of("HOME", home.toString()));
        assertThat(home.resolve("x.csv")).hasContent("ilr\n7\n8");
    }

    @Test
    void noBatchFileReadsItsArgumentsTwice() throws Exception {
        for (String script : new String[] {"ilr.cmd", "kernel/src/main/launcher/ilr.cmd"}) {
            assertThat(Files.readString(Program.ROOT.resolve(script)))
                    .contains("%*")
                    .doesNotContainPattern("(?i)\\bcall\\b");
        }
    }
}
