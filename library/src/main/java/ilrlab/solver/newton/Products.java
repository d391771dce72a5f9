package ilrlab.solver.newton;

import ilrlab.linear.Gmres;
import ilrlab.linear.LinearMap;
import ilrlab.linear.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Solves with a Jacobian that is known by its products with vectors. If that proves slow and a few diagonals stand out, as
 * in a differential equation with an integral term, they precondition it for as long as they help.
 */
final class Products {
    // A solve may take as many products as all before it, within these bounds.
    private static final int LEAST = 100;
    private static final int MOST = 2000;

    /** An entry stands out if it is at least this share of its column's largest. */
    private static final double PROMINENT = 0.01;

    private final Differences differences;
    private final Probing probing;
    private final Gmres gmres;
    private final SparseSolver solver;
    private @Nullable Diagonals prominent;
    private boolean probed;
    private long count;

    Products(Differences differences, Probing probing, Gmres gmres, SparseSolver solver) {
        this.differences = differences;
        this.probing = probing;
        this.gmres = gmres;
        this.solver = solver;
    }

    long count() {
        return count;
    }

    /** Sets p so that (J + shift·I)p = F. Returns the share of |F| by which it misses. */
    double solve(Point at, Spacing spacing, double shift, double accuracy, double[] p) {
        if (!probed && count >= LEAST) {
            probed = true;
            prominent = probing.guess(at, PROMINENT).orElse(null);
        }
        LinearMap product = differences.products(at, spacing, shift);
        LinearMap counted = (vector, out) -> {
            count++;
            product.apply(vector, out);
        };
        if (prominent != null) {
            LinearMap inverse = solver.roughInverse(
                    differences.matrix(at, prominent, spacing).shifted(shift));
            gmres.forget();
            double left = gmres.solve(counted, inverse, at.f, p, accuracy, LEAST);
            if (left <= accuracy) {
                return left;
            }
            prominent = null;
            gmres.forget();
        }
        return gmres.solve(
                counted, LinearMap.IDENTITY, at.f, p, accuracy, (int) Math.max(LEAST, Math.min(count, MOST)));
    }
}
