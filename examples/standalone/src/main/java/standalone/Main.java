package standalone;

import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.util.Locale;

/** Solves with no JVM options. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Solution solution = Solver.of("auto").solve(Problem.of("exp(x) - 2").size(1_000_000));
        System.out.printf(Locale.ROOT, "%s %.6f%n", solution.status(), solution.x(0));
    }
}
