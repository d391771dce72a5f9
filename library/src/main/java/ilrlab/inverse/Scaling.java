package ilrlab.inverse;

import ilrlab.inverse.map.ForwardMap;
import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import ilrlab.vector.Crew;
import ilrlab.vector.SeededRandom;
import ilrlab.vector.Sums;
import java.util.Arrays;

/**
 * How a lasso's unknowns and gradient are scaled: x = factor · (u − v), and F = min(z, step · ∇q). F is monotone while
 * step |A · factors|² ≤ 1.
 */
final class Scaling {
    /** They need only find half the squared norm, which from a random start they miss with a chance under 1e-11 √n. */
    private static final int LANCZOS_STEPS = 20;

    final double[] factors;
    final double step;

    private Scaling(double[] factors, double step) {
        this.factors = factors;
        this.step = step;
    }

    /** For orthonormal rows, as in the papers. */
    static Scaling none(int n) {
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        return new Scaling(ones, 1);
    }

    /** Half the longest step. With all of it, a step of 1 cancels the largest mode, and projection methods crawl. */
    static Scaling of(ForwardMap map) {
        double[] factors = map.balance();
        if (!Arrays.stream(factors).allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
            throw new InputException("The matrix has entries that are infinite or too large to square; scale it.");
        }
        double squaredNorm = squaredNorm(map, factors);
        return new Scaling(factors, squaredNorm > 0 ? 0.5 / squaredNorm : 1);
    }

    private static double squaredNorm(ForwardMap map, double[] factors) {
        int n = factors.length;
        double[] diagonal = new double[LANCZOS_STEPS];
        double[] beside = new double[LANCZOS_STEPS];
        double[] zeros = new double[map.rows()];
        double[] image = new double[map.rows()];
        double[] earlier = new double[n];
        double[] v = new double[n];
        double[] x = new double[n];
        double[] next = new double[n];
        Arrays.setAll(next, j -> SeededRandom.normal(1, j));
        double length = Math.sqrt(Sums.squares(next));
        int steps = 0;
        try (Crew crew = new Crew(map.workers(Runtime.getRuntime().availableProcessors()))) {
            Matrix.Misfit normal = map.misfit(crew);
            for (; steps < LANCZOS_STEPS && length > 1e-12 * diagonal[0]; steps++) {
                for (int j = 0; j < n; j++) {
                    earlier[j] = v[j];
                    v[j] = next[j] / length;
                    x[j] = factors[j] * v[j];
                }
                normal.apply(x, zeros, image, next);
                double alpha = Sums.squares(image);
                double beta = steps == 0 ? 0 : length;
                for (int j = 0; j < n; j++) {
                    next[j] = factors[j] * next[j] - alpha * v[j] - beta * earlier[j];
                }
                diagonal[steps] = alpha;
                beside[steps] = beta;
                length = Math.sqrt(Sums.squares(next));
            }
        }
        return largestEigenvalue(diagonal, beside, steps);
    }

    /** Of a tridiagonal matrix T, by bisection: t is above it if t − T has positive pivots. */
    private static double largestEigenvalue(double[] diagonal, double[] beside, int size) {
        double low = Arrays.stream(diagonal).max().orElseThrow();
        double high = low + 2 * Arrays.stream(beside).max().orElseThrow();
        while (high - low > 1e-6 * high) {
            double middle = (low + high) / 2;
            double pivot = 1;
            for (int k = 0; k < size && pivot > 0; k++) {
                pivot = middle - diagonal[k] - beside[k] * (beside[k] / pivot);
            }
            if (pivot > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
