package ilrlab.matrix;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;

/** The product of a dense matrix that is stored by rows: a dot product for each. A job is a band of rows. */
final class RowProduct implements Matrix.Product {
    private static final int STREAMS = DenseRows.AT_ONCE;

    private final int rows;
    private final int entries;
    private final DenseRows dense;
    private final Crew crew;
    private final int bandRows;
    private final double[][] lanesOfWorker;
    private final Crew.Job bandJob = this::multiplyBand;
    private MatrixKernels kernels = MatrixKernels.scalar();
    private double[] x = {};
    private double[] out = {};

    RowProduct(int rows, int columns, double[] values, Crew crew) {
        this.rows = rows;
        entries = values.length;
        dense = new DenseRows(values, columns);
        this.crew = crew;
        bandRows = Jobs.roundUp(Jobs.pieces(rows, Jobs.count(values.length, crew)), STREAMS);
        lanesOfWorker = DenseRows.lanes(crew);
    }

    @Override
    public void apply(double[] x, double[] out) {
        this.x = x;
        this.out = out;
        kernels = MatrixKernels.forDots(entries);
        Jobs.run(crew, Jobs.pieces(rows, bandRows), bandJob);
    }

    /** Rows that are taken together lie far apart, so that each stream from memory runs on from one row to the next. */
    private void multiplyBand(int worker, int band) {
        int first = band * bandRows;
        int count = Math.min(bandRows, rows - first);
        int gap = count / STREAMS;
        for (int row = first; row < first + gap; row++) {
            dense.dots(kernels, row, gap, STREAMS, x, 0, lanesOfWorker[worker], out);
        }
        dense.dots(kernels, first + gap * STREAMS, 1, count % STREAMS, x, 0, lanesOfWorker[worker], out);
    }
}
