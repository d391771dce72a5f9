package ilrlab.matrix;

import static ilrlab.vector.Kernels.LANES;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;

/**
 * The product of a dense matrix that is stored by columns, as a transpose is: a weighted sum of them. Each lane is a
 * vector that takes every eighth column, which gives the bits of {@link RowProduct}. A job is a band of rows in one block
 * of columns.
 */
final class ColumnProduct implements Matrix.Product {
    /** A lane of this length stays in the cache while the columns pass. */
    private static final int MAX_BAND_ROWS = 4096;

    /** All lanes take their turn at so many columns, so that each stream from memory goes on where it left off. */
    private static final int GROUP = MatrixKernels.AT_ONCE * LANES;

    private final int rows;
    private final int columns;
    private final double[] values;
    private final Crew crew;
    private final boolean shared;
    private final int bandRows;
    private final int bands;
    private final double[][][] lanesOfWorker;

    /** The first block's sums go straight to the output. */
    private final double[][] sumsOfLaterBlocks;

    private final Crew.Job job = this::multiply;
    private MatrixKernels kernels = MatrixKernels.scalar();
    private double[] x = {};
    private double[] out = {};

    ColumnProduct(int rows, int columns, double[] values, Crew crew) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
        this.crew = crew;
        int blocks = Jobs.pieces(columns, Dense.BLOCK);
        int workers = Jobs.workers(values.length, crew.workers());
        shared = workers > 1;
        // Memory is read fastest in long stretches, so there are no more bands than the threads need.
        int wanted = Math.max(Jobs.pieces(rows, MAX_BAND_ROWS), Jobs.pieces(workers, blocks));
        bandRows = Jobs.roundUp(Jobs.pieces(rows, wanted), LANES);
        bands = Jobs.pieces(rows, bandRows);
        lanesOfWorker = new double[shared ? crew.workers() : 1][LANES][bandRows];
        sumsOfLaterBlocks = new double[blocks - 1][rows];
    }

    @Override
    public void apply(double[] x, double[] out) {
        this.x = x;
        this.out = out;
        kernels = MatrixKernels.forWeightedSums(values.length);
        int jobs = bands * (1 + sumsOfLaterBlocks.length);
        if (shared) {
            crew.runAll(jobs, job);
        } else {
            for (int index = 0; index < jobs; index++) {
                multiply(0, index);
            }
        }
        for (double[] sums : sumsOfLaterBlocks) {
            for (int row = 0; row < rows; row++) {
                out[row] += sums[row];
            }
        }
    }

    private void multiply(int worker, int index) {
        int block = index / bands;
        int firstRow = index % bands * bandRows;
        int length = Math.min(bandRows, rows - firstRow);
        double[][] lanes = lanesOfWorker[worker];
        for (double[] lane : lanes) {
            Arrays.fill(lane, 0);
        }
        int from = block * Dense.BLOCK;
        int end = from + Math.min(Dense.BLOCK, columns - from);
        while (from < end) {
            int count = Math.min(GROUP, end - from);
            // Reading on into the next column spares the kernel its tail. The surplus sums are never used.
            int padded = rows >= LANES / 2 && from + count < columns - 1 ? Jobs.roundUp(length, LANES) : length;
            for (int lane = 0; lane < Math.min(LANES, count); lane++) {
                int terms = Jobs.pieces(count - lane, LANES);
                kernels.addWeighted(
                        values,
                        (from + lane) * rows + firstRow,
                        LANES * rows,
                        terms,
                        x,
                        from + lane,
                        padded,
                        lanes[lane]);
            }
            from += count;
        }
        addPairwise(lanes, length);
        System.arraycopy(lanes[0], 0, block == 0 ? out : sumsOfLaterBlocks[block - 1], firstRow, length);
    }

    /** Leaves the sum in the first lane. */
    private static void addPairwise(double[][] lanes, int length) {
        for (int gap = 1; gap < LANES; gap *= 2) {
            for (int lane = 0; lane < LANES; lane += 2 * gap) {
                double[] sum = lanes[lane];
                double[] other = lanes[lane + gap];
                for (int row = 0; row < length; row++) {
                    sum[row] += other[row];
                }
            }
        }
    }
}
