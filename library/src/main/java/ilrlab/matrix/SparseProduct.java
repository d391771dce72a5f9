package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.Arrays;

/** The product of compressed sparse rows. Each row is summed from left to right, and a job is a band of rows. */
final class SparseProduct implements Matrix.Product {
    /** The rows of one call. The JIT compiles a method that is called often sooner and better than one long loop. */
    private static final int GROUP = 256;

    private final int[] starts;
    private final int[] columnOf;
    private final double[] values;
    private final Crew crew;
    private final int[] firstRowOfBand;
    private final Crew.Job bandJob = this::multiplyBand;
    private double[] x = {};
    private double[] out = {};

    SparseProduct(int[] starts, int[] columnOf, double[] values, Crew crew, int bands) {
        this.starts = starts;
        this.columnOf = columnOf;
        this.values = values;
        this.crew = crew;
        long work = (long) values.length + starts.length - 1;
        firstRowOfBand = new int[bands + 1];
        Arrays.setAll(firstRowOfBand, band -> firstRowAfter(starts, work * band / bands));
    }

    /** The first row that has so many entries and rows above it. */
    private static int firstRowAfter(int[] starts, long work) {
        int low = 0;
        int high = starts.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if ((long) starts[middle] + middle < work) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public void apply(double[] x, double[] out) {
        this.x = x;
        this.out = out;
        Jobs.run(crew, firstRowOfBand.length - 1, bandJob);
    }

    private void multiplyBand(int worker, int band) {
        int end = firstRowOfBand[band + 1];
        for (int row = firstRowOfBand[band]; row < end; row += Math.min(GROUP, end - row)) {
            multiplyRows(starts, columnOf, values, x, out, row, row + Math.min(GROUP, end - row));
        }
    }

    /** Unrolled by hand: the loops that the JIT would make of a short row cost more to enter than to run. */
    private static void multiplyRows(
            int[] starts, int[] columnOf, double[] values, double[] x, double[] out, int from, int to) {
        for (int row = from; row < to; row++) {
            int at = starts[row];
            int end = starts[row + 1];
            double sum = 0;
            for (; end - at >= 4; at += 4) {
                sum += values[at] * x[columnOf[at]];
                sum += values[at + 1] * x[columnOf[at + 1]];
                sum += values[at + 2] * x[columnOf[at + 2]];
                sum += values[at + 3] * x[columnOf[at + 3]];
            }
            if (at < end) {
                sum += values[at] * x[columnOf[at]];
                if (at + 1 < end) {
                    sum += values[at + 1] * x[columnOf[at + 1]];
                    if (at + 2 < end) {
                        sum += values[at + 2] * x[columnOf[at + 2]];
                    }
                }
            }
            out[row] = sum;
        }
    }
}
