package ilrlab.magics.explain;

import ilrlab.magics.ExplainResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProblemCommand;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.ReportOptions;
import ilrlab.magics.command.SolverOptions;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %explain}, {@code %%explain} and {@code ilr explain}. */
@Command(description = "Show the inside of a solve, iteration by iteration; for n = 2, as an animation.")
public final class ExplainCommand extends ProblemCommand {

    @Option(names = "--method", paramLabel = "METHOD", description = "name or name(key=value, ...). Default: ilr.")
    private String method = "ilr";

    @Mixin
    private SolverOptions options;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the table of the iterations.")
    private @Nullable String csv;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public ExplainResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private ExplainResult run(Arguments arguments, Host host) {
        Problem problem = problem(arguments);
        Solver solver = options.solver(arguments.oneMethod(method), arguments);
        Exports<ExplainResult> exports = report.<ExplainResult>exports(arguments)
                .file(csv, ExplainResult::save)
                .orAdvise("--figure steps.html saves the first chart, and --csv steps.csv the table.");
        Explanation explanation;
        try (ProgressLine progress = new ProgressLine(host)) {
            explanation = Explanation.of(solver.onProgress(progress.ofSolve(solver.method()::toString)), problem);
            host.takeInterrupt();
        }
        return report.deliver(new ExplainResult(explanation, arguments.sources()), exports, host);
    }
}
