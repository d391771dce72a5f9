package ilrlab.benchmarks;

import ilrlab.problem.Problem;
import ilrlab.solver.Solver;

/** One solve of a formula at a size, to find the least heap that it runs in. Exits with 0 if it converged. */
public final class LargeSolve {
    private LargeSolve() {}

    public static void main(String[] arguments) {
        Problem problem =
                Problem.of(arguments[0]).size(Integer.parseInt(arguments[1])).from("i/n");
        System.exit(Solver.of("ilr").solve(problem).converged() ? 0 : 1);
    }
}
