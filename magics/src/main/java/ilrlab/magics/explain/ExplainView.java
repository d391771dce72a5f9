package ilrlab.magics.explain;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Csv;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.magics.view.VectorPreview;
import ilrlab.method.Lemmas;
import ilrlab.method.Loop;
import ilrlab.method.MethodParts;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Explanation.Combination;
import ilrlab.solver.Explanation.Search;
import ilrlab.solver.Explanation.Step;
import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** How an explanation is shown and saved: the table of iterations, the ratios, CSV and JSON. */
public final class ExplainView {
    /** More would push the last chart off the second screen. */
    private static final int MOST_OPEN_ROWS = 12;

    private static final double MOST_ON_A_LINEAR_AXIS = 10;

    private final Explanation explanation;
    private final Solution solution;
    private final List<Step> steps;

    /** Drawing the field calls F, which is better done once and at once. */
    private final Optional<Chart> animation;

    public ExplainView(Explanation explanation) {
        this.explanation = explanation;
        solution = explanation.solution();
        steps = explanation.steps();
        animation = explanation.path().isEmpty() ? Optional.empty() : Optional.of(Scenes.of(explanation));
    }

    public Table table() {
        return Tables.toTablesaw(listing());
    }

    public Chart chart() {
        return animation.orElseGet(() -> isStepper() ? ConvergenceChart.of(List.of(solution)) : ratios());
    }

    public Chart ratios() {
        List<Step> searched =
                steps.stream().filter(step -> step.search().isPresent()).toList();
        double[] iterations = searched.stream().mapToDouble(Step::iteration).toArray();
        Series.Shape shape =
                searched.size() <= LineChart.MOST_MARKERS ? Series.Shape.LINE_AND_MARKERS : Series.Shape.LINE;
        Function<ToDoubleFunction<Search>, double[]> each = ratio -> searched.stream()
                .flatMap(step -> step.search().stream())
                .mapToDouble(ratio)
                .toArray();
        double[] ends = {1, Math.max(steps.size(), 2)};
        Lemmas lemmas = solution.method().lemmas();
        List<Series> series = new ArrayList<>();
        if (Double.isFinite(lemmas.length())) {
            series.add(bound("upper bound", lemmas.length(), Pen.nth(1).with(Pen.Dash.DOT), ends));
        }
        series.add(new Series("‖d‖ / ‖F‖", shape, Pen.nth(1), iterations, each.apply(Search::length)));
        series.add(new Series("−F·d / ‖F‖²", shape, Pen.nth(0), iterations, each.apply(Search::descent)));
        if (lemmas.descent() > 0) {
            series.add(bound("lower bound", lemmas.descent(), Pen.nth(0).with(Pen.Dash.DASHDOT), ends));
        }
        boolean wide = DoubleStream.concat(Arrays.stream(each.apply(Search::length)), DoubleStream.of(lemmas.length()))
                .anyMatch(ratio -> Double.isFinite(ratio) && ratio > MOST_ON_A_LINEAR_AXIS);
        return new LineChart(
                "The directions of " + solution.method() + ": descent and length",
                Axis.of("iteration", Axis.Scale.COUNT),
                Axis.of("ratio", wide ? Axis.Scale.LOG : Axis.Scale.LINEAR),
                series,
                verdict());
    }

    private String verdict() {
        List<Step> breaches = explanation.breaches();
        if (!breaches.isEmpty()) {
            return breaches.size() + " of the directions break the method's lemmas, the first in iteration "
                    + breaches.get(0).iteration() + ".";
        }
        return solution.method().lemmas().equals(Lemmas.NONE)
                ? "This method promises no bound."
                : "Every direction keeps the bounds of the method's lemmas.";
    }

    private static Series bound(String name, double value, Pen pen, double[] ends) {
        return new Series(
                name + " " + Numbers.rounded(value, 4), Series.Shape.LINE, pen, ends, new double[] {value, value});
    }

    public void save(Path file) {
        Csv.write(file, listing());
    }

    public String json() {
        JsonObject json = Provenance.facts(solution);
        json.add("steps", Json.rows(listing()));
        return Json.pretty(json);
    }

    public Optional<JsonObject> settings() {
        return Optional.of(Json.object(
                "command",
                "explain",
                Provenance.EDITION,
                solution.solver().edition(),
                "problems",
                Provenance.of(List.of(solution.problem())),
                "methods",
                List.of(Provenance.of(solution.solver()))));
    }

    public List<Output> outputs() {
        Problem problem = solution.problem();
        List<Output> outputs = new ArrayList<>(List.of(Output.maths(problem.toString(), problem.latex())));
        animation.ifPresent(chart -> outputs.addAll(chart.outputs()));
        Listing table = listing().withNotes(List.of(legend()));
        outputs.addAll((steps.size() > MOST_OPEN_ROWS ? table.folded("The iterations") : table).outputs());
        List<String> outcome = outcome();
        if (solution.converged()) {
            outcome.add(1, VectorPreview.of(solution));
        }
        outputs.addAll(Listing.ofNotes(outcome).outputs());
        if (steps.stream().anyMatch(step -> step.search().isPresent())) {
            outputs.addAll(ratios().outputs());
        }
        return Provenance.stamp(outputs, this::settings, () -> Provenance.facts(solution));
    }

    private Listing listing() {
        List<Listing.Column> columns =
                new ArrayList<>(List.of(column("iteration", Kind.COUNT, steps, Step::iteration)));
        Map<String, ToDoubleFunction<Combination>> terms = new LinkedHashMap<>();
        terms.put("F", Combination::f);
        terms.put("G", Combination::g);
        terms.put("d", Combination::d);
        terms.put("y", Combination::y);
        terms.put("s", Combination::s);
        terms.put("Z", Combination::z);
        terms.forEach((vector, coefficient) -> {
            if (steps.stream()
                    .flatMap(step -> step.search().stream())
                    .anyMatch(search -> coefficient.applyAsDouble(search.direction()) != 0)) {
                columns.add(ofSearch(
                        "of " + vector, Kind.FOUR_DIGITS, search -> coefficient.applyAsDouble(search.direction())));
            }
        });
        MethodParts parts = solution.method().parts();
        Map<String, Function<Search, Object>> varying = new LinkedHashMap<>();
        varying.put("inertia", Search::inertia);
        varying.put("eta", Search::firstStep);
        varying.put("gamma", Search::gamma);
        varying.keySet().removeIf(name -> !parts.has(name));
        varying.forEach((name, value) -> columns.add(ofSearch(name, Kind.FOUR_DIGITS, value)));
        if (!isStepper()) {
            columns.addAll(List.of(
                    ofSearch("descent", Kind.FOUR_DIGITS, Search::descent),
                    ofSearch("length", Kind.FOUR_DIGITS, Search::length),
                    ofSearch("step", Kind.FOUR_DIGITS, Search::step),
                    ofSearch("trials", Kind.COUNT, Search::trials)));
        }
        columns.add(column("residual", Kind.RESIDUAL, steps, Step::residual));
        if (steps.stream().anyMatch(step -> !remark(step).isEmpty())) {
            columns.add(column("remark", Kind.TEXT, steps, this::remark));
        }
        return new Listing(
                "",
                steps.size(),
                columns,
                Stream.concat(Stream.of(legend()), outcome().stream()).toList());
    }

    private Listing.Column ofSearch(String name, Kind kind, Function<Search, Object> cell) {
        return column(name, kind, steps, step -> step.search().map(cell).orElse(null));
    }

    private boolean isStepper() {
        return solution.method().loop() == Loop.STEPPER;
    }

    private String remark(Step step) {
        return step.search()
                .map(search ->
                        search.restarted() ? "restart" : search.direction().withKeptVectors() ? "and kept vectors" : "")
                .orElse(
                        isStepper()
                                ? ""
                                : solution.method().loop() == Loop.ACCELERATED ? "accelerated" : "no trial passed");
    }

    private String legend() {
        return isStepper()
                ? "This is no projection method, so it has no direction or search to show."
                : "The columns \"of …\" are the coefficients of the new direction, where G and d are the last F and direction, y = F − G, and s is the last move. "
                        + "descent is −F·d / ‖F‖², length is ‖d‖ / ‖F‖, and residual is ‖F‖ after the iteration.";
    }

    private List<String> outcome() {
        List<String> notes = new ArrayList<>(List.of((solution + ". " + solution.advice()).strip()));
        if (solution.startProjected()) {
            notes.add("The start lay outside the set, and was projected onto it.");
        }
        if (solution.iterations() > Explanation.MAX_STEPS) {
            notes.add("Only the first " + Explanation.MAX_STEPS + " iterations are kept.");
        }
        notes.add(verdict());
        return notes;
    }

    public String text() {
        return listing().text();
    }
}
