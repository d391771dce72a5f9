package ilrlab.magics.profile;

import com.google.gson.JsonObject;
import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.PanelChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.display.Digest;
import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Csv;
import ilrlab.latex.Booktabs;
import ilrlab.latex.FirstEditionTables;
import ilrlab.magics.command.Provenance;
import ilrlab.study.Metric;
import ilrlab.study.Profile;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.study.Study;
import ilrlab.text.Numbers;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** How a study is shown and saved: its tables with their notes, its profiles, CSV and LaTeX. */
public final class ProfileView {
    private static final int ERRORS_SHOWN = 3;
    private static final double ABOVE_ONE = 1.02;

    private static final String ROUGH_SECONDS =
            "The seconds of the runs are rough, since they were not asked for: each is of one solve, perhaps beside others.";

    private final Results results;
    private final List<Metric> metrics;
    private final boolean asPublished;
    private final List<String> notes;

    /** Stored notebooks may have printed the text and the LaTeX of the first edition. */
    private final boolean firstEdition;

    /** With no metrics, it has all that the results have. */
    public ProfileView(Results results, List<Metric> metrics, boolean asPublished, List<String> notes) {
        this.results = results;
        // Evaluations come first, as the cost that does not depend on the machine or on what an iteration is.
        this.metrics = metrics.isEmpty()
                ? results.metrics().stream()
                        .sorted(Comparator.comparing(metric -> metric != Metric.EVALUATIONS))
                        .toList()
                : List.copyOf(metrics);
        this.asPublished = asPublished;
        this.notes = List.copyOf(notes);
        firstEdition = results.study().map(Study::edition).orElseGet(Edition::current) == Edition.FIRST;
    }

    public Table table() {
        return Tables.toTablesaw(StudyListings.runs(results));
    }

    public Table summary() {
        return Tables.toTablesaw(summaryListing());
    }

    public Table curves() {
        return Tables.toTablesaw(StudyListings.curves(results, metrics));
    }

    public Table published() {
        return Tables.toTablesaw(sideBySide());
    }

    public Chart chart() {
        return chart(firstMetric());
    }

    public LineChart chart(String metric) {
        Profile profile = results.profile(Metric.named(metric));
        Axis tau = Axis.of("τ, the cost over the least cost", Axis.Scale.LOG2).between(1, profile.tauLimit());
        return stepChart(
                "Performance profile: " + described(metric),
                tau,
                "ρ(τ), the share of cases",
                profile::performanceCurve);
    }

    public LineChart dataChart() {
        return dataChart(firstMetric());
    }

    public LineChart dataChart(String metric) {
        return stepChart(
                "Data profile: " + described(metric),
                Axis.of("budget of " + metric, Axis.Scale.LOG),
                "the share of cases solved",
                results.profile(Metric.named(metric))::dataCurve);
    }

    private String described(String metric) {
        return !results.timed() && Metric.named(metric) == Metric.SECONDS ? "rough " + metric : metric;
    }

    public Chart charts() {
        return PanelChart.of(panels());
    }

    private List<LineChart> panels() {
        return Stream.concat(metrics.stream().map(metric -> chart(metric.toString())), Stream.of(dataChart()))
                .toList();
    }

    public String latex(LatexOptions options) {
        List<Metric> shown = metrics.isEmpty() ? List.of(Metric.EVALUATIONS) : metrics;
        if (firstEdition && options.equals(LatexOptions.STANDARD)) {
            return FirstEditionTables.write(ProfileLatex.tables(
                    results, shown, shown.stream().map(RunColumn::of).toList()));
        }
        List<RunColumn> columns = options.columnsFor(results, shown);
        List<Metric> costs = options.columns().stream()
                .flatMap(column -> column.metric().stream())
                .toList();
        return Booktabs.write(ProfileLatex.tables(results, costs.isEmpty() ? shown : costs, columns), options.style());
    }

    public String json() {
        Listing summary = summaryListing();
        JsonObject json = Json.object(
                "summary", Json.rows(summary),
                "runs", Json.rows(StudyListings.runs(results)),
                "notes", summary.notes(),
                "interrupted", results.interrupted());
        results.study().ifPresent(study -> json.addProperty(Provenance.EDITION, study.edition()));
        results.study().ifPresent(study -> json.addProperty("timed", results.timed()));
        if (!results.notes().isEmpty()) {
            json.addProperty("from_store", results.fromStore());
            json.add("sweep_notes", Json.of(results.notes()));
        }
        if (asPublished) {
            json.add("published", Json.rows(sideBySide()));
        }
        return Json.pretty(json);
    }

    public void saveRuns(Path file) {
        Csv.write(file, StudyListings.runs(results));
    }

    public void saveCurves(Path file) {
        Csv.write(file, StudyListings.curves(results, metrics));
    }

    public void savePublished(Path file) {
        Csv.write(file, sideBySide());
    }

    public List<Output> outputs() {
        List<Displayable> parts = new ArrayList<>(List.of(summaryListing()));
        if (!results.notes().isEmpty()) {
            // A check must not mind where the runs came from.
            parts.add(() ->
                    List.of(Output.text(String.join("\n", results.notes())).varying()));
        }
        if (asPublished) {
            parts.add(StudyListings.agreement(results));
        }
        if (!results.cases().isEmpty() && !metrics.isEmpty()) {
            parts.addAll(firstEdition ? panels() : List.of(charts()));
        }
        if (!results.comparisons().isEmpty()) {
            parts.add(sideBySide().folded("Our counts beside the printed ones, in the paper's way of counting"));
        }
        if (results.comparisons().size() < results.runs().size()) {
            parts.add(StudyListings.runs(results)
                    .withoutEmptyColumns()
                    .withNotes(results.timed() ? List.of() : List.of(ROUGH_SECONDS))
                    .folded("Runs"));
        }
        return Provenance.stamp(
                parts.stream().flatMap(part -> part.outputs().stream()).toList(), this::settings, this::facts);
    }

    private JsonObject facts() {
        return Json.object(
                "runs",
                results.runs().size(),
                "converged",
                results.runs().stream().filter(Run::converged).count(),
                "digest",
                Digest.ofLines(results.runs().stream()
                        .map(run -> String.join(
                                "\t",
                                run.method(),
                                run.on().problem(),
                                Integer.toString(run.on().n()),
                                run.on().start(),
                                run.status(),
                                Numbers.exact(run.costs().getOrDefault(Metric.ITERATIONS, Double.NaN)),
                                Numbers.exact(run.costs().getOrDefault(Metric.EVALUATIONS, Double.NaN)),
                                Numbers.exact(run.residual())))));
    }

    public Optional<JsonObject> settings() {
        return results.study().map(study -> {
            JsonObject settings = Json.object(
                    "command",
                    "profile",
                    Provenance.EDITION,
                    study.edition(),
                    "problems",
                    Provenance.of(study.cases()),
                    "methods",
                    study.solvers().stream().map(Provenance::of).toList());
            settings.asMap().putAll(Repeats.settings(study).asMap());
            return settings;
        });
    }

    private Listing sideBySide() {
        return StudyListings.comparisons(
                "Our counts, in the paper's way of counting, beside the printed ones", results.comparisons());
    }

    private String firstMetric() {
        return (metrics.isEmpty() ? Metric.EVALUATIONS : metrics.get(0)).toString();
    }

    private Listing summaryListing() {
        List<String> all = new ArrayList<>(notes);
        all.addAll(Repeats.notes(results));
        if (results.interrupted()) {
            all.add("Interrupted after " + results.runs().size() + " of " + results.planned()
                    + " runs. The profiles count the cases that every method finished.");
        }
        Map<String, Long> failures = results.runs().stream()
                .filter(run -> !run.converged())
                .collect(Collectors.groupingBy(Run::status, TreeMap::new, Collectors.counting()));
        if (!failures.isEmpty()) {
            all.add(failures.entrySet().stream()
                    .map(count -> count.getKey() + " (" + count.getValue() + ")")
                    .collect(Collectors.joining(", ", "Failures: ", ".")));
        }
        results.runs().stream()
                .filter(run -> run.status().equals(Run.ERROR) && !run.remark().isEmpty())
                .limit(ERRORS_SHOWN)
                .forEach(run -> all.add(run.method() + " on " + run.on() + ": " + run.remark()));
        results.runs().stream()
                .filter(run -> run.remark().equals(Run.MOSTLY_RESTARTED))
                .collect(Collectors.groupingBy(Run::method, TreeMap::new, Collectors.counting()))
                .forEach((method, count) -> all.add(method + ": in " + count + " of its runs " + Run.MOSTLY_RESTARTED
                        + ", which did not descend or were not finite."));
        long idle = results.runs().stream()
                .filter(run -> run.converged()
                        && !run.remark().isEmpty()
                        && !run.remark().equals(Run.MOSTLY_RESTARTED))
                .count();
        if (idle > 0
                && results.study()
                        .filter(study -> study.edition() > Edition.FIRST)
                        .isPresent()) {
            all.add(
                    "In " + idle
                            + " of the solved runs |F| fell less than tenfold, or the caller's stopping rule ended it. If F is small by nature, scale it, or lower --tol.");
        }
        return StudyListings.summary(results, metrics, all);
    }

    private LineChart stepChart(String title, Axis across, String share, Function<String, List<Profile.Step>> curve) {
        List<String> methods = results.methods();
        List<Pen> pens = Pen.forMethods(methods);
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < methods.size(); k++) {
            List<Profile.Step> steps = curve.apply(methods.get(k));
            series.add(new Series(
                    methods.get(k),
                    Series.Shape.STEPS,
                    pens.get(k),
                    steps.stream().mapToDouble(Profile.Step::x).toArray(),
                    steps.stream().mapToDouble(Profile.Step::share).toArray()));
        }
        return new LineChart(
                title, across, Axis.of(share, Axis.Scale.LINEAR).between(1 - ABOVE_ONE, ABOVE_ONE), series, "");
    }

    public String text() {
        return summaryListing().text();
    }
}
