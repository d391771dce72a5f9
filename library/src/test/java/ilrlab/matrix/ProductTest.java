package ilrlab.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import ilrlab.vector.Crew;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProductTest {
    /** Tails of every length, several groups, bands and blocks, and sizes that threads share. */
    private static final int[][] SHAPES = {
        {1, 1},
        {2, 7},
        {4, 66},
        {5, 65},
        {8, 8},
        {9, 31},
        {33, 65},
        {70, 262},
        {259, 523},
        {1, 140_003},
        {3, 50_001},
        {37, 8_197}
    };

    private static final double[] EDGES = {
        0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aDenseProductHasOneOrderWhateverTheLayoutAndTheThreads() {
        forEachShape(1, rows -> {
            double[] x = vector(rows[0].length);
            double[] expected =
                    Stream.of(rows).mapToDouble(row -> sumByLanes(row, x)).toArray();
            assertBits(Matrix.of(rows), x, expected);
            assertBits(Matrix.of(transpose(rows)).transposed(), x, expected);
        });
    }

    @Test
    void aSparseProductSumsFromLeftToRightWhateverTheThreads() {
        for (double density : new double[] {0, 0.02, 0.4, 1}) {
            forEachShape(density, rows -> {
                double[] x = vector(rows[0].length);
                double[] expected =
                        Stream.of(rows).mapToDouble(row -> sumInOrder(row, x)).toArray();
                assertBits(sparse(rows), x, expected);
                assertBits(sparse(transpose(rows)).transposed(), x, expected);
            });
        }
    }

    @Test
    void scatteredColumnsAreRearrangedAndKeepTheirOrder() {
        int rows = 70_001;
        int columns = 400_003;
        int[] columnOf = random.ints(300_000, 0, columns).sorted().distinct().toArray();
        int[] rowOf = random.ints(columnOf.length, 0, rows).toArray();
        double[] values = vector(columnOf.length);
        double[] x = vector(columns);
        x[columnOf[5]] = Double.NaN;
        x[columnOf[9]] = Double.NEGATIVE_INFINITY;
        double[] expected = new double[rows];
        for (int k = 0; k < values.length; k++) {
            expected[rowOf[k]] += values[k] * x[columnOf[k]];
        }
        assertBits(Matrix.sparse(rows, columns, rowOf, columnOf, values), x, expected);
        assertThat(Triplets.compress(rows, columns, rowOf, columnOf, values).scattered())
                .isNotNull();
        assertThat(Triplets.compress(columns, columns, columnOf, columnOf, values)
                        .scattered())
                .isNull();
    }

    @Test
    void aProductAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[][] rows = entries(70, 70, 0.5);
        double[] x = vector(70);
        double[] out = new double[70];
        try (Crew crew = new Crew(1)) {
            for (Matrix matrix : List.of(Matrix.of(rows), Matrix.of(rows).transposed(), sparse(rows))) {
                Matrix.Product product = matrix.product(crew);
                long least = Long.MAX_VALUE;
                for (int call = 0; call < 10; call++) {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    product.apply(x, out);
                    least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                }
                assertThat(least).as("%s", matrix).isZero();
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void aProductIsTheExactOneToRoundingAndItsTransposeIsTheAdjoint(@ForAll long seed) {
        SplittableRandom sizes = new SplittableRandom(seed);
        double[][] rows = entries(sizes.nextInt(1, 50), sizes.nextInt(1, 50), sizes.nextDouble());
        double[] x = vector(rows[0].length);
        double[] r = vector(rows.length);
        for (Matrix matrix : List.of(Matrix.of(rows), sparse(rows))) {
            double[] product = matrix.times(x);
            double size = 0;
            for (int row = 0; row < rows.length; row++) {
                double rowSize = exactDot(abs(rows[row]), abs(x));
                assertThat(product[row]).isCloseTo(exactDot(rows[row], x), within(x.length * 0x1p-52 * rowSize));
                size += rowSize * Math.abs(r[row]);
            }
            assertThat(exactDot(matrix.transposed().times(r), x))
                    .isCloseTo(exactDot(r, product), within((x.length + r.length) * 0x1p-52 * size));
        }
    }

    @Property(seed = "2", tries = 100)
    void whatIsNotFiniteReachesOnlyItsOwnSums(@ForAll long seed) {
        SplittableRandom draw = new SplittableRandom(seed);
        double[][] rows = entries(draw.nextInt(1, 80), draw.nextInt(1, 80), 0.5);
        double[] x = vector(rows[0].length);
        for (double[] spoilt : List.of(x, rows[0], rows[rows.length / 2], rows[rows.length - 1])) {
            spoilt[draw.nextInt(x.length)] = EDGES[draw.nextInt(EDGES.length)];
        }
        double[] dense = Stream.of(rows).mapToDouble(row -> sumByLanes(row, x)).toArray();
        assertBits(Matrix.of(rows), x, dense);
        assertBits(Matrix.of(transpose(rows)).transposed(), x, dense);
        assertBits(
                sparse(rows),
                x,
                Stream.of(rows).mapToDouble(row -> sumInOrder(row, x)).toArray());
    }

    @Test
    void onlyALargeMatrixAsksForThreads() {
        assertThat(Matrix.of(new double[100][100]).workers(4)).isEqualTo(1);
        assertThat(Matrix.of(new double[259][523]).workers(2)).isEqualTo(2);
    }

    /** Each product is applied more than once, to arrays that are too long and not clean. */
    private static void assertBits(Matrix matrix, double[] x, double[] expected) {
        double[] longX = Arrays.copyOf(x, x.length + 1);
        longX[x.length] = Double.NaN;
        double[] longExpected = Arrays.copyOf(expected, expected.length + 1);
        longExpected[expected.length] = 7;
        for (int threads = 1; threads <= 3; threads++) {
            try (Crew crew = new Crew(threads)) {
                Matrix.Product product = matrix.product(crew);
                for (int call = 0; call < 2; call++) {
                    double[] out = new double[longExpected.length];
                    Arrays.fill(out, 7);
                    product.apply(longX, out);
                    assertThat(Arrays.mismatch(out, longExpected))
                            .as("the first wrong row of a %s on %d threads", matrix, threads)
                            .isEqualTo(-1);
                }
            }
        }
    }

    private static double sumByLanes(double[] row, double[] x) {
        double total = 0;
        for (int from = 0; from < x.length; from += 4096) {
            double[] s = new double[8];
            for (int j = from; j < Math.min(x.length, from + 4096); j++) {
                s[j % 8] += row[j] * x[j];
            }
            total += ((s[0] + s[1]) + (s[2] + s[3])) + ((s[4] + s[5]) + (s[6] + s[7]));
        }
        return total;
    }

    private static double sumInOrder(double[] row, double[] x) {
        double total = 0;
        for (int j = 0; j < x.length; j++) {
            total += row[j] == 0 ? 0 : row[j] * x[j];
        }
        return total;
    }

    private static double exactDot(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToObj(j -> new BigDecimal(a[j]).multiply(new BigDecimal(b[j])))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    private static double[] abs(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).toArray();
    }

    private void forEachShape(double density, Consumer<double[][]> check) {
        for (int[] shape : SHAPES) {
            check.accept(entries(shape[0], shape[1], density));
            check.accept(entries(shape[1], shape[0], density));
        }
    }

    private double[][] entries(int rows, int columns, double density) {
        double[][] entries = new double[rows][columns];
        for (double[] row : entries) {
            Arrays.setAll(row, column -> random.nextDouble() < density ? number() : 0);
        }
        return entries;
    }

    private double[] vector(int length) {
        return entries(1, length, 1)[0];
    }

    private double number() {
        return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-6, 6));
    }

    private static double[][] transpose(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToObj(column ->
                        Stream.of(rows).mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new);
    }

    /** From triplets in the reverse of their order. */
    private static Matrix sparse(double[][] rows) {
        int columns = rows[0].length;
        int last = rows.length * columns - 1;
        int[] places = IntStream.rangeClosed(0, last)
                .map(place -> last - place)
                .filter(place -> rows[place / columns][place % columns] != 0)
                .toArray();
        return Matrix.sparse(
                rows.length,
                columns,
                IntStream.of(places).map(place -> place / columns).toArray(),
                IntStream.of(places).map(place -> place % columns).toArray(),
                IntStream.of(places)
                        .mapToDouble(place -> rows[place / columns][place % columns])
                        .toArray());
    }
}
