package ilrlab.vector;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.elementary.Elementary;
import ilrlab.formula.Formula;
import ilrlab.formula.RandomTerms;
import ilrlab.formula.RandomTerms.Term;
import ilrlab.formula.Region;
import ilrlab.loop.Lanes;
import ilrlab.loop.Loop;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedLoopTest {
    private static final int SIZE = 700;

    /** Far enough from both ends for every subscript of a random term. */
    private static final int FROM = 608;

    private static final int LENGTH = 16;

    /** A second width in one JVM would have the JIT box the vectors of all later tests. SameBitsIT has the narrower ones. */
    private static final Lanes LANES = new Lanes(Simd.load().orElseThrow().width());

    @Property(seed = "1", tries = 600)
    void aLoopGivesTheBitsOfNaiveEvaluationOrSaysThatItFailed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Term term = new RandomTerms(random, Edition.NEWEST).term(random.nextInt(1, 5));
        boolean small = random.nextInt(4) == 0;
        double[] x = random.doubles(SIZE, random.nextBoolean() ? -0.3 : 0.01, small ? 0.3 : 3)
                .toArray();
        double[] out = new double[SIZE];
        double[] sums = new Tile(0).lanes();
        boolean passed;
        try (Sweeper sweeper = new Sweeper(SIZE, 1)) {
            TiledFunction function = Formula.parse(term.text()).compile(sweeper, null, Region.FREE);
            function.prepare(x, out);
            assertThat(function.canBeFused() && function.isRegular(FROM, LENGTH))
                    .isTrue();
            Body body = new Body();
            Body.Array argument = body.array(() -> x);
            Body.Value value = function.describe(body, argument::at);
            body.array(() -> out).set(value);
            body.dot(value, argument.at(0));
            passed = new Loop(body.graph, LANES, small)
                    .run(
                            body.arrays.stream().map(Supplier::get).toArray(double[][]::new),
                            body.offsets.stream().mapToInt(Integer::intValue).toArray(),
                            body.numbers.stream()
                                    .mapToDouble(number -> number.applyAsDouble(0))
                                    .toArray(),
                            FROM,
                            LENGTH,
                            sums);
        }
        Statistics.collect(passed);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 70));

        double[] expected = new double[SIZE];
        double[] expectedSums = new double[sums.length];
        for (int j = FROM; passed && j < FROM + LENGTH; j++) {
            expected[j] = term.naive().at(x, j + 1);
            expectedSums[j % Kernels.LANES] += expected[j] * x[j];
        }
        assertThat(Arrays.equals(sums, expectedSums))
                .as("the sums of %s", term.text())
                .isTrue();
        assertThat(!passed || Arrays.equals(out, expected)).as(term.text()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Elementary.class)
    void anEdgeValueAmongOrdinaryOnesGivesTheScalarBitsOrFailsTheLoop(Elementary function) {
        double ordinary = function == Elementary.ACOSH ? 1.25 : 0.25;

        for (boolean small : function.hasSmallForm() ? List.of(false, true) : List.of(false)) {
            Loop loop = new Loop(TileFunction.graph(function), LANES, small);
            for (double edge : KernelsTest.EDGES) {
                check(loop, function, ordinary, edge, ordinary);
                check(loop, function, ordinary, -edge, 3);
                check(loop, function, ordinary, ordinary, edge);
            }
            assertThat(check(loop, function, ordinary, ordinary, ordinary))
                    .as("an ordinary argument passes")
                    .isTrue();
        }
    }

    private static boolean check(Loop loop, Elementary function, double ordinary, double first, double second) {
        double[][] arrays = new double[3][Kernels.LANES];
        Arrays.fill(arrays[0], ordinary);
        Arrays.fill(arrays[1], ordinary);
        arrays[0][3] = first;
        arrays[1][3] = second;
        boolean passed =
                loop.run(arrays, new int[3], new double[] {1, Kernels.NO_SHIFT}, 0, Kernels.LANES, new double[0]);
        double[] expected = new double[Kernels.LANES];
        Arrays.setAll(expected, j -> function.apply(arrays[0][j], arrays[1][j]));
        assertThat(!passed || Arrays.equals(arrays[2], expected))
                .as("%s(%s, %s)", function, first, second)
                .isTrue();
        return passed;
    }
}
