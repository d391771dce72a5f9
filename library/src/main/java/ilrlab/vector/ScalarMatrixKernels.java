package ilrlab.vector;

import static ilrlab.vector.Kernels.LANES;

/** Defines the result of each of the {@link MatrixKernels}. */
final class ScalarMatrixKernels implements MatrixKernels {
    static final MatrixKernels INSTANCE = new ScalarMatrixKernels();

    private ScalarMatrixKernels() {}

    @Override
    public void dots(double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lanes) {
        for (int k = 0; k < count; k++) {
            int at = aAt + k * stride;
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double sum4 = 0;
            double sum5 = 0;
            double sum6 = 0;
            double sum7 = 0;
            for (int j = 0; j < length; j += LANES) {
                sum0 += a[at + j] * x[xAt + j];
                sum1 += a[at + j + 1] * x[xAt + j + 1];
                sum2 += a[at + j + 2] * x[xAt + j + 2];
                sum3 += a[at + j + 3] * x[xAt + j + 3];
                sum4 += a[at + j + 4] * x[xAt + j + 4];
                sum5 += a[at + j + 5] * x[xAt + j + 5];
                sum6 += a[at + j + 6] * x[xAt + j + 6];
                sum7 += a[at + j + 7] * x[xAt + j + 7];
            }
            lanes[k * LANES] = sum0;
            lanes[k * LANES + 1] = sum1;
            lanes[k * LANES + 2] = sum2;
            lanes[k * LANES + 3] = sum3;
            lanes[k * LANES + 4] = sum4;
            lanes[k * LANES + 5] = sum5;
            lanes[k * LANES + 6] = sum6;
            lanes[k * LANES + 7] = sum7;
        }
    }

    @Override
    public void addWeighted(
            double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lane) {
        int k = 0;
        for (; k <= count - 4; k += 4) {
            int at = aAt + k * stride;
            double x0 = x[xAt + k * LANES];
            double x1 = x[xAt + (k + 1) * LANES];
            double x2 = x[xAt + (k + 2) * LANES];
            double x3 = x[xAt + (k + 3) * LANES];

            for (int j = 0; j < length; j++) {
                lane[j] = lane[j]
                        + a[at + j] * x0
                        + a[at + stride + j] * x1
                        + a[at + 2 * stride + j] * x2
                        + a[at + 3 * stride + j] * x3;
            }
        }
        for (; k < count; k++) {
            int at = aAt + k * stride;
            double weight = x[xAt + k * LANES];
            for (int j = 0; j < length; j++) {
                lane[j] += a[at + j] * weight;
            }
        }
    }

    @Override
    public void filter(double[] weights, int[] offsets, double[] a, int aAt, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - 4; j += 4) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int k = 0; k < weights.length; k++) {
                int at = aAt + offsets[k] + j;
                sum0 += a[at] * weights[k];
                sum1 += a[at + 1] * weights[k];
                sum2 += a[at + 2] * weights[k];
                sum3 += a[at + 3] * weights[k];
            }
            out[outAt + j] = sum0;
            out[outAt + j + 1] = sum1;
            out[outAt + j + 2] = sum2;
            out[outAt + j + 3] = sum3;
        }
        for (; j < length; j++) {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += a[aAt + offsets[k] + j] * weights[k];
            }
            out[outAt + j] = sum;
        }
    }
}
