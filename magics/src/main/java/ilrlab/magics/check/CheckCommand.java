package ilrlab.magics.check;

import ilrlab.magics.CheckResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProblemCommand;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.ReportOptions;
import ilrlab.problem.Problem;
import ilrlab.study.Checker;
import ilrlab.study.Diagnosis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %check}, {@code %%check} and {@code ilr check}. */
@Command(
        description =
                "Sample a problem for a breach of monotonicity, its Lipschitz constant, and points where F is not finite.")
public final class CheckCommand extends ProblemCommand {

    @Option(
            names = "--radius",
            paramLabel = "R",
            description =
                    "Sample within R of 0 and of the start, in each component. Default: 10, or the start's largest component if that is more.")
    private @Nullable String radius;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Base points, each compared with about 25 others. Default: 64.")
    private String samples = Integer.toString(Checker.DEFAULT_SAMPLES);

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples. Default: 1.")
    private String seed = "1";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the points that were found as CSV.")
    private @Nullable String out;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public CheckResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private CheckResult run(Arguments arguments, Host host) {
        Problem problem = problem(arguments);
        int count = arguments.whole("--samples", samples, 1, Checker.MAX_SAMPLES);
        Checker checker = Checker.standard().samples(count).seed(arguments.seed(seed));
        if (radius != null) {
            checker = checker.radius(arguments.number("--radius", radius));
        }
        Exports<CheckResult> exports = report.<CheckResult>exports(arguments).file(out, CheckResult::save);
        Diagnosis diagnosis;
        try (ProgressLine progress = new ProgressLine(host)) {
            diagnosis =
                    checker.check(problem, finished -> progress.update(() -> "Sample " + finished + " of " + count));
            host.takeInterrupt();
        }
        return report.deliver(new CheckResult(diagnosis, arguments.sources()), exports, host);
    }
}
