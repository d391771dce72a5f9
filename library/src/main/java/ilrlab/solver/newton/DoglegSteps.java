package ilrlab.solver.newton;

import ilrlab.linear.SparseRows;
import java.util.Arrays;

/**
 * Powell's dogleg: within a trust region, the step bends from Newton's towards steepest descent on |F|². It needs a stored
 * Jacobian. Lengths may weigh each unknown by the largest norm that its column has had.
 */
final class DoglegSteps implements Steps {
    private static final int MOST_TRIALS = 20;

    // The fall of |F|², beside what the linear model foretold.
    private static final double ENOUGH = 1e-4;
    private static final double POOR = 0.1;
    private static final double GOOD = 0.5;

    private final boolean weighted;
    private final double[] weights;
    private final double[] newton;
    private final double[] cauchy;
    private double radius = Double.NaN;

    DoglegSteps(int n, boolean weighted) {
        this.weighted = weighted;
        weights = new double[n];
        newton = new double[n];
        cauchy = new double[n];
    }

    @Override
    public Move take(Walk walk) {
        SparseRows matrix = walk.jacobian.matrix().orElse(null);
        if (matrix == null) {
            return Move.NONE;
        }
        weigh(matrix, walk.scratch);
        findCauchy(walk, matrix);
        System.arraycopy(Double.isFinite(walk.aim(0)) ? walk.step : cauchy, 0, newton, 0, newton.length);
        double first = length(walk.here.x);
        double tried = Double.isNaN(radius) ? (first > 0 ? first : 1) : radius;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            boolean whole = bend(walk, tried);
            double length = length(walk.step);
            if (!(length > 0 && Double.isFinite(length))) {
                break;
            }
            double agreement = Double.isFinite(walk.tryShare(1)) ? agreement(walk, matrix) : 0;
            tried = agreement >= GOOD ? Math.max(tried, 2 * length) : agreement >= POOR ? tried : length / 2;
            if (agreement >= ENOUGH) {
                radius = tried;
                walk.accept();
                return whole ? Move.WHOLE : Move.PARTIAL;
            }
        }
        return Move.NONE;
    }

    private void weigh(SparseRows matrix, double[] norms) {
        matrix.columnNorms(norms);
        Arrays.setAll(
                weights, j -> weighted && Math.max(weights[j], norms[j]) > 0 ? Math.max(weights[j], norms[j]) : 1);
    }

    /** The least of the model along steepest descent. */
    private void findCauchy(Walk walk, SparseRows matrix) {
        matrix.applyTransposed(walk.here.f, cauchy);
        Arrays.setAll(cauchy, j -> cauchy[j] / weights[j] / weights[j]);
        matrix.apply(cauchy, walk.scratch);
        double ratio = length(cauchy) / walk.vectors.norm(walk.scratch);
        walk.vectors.scale(cauchy, -ratio * ratio, cauchy);
    }

    /** Sets the step. Returns whether it is Newton's. */
    private boolean bend(Walk walk, double within) {
        double far = length(newton);
        double near = length(cauchy);
        if (far <= within && far >= near / 2) {
            walk.vectors.scale(walk.step, 1, newton);
            return true;
        }
        // Only a singular Jacobian makes Newton's step the shorter.
        if (near >= within || far < near) {
            walk.vectors.scale(walk.step, Math.min(1, within / near), cauchy);
            return false;
        }
        walk.vectors.combine(walk.step, 1, newton, -1, cauchy);
        double along = product(cauchy, walk.step);
        double room = (within - near) * (within + near);
        double share = room / (along + Math.sqrt(along * along + product(walk.step, walk.step) * room));
        walk.vectors.combine(walk.step, share, walk.step, 1, cauchy);
        return false;
    }

    /** Of the step as the set has left it. */
    private static double agreement(Walk walk, SparseRows matrix) {
        walk.vectors.combine(walk.step, 1, walk.trial.x, -1, walk.here.x);
        matrix.apply(walk.step, walk.scratch);
        walk.vectors.combine(walk.scratch, 1, walk.scratch, 1, walk.here.f);
        double foretold = walk.here.square - walk.vectors.dot(walk.scratch, walk.scratch);
        return (walk.here.square - walk.trial.square) / Math.abs(foretold);
    }

    private double length(double[] vector) {
        return Math.sqrt(product(vector, vector));
    }

    private double product(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += (weights[j] * a[j]) * (weights[j] * b[j]);
        }
        return sum;
    }

    @Override
    public boolean gains(double ratio) {
        return ratio <= 0.99;
    }
}
