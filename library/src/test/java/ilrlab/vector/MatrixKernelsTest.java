package ilrlab.vector;

import static ilrlab.vector.Kernels.LANES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatrixKernelsTest {
    private static final MatrixKernels SIMD = Simd.loadMatrixKernels().orElseThrow();

    @Property(seed = "1", tries = 150)
    void theSimdKernelsGiveTheBitsOfTheirScalarTwins(@ForAll long seed, @ForAll boolean withEdges) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 27);
        int length = random.nextInt(random.nextBoolean() ? 20 : 600);
        int stride = length + random.nextInt(5);
        double[] a = numbers(random, 3 + count * stride, withEdges);
        double[] x = numbers(random, 5 + Math.max(length, count * LANES), withEdges);
        double[] before = numbers(random, x.length, false);

        double[] expected = before.clone();
        double[] actual = before.clone();
        MatrixKernels.scalar().dots(a, 3, stride, count, x, 5, length & -LANES, expected);
        SIMD.dots(a, 3, stride, count, x, 5, length & -LANES, actual);
        assertThat(Arrays.mismatch(actual, expected)).as("dots").isEqualTo(-1);

        expected = before.clone();
        actual = before.clone();
        MatrixKernels.scalar().addWeighted(a, 3, stride, count, x, 5, length, expected);
        SIMD.addWeighted(a, 3, stride, count, x, 5, length, actual);
        assertThat(Arrays.mismatch(actual, expected)).as("addWeighted").isEqualTo(-1);

        double[] weights = Arrays.copyOf(x, count);
        int[] offsets = random.ints(count, 0, a.length - length).toArray();
        MatrixKernels.scalar().filter(weights, offsets, a, 1, expected, 2, length);
        SIMD.filter(weights, offsets, a, 1, actual, 2, length);
        assertThat(Arrays.mismatch(actual, expected)).as("filter").isEqualTo(-1);
    }

    /** An exercise that throws would end the warm-up, and leave the scalar twin in use with no test the wiser. */
    @Test
    void theWarmUpCanExerciseBothTwins() {
        for (MatrixKernel kernel : MatrixKernel.values()) {
            for (MatrixKernels twin : List.of(MatrixKernels.scalar(), SIMD)) {
                assertThatCode(() ->
                                IntStream.of(8, 16, 24, 32, Tile.MAX_LENGTH).forEach(kernel.exercise(twin)))
                        .doesNotThrowAnyException();
            }
        }
    }

    private static double[] numbers(SplittableRandom random, int length, boolean withEdges) {
        return DoubleStream.generate(() -> withEdges && random.nextInt(100) == 0
                        ? KernelsTest.EDGES[random.nextInt(KernelsTest.EDGES.length)]
                        : Math.scalb(random.nextDouble(-1, 1), random.nextInt(-8, 12)))
                .limit(length)
                .toArray();
    }
}
