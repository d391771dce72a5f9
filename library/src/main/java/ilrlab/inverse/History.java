package ilrlab.inverse;

import ilrlab.problem.Measure;
import ilrlab.solver.Solution;
import ilrlab.solver.StoppingRule;
import ilrlab.solver.driver.Watcher;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How an estimate improved: at each of the first iterations, then at ever fewer, and at the last. Immutable. */
public final class History {
    private record Entry(int iteration, long evaluations, double seconds, double objective, double measure) {}

    /** Follows one solve. As a rule, it tells when the objective has settled. */
    static final class Recorder implements Watcher, StoppingRule {
        /** A measure may cost as much as an evaluation, so an entry follows the last by this share of the iterations. */
        private static final int THINNING = 12;

        private final Equation equation;
        private final @Nullable Measure measure;
        private final double change;
        private final List<Entry> entries = new ArrayList<>();
        private @Nullable LassoFunction function;
        private long startNanos;
        private int due;
        private double lastObjective = Double.NaN;
        private int lastJudged = -1;

        Recorder(Equation equation, @Nullable Measure measure, double change) {
            this.equation = equation;
            this.measure = measure;
            this.change = change;
        }

        /** Only the first F is the solve's own: the solution keeps its problem, which may be solved again. */
        synchronized TiledFunction compile(Sweeper sweeper) {
            LassoFunction compiled = equation.compile(sweeper);
            if (entries.isEmpty()) {
                function = compiled;
                startNanos = System.nanoTime();
            }
            return compiled;
        }

        @Override
        public void arrived(int iteration, long evaluations, double residual, double[] z) {
            if (iteration >= due) {
                due = iteration + 1 + iteration / THINNING;
                entries.add(new Entry(
                        iteration,
                        evaluations,
                        (double) (System.nanoTime() - startNanos) / 1e9,
                        Objects.requireNonNull(function).objective(z),
                        measure == null ? Double.NaN : measure.of(equation.x(z))));
            }
        }

        @Override
        public boolean holds(int iteration, double residual, double[] z) {
            double before = iteration > lastJudged ? lastObjective : Double.NaN;
            lastJudged = iteration;
            lastObjective = Objects.requireNonNull(function).objective(z);
            return Math.abs(lastObjective - before) < change * before;
        }

        History finish(Solution solution, double objective, double score) {
            function = null;
            entries.removeIf(entry -> entry.iteration() == solution.iterations());
            entries.add(new Entry(solution.iterations(), solution.evaluations(), solution.seconds(), objective, score));
            return new History(entries);
        }
    }

    private final List<Entry> entries;

    private History(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    public double[] iterations() {
        return column(Entry::iteration);
    }

    public double[] evaluations() {
        return column(entry -> (double) entry.evaluations());
    }

    public double[] seconds() {
        return column(Entry::seconds);
    }

    public double[] objectives() {
        return column(Entry::objective);
    }

    /** See {@link Estimate#measure}. */
    public double[] measures() {
        return column(Entry::measure);
    }

    private double[] column(ToDoubleFunction<Entry> value) {
        return entries.stream().mapToDouble(value).toArray();
    }
}
