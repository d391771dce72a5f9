package ilrlab.matrix;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.function.DoubleConsumer;

/** Makes the rows of a dense matrix orthonormal, in place. A panel of finished rows stays in the cache while the later ones pass. */
final class GramSchmidt {
    private static final int PANEL = 16;

    private final double[] values;
    private final int rows;
    private final int columns;
    private final DenseRows dense;
    private final Crew crew;
    private final double[][] lanesOfWorker;
    private final double[][] rowOfWorker;
    private final double[][] weightsOfWorker;
    private MatrixKernels forDots = MatrixKernels.scalar();
    private MatrixKernels forSums = MatrixKernels.scalar();

    GramSchmidt(double[] values, int rows, int columns, Crew crew) {
        this.values = values;
        this.rows = rows;
        this.columns = columns;
        this.crew = crew;
        dense = new DenseRows(values, columns);
        lanesOfWorker = DenseRows.lanes(crew);
        rowOfWorker = new double[crew.workers()][columns];
        weightsOfWorker = new double[crew.workers()][rows];
    }

    void run(DoubleConsumer shareDone) {
        for (int first = 0; first < rows; first += PANEL) {
            int from = first;
            int end = Math.min(rows, from + PANEL);
            int entries = (int) Math.min(Integer.MAX_VALUE, (long) (rows - from) * PANEL * columns);
            forDots = MatrixKernels.forDots(entries);
            forSums = MatrixKernels.forWeightedSums(entries);
            for (int row = from; row < end; row++) {
                removeParts(0, row, from, row);
                normalise(row);
            }
            crew.runAll(rows - end, (worker, later) -> removeParts(worker, end + later, from, end));
            double left = 1 - (double) end / rows;
            shareDone.accept(1 - left * left);
        }
    }

    /** Takes from a row its parts along the finished ones in this range. */
    private void removeParts(int worker, int row, int from, int end) {
        double[] vector = rowOfWorker[worker];
        double[] weights = weightsOfWorker[worker];
        System.arraycopy(values, row * columns, vector, 0, columns);
        for (int first = from; first < end; first += DenseRows.AT_ONCE) {
            int count = Math.min(DenseRows.AT_ONCE, end - first);
            dense.dots(forDots, first, 1, count, vector, 0, lanesOfWorker[worker], weights);
            for (int k = first; k < first + count; k++) {
                weights[k] = -weights[k];
            }
            dense.addWeighted(forSums, first, 1, count, weights, lanesOfWorker[worker], vector);
        }
        System.arraycopy(vector, 0, values, row * columns, columns);
    }

    private void normalise(int row) {
        double[] squares = weightsOfWorker[0];
        dense.dots(forDots, row, 1, 1, values, row * columns, lanesOfWorker[0], squares);
        double norm = Math.sqrt(squares[row]);
        for (int at = row * columns; at < (row + 1) * columns; at++) {
            values[at] /= norm;
        }
    }
}
