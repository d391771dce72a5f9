package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A million runs must fit 1 GB. This is a tenth of both; {@code -Dstudy.tenths=10} runs the whole. */
@Tag("slow")
@Timeout(1800)
@Execution(ExecutionMode.CONCURRENT)
class LargeStudyIT {
    private static final int TENTHS = Integer.getInteger("study.tenths", 1);

    @TempDir
    Path folder;

    private static String upTo(int last, String before) {
        return IntStream.rangeClosed(1, last).mapToObj(k -> before + k).collect(Collectors.joining(","));
    }

    /** With one method each run has a case of its own, which takes the most room. */
    @Test
    void aProfileFitsAKilobyteARunWithItsStoreViewAndCsv() throws Exception {
        int runs = 100_000 * TENTHS;
        Program.Outcome outcome = Program.in(folder, "-Xmx" + 100 * TENTHS + "m")
                .run(("profile --problem " + upTo(10 * TENTHS, "2x-") + " --n " + upTo(10, "") + " --start "
                                + upTo(1000, "") + " --method dfsane --metric evaluations --store store --csv runs.csv")
                        .split(" "));
        assertThat(outcome.exitCode()).as("%s", outcome).isZero();
        assertThat(outcome.out()).contains(runs + " were added", "first and last 10 of " + runs + " rows");
        try (Stream<String> lines = Files.lines(folder.resolve("runs.csv"))) {
            assertThat(lines.filter(line -> line.contains(",converged,")).count())
                    .isEqualTo(runs);
        }
    }
}
