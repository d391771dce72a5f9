package ilrlab.magics.profile;

import ilrlab.display.Listing;
import ilrlab.latex.Cell;
import ilrlab.latex.PaperTable;
import ilrlab.latex.PaperTable.Column;
import ilrlab.latex.PaperTable.Group;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Profile;
import ilrlab.study.Results;
import ilrlab.study.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a study's tables for a paper say: the summary, then a table for each problem. The best cost is in bold. */
final class ProfileLatex {
    private static final int MAX_DECIMALS = 8;
    private static final Cell NO_VALUE = Cell.of("--");

    private final Results results;
    private final List<String> methods;
    private final List<RunColumn> columns;
    private final int decimalsOfSeconds;
    private final String remark;
    private final Measures measures;

    private ProfileLatex(Results results, List<RunColumn> columns) {
        this.results = results;
        this.columns = columns;
        methods = results.methods();
        measures = new Measures(results);
        int seeds = Repeats.seeds(results);
        remark = (seeds > 1 ? "; means over " + seeds + " seeds of each random start" : "")
                + (!results.timed() && columns.contains(RunColumn.SECONDS) ? "; seconds are rough" : "");
        double shortest = results.runs().stream()
                .flatMapToDouble(run -> run.costOfSolving(Metric.SECONDS).stream())
                .filter(seconds -> seconds > 0)
                .min()
                .orElse(1);
        decimalsOfSeconds = Math.max(2, 1 - (int) Math.floor(StrictMath.log10(shortest)));
    }

    /** The summary has the {@code metrics}, and the other tables have the {@code columns} for each method. */
    static List<PaperTable> tables(Results results, List<Metric> metrics, List<RunColumn> columns) {
        ProfileLatex latex = new ProfileLatex(results, columns);
        List<PaperTable> tables = new ArrayList<>(List.of(latex.summary(metrics)));
        Map<String, List<Case>> byProblem = results.cases().stream()
                .collect(Collectors.groupingBy(Case::problem, LinkedHashMap::new, Collectors.toList()));
        if (byProblem.size() < results.cases().size()) {
            byProblem.forEach((problem, cases) -> tables.add(latex.runs(problem, cases, false)));
        } else if (!byProblem.isEmpty()) {
            tables.add(latex.runs("All runs", results.cases(), true));
        }
        return tables;
    }

    private PaperTable summary(List<Metric> metrics) {
        List<Group> groups = new ArrayList<>();
        for (Metric metric : metrics) {
            Profile profile = results.profile(metric);
            groups.add(new Group(
                    metric.toString(),
                    List.of(
                            new Column(
                                    Cell.of("solved"),
                                    withBest(
                                            method -> OptionalDouble.of(profile.solved(method)),
                                            true,
                                            Listing.Kind.SHARE::write)),
                            new Column(
                                    Cell.of("wins"),
                                    withBest(
                                            method -> OptionalDouble.of(profile.wins(method)),
                                            true,
                                            Listing.Kind.SHARE::write)),
                            new Column(
                                    Cell.of("mean"),
                                    withBest(profile::geometricMean, false, format(metric, Listing.Kind.ROUGH))))));
        }
        List<String> measured = columns.contains(RunColumn.MEASURE) ? measures.names() : List.of();
        for (String name : measured) {
            // Every group of a table has as many columns.
            groups.add(new Group(
                    name,
                    List.of(
                            ofMeasure(
                                    "min",
                                    method -> measures.values(name, method).min()),
                            ofMeasure("mean", method -> measures.mean(name, method)),
                            ofMeasure(
                                    "max",
                                    method -> measures.values(name, method).max()))));
        }
        return new PaperTable(
                "Shares of " + results.cases().size()
                        + " cases, and geometric means over those that every method solves",
                measured.isEmpty()
                        ? ""
                        : "; for " + String.join(" and ", measured) + ", the arithmetic mean, solved or not",
                List.of(names(Cell.of("method"), methods, method -> method)),
                groups);
    }

    private PaperTable runs(String title, List<Case> cases, boolean withProblem) {
        List<Column> stub = new ArrayList<>();
        if (withProblem) {
            stub.add(names(Cell.of("problem"), cases, Case::problem));
        }
        if (cases.stream().anyMatch(on -> on.n() > 0)) {
            stub.add(names(Cell.maths("n", "n"), cases, on -> Integer.toString(on.n())));
        }
        if (stub.isEmpty() || cases.stream().anyMatch(on -> !on.start().isEmpty())) {
            stub.add(names(Cell.of("start"), cases, Case::start));
        }
        Map<Cell, List<List<Cell>>> rows = new LinkedHashMap<>();
        for (RunColumn column : columns) {
            if (column != RunColumn.MEASURE) {
                rows.put(
                        column.head(),
                        cases.stream().map(on -> byMethod(on, column)).toList());
                continue;
            }
            for (String name : measures.names()) {
                List<List<Cell>> cells = cases.stream()
                        .map(on -> methods.stream()
                                .map(method -> measure(measures.of(name, method, on)))
                                .toList())
                        .toList();
                if (cells.stream().flatMap(List::stream).anyMatch(cell -> !cell.equals(NO_VALUE))
                        || columns.size() == 1) {
                    rows.put(Cell.of(name), cells);
                }
            }
        }
        List<Group> groups = IntStream.range(0, methods.size())
                .mapToObj(method -> new Group(
                        methods.get(method),
                        rows.entrySet().stream()
                                .map(column -> new Column(
                                        column.getKey(),
                                        column.getValue().stream()
                                                .map(row -> row.get(method))
                                                .toList()))
                                .toList()))
                .toList();
        return new PaperTable(title, remark, stub, groups);
    }

    private Column ofMeasure(String head, Function<String, OptionalDouble> value) {
        return new Column(
                Cell.of(head),
                methods.stream().map(value).map(ProfileLatex::measure).toList());
    }

    /** None is in bold, since for some measures more is better. A failed run has one too. */
    private static Cell measure(OptionalDouble value) {
        return value.isEmpty() ? NO_VALUE : Cell.of(Measures.KIND.write(value.getAsDouble()));
    }

    private static <T> Column names(Cell head, List<T> rows, Function<T, String> name) {
        return new Column(head, rows.stream().map(name).map(Cell::of).toList());
    }

    private List<Cell> byMethod(Case on, RunColumn column) {
        return column.metric().map(metric -> costs(on, metric)).orElseGet(() -> residuals(on));
    }

    private List<Cell> costs(Case on, Metric metric) {
        return withBest(
                method -> results.cost(method, on, metric).stream()
                        .map(cost ->
                                metric == Metric.SECONDS || metric == Metric.COST ? cost : Math.rint(10 * cost) / 10)
                        .findFirst(),
                false,
                format(metric, Listing.Kind.NUMBER));
    }

    /** None is in bold: how far below the tolerance a run ends is chance. */
    private List<Cell> residuals(Case on) {
        return methods.stream()
                .map(method -> results.run(method, on)
                        .filter(Run::converged)
                        .map(Run::residual)
                        .filter(Double::isFinite)
                        .map(residual -> Cell.of(Listing.Kind.RESIDUAL.write(residual)))
                        .orElse(NO_VALUE))
                .toList();
    }

    private List<Cell> withBest(
            Function<String, OptionalDouble> value, boolean highest, DoubleFunction<String> format) {
        List<OptionalDouble> values = methods.stream().map(value).toList();
        DoubleStream present = values.stream().flatMapToDouble(OptionalDouble::stream);
        OptionalDouble best = highest ? present.max() : present.min();
        return values.stream()
                .map(cell -> cell.isEmpty() ? NO_VALUE : Cell.of(format.apply(cell.getAsDouble()), cell.equals(best)))
                .toList();
    }

    /** All times have the same decimals, enough for two digits of the shortest, so that a column lines up. */
    private DoubleFunction<String> format(Metric metric, Listing.Kind otherwise) {
        return (metric == Metric.SECONDS && decimalsOfSeconds <= MAX_DECIMALS)
                ? seconds -> String.format(Locale.ROOT, "%." + decimalsOfSeconds + "f", seconds)
                : otherwise::write;
    }
}
