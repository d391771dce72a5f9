package ilrlab.vector;

import static ilrlab.vector.Kernels.LANES;
import static ilrlab.vector.MatrixKernels.AT_ONCE;

import java.util.function.IntConsumer;

/** Each of the {@link MatrixKernels}. It is warmed up only once products have asked for it. */
enum MatrixKernel {
    DOTS,
    ADD_WEIGHTED,
    FILTER;

    /** About what the scalar twin takes for an entry. */
    private static final double NANOS = 0.4;

    @SuppressWarnings("ImmutableEnumChecker") // Whether a kernel is compiled is a fact about the whole JVM.
    private final Twins<MatrixKernels> twins = new Twins<>(
            MatrixKernels.scalar(), kernels -> Simd.loadMatrixKernels().orElseThrow(), this::exercise);

    /** The twin to call now. A product of so many entries counts towards warming up. */
    MatrixKernels choose(long entries) {
        MatrixKernels current = twins.current();
        if (current.equals(MatrixKernels.scalar())) {
            twins.twinRan((long) (NANOS * entries));
        }
        return current;
    }

    /** A whole tile runs every loop. Short calls also leave each one out, so that no branch comes as a surprise. */
    IntConsumer exercise(MatrixKernels k) {
        int most = 2 * AT_ONCE + 2;
        double[] a = new double[2 * Tile.MAX_LENGTH];
        double[] out = new double[a.length];
        int[] offsets = {0, 1, 2, 3};
        double[] weights = new double[offsets.length];
        return n -> {
            int count = n == LANES ? 0 : n == 2 * LANES ? AT_ONCE : most;
            int length = n == 3 * LANES ? 0 : n;
            if (this == DOTS) {
                k.dots(a, 0, 1, count, a, 0, length, out);
            } else if (this == FILTER) {
                k.filter(weights, offsets, a, 0, out, 0, n == 3 * LANES ? 3 * n + 3 : n);
            } else {
                k.addWeighted(a, 0, 1, count, a, 0, count == most ? length + 3 : length, out);
            }
        };
    }
}
