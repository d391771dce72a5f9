package ilrlab.store;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Study;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
@Timeout(300)
class KilledSweepTest {
    private static final int SEEDS = 500;
    private static final int RUNS = 6 * SEEDS;
    private static final int KILLS = 5;

    @TempDir
    Path folder;

    /** Prints how many runs are finished. It then waits to be killed, so that no kill comes too late. */
    static final class Sweep {
        public static void main(String[] arguments) throws IOException {
            study().store(arguments[0]).run((finished, planned, method, on) -> System.out.println(finished));
            System.out.println(RUNS);
            System.exit(System.in.read());
        }

        static Study study() {
            return Study.of(List.of(
                            Problem.of("x^3 + x - i").size(4).from("uniform(-9, 9)"),
                            Problem.of("exp(x) - 2").size(10).on("nonneg").from("random(1)")))
                    .methods("ilr, wf, auto")
                    .settings(Solver.of("ilr").maxIterations(25))
                    .repeat(SEEDS)
                    .untimed();
        }
    }

    private Process start() throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Sweep.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Kills it within 3 ms of this many runs, and returns how many it had reported by then. */
    private static int kill(Process sweep, int after, Random random) throws IOException, InterruptedException {
        try (BufferedReader lines = sweep.inputReader()) {
            int finished = 0;
            while (finished < after) {
                finished = Integer.parseInt(lines.readLine());
            }
            LockSupport.parkNanos(random.nextInt(3_000_000));
            sweep.destroyForcibly().waitFor();
            return finished;
        } finally {
            sweep.destroyForcibly();
        }
    }

    private static List<String> everyRun(Results results) {
        return results.runs().stream()
                .flatMap(mean -> results.bySeed(mean).stream())
                .map(run -> List.of(
                                run.method(),
                                run.on(),
                                run.status(),
                                run.costs().get(Metric.ITERATIONS),
                                run.costs().get(Metric.EVALUATIONS),
                                run.residual(),
                                run.remark())
                        .toString())
                .toList();
    }

    @Test
    void aSweepThatIsKilledAtRandomMomentsEndsAsTheUnbrokenOne() throws Exception {
        Random random = new Random(19);
        int reported = 0;
        for (int round = 0; round < KILLS; round++) {
            // Every other time two processes write at once.
            List<Process> sweeps = new ArrayList<>(round % 2 == 0 ? List.of(start()) : List.of(start(), start()));
            try {
                for (Process sweep : sweeps) {
                    reported = kill(sweep, Math.min(reported + 1 + random.nextInt(RUNS / KILLS), RUNS), random);
                }
            } finally {
                sweeps.forEach(Process::destroyForcibly);
            }
        }
        Results resumed = Sweep.study().store(folder).run();
        assertThat(resumed.fromStore()).isGreaterThanOrEqualTo(reported);
        assertThat(everyRun(resumed))
                .hasSize(RUNS)
                .isEqualTo(everyRun(Sweep.study().run()));
        assertThat(resumed.notes()).hasSize(1);
        assertThat(Sweep.study().store(folder).run().fromStore()).isEqualTo(RUNS);
    }
}
