package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Compressed sparse rows. Within a row the columns ascend, and no value is 0. */
final class Sparse implements Storage {
    /** A stored entry, or a row, costs about as much as so many dense entries. */
    private static final int COST = 4;

    private final int columns;

    /** Where each row starts in the other two arrays, and then where the last one ends. */
    private final int[] starts;

    private final int[] columnOf;
    private final double[] values;

    private boolean examined;
    private @Nullable Scattered scattered;

    Sparse(int columns, int[] starts, int[] columnOf, double[] values) {
        this.columns = columns;
        this.starts = starts;
        this.columnOf = columnOf;
        this.values = values;
    }

    /** The starts of groups that hold these members, and then the end of the last. */
    static int[] startsOf(int groups, int[] groupOf) {
        int[] starts = new int[groups + 1];
        for (int group : groupOf) {
            starts[group + 1]++;
        }
        for (int group = 0; group < groups; group++) {
            starts[group + 1] += starts[group];
        }
        return starts;
    }

    @Override
    public int rows() {
        return starts.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public long nonZeros() {
        return values.length;
    }

    @Override
    public double get(int row, int column) {
        int at = Arrays.binarySearch(columnOf, starts[row], starts[row + 1], column);
        return at < 0 ? 0 : values[at];
    }

    @Override
    public double[] copyRow(int row, double[] zeros) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            zeros[columnOf[at]] = values[at];
        }
        return zeros;
    }

    @Override
    public void forEachNonZero(int row, IntConsumer action) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            action.accept(columnOf[at]);
        }
    }

    @Override
    public void addEntriesTo(Digester digester) {
        for (int row = 0; row < rows(); row++) {
            digester.add(starts[row + 1] - starts[row]);
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                digester.add(columnOf[at]);
                digester.add(values[at]);
            }
        }
    }

    @Override
    public Sparse transposed() {
        int[] newStarts = startsOf(columns, columnOf);
        int[] next = newStarts.clone();
        int[] newColumnOf = new int[values.length];
        double[] newValues = new double[values.length];
        for (int row = 0; row < rows(); row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                int to = next[columnOf[at]]++;
                newColumnOf[to] = row;
                newValues[to] = values[at];
            }
        }
        return new Sparse(rows(), newStarts, newColumnOf, newValues);
    }

    @Override
    public long work() {
        return COST * (nonZeros() + rows());
    }

    @Override
    public Matrix.Product product(Crew crew) {
        Scattered rearranged = scattered();
        return rearranged != null
                ? rearranged.product(crew)
                : new SparseProduct(starts, columnOf, values, crew, Jobs.count(work(), crew));
    }

    /** Made for the first product. Null where the rows are better as they are. */
    synchronized @Nullable Scattered scattered() {
        if (!examined && Scattered.suits(rows(), columnOf)) {
            Sparse byColumns = transposed();
            scattered = new Scattered(rows(), byColumns.starts, byColumns.columnOf, byColumns.values);
        }
        examined = true;
        return scattered;
    }
}
