package ilrlab.solver.newton;

import ilrlab.linear.Meter;
import ilrlab.linear.Vectors;
import ilrlab.problem.ConvexSet;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Task;
import java.util.ArrayList;
import java.util.List;

/** F and the set as Newton steps use them: it counts their work, watches the limits, and lends them vectors. */
final class Equations implements Meter {
    /** Linear algebra of this many operations a component counts as one evaluation. */
    private static final int OPERATIONS_OF_AN_EVALUATION = 50;

    private static final long OPERATIONS_BETWEEN_CHECKS = 1 << 16;

    final int n;
    final Vectors vectors;
    final ConvexSet set;
    final double tolerance;

    private final Task task;
    private final List<double[]> lent = new ArrayList<>();
    private long evaluations;
    private long operations;
    private long nextCheck;

    Equations(Task task) {
        this.task = task;
        n = task.sweeper().size();
        vectors = new Vectors(task.sweeper());
        set = task.set();
        tolerance = task.settings().tolerance;
    }

    void evaluate(Point point) {
        task.tally().countTrial();
        evaluations++;
        point.square = task.evaluate(point.x, point.f);
        point.residual =
                Double.isFinite(point.square) ? task.tally().norm(point.square, point.f) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void spend(long more) {
        operations += more;
        if (operations >= nextCheck) {
            nextCheck = operations + OPERATIONS_BETWEEN_CHECKS;
            task.tally().checkLimits();
        }
    }

    /** All so far, in evaluations. It is counted and not timed, so that it may steer a solve. */
    long work() {
        return evaluations + operations / ((long) OPERATIONS_OF_AN_EVALUATION * n);
    }

    /** With any contents. */
    double[] vector() {
        double[] vector = SpareVectors.take(n);
        lent.add(vector);
        return vector;
    }

    Point point() {
        return new Point(vector(), vector());
    }

    void release() {
        lent.forEach(SpareVectors::giveBack);
        lent.clear();
    }
}
