package ilrlab.matrix;

import ilrlab.data.DataFile;
import ilrlab.data.Entries;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Sha256;
import ilrlab.vector.Crew;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix, dense or sparse. Rows and columns count from 0. The bits of a product depend only on the entries
 * and on whether the matrix is sparse.
 */
public final class Matrix {
    /** A matrix's product with a vector. It owns scratch space, and so serves one caller at a time. */
    @Internal
    public interface Product {
        /** Sets out = A x, and allocates nothing. They are two arrays, and either may be longer than it must be. */
        void apply(double[] x, double[] out);
    }

    /** The gradient of ½|Ax − b|², with scratch space as a {@link Product} has. */
    @Internal
    public interface Misfit {
        /** Sets misfit = A x − b and gradient = Aᵀ misfit. */
        void apply(double[] x, double[] b, double[] misfit, double[] gradient);

        /** From a product and its transpose. */
        static Misfit of(Product times, Product transposeTimes) {
            return (x, b, misfit, gradient) -> {
                times.apply(x, misfit);
                for (int row = 0; row < b.length; row++) {
                    misfit[row] -= b[row];
                }
                transposeTimes.apply(misfit, gradient);
            };
        }
    }

    /** The longest array that every JVM can make. */
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private final Storage storage;
    private @Nullable Matrix transposed;
    private @Nullable String digest;

    private Matrix(Storage storage) {
        this.storage = storage;
    }

    /** A dense matrix with a copy of these rows. */
    public static Matrix of(double[][] rows) {
        if (rows.length == 0) {
            throw new InputException("A matrix needs at least one row, but this array has none.");
        }
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] == null) {
                throw new InputException("A matrix needs numbers in every row, but row [" + row + "] is null.");
            }
            if (rows[row].length != rows[0].length) {
                throw new InputException("The rows of a matrix must be equally long, but row [0] has length "
                        + rows[0].length + " and row [" + row + "] has length " + rows[row].length + ".");
            }
        }
        int columns = rows[0].length;
        double[] values = new double[denseLength(rows.length, columns)];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, values, row * columns, columns);
        }
        return dense(rows.length, columns, values);
    }

    /**
     * Takes over the array. For one that is stored by columns, {@code dense(columns, rows, values).transposed()} has the
     * same products and digest, and copies nothing.
     */
    @Internal
    public static Matrix dense(int rows, int columns, double[] rowMajor) {
        if (rowMajor.length != denseLength(rows, columns)) {
            throw new InputException("A " + shape(rows, columns) + " matrix has " + rows * columns + " entries, but "
                    + rowMajor.length + " were given.");
        }
        return new Matrix(new Dense(rows, columns, rowMajor, false));
    }

    /** Takes over the array, whose rows must be independent, and makes them orthonormal. */
    @Internal
    public static Matrix orthonormal(int rows, int columns, double[] rowMajor, Crew crew, DoubleConsumer shareDone) {
        new GramSchmidt(rowMajor, rows, columns, crew).run(shareDone);
        return dense(rows, columns, rowMajor);
    }

    /**
     * A sparse matrix with {@code values[k]} in row {@code rowOf[k]} and column {@code columnOf[k]}, both from 0. Values
     * for the same place are summed in the order given, and zeros are not stored.
     */
    public static Matrix sparse(int rows, int columns, int[] rowOf, int[] columnOf, double[] values) {
        requireShape(rows, columns);
        if (rowOf.length != values.length || columnOf.length != values.length) {
            throw new InputException("Each value of a sparse matrix needs one row and one column, but there are "
                    + values.length + " values, " + rowOf.length + " rows and " + columnOf.length + " columns.");
        }
        for (int k = 0; k < values.length; k++) {
            requireInside(rowOf[k], columnOf[k], rows, columns);
        }
        return new Matrix(Triplets.compress(rows, columns, rowOf, columnOf, values));
    }

    /**
     * The matrix in a file: Matrix Market, CSV, .xlsx, .mat, .npy, .npz or LIBSVM. {@code FILE:VARIABLE} chooses one of
     * several, as in {@code system.mat:A} or {@code train.txt:labels}. A list of numbers gives one column.
     *
     * @throws InputException if the file is missing, damaged, of another kind or too large
     */
    public static Matrix read(String file) {
        return read(DataFile.named(file).entries());
    }

    /** As {@link #read(String)}. */
    public static Matrix read(Path file) {
        return read(DataFile.of(file).entries());
    }

    @Internal
    public static Matrix read(Entries entries) {
        return entries instanceof Entries.Sparse stored
                ? sparse(stored.rows(), stored.columns(), stored.rowOf(), stored.columnOf(), stored.values())
                : dense(entries.rows(), entries.columns(), ((Entries.Dense) entries).values());
    }

    public int rows() {
        return storage.rows();
    }

    public int columns() {
        return storage.columns();
    }

    public boolean isSparse() {
        return storage instanceof Sparse;
    }

    /** How many entries are not 0. A dense matrix counts them at each call. */
    public long nonZeros() {
        return storage.nonZeros();
    }

    /** The entry in this row and column, both from 0. */
    public double get(int row, int column) {
        requireInside(row, column, rows(), columns());
        return storage.get(row, column);
    }

    /** A copy of the rows, with their zeros. */
    public double[][] toArray() {
        if ((long) rows() * columns() > Runtime.getRuntime().maxMemory() / Double.BYTES) {
            throw new InputException("With its zeros, a " + shape(rows(), columns())
                    + " matrix does not fit in memory. Read its entries with get(row, column).");
        }
        double[][] array = new double[rows()][columns()];
        Arrays.setAll(array, row -> storage.copyRow(row, array[row]));
        return array;
    }

    /** A copy of the numbers of a matrix that has one column or one row. */
    public double[] toVector() {
        if (rows() > 1 && columns() > 1) {
            throw new InputException(
                    "A vector is one column or one row, but this matrix is " + shape(rows(), columns()) + ".");
        }
        double[] vector = new double[Math.max(rows(), columns())];
        Arrays.setAll(vector, k -> rows() > 1 ? storage.get(k, 0) : storage.get(0, k));
        return vector;
    }

    /** The transpose of a dense matrix shares its entries. That of a sparse one is made once. */
    public Matrix transposed() {
        synchronized (storage) {
            if (transposed == null) {
                Matrix made = new Matrix(storage.transposed());
                made.transposed = this;
                transposed = made;
            }
            return transposed;
        }
    }

    /** A x, computed on the calling thread. */
    public double[] times(double[] x) {
        double[] out = new double[rows()];
        times(x, out);
        return out;
    }

    /** Sets out = A x, as an operator does. */
    public void times(double[] x, double[] out) {
        if (x.length != columns()) {
            throw new InputException("A " + shape(rows(), columns()) + " matrix multiplies a vector of length "
                    + columns() + ", but this one has length " + x.length + "."
                    + (x.length == rows() ? " Its transposed() would fit." : ""));
        }
        if (out.length != rows()) {
            throw new InputException("A " + shape(rows(), columns()) + " matrix gives a vector of length " + rows()
                    + ", but out has length " + out.length + ".");
        }
        try (Crew alone = new Crew(1)) {
            product(alone).apply(x == out ? x.clone() : x, out);
        }
    }

    /** It shares the work among the crew where the matrix is large enough. */
    @Internal
    public Product product(Crew crew) {
        return storage.product(crew);
    }

    /** A dense matrix is read only once for both products. */
    @Internal
    public Misfit misfit(Crew crew) {
        return storage instanceof Dense dense
                ? new RowMisfit(rows(), columns(), dense.byRows(), crew)
                : Misfit.of(product(crew), transposed().product(crew));
    }

    /** How many of so many threads a product can keep busy. */
    @Internal
    public int workers(int threads) {
        return Jobs.workers(storage.work(), threads);
    }

    /** The same for a dense matrix that is yet to be made. */
    @Internal
    public static int workersOfDense(int rows, int columns, int threads) {
        return Jobs.workers((long) rows * columns, threads);
    }

    /** Column − row for the diagonals that hold a non-zero, ascending. Empty if there are more than {@code most}. */
    @Internal
    public Optional<int[]> diagonals(int most) {
        Set<Integer> offsets = new HashSet<>();
        for (int row = 0; row < rows() && offsets.size() <= most; row++) {
            int from = row;
            storage.forEachNonZero(row, column -> {
                if (offsets.size() <= most) {
                    offsets.add(column - from);
                }
            });
        }
        return offsets.size() > most
                ? Optional.empty()
                : Optional.of(
                        offsets.stream().mapToInt(Integer::intValue).sorted().toArray());
    }

    /** The length of each column. */
    @Internal
    public double[] columnNorms() {
        double[] squares = new double[columns()];
        for (int row = 0; row < rows(); row++) {
            int of = row;
            storage.forEachNonZero(row, column -> {
                double entry = storage.get(of, column);
                squares[column] += entry * entry;
            });
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    /** The SHA-256 of all that decides a product: the kind, the shape and the entries. */
    @Internal
    public synchronized String digest() {
        if (digest == null) {
            digest = Sha256.of(sha -> encode(sha::update));
        }
        return digest;
    }

    /**
     * The bytes of the digest, in pieces: 1 if it is sparse, the rows, the columns, and then row by row the entries. A sparse
     * row is a count, and a column before each entry.
     */
    @Internal
    public void encode(Consumer<ByteBuffer> sink) {
        Digester digester = new Digester(sink);
        digester.add(isSparse() ? 1 : 0);
        digester.add(rows());
        digester.add(columns());
        storage.addEntriesTo(digester);
        digester.flush();
    }

    @Override
    public String toString() {
        String shape = shape(rows(), columns());
        return isSparse()
                ? shape + " sparse matrix, " + nonZeros() + (nonZeros() == 1 ? " non-zero" : " non-zeros")
                : shape + " matrix";
    }

    private static String shape(int rows, int columns) {
        return rows + " × " + columns;
    }

    private static void requireShape(int rows, int columns) {
        if (Math.min(rows, columns) < 1) {
            throw new InputException(
                    "A matrix needs at least one row and one column, but this one is " + shape(rows, columns) + ".");
        }
        if (Math.max(rows, columns) >= MAX_LENGTH) {
            throw new InputException("A matrix must have fewer than " + MAX_LENGTH
                    + " rows and columns, but this one is " + shape(rows, columns) + ".");
        }
    }

    private static int denseLength(int rows, int columns) {
        requireShape(rows, columns);
        if ((long) rows * columns > MAX_LENGTH) {
            throw new InputException("A dense matrix holds at most " + MAX_LENGTH + " entries, but this one is "
                    + shape(rows, columns) + ". Make it sparse.");
        }
        return rows * columns;
    }

    private static void requireInside(int row, int column, int rows, int columns) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new InputException("A " + shape(rows, columns) + " matrix has no entry (" + row + ", " + column
                    + "). Rows and columns count from 0.");
        }
    }
}
