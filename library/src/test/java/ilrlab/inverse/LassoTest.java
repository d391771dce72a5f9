package ilrlab.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilrlab.matrix.Matrix;
import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LassoTest {
    private static final Recovery SMALL = Recovery.ofLength(256).seed(2);

    @ParameterizedTest
    @ValueSource(strings = {"ilr", "auto", "nesterov", "ihcgpm", "dfsane"})
    void aRecoveryReachesFistasObjectiveAndTheSignal(String method) {
        Matrix a = SMALL.matrix();
        Lasso lasso = SMALL.lasso();
        Estimate estimate = lasso.solve(Solver.of(method).maxIterations(10_000));

        assertThat(estimate.solution().status()).isEqualTo(Status.CONVERGED);
        assertThat(estimate.objective())
                .isCloseTo(
                        Fista.objective(a::times, a.transposed()::times, lasso.observed(), lasso.tau(), 1000),
                        withinPercentage(0.01));
        double[] miss = Fista.minus(estimate.x(), SMALL.signal());
        assertThat(estimate.measure()).isCloseTo(Fista.dot(miss, miss) / 256, withinPercentage(1e-8));
        assertThat(estimate.relativeError()).isLessThan(0.03);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "37, 150", "64, 64"})
    void theRowsAreOrthonormalAndTheSpikesAreCounted(int rows, int columns) {
        Recovery recovery = Recovery.ofLength(columns).measurements(rows).spikes(rows);
        double[][] a = recovery.matrix().toArray();

        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(Fista.dot(a[i], a[j])).isCloseTo(i == j ? 1 : 0, within(1e-11));
            }
        }
        assertThat(Arrays.stream(recovery.signal()).filter(value -> Math.abs(value) == 1))
                .hasSize(rows);
    }

    /** Tall and wide, dense and sparse, with correlated columns, in units from 1e-9 to 1e9. */
    private static Matrix awkward(Random random, double spread) {
        int rows = 20 + random.nextInt(40);
        int columns = 10 + random.nextInt(70);
        double unit = StrictMath.pow(10, random.nextInt(19) - 9);
        double offset = random.nextInt(2);
        double[] units = random.doubles(columns)
                .map(u -> unit * StrictMath.pow(spread, u))
                .toArray();
        double[] values = IntStream.range(0, rows * columns)
                .mapToDouble(at -> at % columns == 2 || random.nextInt(3) == 0
                        ? 0
                        : (offset + random.nextGaussian()) * units[at % columns])
                .toArray();
        return random.nextBoolean()
                ? Matrix.dense(rows, columns, values)
                : Matrix.sparse(
                        rows,
                        columns,
                        IntStream.range(0, values.length)
                                .map(at -> at / columns)
                                .toArray(),
                        IntStream.range(0, values.length)
                                .map(at -> at % columns)
                                .toArray(),
                        values);
    }

    @Tag("slow")
    @Property(seed = "1", tries = 25)
    void ownDataInAnyUnitsReachFistasObjective(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix a = awkward(random, 10);
        double unit = StrictMath.pow(10, random.nextInt(13) - 6);
        double[] b = DoubleStream.generate(() -> unit * random.nextGaussian())
                .limit(a.rows())
                .toArray();
        Lasso lasso = Lasso.of(a, b);
        Estimate estimate = lasso.solve(Solver.of("nesterov"));

        assertThat(estimate.solution().status()).isEqualTo(Status.CONVERGED);
        assertThat(estimate.objective())
                .isCloseTo(
                        Fista.objective(a::times, a.transposed()::times, b, lasso.tau(), 6000), withinPercentage(0.01));
    }

    @Property(seed = "2", tries = 25)
    void fIsMonotoneWhateverTheMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix a = awkward(random, 1e6);
        Problem problem = Lasso.of(a, random.doubles(a.rows()).toArray()).problem();
        try (Evaluator f = new Evaluator(problem)) {
            for (int pair = 0; pair < 40; pair++) {
                double[] p = random.doubles(problem.size(), -0.5, 1).toArray();
                double[] q = random.doubles(problem.size(), -0.5, 1).toArray();
                double[] step = Fista.minus(p, q);
                double[] change = Fista.minus(f.at(p), f.at(q));
                // Stronger than monotone, and false if the step is too long.
                assertThat(Fista.dot(change, step)).isGreaterThanOrEqualTo(0.7 * Fista.dot(change, change));
            }
        }
    }

    @Test
    void threadsStorageAndWatchingChangeNoBit() {
        Recovery recovery = Recovery.ofLength(701).measurements(301);
        double[][] rows = recovery.matrix().toArray();
        double[] b = recovery.lasso().observed();
        Lasso byRows = Lasso.of(Matrix.of(rows), b);
        Lasso byColumns =
                Lasso.of(Matrix.of(Matrix.of(rows).transposed().toArray()).transposed(), b);
        Solver solver = Solver.of("auto").maxIterations(25);

        assertThat(List.of(
                        byRows.solve(solver.threads(2)).solution().digest(),
                        byColumns.solve(solver.threads(1)).solution().digest()))
                .containsOnly(solver.threads(1).solve(byRows.problem()).digest());
    }

    @Test
    void theHistoryRunsFromTheStartToTheEstimate() {
        Lasso lasso = SMALL.lasso();
        Estimate estimate = lasso.solve(Solver.of("ilr"));
        History history = estimate.history();
        int last = history.evaluations().length - 1;
        Estimate early = lasso.solve(Solver.of("ilr").maxIterations((int) history.iterations()[30]));

        assertThat(history.objectives()[0])
                .isCloseTo(lasso.objective(lasso.transposeTimes(lasso.observed())), within(1e-12));
        assertThat(history.evaluations()[30]).isEqualTo(early.solution().evaluations());
        assertThat(history.measures()[30]).isEqualTo(early.measure());
        assertThat(history.evaluations()[last]).isEqualTo(estimate.solution().evaluations());
        assertThat(history.iterations()).isSorted().doesNotHaveDuplicates().hasSizeLessThan(120);
    }

    @Test
    void thePapersRuleStopsAtTheFirstSmallChange() {
        Lasso lasso = SMALL.lasso();
        Solution early = lasso.stopAtChange(1e-3).solve(Solver.of("ilr")).solution();
        IntToDoubleFunction after = back -> lasso.solve(Solver.of("ilr").maxIterations(early.iterations() - back))
                .objective();

        assertThat(early.stoppedByRule()).isTrue();
        assertThat(Math.abs(after.applyAsDouble(0) / after.applyAsDouble(1) - 1))
                .isLessThan(1e-3);
        assertThat(Math.abs(after.applyAsDouble(1) / after.applyAsDouble(2) - 1))
                .isGreaterThanOrEqualTo(1e-3);
    }

    @Test
    void aWarmStartAtTheAnswerNeedsNoIteration() {
        Lasso lasso = SMALL.lasso();
        double[] x = lasso.solve(Solver.of("nesterov").tolerance(1e-10)).x();

        assertThat(lasso.from(x).solve(Solver.of("ilr")).solution().iterations())
                .isZero();
    }

    @Test
    void edgeCasesHaveTheirKnownAnswers() {
        Matrix twice = Matrix.of(new double[][] {{2, 0}, {0, 2}});
        Solver solver = Solver.of("nesterov").tolerance(1e-12);
        Lasso lasso = Lasso.of(twice, new double[] {6, -0.2});

        assertThat(lasso.tau(1).solve(solver).x()).containsExactly(new double[] {2.75, 0}, within(1e-9));
        assertThat(lasso.tau(0).solve(solver).x()).containsExactly(new double[] {3, -0.1}, within(1e-9));
        assertThat(lasso.tau(lasso.largestTau()).solve(solver).x()).containsExactly(new double[2], within(1e-9));
        assertThat(Lasso.of(twice, new double[2]).solve(solver).x()).containsOnly(0);
        assertThat(Lasso.of(Matrix.of(new double[1][3]), new double[] {1})
                        .solve(solver)
                        .x())
                .containsOnly(0);
    }

    @Test
    void badInputIsNamed() {
        Matrix a = Matrix.of(new double[][] {{1, 2, 3}, {4, 5, 6}});
        Lasso lasso = Lasso.of(a, new double[2]);

        assertThatThrownBy(() -> Lasso.of(a, new double[3])).hasMessageContaining("transpose would fit");
        assertThatThrownBy(() -> Lasso.of(a, new double[] {1, Double.NaN})).hasMessageContaining("finite");
        assertThatThrownBy(() -> Lasso.of(Matrix.of(new double[][] {{Double.NaN}}), new double[1]))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> lasso.tau(-1)).hasMessageContaining("at least 0");
        assertThatThrownBy(() -> lasso.reference(new double[2])).hasMessageContaining("3 columns");
        assertThatThrownBy(() -> Solver.of("ilr").solve(lasso.problem().from(0).size(4)))
                .hasMessageContaining("n = 6");
        assertThatThrownBy(() -> Recovery.ofLength(10).measurements(11)).hasMessageContaining("from 1 to n = 10");
        assertThatThrownBy(() -> Recovery.ofLength(1_000_000).lasso()).hasMessageContaining("limit");
    }
}
