package ilrlab.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Collects the entries of a sparse matrix, and grows only as they come. */
final class Triplets {
    private final String name;
    private int[] rowOf = new int[16];
    private int[] columnOf = new int[16];
    private double[] values = new double[16];
    private int count;

    Triplets(String name) {
        this.name = name;
    }

    void add(int row, int column, double value) {
        if (count == values.length) {
            Limits.entries(name, count + 1L);
            resize(count + count / 2);
        }
        rowOf[count] = row;
        columnOf[count] = column;
        values[count++] = value;
    }

    private void resize(int length) {
        rowOf = Arrays.copyOf(rowOf, length);
        columnOf = Arrays.copyOf(columnOf, length);
        values = Arrays.copyOf(values, length);
    }

    /** For compressed rows or columns: the one to which each entry belongs. */
    static int[] owners(String name, int[] starts, long lines, int stored) {
        boolean valid = starts.length == lines + 1 && starts[0] == 0 && starts[starts.length - 1] <= stored;
        if (!valid || IntStream.range(1, starts.length).anyMatch(line -> starts[line] < starts[line - 1])) {
            throw Faults.damaged(name, "its index does not match its entries");
        }
        int[] owners = new int[starts[starts.length - 1]];
        for (int line = 0; line < lines; line++) {
            Arrays.fill(owners, starts[line], starts[line + 1], line);
        }
        return owners;
    }

    /** For a file that counts columns from 1. */
    void shiftLeft() {
        Arrays.setAll(columnOf, at -> columnOf[at] - 1);
    }

    Entries entries(long rows, long columns) {
        resize(count);
        return entries(name, rows, columns, rowOf, columnOf, values);
    }

    static Entries entries(String name, long rows, long columns, int[] rowOf, int[] columnOf, double[] values) {
        if (rows == 0 || columns == 0) {
            throw Faults.empty(name);
        }
        if (rowOf.length != values.length || columnOf.length != values.length) {
            throw Faults.damaged(name, "its index does not match its entries");
        }
        Limits.sparse(name, rows, columns, values.length);
        for (int at = 0; at < values.length; at++) {
            if (rowOf[at] < 0 || rowOf[at] >= rows || columnOf[at] < 0 || columnOf[at] >= columns) {
                throw Faults.damaged(name, "an entry lies outside its " + Entries.size(rows, columns));
            }
            if (Double.isNaN(values[at])) {
                throw Faults.notANumber(name, rowOf[at], columnOf[at]);
            }
        }
        return new Entries.Sparse((int) rows, (int) columns, rowOf, columnOf, values);
    }
}
