package ilrlab.matrix;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;

/**
 * Both products of a least-squares gradient in one pass over a dense matrix: a row is added to the gradient while it is
 * still in the cache. Each band of rows has a sum of its own, and the bands depend on the shape alone.
 */
final class RowMisfit implements Matrix.Misfit {
    private static final int STREAMS = DenseRows.AT_ONCE;
    private static final int LEAST_BAND_ROWS = 128;
    private static final int MOST_BANDS = 16;

    /** With fewer entries, each thread had better keep to the bands that its own cache holds. */
    private static final int FITS_OWN_CACHES = 1 << 19;

    private final int rows;
    private final int columns;
    private final DenseRows dense;
    private final Crew crew;
    private final int bandRows;
    private final double[][] sumOfBand;
    private final double[][] lanesOfWorker;
    private final Crew.Job bandJob = this::passBand;
    private MatrixKernels forDots = MatrixKernels.scalar();
    private MatrixKernels forSums = MatrixKernels.scalar();
    private boolean backwards;
    private double[] x = {};
    private double[] b = {};
    private double[] misfit = {};

    RowMisfit(int rows, int columns, double[] values, Crew crew) {
        this.rows = rows;
        this.columns = columns;
        this.crew = crew;
        dense = new DenseRows(values, columns);
        bandRows = Math.max(LEAST_BAND_ROWS, Jobs.roundUp(Jobs.pieces(rows, MOST_BANDS), STREAMS));
        sumOfBand = new double[Jobs.pieces(rows, bandRows)][columns];
        lanesOfWorker = DenseRows.lanes(crew);
    }

    @Override
    public void apply(double[] x, double[] b, double[] misfit, double[] gradient) {
        this.x = x;
        this.b = b;
        this.misfit = misfit;
        forDots = MatrixKernels.forDots(rows * columns);
        forSums = MatrixKernels.forWeightedSums(rows * columns);
        // The bands that were read last are still in the shared cache.
        backwards = !backwards && rows * columns > FITS_OWN_CACHES;
        Jobs.run(crew, sumOfBand.length, bandJob);
        Arrays.fill(gradient, 0, columns, 0);
        for (double[] sum : sumOfBand) {
            for (int column = 0; column < columns; column++) {
                gradient[column] += sum[column];
            }
        }
    }

    private void passBand(int worker, int job) {
        int band = backwards ? sumOfBand.length - 1 - job : job;
        int first = band * bandRows;
        int count = Math.min(bandRows, rows - first);
        int gap = count / STREAMS;
        Arrays.fill(sumOfBand[band], 0);
        for (int row = first; row < first + gap; row++) {
            passRows(row, gap, STREAMS, lanesOfWorker[worker], sumOfBand[band]);
        }
        passRows(first + gap * STREAMS, 1, count % STREAMS, lanesOfWorker[worker], sumOfBand[band]);
    }

    private void passRows(int first, int gap, int count, double[] lanes, double[] sum) {
        dense.dots(forDots, first, gap, count, x, 0, lanes, misfit);
        for (int k = 0; k < count; k++) {
            misfit[first + k * gap] -= b[first + k * gap];
        }
        dense.addWeighted(forSums, first, gap, count, misfit, lanes, sum);
    }
}
