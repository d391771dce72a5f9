package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored must check in every later one. */
@Timeout(600)
class StoredFilesIT {
    private static final Path STORED = Program.ROOT.resolve("kernel/src/test/resources/stored");
    private static final Path FIRST = STORED.resolve("0.1.0");
    private static final Path SECOND = STORED.resolve("0.2.0");

    @TempDir
    Path folder;

    private Program.Outcome check(Path notebook, String... beside) throws Exception {
        Files.copy(notebook, folder.resolve("copy.ipynb"));
        for (String name : beside) {
            Files.copy(notebook.resolveSibling(name), folder.resolve(name));
        }
        return Program.in(folder).run("run", "copy.ipynb", "--check");
    }

    static Stream<Path> course() throws IOException {
        List<Path> notebooks = Files.list(FIRST.resolve("course")).sorted().toList();
        assertThat(notebooks).hasSize(7);
        return notebooks.stream();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("course")
    @Execution(ExecutionMode.CONCURRENT)
    void theFirstCourseGivesItsCountsAndDigests(Path notebook) throws Exception {
        Program.Outcome outcome = check(notebook);
        assertThat(outcome.exitCode()).as("%s", outcome).isZero();
        assertThat(outcome.out()).contains("cells agree");
    }

    @Test
    void resultFilesStillOpen() throws Exception {
        assertThat(check(FIRST.resolve("study.ipynb"), "runs.csv", "x.csv"))
                .isEqualTo(new Program.Outcome(0, "All 3 cells agree with the stored outputs.\n", ""));
    }

    @Tag("slow")
    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theSecondReleasesFilesOpenAndEachCommandGivesItsResults() throws Exception {
        Files.createDirectory(folder.resolve("store"));
        assertThat(check(
                        SECOND.resolve("study.ipynb"),
                        "runs.csv",
                        "x.csv",
                        "signal.csv",
                        "restored.tif",
                        "mine.method",
                        "store/first.runs"))
                .isEqualTo(new Program.Outcome(0, "All 14 cells agree with the stored outputs.\n", ""));
    }

    @Tag("slow")
    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void slidersAsJupyterStoredThemStillCheck() throws Exception {
        assertThat(check(SECOND.resolve("sliders.ipynb")))
                .isEqualTo(new Program.Outcome(0, "All 2 cells agree with the stored outputs.\n", ""));
    }

    @Test
    @Tag("slow")
    void helpAdviceAndListsThatHaveSinceChangedDoNotFailTheCheck() throws Exception {
        Program.Outcome outcome = check(FIRST.resolve("wording.ipynb"));
        assertThat(outcome.out()).isEqualTo("All 9 cells agree with the stored outputs.\n");
        assertThat(outcome.exitCode()).isZero();
    }
}
