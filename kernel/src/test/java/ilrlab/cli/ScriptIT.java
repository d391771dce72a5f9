package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Timeout(180)
@Execution(ExecutionMode.CONCURRENT)
class ScriptIT {
    @TempDir
    Path folder;

    private Program.Outcome withInput(String input, String... arguments) throws Exception {
        Program program = Program.in(folder);
        ProcessBuilder process = program.process(arguments)
                .redirectInput(
                        Files.writeString(folder.resolve("in.txt"), input).toFile());
        process.environment().put("ILR_DATA_DIR", folder.toString());
        return program.finish(process);
    }

    @Test
    @Tag("slow")
    void aScriptHasArgumentsInputAndAnExitCode() throws Exception {
        Files.writeString(folder.resolve("a.jsh"), """
                #!/usr/bin/env -S ilr run
                System.out.println(List.of(args));
                int status = new BufferedReader(new InputStreamReader(System.in)).lines().mapToInt(Integer::parseInt).sum();
                if (status > 0) System.exit(status);
                /exit 9
                """);
        assertThat(withInput("1\r\n2", "run", "a.jsh", "a,", "b c", "--", "--out"))
                .isEqualTo(new Program.Outcome(3, "[a,, b c, --out]\n", ""));
        assertThat(withInput("", "run", "a.jsh")).isEqualTo(new Program.Outcome(9, "[]\n", ""));
        assertThat(folder.resolve("target")).doesNotExist();
    }

    @Test
    @Tag("slow")
    void theConsoleReadsAPipeAndGoesOnAfterAnError() throws Exception {
        Program.Outcome outcome =
                withInput("int twice(int k) {\n  return 2 * k;\n}\n1 / 0\ntwice(21)\n%solve x-2\n/exit 4\n", "console");
        assertThat(outcome.out()).startsWith("42\n").contains("converged");
        assertThat(outcome.err()).contains("/ by zero");
        assertThat(outcome.exitCode()).isEqualTo(4);
    }
}
