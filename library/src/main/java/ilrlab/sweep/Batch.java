package ilrlab.sweep;

import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Numbered tasks, made when they are asked for, so that a million take no room.
 *
 * @param tasks may be asked for one task more than once, and by several threads at once
 * @param atOnce how many tasks this machine may run side by side, which then share each solver's threads; 1 if they
 *     are timed
 */
public record Batch(int size, IntFunction<Task> tasks, int atOnce) {
    public Task task(int index) {
        return tasks.apply(index);
    }

    /** The most solves of these problems that the solver's threads, the user's own Java and the heap allow at once. */
    public static int atOnce(Solver solver, List<Problem> problems) {
        long bytes = (long) problems.stream().mapToInt(Problem::size).max().orElse(1)
                * Double.BYTES
                * solver.vectorsNeeded();
        return (int) Math.max(
                1, Math.min(solver.solvesAtOnce(problems), Runtime.getRuntime().maxMemory() / (2 * bytes)));
    }
}
