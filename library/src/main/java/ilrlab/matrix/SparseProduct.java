package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.Arrays;

/** The product of compressed sparse rows. Each row is summed from left to right, and a job is a band of rows. */
final class SparseProduct implements Matrix.Product {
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
        for (int row = firstRowOfBand[band]; row < firstRowOfBand[band + 1]; row++) {
            double sum = 0;
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                sum += values[at] * x[columnOf[at]];
            }
            out[row] = sum;
        }
    }
}
