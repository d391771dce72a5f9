package ilrlab.magics.solve;

import ilrlab.magics.SolveResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProblemCommand;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.SolveOptions;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code %solve}, {@code %%solve} and {@code ilr solve}. */
@Command(description = "Solve F(x) = 0 for x in a convex set.")
public final class SolveCommand extends ProblemCommand {
    private static final int REHEARSED_ITERATIONS = 3;

    @Mixin
    private SolveOptions options;

    @Override
    public SolveResult run(Host host) {
        return options.edition().around(host, arguments -> run(arguments, host));
    }

    private SolveResult run(Arguments arguments, Host host) {
        Problem problem = problem(arguments);
        List<Metric> costs = options.costs(arguments);
        // Few small systems are monotone.
        List<Solver> solvers = options.solvers(arguments, problem.unknowns().isEmpty() ? "ilr" : "auto");
        Exports<SolveResult> exports = options.exports(arguments, problem, SolveResult::save, SolveResult::heatmap);
        if (costs.contains(Metric.SECONDS)) {
            solvers.forEach(solver -> rehearse(solver, problem));
        }
        SolveResult result =
                new SolveResult(solve(problem, solvers, host), options.asPublished(), costs, arguments.sources());
        return options.report().deliver(result, exports, host);
    }

    /** Else a short solve's curve would show little but the loading of its code. */
    private static void rehearse(Solver solver, Problem problem) {
        solver.maxIterations(Math.min(REHEARSED_ITERATIONS, solver.maxIterations()))
                .solve(problem);
    }

    private List<Solution> solve(Problem problem, List<Solver> solvers, Host host) {
        List<Solution> solutions = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(host)) {
            for (Solver solver : solvers) {
                solutions.add(options.solve(solver, problem, progress));
                if (host.takeInterrupt()) {
                    break;
                }
            }
        }
        return solutions;
    }
}
