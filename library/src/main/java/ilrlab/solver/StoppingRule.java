package ilrlab.solver;

/** A test of convergence other than |F| ≤ tol. It sees the start and each iterate in turn. */
@FunctionalInterface
public interface StoppingRule {
    /** x is the solver's own array: read it, but neither change nor keep it. */
    boolean holds(int iteration, double residual, double[] x);
}
