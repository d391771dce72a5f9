package ilrlab.solver.newton;

import ilrlab.linear.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Further steps from the last factors, at one evaluation each. After whole steps, Broyden's update of the inverse is a
 * product that needs only those steps.
 */
final class Broyden {
    private static final int MOST_STEPS = 8;

    /** A step that leaves more of the residual than this is not taken. */
    private static final double USEFUL = 0.9;

    /** With this many colours, it goes on while a step halves the residual; with more, at a slower rate too. */
    private static final double COLOURS_AT_HALF = 10;

    private final Walk walk;
    private final List<double[]> steps = new ArrayList<>();
    private final double[] squares = new double[MOST_STEPS];
    private int count;

    Broyden(Walk walk) {
        this.walk = walk;
    }

    void forget() {
        count = 0;
    }

    /** Takes note of the whole step that the walk has just made, if another promises more than a new Jacobian. */
    void note() {
        int colours = walk.jacobian.colours().orElse(0);
        if (count == MOST_STEPS
                || walk.jacobian.inverse().isEmpty()
                || walk.ratio() > colours / (colours + COLOURS_AT_HALF)) {
            forget();
            return;
        }
        if (count == steps.size()) {
            steps.add(walk.equations.vector());
        }
        double[] step = steps.get(count);
        walk.vectors.combine(step, 1, walk.here.x, -1, walk.trial.x);
        squares[count++] = walk.vectors.dot(step, step);
    }

    /** Returns whether it has moved the walk. */
    boolean step() {
        if (count == 0 || walk.correction(walk.here.f).isEmpty()) {
            return false;
        }
        Vectors vectors = walk.vectors;
        double[] next = walk.step;
        vectors.scale(next, -1, walk.scratch);
        for (int k = 0; k + 1 < count; k++) {
            vectors.combine(next, 1, next, vectors.dot(steps.get(k), next) / squares[k], steps.get(k + 1));
        }
        vectors.scale(next, 1 / (1 - vectors.dot(steps.get(count - 1), next) / squares[count - 1]), next);
        if (!Double.isFinite(vectors.norm(next)) || walk.tryShare(1) > USEFUL * walk.here.residual) {
            forget();
            return false;
        }
        walk.accept();
        note();
        return true;
    }
}
