package ilrlab.solver.own;

import ilrlab.solver.driver.DrivenStepper;
import ilrlab.solver.driver.Heap;
import ilrlab.solver.driver.Settings;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.stepper.Space;
import ilrlab.stepper.Stepper;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Gives a method's own stepper its {@link Space}, and holds it to points and values that F really has. */
public final class OwnStepper extends TunedVectors implements DrivenStepper {
    /** Two points with their F, and one for a Java operator. The stepper's own are taken as it asks for them. */
    public static final int VECTORS = 5;

    /** Ends an iteration from within the stepper. */
    private static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final Outcome outcome;

        Ended(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    /** F·F and F·x, which come with an evaluation, and by which it is known again. */
    private record Sums(double square, double withPoint) {}

    private final Tally tally;
    private final double[] x;
    private final double[] f;
    private final double[] otherX;
    private final double[] otherF;

    /** To serve another solve. A user's Java may hold on to its vectors, so those are not among them. */
    private final List<double[]> taken = new ArrayList<>();

    private final Map<double[], Sums> evaluated = new WeakHashMap<>();
    private @Nullable Stepper stepper;
    private double square;
    private boolean moved;

    /** Takes over the start's array. */
    public OwnStepper(Task task, double[] start) {
        super(task);
        tally = task.tally();
        x = start;
        f = vector();
        otherX = vector();
        otherF = vector();
    }

    @Override
    public void start() {
        square = evaluateUncounted(x, f).square();
    }

    @Override
    public Outcome iterate() {
        moved = false;
        try {
            tally.checkLimits();
            if (stepper == null) {
                stepper = task.method().parts().stepper().apply(this);
            }
            stepper.step();
        } catch (Ended ended) {
            if (!moved) {
                return ended.outcome;
            }
        }
        tally.stepTaken(Double.NaN, Double.NaN, Double.NaN);
        // Asking the set takes a pass, so it is asked only where the answer could end the solve.
        boolean couldEnd = residual() <= tolerance() || !task.settings().rule.equals(Settings.NO_RULE);
        return moved && couldEnd && task.set().contains(x) ? Outcome.MOVED : Outcome.WENT_ON;
    }

    @Override
    public double evaluate(double[] point, double[] value) {
        if (value == point || value == x || value == f) {
            throw new InputException("The stepper must evaluate F into a vector of its own, which is not the point.");
        }
        tally.countTrial();
        Sums sums = evaluateUncounted(point, value);
        evaluated.put(value, sums);
        return tally.norm(sums.square(), value);
    }

    private Sums evaluateUncounted(double[] point, double[] value) {
        return new Sums(
                task.evaluate(checked(point), checked(value)), task.sweeper().sum(1));
    }

    @Override
    public void moveTo(double[] point) {
        tally.countEvaluation();
        adopt(point, otherF, evaluateUncounted(point, otherF));
    }

    @Override
    public void moveTo(double[] point, double[] value) {
        run(
                tile -> tile.kernels().squareAndDot(value, point, tile.from(), tile.length(), tile.lanes()),
                2,
                point,
                value);
        Sums sums = new Sums(task.sweeper().sum(0), task.sweeper().sum(1));
        if (!sums.equals(evaluated.get(value))) {
            throw new InputException(
                    "The stepper moved to a point with a value that evaluate did not give for it; call moveTo(point) alone.");
        }
        adopt(point, value, sums);
    }

    private void adopt(double[] point, double[] value, Sums sums) {
        boolean finite = Double.isFinite(sums.square()) && Double.isFinite(sums.withPoint());
        scale(finite ? x : otherX, 1, point);
        scale(finite ? f : otherF, 1, value);
        if (!finite) {
            throw new Ended(Outcome.NOT_FINITE);
        }
        square = sums.square();
        moved = true;
    }

    @Override
    public double[] vector() {
        try {
            double[] vector = SpareVectors.take(size());
            Arrays.fill(vector, 0);
            if (!task.method().parts().callsUser()) {
                taken.add(vector);
            }
            return vector;
        } catch (OutOfMemoryError e) {
            throw Heap.tooSmall(size(), 2 * (taken.size() + VECTORS));
        }
    }

    @Override
    public RuntimeException searchFailed() {
        return new Ended(Outcome.LINE_SEARCH_FAILED);
    }

    @Override
    public RuntimeException stalled() {
        return new Ended(Outcome.STALLED);
    }

    @Override
    public int iteration() {
        return tally.iterations() - 1;
    }

    @Override
    public double parameter(String name) {
        return task.method().value(name);
    }

    @Override
    public double tolerance() {
        return task.settings().tolerance;
    }

    @Override
    public double residual() {
        return tally.norm(square, f);
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public double[] f() {
        return f;
    }

    @Override
    public double squaredResidual() {
        return square;
    }

    @Override
    public double[] otherX() {
        return otherX;
    }

    @Override
    public double[] otherF() {
        return otherF;
    }

    @Override
    public void release() {
        taken.forEach(SpareVectors::giveBack);
    }
}
