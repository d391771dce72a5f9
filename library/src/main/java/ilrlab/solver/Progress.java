package ilrlab.solver;

/** Hears of each iterate, the start included, on the solver's thread. */
@FunctionalInterface
public interface Progress {
    void reached(int iteration, long evaluations, double residual);
}
