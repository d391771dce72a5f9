package ilrlab.solver.driver;

import ilrlab.solver.Status;
import ilrlab.vector.Sums;

/** The counts and the clock of one solve. A stepper reports here what it does. */
public final class Tally {
    /** Below this, squares of the components may have underflowed. */
    private static final double TINY_SQUARE = 1e-290;

    /** Ends a solve from within an iteration. */
    static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final Status status;

        Halt(Status status) {
            super(null, null, false, false);
            this.status = status;
        }
    }

    final Slopes slopes = new Slopes();
    final BestIterate best = new BestIterate();
    final TraceRecorder trace;
    private final Settings settings;
    private final long startNanos = System.nanoTime();
    private int iterations;
    private long evaluations;
    private long evaluationsBefore;
    private long trials;
    private int restarts;

    /** Starts the clock. */
    public Tally(Settings settings) {
        this.settings = settings;
        trace = new TraceRecorder(settings.keepsTrace, startNanos);
    }

    void beginIteration() {
        iterations++;
        evaluationsBefore = evaluations;
    }

    /** The iterations that have been begun. */
    public int iterations() {
        return iterations;
    }

    public long evaluations() {
        return evaluations;
    }

    /** Ends the solve if it has been interrupted, or is out of time. */
    public void checkLimits() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Halt(Status.INTERRUPTED);
        }
        if (Double.isFinite(settings.maxSeconds) && seconds() > settings.maxSeconds) {
            throw new Halt(Status.TIME_LIMIT);
        }
    }

    public void countEvaluation() {
        evaluations++;
    }

    /** An evaluation at a trial point, which is not begun past a limit. */
    public void countTrial() {
        checkLimits();
        evaluations++;
        trials++;
    }

    public void countRestart() {
        restarts++;
    }

    /** Takes note of F·d at a point and further along d. {@code scale} is |F| |d| at the first. */
    public void sawSlopes(double atX, double further, double scale) {
        slopes.compare(atX, further, scale);
    }

    /** Takes note of a step from this iterate, with |F| before and after it, so that a solve that fails can end at its best. */
    public void steppedFrom(double[] iterate, double before, double after) {
        best.steppedFrom(iterate, before, after);
    }

    /** For the trace: the step length, -F·d/|F|² and |d|/|F|; NaN where the method has none. */
    public void stepTaken(double step, double descent, double length) {
        trace.stepTaken(step, evaluations - evaluationsBefore, descent, length);
    }

    /** The norm of a vector from its square, unless that is out of range. */
    public double norm(double square, double[] vector) {
        boolean underflowMatters = square < TINY_SQUARE && settings.tolerance * settings.tolerance < TINY_SQUARE;
        return underflowMatters || Double.isInfinite(square) ? Sums.norm(vector) : Math.sqrt(square);
    }

    Ending.Work work() {
        return new Ending.Work(iterations, evaluations, trials, restarts, seconds());
    }

    private double seconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
