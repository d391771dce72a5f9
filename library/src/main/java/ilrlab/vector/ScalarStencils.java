package ilrlab.vector;

import java.util.Arrays;

/** The stencils as plain loops: the definition of every result. */
final class ScalarStencils implements Stencils {
    static final Stencils INSTANCE = new ScalarStencils();

    private ScalarStencils() {}

    @Override
    public void weightedCurvature(
            double[] w, int wAt, double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = w[wAt + j] * ((u[uAt + j - stride] + u[uAt + j + stride]) - u[uAt + j] * 2);
        }
    }

    @Override
    public void addCurvature(double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] += (u[uAt + j - stride] + u[uAt + j + stride]) - u[uAt + j] * 2;
        }
    }

    @Override
    public void addClampedDifference(
            double limit, double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] += Math.min(Math.max(u[uAt + j] - u[uAt + j + stride], -limit), limit);
        }
    }

    @Override
    public void addTwoProducts(
            double[] a,
            int aAt,
            double[] b,
            int bAt,
            double[] u,
            int uAt,
            int vAt,
            double[] out,
            int outAt,
            int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] += a[aAt + j] * u[uAt + j] + b[bAt + j] * u[vAt + j];
        }
    }

    @Override
    public void weightedSum(
            double[] c,
            int cAt,
            int cStride,
            double[] a,
            int aAt,
            int aStride,
            int terms,
            double[] out,
            int outAt,
            int length) {
        Arrays.fill(out, outAt, outAt + length, 0);
        for (int k = 0; k < terms; k++) {
            double weight = c[cAt + k * cStride];
            int row = aAt + k * aStride;
            for (int j = 0; j < length; j++) {
                out[outAt + j] += a[row + j] * weight;
            }
        }
    }

    @Override
    public void patchDistances(double[] u, int patchAt, int uAt, int stride, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            double total = 0;
            for (int row = 0; row < PATCH_SIDE; row++) {
                double sum = 0;
                for (int k = row * stride; k < row * stride + PATCH_SIDE; k++) {
                    double difference = u[uAt + k + j] - u[patchAt + k];
                    sum += difference * difference;
                }
                total += sum;
            }
            out[outAt + j] = total;
        }
    }
}
