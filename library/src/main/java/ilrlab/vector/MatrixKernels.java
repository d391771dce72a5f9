package ilrlab.vector;

/** The kernels of dense products and filters. Each reads several stretches of {@code a}. */
public interface MatrixKernels {
    /** They are fastest on a multiple of so many stretches. Twice as many were measured to be slower. */
    int AT_ONCE = 4;

    static MatrixKernels scalar() {
        return ScalarMatrixKernels.INSTANCE;
    }

    /** The twin to call {@link #dots} on now. A product of so many entries counts towards warming it up. */
    static MatrixKernels forDots(int entries) {
        return MatrixKernel.DOTS.choose(entries);
    }

    /** As {@link #forDots}, for {@link #addWeighted}. */
    static MatrixKernels forWeightedSums(int entries) {
        return MatrixKernel.ADD_WEIGHTED.choose(entries);
    }

    /** As {@link #forDots}, for {@link #filter}. */
    static MatrixKernels forFilters(long terms) {
        return MatrixKernel.FILTER.choose(terms);
    }

    /** lanes[8k + l] = the sum of a[k stride + j] x[j] over j = l, l + 8, … The length is a multiple of 8. */
    void dots(double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lanes);

    /** lane[j] += a[k stride + j] x[8k], for one k after another. It takes any length. */
    void addWeighted(double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lane);

    /** out[j] = the sum of weights[k] a[offsets[k] + j], for one k after another. It takes any length. */
    void filter(double[] weights, int[] offsets, double[] a, int aAt, double[] out, int outAt, int length);
}
