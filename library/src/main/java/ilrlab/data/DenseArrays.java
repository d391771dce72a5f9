package ilrlab.data;

/** Makes the entries of a dense matrix from the numbers as a file orders them. */
final class DenseArrays {
    private DenseArrays() {}

    static Entries byRows(String name, int rows, int columns, double[] values) {
        if (values.length == 0) {
            throw Faults.empty(name);
        }
        for (int at = 0; at < values.length; at++) {
            if (Double.isNaN(values[at])) {
                throw Faults.notANumber(name, at / columns, at % columns);
            }
        }
        return new Entries.Dense(rows, columns, values);
    }

    static Entries byColumns(String name, int rows, int columns, double[] values) {
        return byRows(name, rows, columns, inRows(rows, columns, values));
    }

    static double[] inRows(int rows, int columns, double[] byColumns) {
        if (rows <= 1 || columns <= 1) {
            return byColumns;
        }
        double[] values = new double[byColumns.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                values[row * columns + column] = byColumns[column * rows + row];
            }
        }
        return values;
    }
}
