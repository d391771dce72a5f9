package ilrlab.solver.driver;

import ilrlab.solver.Explanation;

/** Hears of the inside of each iteration. The arrays are the solver's own, and change afterwards. */
public interface Watcher {
    Watcher NOBODY = new Watcher() {};

    /** A line search has accepted a trial point. */
    default void searched(Explanation.Search search, double[] from, double[] direction, double[] trialResidual) {}

    /** The start, or the end of an iteration; again for the same one if the inertial point after it is a root. */
    default void arrived(int iteration, long evaluations, double residual, double[] x) {}
}
