package ilrlab.matrix;

import static ilrlab.vector.Kernels.LANES;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import ilrlab.vector.Sums;

/** The rows of a dense matrix, a few at a time. Those that are taken together lie {@code gap} rows apart. */
final class DenseRows {
    static final int AT_ONCE = MatrixKernels.AT_ONCE;

    /** Keeps the lanes of two threads off each other's cache lines. */
    private static final int PADDING = 16;

    private final double[] values;
    private final int columns;

    DenseRows(double[] values, int columns) {
        this.values = values;
        this.columns = columns;
    }

    /** Scratch space for each thread. */
    static double[][] lanes(Crew crew) {
        return new double[crew.workers()][AT_ONCE * LANES + PADDING];
    }

    /** out[row] = row · x, where x begins at {@code xAt}. */
    void dots(MatrixKernels kernels, int first, int gap, int count, double[] x, int xAt, double[] lanes, double[] out) {
        for (int k = 0; k < count; k++) {
            out[first + k * gap] = 0;
        }
        for (int from = 0; from < columns; from += Math.min(Dense.BLOCK, columns - from)) {
            int length = Math.min(Dense.BLOCK, columns - from);
            int whole = length & -LANES;
            kernels.dots(values, first * columns + from, gap * columns, count, x, xAt + from, whole, lanes);
            for (int k = 0; k < count; k++) {
                int row = first + k * gap;
                int at = k * LANES;
                for (int j = whole; j < length; j++) {
                    lanes[at + j - whole] += values[row * columns + from + j] * x[xAt + from + j];
                }
                out[row] += Sums.ofLanes(lanes, at);
            }
        }
    }

    /** sum += weights[row] · row, for one row after another. */
    void addWeighted(
            MatrixKernels kernels, int first, int gap, int count, double[] weights, double[] lanes, double[] sum) {
        for (int k = 0; k < count; k++) {
            lanes[k * LANES] = weights[first + k * gap];
        }
        kernels.addWeighted(values, first * columns, gap * columns, count, lanes, 0, columns, sum);
    }
}
