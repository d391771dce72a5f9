package ilrlab.magics.solve;

import ilrlab.magics.SolveResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProblemCommand;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.ReportOptions;
import ilrlab.magics.command.SolverOptions;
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

/** {@code %solve}, {@code %%solve} and {@code ilr solve}. */
@Command(description = "Solve F(x) = 0 for x in a convex set.")
public final class SolveCommand extends ProblemCommand {

    @Option(
            names = "--method",
            paramLabel = "METHODS",
            description = "name or name(key=value, ...), several parted by commas. Default: ilr.")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private SolverOptions options;

    @Option(
            names = "--as-published",
            description = "Use the settings that give the paper's table, and show its counts beside ours.")
    private boolean asPublished;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write x as CSV, a column for each method, exact to the last bit.")
    private @Nullable String out;

    @Option(
            names = "--heatmap",
            paramLabel = "FILE",
            description = "Save the solution on a grid as a picture, in the formats of --figure.")
    private @Nullable String heatmap;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public SolveResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private SolveResult run(Arguments arguments, Host host) {
        Problem problem = problem(arguments);
        if (heatmap != null && problem.grid().isEmpty()) {
            throw new InputException("--heatmap needs a problem on a grid; give one, as in --n 50x50.");
        }
        List<Solver> solvers = (methods.isEmpty() ? List.of("ilr") : methods)
                .stream()
                        .flatMap(text -> arguments.methods(text).stream())
                        .map(method -> options.solver(method, arguments))
                        .toList();
        Exports<SolveResult> exports = report.<SolveResult>exports(arguments)
                .file(out, SolveResult::save)
                .chart(heatmap, SolveResult::heatmap)
                .orAdvise("--figure chart.png saves the chart, "
                        + (problem.grid().isPresent() ? "--heatmap x.png the heatmap, " : "")
                        + "and --out x.csv all of x.");
        return report.deliver(
                new SolveResult(solve(problem, solvers, host), asPublished).on(arguments.sources()), exports, host);
    }

    private List<Solution> solve(Problem problem, List<Solver> solvers, Host host) {
        List<Solution> solutions = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(host)) {
            for (Solver solver : solvers) {
                Solver watched = solver.onProgress(progress.ofSolve(solver.method()::toString));
                solutions.add(asPublished ? Published.solve(watched, problem) : watched.solve(problem));
                if (host.takeInterrupt()) {
                    break;
                }
            }
        }
        return solutions;
    }
}
