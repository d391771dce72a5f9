package ilrlab.vector;

/** The kernels of image restoration. Unlike {@link Kernels}, both implementations take any length. */
public interface Stencils {
    /** A constant, so that the JIT unrolls the loop over a patch's row. */
    int PATCH_SIDE = 6;

    /** The SIMD ones once they are warm, and until then their scalar twins, which give the same bits. */
    static Stencils current() {
        return Simd.stencils();
    }

    /** out = w ((u[j - stride] + u[j + stride]) - 2 u[j]) */
    void weightedCurvature(double[] w, int wAt, double[] u, int uAt, int stride, double[] out, int outAt, int length);

    /** out += (u[j - stride] + u[j + stride]) - 2 u[j] */
    void addCurvature(double[] u, int uAt, int stride, double[] out, int outAt, int length);

    /** out += u[j] - u[j + stride], clamped to [-limit, limit] */
    void addClampedDifference(double limit, double[] u, int uAt, int stride, double[] out, int outAt, int length);

    /** out += a u[j + uAt] + b u[j + vAt] */
    void addTwoProducts(
            double[] a,
            int aAt,
            double[] b,
            int bAt,
            double[] u,
            int uAt,
            int vAt,
            double[] out,
            int outAt,
            int length);

    /** out = the sum over k of c[k cStride] a[k aStride + j]. The output must not overlap them. */
    void weightedSum(
            double[] c,
            int cAt,
            int cStride,
            double[] a,
            int aAt,
            int aStride,
            int terms,
            double[] out,
            int outAt,
            int length);

    /** out = the squared distance from the square patch at patchAt to the one at uAt + j, in rows of this stride. */
    void patchDistances(double[] u, int patchAt, int uAt, int stride, double[] out, int outAt, int length);
}
