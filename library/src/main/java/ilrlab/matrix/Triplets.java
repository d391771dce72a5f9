package ilrlab.matrix;

import java.util.Arrays;

/** Turns (row, column, value) in any order into compressed rows. */
final class Triplets {
    private Triplets() {}

    static Sparse compress(int rows, int columns, int[] rowOf, int[] columnOf, double[] values) {
        int[] starts = Sparse.startsOf(rows, rowOf);
        // With a triplet's column above its number, sorting keeps those of one place in the order given.
        long[] keys = new long[values.length];
        int[] next = starts.clone();
        for (int k = 0; k < values.length; k++) {
            keys[next[rowOf[k]]++] = (long) columnOf[k] << Integer.SIZE | k;
        }
        int[] keptColumns = new int[values.length];
        double[] keptValues = new double[values.length];
        int kept = 0;
        for (int row = 0; row < rows; row++) {
            int at = starts[row];
            int end = starts[row + 1];
            Arrays.sort(keys, at, end);
            starts[row] = kept;
            while (at < end) {
                int column = column(keys[at]);
                double sum = 0;
                while (at < end && column(keys[at]) == column) {
                    sum += values[(int) keys[at++]];
                }
                if (sum != 0) {
                    keptColumns[kept] = column;
                    keptValues[kept++] = sum;
                }
            }
        }
        starts[rows] = kept;
        return kept == values.length
                ? new Sparse(columns, starts, keptColumns, keptValues)
                : new Sparse(columns, starts, Arrays.copyOf(keptColumns, kept), Arrays.copyOf(keptValues, kept));
    }

    private static int column(long key) {
        return (int) (key >>> Integer.SIZE);
    }
}
