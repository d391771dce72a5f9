package ilrlab.linear;

import java.util.Arrays;

/** The small least-squares problem of GMRES, min |βe₁ - Hy|, kept triangular by rotations as H gains columns. */
final class Hessenberg {
    private final double[][] triangle;
    private final double[] cosines;
    private final double[] sines;
    private final double[] right;
    private int count;

    Hessenberg(int mostColumns, double beta) {
        triangle = new double[mostColumns][];
        cosines = new double[mostColumns];
        sines = new double[mostColumns];
        right = new double[mostColumns + 1];
        right[0] = beta;
    }

    int columns() {
        return count;
    }

    double residual() {
        return Math.abs(right[count]);
    }

    /** Takes over the array. Refuses a column that is not finite, or adds nothing. */
    boolean append(double[] column) {
        for (int row = 0; row < count; row++) {
            rotate(column, row, sines[row]);
        }
        double length = StrictMath.hypot(column[count], column[count + 1]);
        if (!(length > 0 && Double.isFinite(length))) {
            return false;
        }
        cosines[count] = column[count] / length;
        sines[count] = column[count + 1] / length;
        column[count] = length;
        rotate(right, count, sines[count]);
        triangle[count++] = column;
        return true;
    }

    /** The best y. */
    double[] weights() {
        double[] weights = Arrays.copyOf(right, count);
        for (int column = count - 1; column >= 0; column--) {
            weights[column] /= triangle[column][column];
            for (int row = 0; row < column; row++) {
                weights[row] -= triangle[column][row] * weights[column];
            }
        }
        return weights;
    }

    /** Hy for the best y. */
    double[] image() {
        double[] image = Arrays.copyOf(right, count + 1);
        image[count] = 0;
        for (int row = count - 1; row >= 0; row--) {
            rotate(image, row, -sines[row]);
        }
        return image;
    }

    private void rotate(double[] vector, int row, double sine) {
        double first = cosines[row] * vector[row] + sine * vector[row + 1];
        vector[row + 1] = cosines[row] * vector[row + 1] - sine * vector[row];
        vector[row] = first;
    }
}
