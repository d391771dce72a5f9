package ilrlab.examples;

import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.util.Locale;

/**
 * Finds the Nash equilibrium of three firms with a Java operator. Each sets its marginal profit to zero, at the price
 * 100 - (total output) and a unit cost of its own.
 */
public final class CournotEquilibrium {
    private CournotEquilibrium() {}

    public static void main(String[] arguments) {
        double[] unitCost = {10, 20, 30};
        Operator marginalLoss = (output, out) -> {
            double price = 100 - (output[0] + output[1] + output[2]);
            for (int firm = 0; firm < output.length; firm++) {
                out[firm] = unitCost[firm] + output[firm] - price;
            }
        };
        Solution solution =
                Solver.of("ilr").solve(Problem.of(marginalLoss).size(3).on(Sets.nonneg()));
        System.out.println(solution);
        System.out.printf(Locale.ROOT, "outputs: %.3f %.3f %.3f%n", solution.x(0), solution.x(1), solution.x(2));
    }
}
