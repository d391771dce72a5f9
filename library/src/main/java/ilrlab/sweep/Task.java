package ilrlab.sweep;

import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import java.util.List;

/**
 * One case for one or more solvers, which stay together on one machine.
 *
 * @param timedAmong 0 if rough seconds will do. Else the solvers are timed in turn with the machine to themselves, and
 *     this is the number of such tasks in the study, which even out each other's noise.
 */
public record Task(Problem problem, List<Solver> solvers, CutOff cutOff, int timedAmong) {
    /** What a solve costs besides its vectors, in unknowns. */
    private static final double OVERHEAD = 500;

    public Task {
        solvers = List.copyOf(solvers);
    }

    public static Task of(Problem problem, Solver solver, CutOff cutOff) {
        return new Task(problem, List.of(solver), cutOff, 0);
    }

    public boolean timed() {
        return timedAmong > 0;
    }

    public Task withSolvers(List<Solver> others) {
        return new Task(problem, others, cutOff, timedAmong);
    }

    /** A guess at the time of one solve, good only beside that of another problem. */
    public static double weight(Problem problem) {
        return problem.size() + OVERHEAD;
    }

    public double weight() {
        return solvers.size() * weight(problem);
    }

    /** Solves on this thread, and gives an outcome for each solver. An interrupt leaves the thread's flag set. */
    public List<Outcome> run() {
        return new Solves(this, 0, (index, outcomes) -> {}).run();
    }

    /** Lets the JIT compile the solvers' loops, as it must have before a JVM's first timed task. Takes 0.4 seconds. */
    public void warmUp() {
        Solves.warmUp(solvers);
    }
}
