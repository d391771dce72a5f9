package ilrlab.magics.profile;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.magics.view.PrintedTables;
import ilrlab.problem.Suites;
import ilrlab.solver.Status;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Profile;
import ilrlab.study.Published.Comparison;
import ilrlab.study.Results;
import ilrlab.study.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables of a study. */
final class StudyListings {
    private StudyListings() {}

    private static Kind kind(Metric metric) {
        return metric == Metric.SECONDS ? Kind.ROUGH : Kind.NUMBER;
    }

    static Listing summary(Results results, List<Metric> metrics, List<String> notes) {
        List<String> methods = results.methods();
        List<Profile> profiles = metrics.stream().map(results::profile).toList();
        List<Listing.Column> columns = new ArrayList<>(List.of(
                column("method", Kind.TEXT, methods, method -> method),
                column("solved", Kind.SHARE, methods, results::solved)));
        for (int k = 0; k < metrics.size(); k++) {
            columns.add(column("wins in " + metrics.get(k), Kind.SHARE, methods, profiles.get(k)::wins));
        }
        for (int k = 0; k < metrics.size(); k++) {
            Profile profile = profiles.get(k);
            columns.add(column(
                    "mean " + metrics.get(k),
                    Kind.ROUGH,
                    methods,
                    method -> profile.geometricMean(method).stream()
                            .boxed()
                            .findFirst()
                            .orElse(null)));
        }
        Measures measures = new Measures(results);
        columns.addAll(measures.summaryColumns());
        List<String> all = new ArrayList<>();
        List<String> common = IntStream.range(0, metrics.size())
                .mapToObj(k ->
                        profiles.get(k).commonCases() + " of " + results.cases().size())
                .toList();
        if (!common.isEmpty()) {
            all.add("Ties all win. Means are geometric, over the cases that every method solves at some cost: "
                    + (Set.copyOf(common).size() == 1
                            ? common.get(0)
                            : IntStream.range(0, metrics.size())
                                    .mapToObj(k -> common.get(k) + " in " + metrics.get(k))
                                    .collect(Collectors.joining(", ")))
                    + ".");
        }
        all.addAll(measures.notes());
        all.addAll(notes);
        return new Listing("Summary", methods.size(), columns, all);
    }

    /** The columns of {@code --csv}, and {@code cost} for a file that did not name its metric. */
    static Listing runs(Results results) {
        List<Run> runs = results.runs();
        List<Listing.Column> columns = new ArrayList<>(List.of(column("method", Kind.TEXT, runs, Run::method)));
        columns.addAll(caseColumns(runs, Run::on));
        columns.addAll(List.of(
                column("status", Kind.TEXT, runs, Run::status),
                cost(runs, Metric.ITERATIONS),
                cost(runs, Metric.EVALUATIONS),
                column("residual", Kind.RESIDUAL, runs, run -> Double.isNaN(run.residual()) ? null : run.residual()),
                cost(runs, Metric.SECONDS)));
        if (results.metrics().contains(Metric.COST)) {
            columns.add(cost(runs, Metric.COST));
        }
        columns.addAll(Repeats.columns(results));
        columns.addAll(Measures.runColumns(results));
        return new Listing("Runs", runs.size(), columns, List.of());
    }

    private static Listing.Column cost(List<Run> runs, Metric metric) {
        // Counts may be means.
        boolean whole = (metric == Metric.ITERATIONS || metric == Metric.EVALUATIONS)
                && runs.stream()
                        .map(run -> run.costs().getOrDefault(metric, 0.0))
                        .allMatch(cost -> cost == Math.rint(cost) && cost < 1e15);
        return column(
                metric.toString(),
                whole ? Kind.COUNT : kind(metric),
                runs,
                run -> run.costs().get(metric));
    }

    static Listing curves(Results results, List<Metric> metrics) {
        record Point(Metric metric, String method, Profile.Step step) {}
        List<Point> points = new ArrayList<>();
        for (Metric metric : metrics) {
            Profile profile = results.profile(metric);
            results.methods()
                    .forEach(method -> profile.performanceCurve(method)
                            .forEach(step -> points.add(new Point(metric, method, step))));
        }
        return new Listing(
                "Curves",
                points.size(),
                List.of(
                        column("metric", Kind.TEXT, points, Point::metric),
                        column("method", Kind.TEXT, points, Point::method),
                        column("tau", Kind.NUMBER, points, point -> point.step().x()),
                        column("rho", Kind.NUMBER, points, point -> point.step().share())),
                List.of());
    }

    static Listing agreement(Results results) {
        List<List<Comparison>> groups = List.copyOf(results.comparisons().stream()
                .collect(Collectors.groupingBy(
                        row -> row.suite() + " " + row.method(), LinkedHashMap::new, Collectors.toList()))
                .values());
        List<String> notes = new ArrayList<>(List.of(
                groups.isEmpty()
                        ? "No published table has a row for these methods, problems, sizes and starts."
                        : "Random starts, and rows that the paper did not solve, are left out."));
        results.cases().stream()
                .flatMap(on -> Suites.of(on.problem()).stream())
                .distinct()
                .forEach(suite -> notes.add(PrintedTables.differences(suite.name(), results.methods())));
        return new Listing(
                "Agreement with the printed tables",
                groups.size(),
                List.of(
                        column("paper", Kind.TEXT, groups, rows -> rows.get(0).suite()),
                        column("method", Kind.TEXT, groups, rows -> rows.get(0).method()),
                        column("rows", Kind.COUNT, groups, List::size),
                        column(
                                "agree",
                                Kind.COUNT,
                                groups,
                                rows -> rows.stream().filter(Comparison::agrees).count()),
                        column(
                                "in",
                                Kind.TEXT,
                                groups,
                                rows -> rows.get(0).printed().evaluations().isPresent()
                                        ? "iterations and evaluations"
                                        : "iterations")),
                notes);
    }

    static Listing comparisons(String title, List<Comparison> rows) {
        List<Listing.Column> columns = new ArrayList<>(List.of(column("method", Kind.TEXT, rows, Comparison::method)));
        columns.addAll(caseColumns(rows, Comparison::on));
        columns.addAll(List.of(
                column("iterations", Kind.COUNT, rows, row -> row.ours().iterations()),
                column(
                        "printed iterations",
                        Kind.COUNT,
                        rows,
                        row -> row.printed().iterations()),
                column("evaluations", Kind.COUNT, rows, row -> PrintedTables.evaluations(row.ours())),
                column("printed evaluations", Kind.COUNT, rows, row -> PrintedTables.evaluations(row.printed())),
                column(
                        "agrees",
                        Kind.TEXT,
                        rows,
                        row -> row.agrees()
                                ? "yes"
                                : row.status() == Status.CONVERGED ? "no" : "no: " + row.status())));
        return new Listing(title, rows.size(), columns, List.of());
    }

    private static <T> List<Listing.Column> caseColumns(List<T> rows, Function<T, Case> on) {
        return List.of(
                column("problem", Kind.TEXT, rows, row -> on.apply(row).problem()),
                column(
                        "n",
                        Kind.COUNT,
                        rows,
                        row -> on.apply(row).n() > 0 ? on.apply(row).n() : null),
                column("start", Kind.TEXT, rows, row -> on.apply(row).start()));
    }
}
