package ilrlab.vector;

import static ilrlab.vector.SimdKernels.SPECIES;
import static ilrlab.vector.SimdKernels.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** The stencils on the Vector API. The scalar twin does what is left over after the last whole vector. */
final class SimdStencils implements Stencils {

    @Override
    public void weightedCurvature(
            double[] w, int wAt, double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector curvature = DoubleVector.fromArray(SPECIES, u, uAt + j - stride)
                    .add(DoubleVector.fromArray(SPECIES, u, uAt + j + stride))
                    .sub(DoubleVector.fromArray(SPECIES, u, uAt + j).mul(2.0));
            DoubleVector.fromArray(SPECIES, w, wAt + j).mul(curvature).intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.weightedCurvature(w, wAt + j, u, uAt + j, stride, out, outAt + j, length - j);
        }
    }

    @Override
    public void addCurvature(double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector curvature = DoubleVector.fromArray(SPECIES, u, uAt + j - stride)
                    .add(DoubleVector.fromArray(SPECIES, u, uAt + j + stride))
                    .sub(DoubleVector.fromArray(SPECIES, u, uAt + j).mul(2.0));
            DoubleVector.fromArray(SPECIES, out, outAt + j).add(curvature).intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.addCurvature(u, uAt + j, stride, out, outAt + j, length - j);
        }
    }

    @Override
    public void addClampedDifference(
            double limit, double[] u, int uAt, int stride, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector difference = DoubleVector.fromArray(SPECIES, u, uAt + j)
                    .sub(DoubleVector.fromArray(SPECIES, u, uAt + j + stride));
            DoubleVector.fromArray(SPECIES, out, outAt + j)
                    .add(difference.max(-limit).min(limit))
                    .intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.addClampedDifference(limit, u, uAt + j, stride, out, outAt + j, length - j);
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
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector first =
                    DoubleVector.fromArray(SPECIES, a, aAt + j).mul(DoubleVector.fromArray(SPECIES, u, uAt + j));
            DoubleVector second =
                    DoubleVector.fromArray(SPECIES, b, bAt + j).mul(DoubleVector.fromArray(SPECIES, u, vAt + j));
            DoubleVector.fromArray(SPECIES, out, outAt + j)
                    .add(first.add(second))
                    .intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.addTwoProducts(
                    a, aAt + j, b, bAt + j, u, uAt + j, vAt + j, out, outAt + j, length - j);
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
        int j = 0;
        // Several vectors at a time share the cost of the loop and of fetching the weight.
        for (; j <= length - 4 * WIDTH; j += 4 * WIDTH) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = DoubleVector.zero(SPECIES);
            DoubleVector sum2 = DoubleVector.zero(SPECIES);
            DoubleVector sum3 = DoubleVector.zero(SPECIES);
            for (int k = 0, at = aAt + j; k < terms; k++, at += aStride) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, c[cAt + k * cStride]);
                sum0 = sum0.add(DoubleVector.fromArray(SPECIES, a, at).mul(weight));
                sum1 = sum1.add(DoubleVector.fromArray(SPECIES, a, at + WIDTH).mul(weight));
                sum2 = sum2.add(
                        DoubleVector.fromArray(SPECIES, a, at + 2 * WIDTH).mul(weight));
                sum3 = sum3.add(
                        DoubleVector.fromArray(SPECIES, a, at + 3 * WIDTH).mul(weight));
            }
            sum0.intoArray(out, outAt + j);
            sum1.intoArray(out, outAt + j + WIDTH);
            sum2.intoArray(out, outAt + j + 2 * WIDTH);
            sum3.intoArray(out, outAt + j + 3 * WIDTH);
        }
        for (; j <= length - 2 * WIDTH; j += 2 * WIDTH) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            DoubleVector sum1 = DoubleVector.zero(SPECIES);
            for (int k = 0, at = aAt + j; k < terms; k++, at += aStride) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, c[cAt + k * cStride]);
                sum0 = sum0.add(DoubleVector.fromArray(SPECIES, a, at).mul(weight));
                sum1 = sum1.add(DoubleVector.fromArray(SPECIES, a, at + WIDTH).mul(weight));
            }
            sum0.intoArray(out, outAt + j);
            sum1.intoArray(out, outAt + j + WIDTH);
        }
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector sum0 = DoubleVector.zero(SPECIES);
            for (int k = 0, at = aAt + j; k < terms; k++, at += aStride) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, c[cAt + k * cStride]);
                sum0 = sum0.add(DoubleVector.fromArray(SPECIES, a, at).mul(weight));
            }
            sum0.intoArray(out, outAt + j);
        }

        if (j < length) {
            ScalarStencils.INSTANCE.weightedSum(
                    c, cAt, cStride, a, aAt + j, aStride, terms, out, outAt + j, length - j);
        }
    }

    @Override
    public void patchDistances(double[] u, int patchAt, int uAt, int stride, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector total = DoubleVector.zero(SPECIES);
            for (int row = 0; row < PATCH_SIDE; row++) {
                DoubleVector sum = DoubleVector.zero(SPECIES);
                for (int column = 0; column < PATCH_SIDE; column++) {
                    int k = row * stride + column;
                    DoubleVector difference =
                            DoubleVector.fromArray(SPECIES, u, uAt + k + j).sub(u[patchAt + k]);
                    sum = sum.add(difference.mul(difference));
                }
                total = total.add(sum);
            }
            total.intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.patchDistances(u, patchAt, uAt + j, stride, out, outAt + j, length - j);
        }
    }
}
