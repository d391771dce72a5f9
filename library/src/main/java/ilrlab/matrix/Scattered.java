package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.Arrays;

/**
 * A second arrangement of a sparse matrix whose rows would jump about in x and miss the cache. Within each band of rows the
 * entries stand by column, so x is read in order, and the jumps are in a piece of the output that the cache holds. A row
 * still meets its entries from left to right, which gives the bits of {@link SparseProduct}.
 */
final class Scattered {
    private static final int BAND_ROWS = 1 << 15;

    /** The cache that is imagined: 512 KB, in lines of 8 numbers. */
    private static final int CACHE_LINES = 1 << 13;

    private static final int LINE = 8;

    /** The entries of one call, as in {@link SparseProduct}. */
    private static final int GROUP = 2048;

    private final int rows;
    private final int[] startOfBand;
    private final char[] rowInBand;
    private final int[] columnOf;
    private final double[] values;

    /** From the compressed columns of a matrix with so many rows. */
    Scattered(int rows, int[] startOfColumn, int[] rowOf, double[] byColumn) {
        this.rows = rows;
        startOfBand = Sparse.startsOf(
                Jobs.pieces(rows, BAND_ROWS),
                Arrays.stream(rowOf).map(row -> row / BAND_ROWS).toArray());
        rowInBand = new char[rowOf.length];
        columnOf = new int[rowOf.length];
        values = new double[rowOf.length];
        int[] next = startOfBand.clone();
        for (int column = 0; column < startOfColumn.length - 1; column++) {
            for (int at = startOfColumn[column]; at < startOfColumn[column + 1]; at++) {
                int to = next[rowOf[at] / BAND_ROWS]++;
                rowInBand[to] = (char) (rowOf[at] % BAND_ROWS);
                columnOf[to] = column;
                values[to] = byColumn[at];
            }
        }
    }

    /** Whether there are bands to share, and most reads of x at these columns would miss the cache. */
    static boolean suits(int rows, int[] columnOf) {
        if (rows <= BAND_ROWS) {
            return false;
        }
        int[] cached = new int[CACHE_LINES];
        Arrays.setAll(cached, line -> line);
        int misses = 0;
        for (int column : columnOf) {
            int line = column / LINE;
            misses += cached[line % CACHE_LINES] == line ? 0 : 1;
            cached[line % CACHE_LINES] = line;
        }
        return misses > columnOf.length / 2;
    }

    Matrix.Product product(Crew crew) {
        return new Matrix.Product() {
            private final Crew.Job bandJob = this::runBand;
            private double[] x = {};
            private double[] out = {};

            @Override
            public void apply(double[] x, double[] out) {
                this.x = x;
                this.out = out;
                crew.runAll(startOfBand.length - 1, bandJob);
            }

            private void runBand(int worker, int band) {
                multiplyBand(band, x, out);
            }
        };
    }

    private void multiplyBand(int band, double[] x, double[] out) {
        int firstRow = band * BAND_ROWS;
        Arrays.fill(out, firstRow, firstRow + Math.min(BAND_ROWS, rows - firstRow), 0);
        int end = startOfBand[band + 1];
        for (int at = startOfBand[band]; at < end; at += Math.min(GROUP, end - at)) {
            addEntries(at, at + Math.min(GROUP, end - at), x, out, firstRow);
        }
    }

    private void addEntries(int from, int to, double[] x, double[] out, int firstRow) {
        for (int at = from; at < to; at++) {
            out[firstRow + rowInBand[at]] += values[at] * x[columnOf[at]];
        }
    }
}
