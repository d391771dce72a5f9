package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Tuning.Score;
import ilrlab.vector.Crew;
import ilrlab.vector.Portable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Scores settings of a method on some cases, several solves at a time. A run is cut off at ten times what the method as
 * given needs on that case, and any failure costs twice the cut-off. So a bad setting is cheap to try, and cannot look
 * good by failing early.
 */
final class Scorer {
    private static final double CUT_OFF_FACTOR = 10;
    private static final double LEAST_CUT_OFF = 100;

    /** Where the method as given fails too. */
    private static final double UNSOLVED_CUT_OFF = 20_000;

    private static final double PENALTY_FACTOR = 2;
    /** Doubles in all. */
    private static final long MAX_KEPT_STARTS = 4 << 20;

    private static final double FAILED = Double.POSITIVE_INFINITY;

    /** Ends a solve from its progress. */
    private static final class CutOff extends RuntimeException {
        private static final long serialVersionUID = 1L;

        CutOff() {
            super(null, null, false, false);
        }
    }

    private final Solver solver;
    private final List<Problem> cases;
    private final Metric metric;
    private final Crew crew;
    private final Thread caller = Thread.currentThread();
    private final double[] cutOffs;
    private final Optional<Score> standard;
    private volatile @Nullable Throwable thrown;

    /** Measures the solver's own method. */
    Scorer(Solver solver, List<Problem> cases, Metric metric, Crew crew) {
        this.solver = solver.threads(1).trace(false).edition(solver.edition());
        // A start such as 1/2^i can cost more than the solve.
        boolean small = cases.stream().mapToLong(Problem::size).sum() <= MAX_KEPT_STARTS;
        this.cases = cases.stream()
                .map(problem -> small ? problem.from(problem.startPoint()) : problem)
                .toList();
        this.metric = metric;
        this.crew = crew;
        cutOffs = new double[cases.size()];
        Arrays.fill(cutOffs, FAILED);
        double[] costs = costs(List.of(solver.method()), finished -> {})[0];
        if (caller.isInterrupted()) {
            throw new CancellationException("Interrupted before the first setting was measured.");
        }
        Arrays.setAll(
                cutOffs,
                k -> costs[k] == FAILED ? UNSOLVED_CUT_OFF : Math.max(CUT_OFF_FACTOR * costs[k], LEAST_CUT_OFF));
        standard = cases.isEmpty() ? Optional.empty() : Optional.of(mean(costs));
    }

    /** Empty if there are no cases. */
    Optional<Score> standard() {
        return standard;
    }

    /** With no cases it is empty, and after an interrupt it ends before the first method that was not finished. */
    List<Score> score(List<Method> methods, IntConsumer finished) {
        return Arrays.stream(costs(methods, finished))
                .takeWhile(costs -> costs.length > 0 && Arrays.stream(costs).noneMatch(Double::isNaN))
                .map(this::mean)
                .toList();
    }

    private double[][] costs(List<Method> methods, IntConsumer finished) {
        double[][] costs = new double[methods.size()][cases.size()];
        AtomicInteger next = new AtomicInteger();
        // The runs are taken in order, whichever thread is free, so an interrupt leaves whole settings.
        crew.runAll(methods.size() * cases.size(), (worker, any) -> {
            int run = next.getAndIncrement();
            costs[run / cases.size()][run % cases.size()] = cost(methods.get(run / cases.size()), run % cases.size());
            if (worker == 0) {
                finished.accept(run / cases.size());
            }
        });
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return costs;
    }

    /** NaN once the search has been stopped. */
    private double cost(Method method, int index) {
        try {
            if (isStopped()) {
                return Double.NaN;
            }
            Solution solution = solver.method(method)
                    .onProgress((iterations, evaluations, residual) -> {
                        if ((metric == Metric.ITERATIONS ? iterations : evaluations) > cutOffs[index] || isStopped()) {
                            throw new CutOff();
                        }
                    })
                    .solve(cases.get(index));
            if (solution.converged()) {
                return Math.max(1, metric == Metric.ITERATIONS ? solution.iterations() : solution.evaluations());
            }
        } catch (CutOff expected) {
            // A failure like any other.
        } catch (RuntimeException | Error e) {
            // An exception is a mistake in the user's code, unless a setting provoked it.
            boolean provoked = e instanceof RuntimeException && cutOffs[index] != FAILED;
            thrown = provoked ? thrown : e;
        }
        return isStopped() ? Double.NaN : FAILED;
    }

    private boolean isStopped() {
        return thrown != null || caller.isInterrupted();
    }

    private Score mean(double[] costs) {
        double logarithms = 0;
        for (int k = 0; k < costs.length; k++) {
            logarithms += Portable.log(costs[k] == FAILED ? PENALTY_FACTOR * cutOffs[k] : costs[k]);
        }
        return new Score(Portable.exp(logarithms / costs.length), (int)
                Arrays.stream(costs).filter(Double::isFinite).count());
    }
}
