package ilrlab.solver.auto;

import ilrlab.solver.driver.Heap;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.solver.newton.Point;
import ilrlab.solver.projection.ProjectionStepper;
import ilrlab.vector.Edition;
import org.jspecify.annotations.Nullable;

/**
 * An iteration of {@code auto}: a round of accelerated tries, Newton steps if those are slow, and a projection step if
 * neither sets a record.
 */
public final class AutoStepper extends ProjectionStepper {
    public static final int VECTORS = ProjectionStepper.VECTORS + Anderson.VECTORS;

    private final Tally tally;
    private final AdaptiveStep firstStep;
    private final Accelerator accelerator;

    /** The first edition has none. */
    private final @Nullable NewtonTurns newton;

    private final boolean keepsBest;

    /** Takes over the start's array. */
    public AutoStepper(Task task, double[] start) {
        this(task, start, new AdaptiveStep(task.method()));
    }

    private AutoStepper(Task task, double[] start, AdaptiveStep firstStep) {
        super(task, start, firstStep);
        this.firstStep = firstStep;
        tally = task.tally();
        accelerator = new Accelerator(task, vectors());
        newton = Edition.current() == Edition.FIRST ? null : new NewtonTurns(task, vectors(), accelerator::release);
        // A published loop may start outside the set, and with inertia a step does not start at the iterate.
        keepsBest = newton != null
                && !task.settings().publishedLoop
                && !task.method().parts().hasInertia();
    }

    @Override
    public Outcome iterate() {
        double residual = tally.norm(squaredResidual(), f());
        if (newton != null) {
            newton.reached(residual);
        }
        if (newtonSetsRecord(false) || roundSetsRecord(residual) || newtonSetsRecord(false)) {
            return Outcome.MOVED;
        }
        if (newton != null && newton.isHopeless()) {
            tally.stepTaken(Double.NaN, Double.NaN, Double.NaN);
            return Outcome.STALLED;
        }
        Outcome outcome = super.iterate();
        if (keepsBest && outcome == Outcome.MOVED) {
            offerLastIterate(residual);
        }
        boolean stuck = outcome != Outcome.MOVED && outcome != Outcome.WENT_ON;
        return stuck && newtonSetsRecord(true) ? Outcome.MOVED : outcome;
    }

    /** Only a projection step can raise |F|, and it leaves the iterate before it as the other point. */
    private void offerLastIterate(double residual) {
        try {
            tally.steppedFrom(otherX(), residual, tally.norm(squaredResidual(), f()));
        } catch (OutOfMemoryError e) {
            throw Heap.tooSmall(x().length, VECTORS + 1);
        }
    }

    private boolean roundSetsRecord(double residual) {
        accelerator.beginRound(residual, firstStep.next());
        while (accelerator.wantsTry()) {
            tally.countTrial();
            double square = accelerator.tryForRecord();
            if (!Double.isNaN(square)) {
                resumeAtRecord(square);
                return true;
            }
        }
        return false;
    }

    private boolean newtonSetsRecord(boolean stuck) {
        Point record = newton == null ? null : newton.seekRecord(stuck);
        if (record != null) {
            vectors().jumpTo(record.x(), record.f());
            resumeAtRecord(record.square());
        }
        return record != null;
    }

    private void resumeAtRecord(double square) {
        tally.stepTaken(Double.NaN, Double.NaN, Double.NaN);
        resumeAt(square);
    }

    @Override
    public Finding finding() {
        return newton == null ? Finding.NONE : newton.finding();
    }

    @Override
    public String alternative() {
        return "";
    }

    @Override
    public void release() {
        accelerator.release();
        if (newton != null) {
            newton.release();
        }
        super.release();
    }
}
