package ilrlab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.vector.Sums;
import ilrlab.vector.Sweeper;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseSolverTest {
    private long operations;

    private SparseSolver solver(int n) {
        Vectors vectors = new Vectors(new Sweeper(n, 1));
        Meter meter = more -> operations += more;
        return new SparseSolver(vectors, new Gmres(vectors, () -> new double[n], meter), meter);
    }

    /** Entry (i, j) on these diagonals. */
    private static SparseRows matrix(int n, int[] offsets, ToDoubleBiFunction<Integer, Integer> entry) {
        double[][] diagonals = new double[offsets.length][];
        Arrays.setAll(
                diagonals,
                k -> IntStream.range(0, n - Math.abs(offsets[k]))
                        .mapToDouble(
                                at -> entry.applyAsDouble(at - Math.min(offsets[k], 0), at + Math.max(offsets[k], 0)))
                        .toArray());
        return SparseRows.ofDiagonals(n, offsets, diagonals);
    }

    private static SparseRows grid(int side, double diagonal, double wind) {
        return matrix(
                side * side,
                new int[] {-side, -1, 0, 1, side},
                (i, j) -> i.equals(j)
                        ? diagonal
                        : Math.abs(i - j) == 1 && i / side != j / side ? 0 : wind * Math.signum(j - i) - 1);
    }

    /** The share of the right side that is left. */
    private static double miss(SparseSolver solver, SparseRows matrix) {
        double[] right = new SplittableRandom(1).doubles(matrix.size()).toArray();
        double[] x = new double[right.length];
        solver.solve(matrix, right, x, 1e-9);
        double[] rest = new double[right.length];
        matrix.apply(x, rest);
        Arrays.setAll(rest, i -> rest[i] - right[i]);
        return Sums.norm(rest) / Sums.norm(right);
    }

    @Property(seed = "1", tries = 200)
    void anyBandIsSolvedThoughItsDiagonalIsZero(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2 * random.nextInt(1, 15);
        int[] offsets = IntStream.rangeClosed(-random.nextInt(1, n), random.nextInt(1, n))
                .toArray();
        // Large entries beside the diagonal keep it well conditioned.
        SparseRows matrix = matrix(n, offsets, (i, j) -> i.equals(j) ? 0 : (i ^ 1) == j ? n : random.nextDouble(-1, 1));

        assertThat(miss(solver(n), matrix)).isLessThan(1e-14);
    }

    @Test
    void aRingIsReorderedIntoANarrowBand() {
        int n = 20_000;
        SparseSolver solver = solver(n);

        assertThat(miss(solver, matrix(n, new int[] {1 - n, -1, 0, 1, n - 1}, (i, j) -> i.equals(j) ? 2.001 : -1)))
                .isLessThan(1e-11);
        assertThat(solver.inverse()).isPresent();
        assertThat(operations).isLessThan(20L * n);
    }

    @Test
    void anUnknownWithoutAPivotIsZero() {
        double[] x = new double[3];
        solver(3).solve(matrix(3, new int[] {0}, (i, j) -> i == 1 ? 0 : 2), new double[] {2, 5, 4}, x, 0);

        assertThat(x).containsExactly(1, 0, 2);
    }

    @Test
    void aWideGridIsSolvedWithAFractionOfTheWorkOfFactorising() {
        SparseSolver solver = solver(150 * 150);

        assertThat(miss(solver, grid(150, 4, 0))).isLessThan(1.1e-9);
        assertThat(operations).isLessThan(150L * 150 * 150 * 150 / 5);
    }

    @Test
    void whereIncompleteFactorsFailAnotherWayIsTaken() {
        assertThat(miss(solver(60 * 60), grid(60, 3, 0))).isLessThan(1.1e-9);
        assertThat(miss(solver(60 * 60), grid(60, 4, -20))).isLessThan(1.1e-9);
    }

    @Test
    void theMeterCanEndAFactorisationEarly() {
        int n = 300;
        SparseRows dense = matrix(n, IntStream.range(1 - n, n).toArray(), (i, j) -> 1.0 / (1 + Math.abs(i - j)));
        Meter impatient = more -> {
            assertThat(more).isLessThanOrEqualTo((long) n * n);
            throw new IllegalStateException();
        };

        assertThatThrownBy(() -> new BandLu(dense, Band.of(dense, Long.MAX_VALUE), impatient))
                .isInstanceOf(IllegalStateException.class);
    }
}
