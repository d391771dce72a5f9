package ilrlab.inverse.map;

import ilrlab.matrix.Matrix;
import ilrlab.vector.Crew;
import java.util.Arrays;

/** A matrix, as a map. */
public record MatrixMap(Matrix matrix) implements ForwardMap {
    /** Gives the columns length 1, whatever their units. */
    @Override
    public double[] balance() {
        return Arrays.stream(matrix.columnNorms())
                .map(norm -> norm > 0 ? 1 / norm : 1)
                .toArray();
    }

    @Override
    public int rows() {
        return matrix.rows();
    }

    @Override
    public int columns() {
        return matrix.columns();
    }

    @Override
    public int workers(int threads) {
        return matrix.workers(threads);
    }

    @Override
    public Matrix.Product product(Crew crew) {
        return matrix.product(crew);
    }

    @Override
    public Matrix.Product transposedProduct(Crew crew) {
        return matrix.transposed().product(crew);
    }

    @Override
    public Matrix.Misfit misfit(Crew crew) {
        return matrix.misfit(crew);
    }
}
