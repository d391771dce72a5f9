package ilrlab.magics;

import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Published;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code %solve}, {@code %%solve} and {@code ilr solve}. */
@Command(description = "Solve F(x) = 0 for x in a convex set.")
final class SolveCommand implements Magic {
    @Parameters(
            paramLabel = "PROBLEM",
            description = "A formula such as \"exp(x) - 2\", a suite's problem such as xia2025/p5, or $operator.")
    private List<String> problemWords = new ArrayList<>();

    @Option(
            names = "--n",
            paramLabel = "N",
            description = "The number of unknowns. Default: what the rows or the start fix, else 1000.")
    private @Nullable String size;

    @Option(
            names = "--start",
            paramLabel = "START",
            description =
                    "A number, a formula in i and n, [1, 2], random(seed), a suite's start such as a2, a file or $array. Default: 1.")
    private @Nullable String start;

    @Option(
            names = "--method",
            paramLabel = "METHODS",
            description = "name or name(key=value, ...), several parted by commas. Default: ilr.")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private SolverOptions options;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write x as CSV, a column for each method, exact to the last bit.")
    private @Nullable String out;

    @Option(names = "--figure", paramLabel = "FILE", description = "Write the chart as .svg, .pdf, .png or .html.")
    private @Nullable String figure;

    @Option(names = "--json", description = "Print the results as JSON, and nothing else.")
    private boolean json;

    @Option(names = "--quiet", description = "Show nothing but progress.")
    private boolean quiet;

    private String body = "";

    @Override
    public void body(String text) {
        body = text;
    }

    @Override
    public SolveResult run(Host host) {
        Arguments arguments = new Arguments(host.variables());
        Problem problem = problem(arguments);
        List<Solver> solvers = (methods.isEmpty() ? List.of("ilr") : methods)
                .stream()
                        .flatMap(text -> arguments.methods(text).stream())
                        .map(method -> options.solver(method, arguments))
                        .toList();
        Exports<SolveResult> exports = new Exports<SolveResult>(arguments, null)
                .file(out, SolveResult::save)
                .chart(figure, SolveResult::chart);

        SolveResult result = new SolveResult(solve(problem, solvers, host), options.asPublished());
        if (json) {
            host.print(result.json());
        } else if (!quiet) {
            host.display(result);
        }
        exports.write(result);
        return result;
    }

    private Problem problem(Arguments arguments) {
        if (problemWords.isEmpty() == body.isBlank()) {
            throw new InputException(
                    body.isBlank()
                            ? "Give a problem: a formula such as \"exp(x) - 2\", or a name such as xia2025/p5."
                            : InputException.quote(problemWords.get(0))
                                    + " does not belong here: with %%solve the problem goes on the lines below.");
        }
        Problem problem = arguments.problem(body.isBlank() ? String.join(" ", problemWords) : body);
        if (size != null) {
            problem = problem.size(arguments.whole("--n", size, 1, Problem.MAX_SIZE));
        }
        if (start != null) {
            problem = problem.from(arguments.start(start));
        }
        return options.onSet(problem, arguments);
    }

    private List<Solution> solve(Problem problem, List<Solver> solvers, Host host) {
        List<Solution> solutions = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(host)) {
            for (Solver solver : solvers) {
                Solver watched = solver.onProgress(progress.ofSolve(solver.method()::toString));
                solutions.add(options.asPublished() ? Published.solve(watched, problem) : watched.solve(problem));
                if (host.takeInterrupt()) {
                    break;
                }
            }
        }
        return solutions;
    }
}
