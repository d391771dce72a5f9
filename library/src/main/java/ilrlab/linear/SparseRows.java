package ilrlab.linear;

import java.util.Arrays;

/** A square matrix as compressed rows, each with its columns ascending and with a place for its diagonal entry. */
public final class SparseRows implements LinearMap {
    final int[] starts;
    final int[] columns;
    final double[] values;

    private SparseRows(int[] starts, int[] columns, double[] values) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    /** The offsets j - i ascend and include 0. Entry (i, j) is at min(i, j) in its diagonal. Zeros are left out. */
    public static SparseRows ofDiagonals(int n, int[] offsets, double[][] diagonals) {
        int[] starts = new int[n + 1];
        for (int k = 0; k < offsets.length; k++) {
            int firstRow = Math.max(0, -offsets[k]);
            for (int at = 0; at < diagonals[k].length; at++) {
                starts[firstRow + at + 1] += offsets[k] == 0 || diagonals[k][at] != 0 ? 1 : 0;
            }
        }
        for (int row = 0; row < n; row++) {
            starts[row + 1] += starts[row];
        }
        int[] columns = new int[starts[n]];
        double[] values = new double[starts[n]];
        int[] next = Arrays.copyOf(starts, n);
        for (int k = 0; k < offsets.length; k++) {
            int firstRow = Math.max(0, -offsets[k]);
            for (int at = 0; at < diagonals[k].length; at++) {
                if (offsets[k] == 0 || diagonals[k][at] != 0) {
                    int entry = next[firstRow + at]++;
                    columns[entry] = firstRow + at + offsets[k];
                    values[entry] = diagonals[k][at];
                }
            }
        }
        return new SparseRows(starts, columns, values);
    }

    int size() {
        return starts.length - 1;
    }

    int entries() {
        return values.length;
    }

    int diagonalEntry(int row) {
        return Arrays.binarySearch(columns, starts[row], starts[row + 1], row);
    }

    /** This plus a multiple of the identity. */
    public SparseRows shifted(double shift) {
        if (shift == 0) {
            return this;
        }
        double[] changed = values.clone();
        for (int row = 0; row < size(); row++) {
            changed[diagonalEntry(row)] += shift;
        }
        return new SparseRows(starts, columns, changed);
    }

    @Override
    public void apply(double[] vector, double[] out) {
        for (int row = 0; row < out.length; row++) {
            double sum = 0;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                sum += values[entry] * vector[columns[entry]];
            }
            out[row] = sum;
        }
    }

    public void applyTransposed(double[] vector, double[] out) {
        Arrays.fill(out, 0);
        for (int row = 0; row < out.length; row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                out[columns[entry]] += values[entry] * vector[row];
            }
        }
    }

    /** The sum of the sizes of the terms in this row's product with the vector. */
    public double absoluteProduct(int row, double[] vector) {
        double sum = 0;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum += Math.abs(values[entry] * vector[columns[entry]]);
        }
        return sum;
    }

    public void columnNorms(double[] out) {
        Arrays.fill(out, 0);
        for (int entry = 0; entry < values.length; entry++) {
            out[columns[entry]] += values[entry] * values[entry];
        }
        Arrays.setAll(out, column -> Math.sqrt(out[column]));
    }
}
