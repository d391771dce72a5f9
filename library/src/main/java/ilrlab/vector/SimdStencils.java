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
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector even = DoubleVector.zero(SPECIES);
            DoubleVector odd = DoubleVector.zero(SPECIES);
            int k = 0;
            for (; k + 1 < terms; k += 2) {
                even = even.add(DoubleVector.fromArray(SPECIES, a, aAt + k * aStride + j)
                        .mul(c[cAt + k * cStride]));
                odd = odd.add(DoubleVector.fromArray(SPECIES, a, aAt + (k + 1) * aStride + j)
                        .mul(c[cAt + (k + 1) * cStride]));
            }
            if (k < terms) {
                even = even.add(DoubleVector.fromArray(SPECIES, a, aAt + k * aStride + j)
                        .mul(c[cAt + k * cStride]));
            }
            even.add(odd).intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.weightedSum(
                    c, cAt, cStride, a, aAt + j, aStride, terms, out, outAt + j, length - j);
        }
    }

    @Override
    public void patchDistances(
            double[] u, int patchAt, int uAt, int stride, int side, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - WIDTH; j += WIDTH) {
            DoubleVector total = DoubleVector.zero(SPECIES);
            for (int row = 0; row < side; row++) {
                DoubleVector sum = DoubleVector.zero(SPECIES);
                for (int k = row * stride; k < row * stride + side; k++) {
                    DoubleVector difference =
                            DoubleVector.fromArray(SPECIES, u, uAt + k + j).sub(u[patchAt + k]);
                    sum = sum.add(difference.mul(difference));
                }
                total = total.add(sum);
            }
            total.intoArray(out, outAt + j);
        }
        if (j < length) {
            ScalarStencils.INSTANCE.patchDistances(u, patchAt, uAt + j, stride, side, out, outAt + j, length - j);
        }
    }
}
