package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Every entry, by rows or by columns. Either way a product sums as a solver's pass does: in 8 lanes within a block, then
 * the lanes pairwise, then the blocks in order.
 */
final class Dense implements Storage {
    static final int BLOCK = 4096;

    private final int rows;
    private final int columns;
    private final double[] values;
    private final boolean byColumns;

    Dense(int rows, int columns, double[] values, boolean byColumns) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
        this.byColumns = byColumns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public long nonZeros() {
        return Arrays.stream(values).filter(value -> value != 0).count();
    }

    @Override
    public double get(int row, int column) {
        return values[byColumns ? column * rows + row : row * columns + column];
    }

    @Override
    public double[] copyRow(int row, double[] zeros) {
        Arrays.setAll(zeros, column -> get(row, column));
        return zeros;
    }

    @Override
    public void forEachNonZero(int row, IntConsumer action) {
        for (int column = 0; column < columns; column++) {
            if (get(row, column) != 0) {
                action.accept(column);
            }
        }
    }

    @Override
    public void addEntriesTo(Digester digester) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                digester.add(get(row, column));
            }
        }
    }

    @Override
    public Storage transposed() {
        int newRows = columns;
        int newColumns = rows;
        return new Dense(newRows, newColumns, values, !byColumns);
    }

    @Override
    public long work() {
        return values.length;
    }

    @Override
    public Matrix.Product product(Crew crew) {
        return byColumns ? new ColumnProduct(rows, columns, values, crew) : new RowProduct(rows, columns, values, crew);
    }

    /** The entries row by row: its own array, or a copy if that lies by columns. */
    double[] byRows() {
        if (!byColumns) {
            return values;
        }
        double[] copy = new double[values.length];
        Arrays.setAll(copy, at -> get(at / columns, at % columns));
        return copy;
    }
}
