package ilrlab.vector;

import static ilrlab.vector.Kernels.LANES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The matrix kernels on the Vector API. Several stretches at once share each load of the vector, and keep several streams
 * from memory in flight. The loops are public so that they are padded, and thus compiled one by one.
 */
final class SimdMatrixKernels implements MatrixKernels {
    private static final VectorSpecies<Double> SPECIES = SimdKernels.SPECIES;
    private static final int WIDTH = SPECIES.length();

    /** Then a row's lanes take two vectors or more, and a pass over it fills two. */
    private static final boolean NARROW = WIDTH < LANES;

    @Override
    public void dots(double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lanes) {
        int k = 0;
        for (; k <= count - AT_ONCE; k += AT_ONCE) {
            for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
                fourDots(a, aAt + k * stride + lane, stride, x, xAt + lane, length, lanes, k * LANES + lane);
            }
        }
        for (; k < count; k++) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                oneDot(a, aAt + k * stride + lane, x, xAt + lane, length, lanes, k * LANES + lane);
            }
        }
    }

    public static void fourDots(
            double[] a, int aAt, int stride, double[] x, int xAt, int length, double[] lanes, int to) {
        DoubleVector low0 = DoubleVector.zero(SPECIES);
        DoubleVector low1 = DoubleVector.zero(SPECIES);
        DoubleVector low2 = DoubleVector.zero(SPECIES);
        DoubleVector low3 = DoubleVector.zero(SPECIES);
        DoubleVector high0 = DoubleVector.zero(SPECIES);
        DoubleVector high1 = DoubleVector.zero(SPECIES);
        DoubleVector high2 = DoubleVector.zero(SPECIES);
        DoubleVector high3 = DoubleVector.zero(SPECIES);
        for (int j = 0; j < length; j += LANES) {
            int at = aAt + j;
            DoubleVector lowX = fromArray(SPECIES, x, xAt + j);
            low0 = low0.add(fromArray(SPECIES, a, at).mul(lowX));
            low1 = low1.add(fromArray(SPECIES, a, at + stride).mul(lowX));
            low2 = low2.add(fromArray(SPECIES, a, at + 2 * stride).mul(lowX));
            low3 = low3.add(fromArray(SPECIES, a, at + 3 * stride).mul(lowX));
            if (NARROW) {
                DoubleVector highX = fromArray(SPECIES, x, xAt + j + WIDTH);
                high0 = high0.add(fromArray(SPECIES, a, at + WIDTH).mul(highX));
                high1 = high1.add(fromArray(SPECIES, a, at + stride + WIDTH).mul(highX));
                high2 = high2.add(fromArray(SPECIES, a, at + 2 * stride + WIDTH).mul(highX));
                high3 = high3.add(fromArray(SPECIES, a, at + 3 * stride + WIDTH).mul(highX));
            }
        }
        low0.intoArray(lanes, to);
        low1.intoArray(lanes, to + LANES);
        low2.intoArray(lanes, to + 2 * LANES);
        low3.intoArray(lanes, to + 3 * LANES);
        if (NARROW) {
            high0.intoArray(lanes, to + WIDTH);
            high1.intoArray(lanes, to + LANES + WIDTH);
            high2.intoArray(lanes, to + 2 * LANES + WIDTH);
            high3.intoArray(lanes, to + 3 * LANES + WIDTH);
        }
    }

    public static void oneDot(double[] a, int aAt, double[] x, int xAt, int length, double[] lanes, int to) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int j = 0; j < length; j += LANES) {
            sum = sum.add(fromArray(SPECIES, a, aAt + j).mul(fromArray(SPECIES, x, xAt + j)));
        }
        sum.intoArray(lanes, to);
    }

    @Override
    public void addWeighted(
            double[] a, int aAt, int stride, int count, double[] x, int xAt, int length, double[] lane) {
        int whole = length & -WIDTH;
        int k = 0;
        for (; k <= count - AT_ONCE; k += AT_ONCE) {
            addFour(a, aAt + k * stride, stride, x, xAt + k * LANES, whole, lane);
        }
        for (; k < count; k++) {
            addOne(a, aAt + k * stride, x[xAt + k * LANES], whole, lane);
        }
        for (int j = whole; j < length; j++) {
            double sum = lane[j];
            for (int term = 0; term < count; term++) {
                sum += a[aAt + term * stride + j] * x[xAt + term * LANES];
            }
            lane[j] = sum;
        }
    }

    public static void addFour(double[] a, int aAt, int stride, double[] x, int xAt, int length, double[] lane) {
        DoubleVector x0 = broadcast(SPECIES, x[xAt]);
        DoubleVector x1 = broadcast(SPECIES, x[xAt + LANES]);
        DoubleVector x2 = broadcast(SPECIES, x[xAt + 2 * LANES]);
        DoubleVector x3 = broadcast(SPECIES, x[xAt + 3 * LANES]);
        for (int j = 0; j < length; j += WIDTH) {
            int at = aAt + j;
            fromArray(SPECIES, lane, j)
                    .add(fromArray(SPECIES, a, at).mul(x0))
                    .add(fromArray(SPECIES, a, at + stride).mul(x1))
                    .add(fromArray(SPECIES, a, at + 2 * stride).mul(x2))
                    .add(fromArray(SPECIES, a, at + 3 * stride).mul(x3))
                    .intoArray(lane, j);
        }
    }

    public static void addOne(double[] a, int aAt, double weight, int length, double[] lane) {
        for (int j = 0; j < length; j += WIDTH) {
            fromArray(SPECIES, lane, j)
                    .add(fromArray(SPECIES, a, aAt + j).mul(weight))
                    .intoArray(lane, j);
        }
    }

    @Override
    public void filter(double[] weights, int[] offsets, double[] a, int aAt, double[] out, int outAt, int length) {
        int j = 0;
        for (; j <= length - 4 * WIDTH; j += 4 * WIDTH) {
            filterFour(weights, offsets, a, aAt + j, out, outAt + j);
        }
        for (; j <= length - WIDTH; j += WIDTH) {
            filterOne(weights, offsets, a, aAt + j, out, outAt + j);
        }
        if (j < length) {
            ScalarMatrixKernels.INSTANCE.filter(weights, offsets, a, aAt + j, out, outAt + j, length - j);
        }
    }

    public static void filterFour(double[] weights, int[] offsets, double[] a, int aAt, double[] out, int outAt) {
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = DoubleVector.zero(SPECIES);
        DoubleVector sum2 = DoubleVector.zero(SPECIES);
        DoubleVector sum3 = DoubleVector.zero(SPECIES);
        for (int k = 0; k < weights.length; k++) {
            int at = aAt + offsets[k];
            DoubleVector weight = broadcast(SPECIES, weights[k]);
            sum0 = sum0.add(fromArray(SPECIES, a, at).mul(weight));
            sum1 = sum1.add(fromArray(SPECIES, a, at + WIDTH).mul(weight));
            sum2 = sum2.add(fromArray(SPECIES, a, at + 2 * WIDTH).mul(weight));
            sum3 = sum3.add(fromArray(SPECIES, a, at + 3 * WIDTH).mul(weight));
        }
        sum0.intoArray(out, outAt);
        sum1.intoArray(out, outAt + WIDTH);
        sum2.intoArray(out, outAt + 2 * WIDTH);
        sum3.intoArray(out, outAt + 3 * WIDTH);
    }

    public static void filterOne(double[] weights, int[] offsets, double[] a, int aAt, double[] out, int outAt) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int k = 0; k < weights.length; k++) {
            sum = sum.add(fromArray(SPECIES, a, aAt + offsets[k]).mul(weights[k]));
        }
        sum.intoArray(out, outAt);
    }
}
