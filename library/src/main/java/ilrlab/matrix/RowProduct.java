package ilrlab.matrix;

import static ilrlab.vector.Kernels.LANES;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;

/** The product of a dense matrix that is stored by rows: a dot product for each. A job is a band of rows. */
final class RowProduct implements Matrix.Product {
    /** The rows of one call of the kernel. */
    private static final int GROUP = 32;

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
        bandRows = Jobs.roundUp(Jobs.pieces(rows, Jobs.count(values.length, crew)), MatrixKernels.AT_ONCE);
        lanesOfWorker = new double[crew.workers()][Math.min(GROUP, rows) * LANES];
    }

    @Override
    public void apply(double[] x, double[] out) {
        this.x = x;
        this.out = out;
        kernels = MatrixKernels.forDots(values.length);
        Jobs.run(crew, Jobs.pieces(rows, bandRows), bandJob);
    }

    private void multiplyBand(int worker, int band) {
        int row = band * bandRows;
        int end = row + Math.min(bandRows, rows - row);
        Arrays.fill(out, row, end, 0);
        while (row < end) {
            int count = Math.min(GROUP, end - row);
            for (int block = 0; block < Jobs.pieces(columns, Dense.BLOCK); block++) {
                addBlock(row, count, block * Dense.BLOCK, lanesOfWorker[worker]);
            }
            row += count;
        }
    }

    private void addBlock(int firstRow, int count, int from, double[] lanes) {
        int length = Math.min(Dense.BLOCK, columns - from);
        int whole = length & -LANES;
        kernels.dots(values, firstRow * columns + from, columns, count, x, from, whole, lanes);
        for (int column = from + whole; column < from + length; column++) {
            for (int k = 0; k < count; k++) {
                lanes[k * LANES + column % LANES] += values[(firstRow + k) * columns + column] * x[column];
            }
        }
        for (int k = 0; k < count; k++) {
            int at = k * LANES;
            out[firstRow + k] += ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]))
                    + ((lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]));
        }
    }
}
