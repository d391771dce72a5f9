package ilrlab.magics.tune;

import ilrlab.magics.TuneResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.CaseOptions;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.ReportOptions;
import ilrlab.magics.command.SolverOptions;
import ilrlab.magics.command.SweepOptions;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Span;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.tuning.Headway;
import ilrlab.tuning.HoldOut;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %tune} and {@code ilr tune}. */
@Command(description = "Search for a method's best parameters, and tell what they would gain on a new problem.")
public final class TuneCommand implements Magic {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "The method, with any parameters that stay fixed. Default: ilr.")
    private String method = "ilr";

    @Option(
            names = "--vary",
            paramLabel = "NAME=LOW:HIGH[:log]",
            description = "A parameter and its range. One gives a curve, two a heatmap, and more a ranking.")
    private List<String> ranges = new ArrayList<>();

    @Mixin
    private CaseOptions cases;

    @Option(
            names = "--hold-out",
            paramLabel = "PROBLEMS",
            description = "Problems to keep for a last test, which have no say in any choice; or none.")
    private List<String> heldOut = new ArrayList<>();

    @Option(
            names = "--search",
            paramLabel = "SEARCH",
            description = "grid runs every setting on every case; race drops the hopeless ones early. Default: grid.")
    private String search = Tuner.Search.GRID.toString();

    @Option(names = "--budget", paramLabel = "N", description = "Try at most N settings. Default: 100.")
    private String budget = Integer.toString(Tuner.DEFAULT_BUDGET);

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the search and of the held-out problems. Default: 1.")
    private String seed = "1";

    @Option(names = "--metric", paramLabel = "METRIC", description = "evaluations or iterations. Default: evaluations.")
    private String metric = "evaluations";

    @Mixin
    private SolverOptions options;

    @Mixin
    private SweepOptions sweep;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write every setting that was tried, the best first.")
    private @Nullable String csv;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public TuneResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private TuneResult run(Arguments arguments, Host host) {
        List<Problem> problems = cases.cases(arguments);
        Solver solver = options.solver(arguments.oneMethod(method), arguments);
        int settings = arguments.whole("--budget", budget, 2, Tuner.MAX_BUDGET);
        Tuner.Search kind = Tuner.Search.named(search);
        Tuner tuner = Tuner.of(solver, problems)
                .search(kind)
                .budget(settings)
                .seed(arguments.seed(seed))
                .metric(Metric.named(metric))
                .venue(sweep.venue(arguments));
        for (String range : arguments.items(ranges)) {
            tuner = tuner.vary(Span.parse(range, host.variables()));
        }
        if (!heldOut.isEmpty()) {
            tuner = tuner.holdOut(HoldOut.withTheirEquals(problems, named(arguments.items(heldOut), problems)));
        }
        Exports<TuneResult> exports = report.<TuneResult>exports(arguments)
                .file(csv, TuneResult::save)
                .orAdvise("--figure gain.png saves the chart, and --csv settings.csv every setting.");
        Tuning tuning;
        try (ProgressLine progress = new ProgressLine(host)) {
            tuning = tuner.runWatched(headway -> progress.update(() -> line(kind, headway)));
        } catch (CancellationException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        } finally {
            host.takeInterrupt();
        }
        Optional<Call> variable = Call.parse(method.replaceFirst("^[^(=]*=\\s*(?=\\$)", ""))
                .filter(call -> call.name().startsWith("$"));
        return report.deliver(new TuneResult(tuning, variable, arguments.sources()), exports, host);
    }

    private static String line(Tuner.Search kind, Headway headway) {
        int planned = headway.plannedSettings();
        return (kind == Tuner.Search.RACE
                        ? "Racing " + planned + " settings: run " + (headway.runs() + 1)
                        : "Setting " + Math.min(headway.settings() + 1, planned) + " of " + planned)
                + headway.phrase();
    }

    private static Predicate<Problem> named(List<String> names, List<Problem> problems) {
        BiPredicate<String, Problem> matches = (name, problem) -> problem.name().equalsIgnoreCase(name)
                || (name.matches("(?i)p\\d+") && problem.name().endsWith("/" + name.toLowerCase(Locale.ROOT)));
        for (String name : names) {
            if (!name.equalsIgnoreCase("none") && problems.stream().noneMatch(problem -> matches.test(name, problem))) {
                throw new InputException(Names.unknown(
                        "problem to hold out",
                        name,
                        problems.stream().map(Problem::name).distinct().toList()));
            }
        }
        return problem -> names.stream().anyMatch(name -> matches.test(name, problem));
    }
}
