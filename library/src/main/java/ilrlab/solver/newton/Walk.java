package ilrlab.solver.newton;

import ilrlab.linear.LinearMap;
import ilrlab.linear.Vectors;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where Newton steps stand, and the trial point beside it. Both are in the set. */
final class Walk {
    private static final double COARSEST_ACCURACY = 0.1;

    /** Differences are not much better. */
    private static final double FINEST_ACCURACY = 1e-6;

    final Equations equations;
    final Vectors vectors;
    final Jacobian jacobian;
    final double[] step;
    final double[] scratch;
    Point here;
    Point trial;

    /** What the last move left of the residual. */
    private double ratio = 1;

    /** What the linear model foretold for it. */
    private double foretold;

    Walk(Equations equations, Jacobian jacobian) {
        this.equations = equations;
        this.jacobian = jacobian;
        vectors = equations.vectors;
        step = equations.vector();
        scratch = equations.vector();
        here = equations.point();
        trial = equations.point();
    }

    void startAt(double[] x) {
        System.arraycopy(x, 0, here.x, 0, x.length);
        equations.set.project(here.x);
        equations.evaluate(here);
        ratio = 1;
        foretold = 0;
        jacobian.resetSpacing();
    }

    /** Sets the step from the Jacobian plus this multiple of the identity, and returns its length. */
    double aim(double shift) {
        // The finer of Eisenstat and Walker's two choices, but no finer than the tolerance asks.
        double useful = Math.min(Math.abs(ratio - foretold), 0.9 * ratio * ratio);
        double accuracy = Math.max(Math.max(useful, FINEST_ACCURACY), equations.tolerance / (2 * here.residual));
        foretold = jacobian.solve(shift, Math.min(accuracy, COARSEST_ACCURACY), step);
        return vectors.norm(step);
    }

    /** Makes the trial point from this share of the step, and returns |F| there, which is infinite where F is undefined. */
    double tryShare(double share) {
        vectors.combine(trial.x, 1, here.x, share, step);
        equations.set.project(trial.x);
        if (Arrays.equals(trial.x, here.x)) {
            return Double.POSITIVE_INFINITY;
        }
        equations.evaluate(trial);
        return trial.residual;
    }

    /** Moves to the trial point. */
    void accept() {
        Point last = here;
        here = trial;
        trial = last;
        ratio = here.residual / last.residual;
    }

    double ratio() {
        return ratio;
    }

    /** Whether changing the last bits of x changes the components of F by about as much as is left of them. */
    boolean isAtRounding() {
        Arrays.setAll(trial.x, j -> here.x[j] + Math.ulp(here.x[j]) * (4 * SeededRandom.uniform(1, j) - 2));
        equations.evaluate(trial);
        Arrays.setAll(scratch, i -> Math.min(Math.abs(here.f[i]), 2 * Math.abs(trial.f[i] - here.f[i])));
        return vectors.norm(scratch) >= here.residual / 2;
    }

    /** The length of x, or of a vector of ones if that is more. */
    double extent() {
        return Math.max(vectors.norm(here.x), Math.sqrt(equations.n));
    }

    /** The length of the step that the last factors give for this F, which is left in the scratch vector with its sign turned. */
    OptionalDouble correction(double[] f) {
        Optional<LinearMap> inverse = jacobian.inverse();
        inverse.ifPresent(factors -> factors.apply(f, scratch));
        return inverse.isPresent() ? OptionalDouble.of(vectors.norm(scratch)) : OptionalDouble.empty();
    }
}
