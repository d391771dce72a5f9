package ilrlab.matrix;

import static ilrlab.vector.Kernels.LANES;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;

/** The product of a dense matrix that is stored by rows: a dot product for each. A job is a band of rows. */
final class RowProduct implements Matrix.Product {
    private static final int STREAMS = MatrixKernels.AT_ONCE;

    /** Keeps the lanes of two threads off each other's cache lines. */
    private static final int PADDING = 16;

    private final int rows;
    private final int columns;
    private final double[] values;
    private final Crew crew;
    private final int bandRows;
    private final double[][] lanesOfWorker;
    private final Crew.Job bandJob = this::multiplyBand;
    private MatrixKernels kernels = MatrixKernels.scalar();
    private double[] x = {};
    private double[] out = {};

    RowProduct(int rows, int columns, double[] values, Crew crew) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
        this.crew = crew;
        bandRows = Jobs.roundUp(Jobs.pieces(rows, Jobs.count(values.length, crew)), STREAMS);
        lanesOfWorker = new double[crew.workers()][STREAMS * LANES + PADDING];
    }

    @Override
    public void apply(double[] x, double[] out) {
        this.x = x;
        this.out = out;
        kernels = MatrixKernels.forDots(values.length);
        Jobs.run(crew, Jobs.pieces(rows, bandRows), bandJob);
    }

    /** Rows that are taken together lie far apart, so that each stream from memory runs on from one row to the next. */
    private void multiplyBand(int worker, int band) {
        int first = band * bandRows;
        int count = Math.min(bandRows, rows - first);
        int gap = count / STREAMS;
        Arrays.fill(out, first, first + count, 0);
        for (int row = first; row < first + gap; row++) {
            addRows(row, gap, STREAMS, lanesOfWorker[worker]);
        }
        addRows(first + gap * STREAMS, 1, count % STREAMS, lanesOfWorker[worker]);
    }

    private void addRows(int first, int gap, int count, double[] lanes) {
        for (int from = 0; from < columns; from += Math.min(Dense.BLOCK, columns - from)) {
            int length = Math.min(Dense.BLOCK, columns - from);
            int whole = length & -LANES;
            kernels.dots(values, first * columns + from, gap * columns, count, x, from, whole, lanes);
            for (int k = 0; k < count; k++) {
                int row = first + k * gap;
                int at = k * LANES;
                for (int j = whole; j < length; j++) {
                    lanes[at + j - whole] += values[row * columns + from + j] * x[from + j];
                }
                out[row] += ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]))
                        + ((lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]));
            }
        }
    }
}
