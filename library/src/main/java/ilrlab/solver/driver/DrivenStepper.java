package ilrlab.solver.driver;

/** The iterations of one solve, as the {@link Driver} sees them. It reports its work to the {@link Tally}. */
public interface DrivenStepper {
    /** How an iteration ended. */
    enum Outcome {
        /** At a new point of the set. */
        MOVED,
        /** At no point worth judging: where it was, or outside the set. */
        WENT_ON,
        /** At a point of the set from which it cannot move. */
        STALLED,
        LINE_SEARCH_FAILED,
        /** At the other point, where F is not finite. The iterate is still the last one. */
        NOT_FINITE
    }

    /** What a stepper has learnt of why it fails. */
    enum Finding {
        NONE,
        ONLY_ROUNDING_LEFT,
        /** Steps that need no monotone F have failed as well. */
        NEWTON_FAILED_TOO
    }

    /** Evaluates F at the start. */
    void start();

    /** Gets ready for an iteration. Returns whether that has already put x at a point of the set within the tolerance. */
    default boolean leapsToRoot() {
        return false;
    }

    Outcome iterate();

    /** Gives up any point of an unfinished iteration, so that {@link #x} is the last iterate. */
    default void settle() {}

    double[] x();

    double[] f();

    /** |F|² at x. */
    double squaredResidual();

    /** The point that was proposed last. Once the solve has ended, it may be overwritten. */
    double[] otherX();

    double[] otherF();

    /** What else to try if it runs out of iterations, as a sentence with a space before it; or nothing. */
    default String alternative() {
        return " Or try --method auto.";
    }

    default Finding finding() {
        return Finding.NONE;
    }

    /** Lets all vectors but x be used again. */
    void release();
}
