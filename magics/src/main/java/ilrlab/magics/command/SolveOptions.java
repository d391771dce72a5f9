package ilrlab.magics.command;

import ilrlab.chart.Chart;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Published;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code %solve} beside its problem, which {@code %explore} has too. */
public final class SolveOptions {
    @Option(
            names = "--method",
            paramLabel = "METHODS",
            description =
                    "name or name(key=value, ...), several parted by commas. Default: ilr; in %%solve, auto for equations in named unknowns.")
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

    @Option(
            names = "--against",
            paramLabel = "COSTS",
            description =
                    "Draw the residual against iterations, evaluations or seconds; several side by side. Default: iterations.")
    private List<String> against = new ArrayList<>();

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    public EditionOption edition() {
        return edition;
    }

    public ReportOptions report() {
        return report;
    }

    public boolean asPublished() {
        return asPublished;
    }

    /** What the residual is drawn against. */
    public List<Metric> costs(Arguments arguments) {
        return ConvergenceChart.costs(arguments.items(against));
    }

    /** One for each method. */
    public List<Solver> solvers(Arguments arguments, String standardMethod) {
        return (methods.isEmpty() ? List.of(standardMethod) : methods)
                .stream()
                        .flatMap(text -> arguments.methods(text).stream())
                        .map(method -> options.solver(method, arguments))
                        .toList();
    }

    public <R extends Magic.Report> Exports<R> exports(
            Arguments arguments, Problem problem, BiConsumer<R, Path> saveX, Function<R, Chart> drawGrid) {
        boolean onGrid = problem.grid().isPresent();
        if (heatmap != null && !onGrid) {
            throw new InputException("--heatmap needs a problem on a grid; give one, as in --n 50x50.");
        }
        return report.<R>exports(arguments)
                .file(out, saveX)
                .chart(heatmap, drawGrid)
                .orAdvise("--figure chart.png saves the chart, " + (onGrid ? "--heatmap x.png the heatmap, " : "")
                        + "and --out x.csv all of x.");
    }

    public Solution solve(Solver solver, Problem problem, ProgressLine progress) {
        Solver watched = solver.onProgress(progress.ofSolve(solver.method()::toString));
        return asPublished ? Published.solve(watched, problem) : watched.solve(problem);
    }
}
