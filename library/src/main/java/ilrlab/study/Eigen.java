package ilrlab.study;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Jacobi's method, for small symmetric matrices. */
final class Eigen {
    private static final int SWEEPS = 8;

    private Eigen() {}

    /** A unit eigenvector of the least eigenvalue. It overwrites the matrix. */
    static double[] lowestVector(double[][] matrix) {
        int n = matrix.length;
        double[][] vectors = new double[n][n];
        for (int k = 0; k < n; k++) {
            vectors[k][k] = 1;
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int p = 0; p < n; p++) {
                for (int q = p + 1; q < n; q++) {
                    annihilate(matrix, vectors, p, q);
                }
            }
        }
        return vectors[
                IntStream.range(0, n)
                        .boxed()
                        .min(Comparator.comparingDouble(k -> matrix[k][k]))
                        .orElseThrow()];
    }

    private static void annihilate(double[][] matrix, double[][] vectors, int p, int q) {
        if (matrix[p][q] == 0) {
            return;
        }
        double ratio = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(ratio * ratio + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        rotate(matrix[p], matrix[q], cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cosine * first - sine * row[q];
            row[q] = sine * first + cosine * row[q];
        }
    }

    private static void rotate(double[] one, double[] other, double cosine, double sine) {
        for (int k = 0; k < one.length; k++) {
            double first = one[k];
            one[k] = cosine * first - sine * other[k];
            other[k] = sine * first + cosine * other[k];
        }
    }
}
