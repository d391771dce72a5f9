package ilrlab.inverse.map;

import ilrlab.matrix.Matrix;
import ilrlab.vector.Crew;
import java.util.function.Function;

/** An immutable A. Its products own scratch space, and each serves one caller at a time. */
public interface ForwardMap {
    int rows();

    int columns();

    /** A positive factor for each column, which evens out how much the unknowns matter. */
    double[] balance();

    /** How many of so many threads a product can keep busy. */
    int workers(int threads);

    Matrix.Product product(Crew crew);

    Matrix.Product transposedProduct(Crew crew);

    default Matrix.Misfit misfit(Crew crew) {
        return Matrix.Misfit.of(product(crew), transposedProduct(crew));
    }

    default double[] times(double[] x) {
        return alone(this::product, x, rows());
    }

    default double[] transposeTimes(double[] y) {
        return alone(this::transposedProduct, y, columns());
    }

    private static double[] alone(Function<Crew, Matrix.Product> product, double[] vector, int length) {
        double[] out = new double[length];
        try (Crew crew = new Crew(1)) {
            product.apply(crew).apply(vector, out);
        }
        return out;
    }
}
