package ilrlab.matrix;

import ilrlab.vector.Crew;
import java.util.function.IntConsumer;

/** How a matrix keeps its entries. {@link Matrix} has checked every argument. */
sealed interface Storage permits Dense, Sparse {
    int rows();

    int columns();

    long nonZeros();

    double get(int row, int column);

    /** Writes the row into an array of zeros, and returns that. */
    double[] copyRow(int row, double[] zeros);

    void forEachNonZero(int row, IntConsumer column);

    /** Row by row, however they are kept. */
    void addEntriesTo(Digester digester);

    Storage transposed();

    /** The cost of a product, in entries of a dense matrix. */
    long work();

    Matrix.Product product(Crew crew);
}
