package ilrlab.examples;

import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.util.Locale;

/** Solves a system that is written as a formula. */
public final class SolveFormula {
    private SolveFormula() {}

    public static void main(String[] arguments) {
        Problem problem = Problem.of("exp(x) - 2").size(100_000).on("nonneg").from("1/i");
        Solution solution = Solver.of("ilr").tolerance(1e-8).solve(problem);
        System.out.println(solution);
        System.out.printf(Locale.ROOT, "x[1] = %.6f%n", solution.x(0));
    }
}
