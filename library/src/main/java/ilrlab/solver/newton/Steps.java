package ilrlab.solver.newton;

/** One way to make Newton's step safe far from a root. An instance serves one run. */
interface Steps {
    /** How a step ended. */
    enum Move {
        NONE,
        /** By a step that was cut short or bent. */
        PARTIAL,
        /** By Newton's own step. */
        WHOLE
    }

    /** Moves the walk if it can. The Jacobian is that of where it stands. */
    Move take(Walk walk);

    /** Whether a step that left this share of the residual counts as progress. */
    default boolean gains(double ratio) {
        return ratio <= 0.95;
    }
}
