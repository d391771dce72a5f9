package ilrlab.solver.auto;

import ilrlab.solver.driver.Heap;
import ilrlab.solver.driver.Task;
import ilrlab.solver.projection.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Decides when {@code auto} tries spectral and accelerated steps, and which it trusts. The loop's iterate is the safe point. A try
 * replaces it only by setting a record, a residual at most 0.99 of the best so far. So either records never stop, and
 * the residual goes to 0, or in the end the safe points are the iterates of a projection method, which converge.
 */
final class Accelerator {
    private static final double RECORD = 0.99;

    /** Tries in a round that may fail to lower its least residual. Each failed round in a row adds as many again. */
    private static final int PATIENCE = 5;

    private static final int MAX_PATIENCE = 30;
    private static final int MAX_TRIES = 50;

    /** After rounds that fail, up to this many projection steps are taken before the next. */
    private static final int MAX_PAUSE = 8;

    /** A try whose residual is this many times the safe point's has left the region that its pairs describe. */
    private static final double BLOW_UP = 100;

    /** The very first try moves a typical component by at most this. */
    private static final double FIRST_MOVE = 10;

    /** The gain that makes a point outside the set worth an evaluation at its projection. */
    private static final double PROBE_GAIN = 0.5;

    private final Task task;
    private final Workspace safe;
    private @Nullable Sprint sprint;
    private @Nullable Anderson sequence;
    private double safeResidual;
    private double best = Double.POSITIVE_INFINITY;
    private double scale = Double.NaN;

    /** Whether the sequence must start afresh from the safe point. */
    private boolean stale = true;

    /** Projection spoils the pairs where it binds at every step, so failed rounds take turns with and without it. */
    private boolean projected = true;

    private boolean probeDue;
    private double probeBelow;
    private int failedRounds;
    private int pause;

    // Of the round under way.
    private double leastResidual;
    private int tries;
    private int patience;

    Accelerator(Task task, Workspace safe) {
        this.task = task;
        this.safe = safe;
        sprint = new Sprint(task, safe);
    }

    /** Starts a round, which is empty during a pause. {@code step} is where the next line search would start. */
    void beginRound(double residual, double step) {
        safeResidual = residual;
        best = Math.min(best, residual);
        leastResidual = residual;
        tries = 0;
        patience = pause > 0 ? 0 : PATIENCE * Math.min(1 + failedRounds, MAX_PATIENCE / PATIENCE);
        if (pause > 0) {
            pause--;
        } else if (Double.isNaN(scale)) {
            scale = step * Math.min(1, FIRST_MOVE * Math.sqrt(safe.x().length) / residual);
        } else if (failedRounds > 0 && !(sequence().residual() <= residual)) {
            stale = true;
            scale = step;
        }
    }

    /** Lets its vectors be used again. A later round starts afresh from the safe point. */
    void release() {
        if (sprint != null) {
            sprint.release();
            sprint = null;
        }
        if (sequence != null) {
            sequence.release();
            sequence = null;
        }
        stale = true;
    }

    /** Its vectors are taken only if the sprint does not reach the root. */
    private Anderson sequence() {
        if (sequence == null) {
            try {
                sequence = new Anderson(task);
            } catch (OutOfMemoryError e) {
                throw Heap.tooSmall(safe.x().length, AutoStepper.VECTORS);
            }
        }
        return sequence;
    }

    boolean wantsTry() {
        return patience > 0 && tries < MAX_TRIES;
    }

    /** Evaluates F once. Returns |F|² of a record, which is then the safe point, or else NaN. */
    double tryForRecord() {
        if (sprint != null) {
            return sprintStep(sprint);
        }
        tries++;
        double record = probeDue && !stale ? probe() : step();
        if (!Double.isNaN(record)) {
            failedRounds = 0;
        } else if (!wantsTry()) {
            pause = Math.min(failedRounds++, MAX_PAUSE);
            if (!(sequence().residual() <= PROBE_GAIN * safeResidual)) {
                projected = !projected;
                stale |= projected;
            }
        }
        return record;
    }

    private double sprintStep(Sprint running) {
        double square = running.step(scale);
        Secant secant = running.secant();
        boolean sound = isSound(Math.sqrt(square), secant);
        scale = sound ? secant.scaleAfter(scale) : scale / 10;
        boolean record = sound && isRecord(square);
        if (record) {
            running.adopt();
        } else if (!sound) {
            running.returnToSafePoint();
        }
        if (!running.isStillFast(record ? Math.sqrt(square) : best) || secant.ss() == 0) {
            running.release();
            sprint = null;
        }
        return record ? square : Double.NaN;
    }

    private boolean isSound(double residual, Secant secant) {
        return residual <= BLOW_UP * safeResidual && Double.isFinite(secant.ss());
    }

    private double step() {
        if (stale) {
            sequence().restart(safe.x(), safe.f());
            probeBelow = Double.POSITIVE_INFINITY;
        }
        double square = sequence().step(scale, projected);
        double residual = sequence().residual();
        Secant secant = sequence().secant();
        boolean sound = isSound(residual, secant);
        stale = !sound || secant.ss() == 0;
        scale = sound ? secant.scaleAfter(scale) : scale / 10;
        if (residual < leastResidual) {
            leastResidual = residual;
        } else {
            patience--;
        }
        boolean inSet = sound && isRecord(square) && sequence().inSet();
        probeDue = !inSet && !projected && residual <= Math.min(probeBelow, PROBE_GAIN * best);
        return inSet ? adopt(square, sequence().x(), sequence().f()) : Double.NaN;
    }

    private double probe() {
        probeDue = false;
        probeBelow = PROBE_GAIN * sequence().residual();
        double square = sequence().probeProjection();
        return isRecord(square) ? adopt(square, sequence().probeX(), sequence().probeF()) : Double.NaN;
    }

    private boolean isRecord(double square) {
        return isRecord(Math.sqrt(square), best, task.settings().tolerance);
    }

    static boolean isRecord(double residual, double best, double tolerance) {
        return residual <= Math.max(RECORD * best, tolerance);
    }

    private double adopt(double square, double[] x, double[] f) {
        safe.jumpTo(x, f);
        return square;
    }
}
