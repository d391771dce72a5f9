package ilrlab.magics.profile;

import ilrlab.data.DataFile;
import ilrlab.files.results.ResultsFile;
import ilrlab.magics.ProfileResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.CaseOptions;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.ReportOptions;
import ilrlab.magics.command.SolverOptions;
import ilrlab.magics.command.Sources;
import ilrlab.magics.command.SweepOptions;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.study.Study;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %profile} and {@code ilr profile}. */
@Command(description = "Compare methods over many cases, with performance and data profiles.")
public final class ProfileCommand implements Magic {
    private static final double SUSPECT_RESIDUAL = 1e-3;

    @Mixin
    private CaseOptions cases;

    @Option(
            names = "--method",
            paramLabel = "METHODS",
            description = "Names, name(key=value, ...), $variables, or all. Default: the suite's, else ilr and auto.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "METRICS",
            description =
                    "evaluations, iterations or seconds. Default: all three. Without seconds, small cases run on all cores.")
    private List<String> metrics = new ArrayList<>();

    @Option(
            names = "--repeat",
            paramLabel = "R",
            description = "Solve from R seeds of each random start, and give the means. Default: 1.")
    private @Nullable String repeat;

    @Mixin
    private SolverOptions options;

    @Mixin
    private SweepOptions sweep;

    @Option(
            names = "--as-published",
            description = "Use the settings that give the paper's table, and show its counts beside ours.")
    private boolean asPublished;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Profile your own results, long or wide, as CSV or .xlsx[:SHEET], and solve nothing.")
    private @Nullable String from;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the runs.")
    private @Nullable String csv;

    @Option(names = "--curves", paramLabel = "FILE", description = "Write the points of the performance profiles.")
    private @Nullable String curves;

    @Option(
            names = "--comparison",
            paramLabel = "FILE",
            description = "With --as-published, write our counts beside the printed ones.")
    private @Nullable String comparison;

    @Mixin
    private LatexExport latex;

    @Option(
            names = "--data-figure",
            paramLabel = "FILE",
            description = "Write the first metric's data profile; --figure writes its performance profile.")
    private @Nullable String dataFigure;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public ProfileResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private ProfileResult run(Arguments arguments, Host host) {
        List<Metric> chosen =
                arguments.items(metrics).stream().map(Metric::named).distinct().toList();
        LatexOptions tables = latex.options(arguments);
        // The exports must know of the data files, so as not to replace one.
        List<Problem> problems = from == null ? cases.cases(arguments) : List.of();
        Exports<ProfileResult> exports = report.withFigure(new Exports<ProfileResult>(arguments, from)
                        .file(csv, ProfileResult::saveRuns)
                        .file(curves, ProfileResult::saveCurves)
                        .file(comparison, ProfileResult::savePublished)
                        .file(
                                latex.file(),
                                (result, file) -> result.tables().with(tables).save(file)))
                .chart(dataFigure, ProfileResult::dataChart)
                .orAdvise(
                        "--figure profile.pdf saves the first chart, --csv runs.csv the runs, and --latex tables.tex the tables.");
        if (comparison != null && !asPublished) {
            throw new InputException("--comparison needs --as-published.");
        }
        if (from == null
                && tables.columns().contains(RunColumn.MEASURE)
                && problems.stream().allMatch(problem -> problem.measure().isEmpty())) {
            throw new InputException(
                    "None of these problems has a measure, such as MSE or PSNR; leave it out of --columns.");
        }
        if (from == null && tables.columns().contains(RunColumn.COST)) {
            throw new InputException(
                    "A solve's columns are iterations, evaluations, seconds and residual; cost is for --from.");
        }
        ProfileResult result = from == null
                ? solve(problems, arguments, chosen, tables, host)
                : read(arguments.dataFile(from), arguments, chosen);
        tables.checkAgainst(result.results());
        return report.deliver(result, exports, host);
    }

    private ProfileResult solve(
            List<Problem> problems, Arguments arguments, List<Metric> chosen, LatexOptions tables, Host host) {
        if (chosen.contains(Metric.COST)) {
            throw new InputException("A solve's metrics are evaluations, iterations and seconds; cost is for --from.");
        }
        List<String> papersMethods = problems.stream()
                .flatMap(problem -> Suites.of(problem.name()).stream())
                .flatMap(suite -> suite.methods().stream())
                .distinct()
                .toList();
        List<Method> compared = (methods.isEmpty() ? papersMethods : methods)
                .stream().flatMap(text -> arguments.methods(text).stream()).toList();
        Study study =
                compared.isEmpty() ? Study.of(problems) : Study.of(problems).methods(compared);
        if (repeat != null) {
            study = study.repeat(arguments.whole("--repeat", repeat, 1, Study.MAX_REPEATS));
        }
        if (!chosen.isEmpty()
                && !chosen.contains(Metric.SECONDS)
                && !tables.columns().contains(RunColumn.SECONDS)) {
            study = study.untimed();
        }
        study = study.settings(options.solver(Methods.parse("ilr"), arguments)).venue(sweep.venue(arguments));
        try (ProgressLine progress = new ProgressLine(host)) {
            Results results = (asPublished ? study.asPublished() : study).run(showing(progress));
            host.takeInterrupt();
            return new ProfileResult(results, chosen, asPublished, List.of(), arguments.sources());
        }
    }

    private static Study.Listener showing(ProgressLine progress) {
        return new Study.Listener() {
            @Override
            public void starting(int finished, int planned, Method method, Case on) {}

            @Override
            public void working(Supplier<String> line) {
                progress.update(line);
            }
        };
    }

    private ProfileResult read(DataFile file, Arguments arguments, List<Metric> chosen) {
        if (!cases.isEmpty() || !options.givesNoLimit() || !sweep.isEmpty() || asPublished || repeat != null) {
            throw new InputException(
                    "--from solves nothing, so it takes no option that chooses cases or sets the solver.");
        }
        ResultsFile.Reading reading = ResultsFile.read(file, chosen.size() == 1 ? chosen.get(0) : Metric.COST);
        List<String> notes = new ArrayList<>(reading.notes());
        Results results = judged(reading.results(), options.tolerance(arguments), notes);
        if (results.methods().stream().anyMatch(method -> method.matches("Var\\d+"))) {
            throw new InputException(
                    file
                            + " has MATLAB's default column names, which do not say what is a method; name them, as in problem,n,A,B.");
        }
        if (results.metrics().isEmpty()) {
            throw new InputException(file + " has no cost but failures.");
        }
        for (Metric metric : chosen) {
            if (!results.metrics().contains(metric)) {
                throw new InputException(file + " has no " + metric + "; it has "
                        + results.metrics().stream().map(Metric::toString).collect(Collectors.joining(", "))
                        + (results.metrics().contains(Metric.COST)
                                ? ". Name a wide file's metric with a single --metric."
                                : "."));
            }
        }
        return new ProfileResult(
                methods.isEmpty() ? results : results.only(arguments.items(methods)),
                chosen,
                false,
                notes,
                Sources.NONE);
    }

    /** Many files have no status, and tell a failure only by its residual. */
    private static Results judged(Results read, OptionalDouble tolerance, List<String> notes) {
        Predicate<Run> large = run -> run.converged() && run.residual() > tolerance.orElse(SUSPECT_RESIDUAL);
        long count = read.runs().stream().filter(large).count();
        if (tolerance.isEmpty()) {
            if (count > 0) {
                notes.add("Runs with a residual above " + Numbers.exact(SUSPECT_RESIDUAL)
                        + " count as solved; there are " + count + ". Give --tol to count them as failures.");
            }
            return read;
        }
        return Results.of(read.runs().stream()
                .map(run -> large.test(run)
                        ? new Run(run.method(), run.on(), "above_tolerance", run.costs(), run.residual(), "")
                        : run)
                .toList());
    }
}
