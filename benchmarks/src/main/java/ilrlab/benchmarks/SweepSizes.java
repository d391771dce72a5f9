package ilrlab.benchmarks;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Study;
import ilrlab.sweep.Batch;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.tuning.Headway;
import ilrlab.tuning.Scorer;
import ilrlab.vector.Simd;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What more cores would give a tuning of ILR on a grid of 10 × 10 settings. It measures the processor time of the first batch,
 * which is the method as given on every case, and of one drawn setting on each case, which stands for all hundred. Each task
 * then goes, in order, to the core that is free first.
 */
public final class SweepSizes implements Runner {
    private static final int SIDE = 10;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private final List<double[]> batches = new ArrayList<>();

    private SweepSizes() {}

    public static void main(String[] arguments) throws InterruptedException {
        Suite suite = Suites.named("xia2025");
        Solver solver = Solver.of("ilr").threads(1);
        Study.grid(suite.problems(), List.of(20_000), suite.starts()).forEach(solver::solve);
        System.out.println("SIMD kernels: " + Simd.awaitWarmUp());

        List<Problem> cases = Study.of(suite).cases();
        SweepSizes sizes = new SweepSizes();
        Scorer scorer = new Scorer(solver, cases, false, sizes, new Headway(cases, 0, 0, headway -> {}));
        Random random = new Random(1);
        for (int place = 0; place < cases.size(); place++) {
            Method setting = solver.method()
                    .with("gamma", 1 + 0.9 * random.nextInt(SIDE) / (SIDE - 1))
                    .with("rho", 0.3 + 0.6 * random.nextInt(SIDE) / (SIDE - 1));
            scorer.costs().want(scorer.add(setting), new int[] {place});
        }
        scorer.solveWanted();

        double[] given = sizes.batches.get(0);
        double[] drawn = sizes.batches.get(1);
        double[] grid = IntStream.range(0, SIDE * SIDE * drawn.length)
                .mapToDouble(task -> drawn[task % drawn.length])
                .toArray();
        double[] sorted = DoubleStream.of(drawn).sorted().toArray();
        System.out.printf(
                "%d tasks; median %.1f ms, mean %.1f ms, longest %.0f ms%n",
                given.length + grid.length,
                1e3 * sorted[sorted.length / 2],
                1e3 * DoubleStream.of(drawn).average().orElseThrow(),
                1e3
                        * DoubleStream.concat(DoubleStream.of(given), DoubleStream.of(drawn))
                                .max()
                                .orElseThrow());
        for (int cores : new int[] {1, 2, 10, 100, 1000}) {
            System.out.printf("%4d cores: %.1f s%n", cores, span(given, cores) + span(grid, cores));
        }
    }

    private static double span(double[] seconds, int cores) {
        PriorityQueue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
        for (double task : seconds) {
            freeAt.add(freeAt.remove() + task);
        }
        return Collections.max(freeAt);
    }

    @Override
    public void run(Batch batch, Listener listener) {
        double[] seconds = new double[batch.size()];
        for (int index = 0; index < batch.size(); index++) {
            long start = CLOCK.getCurrentThreadCpuTime();
            List<Outcome> outcomes = batch.task(index).run();
            seconds[index] = (double) (CLOCK.getCurrentThreadCpuTime() - start) / 1e9;
            listener.finished(index, outcomes);
        }
        batches.add(seconds);
    }
}
