package ilrlab.tuning;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.Internal;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Makes all the solves of a tuning, and enters their costs. A run is cut off at ten times what the method as given needs
 * on that case, and any failure costs twice the cut-off. So a bad setting is cheap to try, and cannot look good by
 * failing early.
 */
@Internal
public final class Scorer {
    private static final long CUT_OFF_FACTOR = 10;
    private static final long LEAST_CUT_OFF = 100;

    /** Where the method as given fails too. */
    private static final long UNSOLVED_CUT_OFF = 20_000;

    private static final double PENALTY_FACTOR = 2;

    /** Doubles in all. */
    private static final long MAX_KEPT_STARTS = 4 << 20;

    private final List<Problem> cases;
    private final boolean byIterations;
    private final Runner runner;
    private final Headway headway;
    private final int atOnce;
    private final long[] cutOffs;
    private final Scoreboard costs;
    private final List<Solver> solvers = new ArrayList<>();

    /**
     * Measures the solver's own method on every case.
     *
     * @throws CancellationException if that is interrupted
     */
    public Scorer(Solver solver, List<Problem> cases, boolean byIterations, Runner runner, Headway headway) {
        // A start such as 1/2^i can cost more than the solve.
        boolean small = cases.stream().mapToLong(Problem::size).sum() <= MAX_KEPT_STARTS;
        this.cases = small ? cases.stream().map(Problem::keepingStart).toList() : cases;
        this.byIterations = byIterations;
        this.runner = runner;
        this.headway = headway;
        atOnce = Batch.atOnce(solver, cases);
        cutOffs = new long[cases.size()];
        costs = new Scoreboard(cases.stream().mapToInt(Problem::size).toArray());
        solvers.add(solver.edition(solver.edition()).onProgress((iterations, evaluations, residual) -> {}));
        costs.want(costs.addSetting(), IntStream.range(0, cases.size()).toArray());
        if (!solveWanted()) {
            throw new CancellationException("Interrupted before the first setting was measured.");
        }
    }

    public Scoreboard costs() {
        return costs;
    }

    /** Gives the number of the new setting. */
    public int add(Method method) {
        solvers.add(solvers.get(Scoreboard.GIVEN).method(method));
        return costs.addSetting();
    }

    public Method method(int setting) {
        return solvers.get(setting).method();
    }

    /** Makes the wanted runs in one batch, setting by setting. False if it was interrupted. */
    public boolean solveWanted() {
        int[] runs = costs.takeWanted();
        if (runs.length > 0 && !Thread.currentThread().isInterrupted()) {
            headway.beginBatch(Sums.total(Arrays.stream(runs).mapToDouble(this::weight)));
            runner.run(new Batch(runs.length, task -> task(runs[task]), atOnce), new Runner.Listener() {
                @Override
                public void finished(int task, List<Outcome> outcomes) {
                    if (!outcomes.get(0).interrupted()) {
                        enter(runs[task] / cases.size(), runs[task] % cases.size(), outcomes.get(0));
                        headway.finished(weight(runs[task]), outcomes);
                    }
                }

                @Override
                public void working() {
                    headway.tell();
                }

                @Override
                public void waiting(String why) {
                    headway.waiting(why);
                }
            });
        }
        return !Thread.currentThread().isInterrupted();
    }

    private double weight(int run) {
        return Task.weight(cases.get(run % cases.size()));
    }

    private Task task(int run) {
        int setting = run / cases.size();
        long most = cutOffs[run % cases.size()];
        CutOff cutOff = byIterations ? CutOff.ofIterations(most) : CutOff.ofEvaluations(most);
        return Task.of(
                cases.get(run % cases.size()),
                solvers.get(setting),
                setting == Scoreboard.GIVEN ? CutOff.NONE : cutOff);
    }

    private void enter(int setting, int place, Outcome outcome) {
        // An exception is a mistake in the user's code, unless a setting provoked it.
        if (setting == Scoreboard.GIVEN || outcome.thrown() instanceof Error) {
            outcome.rethrow();
        }
        long count = Math.max(1, byIterations ? outcome.iterations() : outcome.evaluations());
        if (setting == Scoreboard.GIVEN) {
            cutOffs[place] = outcome.converged() ? Math.max(CUT_OFF_FACTOR * count, LEAST_CUT_OFF) : UNSOLVED_CUT_OFF;
            costs.putUsualEvaluations(place, outcome.evaluations() * Math.min(count, cutOffs[place]) / count);
        }
        double cost = outcome.converged() ? (double) count : PENALTY_FACTOR * (double) cutOffs[place];
        costs.put(setting, place, cost, outcome.converged(), outcome.evaluations(), outcome.measure());
    }
}
