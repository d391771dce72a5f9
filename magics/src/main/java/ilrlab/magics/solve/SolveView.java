package ilrlab.magics.solve;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Csv;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.magics.view.PrintedTables;
import ilrlab.magics.view.SolutionTable;
import ilrlab.magics.view.VectorPreview;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.study.Metric;
import ilrlab.study.Published;
import ilrlab.study.Run;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** How solutions are shown and saved: the table with its notes, the chart, CSV and JSON. */
public final class SolveView {

    private static final int MANY_EVALUATIONS = 5000;

    private final List<Solution> solutions;
    private final Solution first;
    private final boolean asPublished;
    private final List<Metric> costs;

    public SolveView(List<Solution> solutions, boolean asPublished, List<Metric> costs) {
        this.costs = costs;
        this.solutions = solutions;
        this.asPublished = asPublished;
        first = solutions.get(0);
    }

    public Table table() {
        return Tables.toTablesaw(listing(true));
    }

    public Chart chart() {
        return ConvergenceChart.against(solutions, costs);
    }

    /** Of the first solution that converged, or else the first. Empty unless the problem is on a grid. */
    public Optional<Chart> heatmap() {
        Solution shown =
                solutions.stream().filter(Solution::converged).findFirst().orElse(first);
        return shown.problem().grid().map(grid -> GridChart.of(shown, grid));
    }

    public void save(Path file) {
        List<Listing.Column> columns = solutions.stream()
                .map(solution -> new Listing.Column(solution.method().toString(), Kind.NUMBER, solution::x))
                .toList();
        Csv.write(file, new Listing("", first.problem().size(), columns, List.of()));
    }

    public String json() {
        return Json.pretty(Json.of(solutions.stream().map(this::json).toList()));
    }

    private JsonObject json(Solution solution) {
        JsonObject json = Json.object(
                "method",
                solution.method(),
                "status",
                solution.status(),
                "iterations",
                solution.iterations(),
                "evaluations",
                solution.evaluations(),
                "residual",
                solution.residual(),
                "seconds",
                solution.seconds(),
                "digest",
                solution.digest(),
                "restarts",
                solution.restarts(),
                "start_projected",
                solution.startProjected(),
                "advice",
                solution.advice(),
                Provenance.EDITION,
                solution.solver().edition());
        if (!solution.problem().unknowns().isEmpty()) {
            JsonObject unknowns = Json.object();
            solution.problem().unknowns().forEach(name -> unknowns.add(name, Json.of(solution.x(name))));
            json.add("unknowns", unknowns);
        }
        solution.problem().grid().ifPresent(grid -> json.add("grid", Json.of(List.of(grid.rows(), grid.columns()))));
        if (solutions.size() > 1) {
            json.addProperty("seconds_comparable", false);
        }
        if (asPublished) {
            json.add("printed_iterations", Json.of(printed(solution, Published.Counts::iterations)));
            json.add("printed_evaluations", Json.of(printed(solution, PrintedTables::evaluations)));
        }
        return json;
    }

    public List<Output> outputs() {
        Problem problem = first.problem();
        List<Output> outputs = new ArrayList<>(List.of(Output.maths(problem.toString(), problem.latex())));
        outputs.addAll(listing(true).outputs());
        heatmap().ifPresent(map -> outputs.addAll(map.outputs()));
        if (solutions.stream()
                .anyMatch(solution -> solution.trace().size() > 0 && Double.isFinite(solution.residual()))) {
            outputs.addAll(chart().outputs());
        }
        return Provenance.stamp(
                outputs,
                this::settings,
                () -> Json.of(solutions.stream().map(Provenance::facts).toList()));
    }

    public Optional<JsonObject> settings() {
        return Optional.of(Json.object(
                "command",
                "solve",
                Provenance.EDITION,
                first.solver().edition(),
                "problems",
                Provenance.of(solutions.stream().map(Solution::problem).toList()),
                "methods",
                solutions.stream()
                        .map(solution -> Provenance.of(solution.solver()))
                        .toList()));
    }

    private Listing listing(boolean withCaveats) {
        List<Listing.Column> columns = SolutionTable.columns(solutions);
        columns.add(column("residual", Kind.RESIDUAL, solutions, Solution::residual));
        columns.add(column("seconds", Kind.ROUGH, solutions, Solution::seconds));
        if (solutions.stream().anyMatch(solution -> solution.restarts() > 0)) {
            columns.add(column("restarts", Kind.COUNT, solutions, Solution::restarts));
        }
        if (asPublished) {
            columns.add(column(
                    "printed iterations",
                    Kind.COUNT,
                    solutions,
                    solution -> printed(solution, Published.Counts::iterations)));
            columns.add(column(
                    "printed evaluations",
                    Kind.COUNT,
                    solutions,
                    solution -> printed(solution, PrintedTables::evaluations)));
        }
        return new Listing("", solutions.size(), columns, notes(withCaveats));
    }

    private static @Nullable Object printed(Solution solution, Function<Published.Counts, @Nullable Object> count) {
        return Published.compare(solution)
                .map(Published.Comparison::printed)
                .map(count)
                .orElse(null);
    }

    private List<String> notes(boolean withCaveats) {
        List<String> notes = new ArrayList<>();
        if (first.startProjected()) {
            notes.add("The start lay outside the set, and was projected onto it.");
        }
        solutions.stream()
                .filter(Solution::converged)
                .findFirst()
                .ifPresent(solution -> notes.add(label(solution) + VectorPreview.of(solution)));
        solutions.stream()
                .filter(solution -> !solution.converged()
                        || (withCaveats && !solution.advice().isEmpty()))
                .forEach(solution -> notes.add(label(solution) + solution.advice()));
        solutions.stream()
                .filter(solution ->
                        withCaveats && solution.iterations() > 2 && 2 * solution.restarts() > solution.iterations())
                .forEach(solution -> notes.add(
                        label(solution) + Run.MOSTLY_RESTARTED + ", which did not descend or were not finite."));
        if (withCaveats && solutions.size() > 1) {
            notes.add(SolutionTable.ROUGH_SECONDS);
        }
        if (withCaveats && isSlowByDefault()) {
            notes.add("That took many evaluations. If you want only the answer, try --method auto.");
        }
        if (asPublished) {
            notes.addAll(publishedNotes());
        }
        return notes;
    }

    private boolean isSlowByDefault() {
        return solutions.size() == 1
                && first.converged()
                && first.evaluations() >= MANY_EVALUATIONS
                && first.method().toString().equals("ilr");
    }

    private List<String> publishedNotes() {
        List<String> notes = new ArrayList<>();
        boolean anyRow = false;
        for (Solution solution : solutions) {
            Optional<Published.Counts> ours = Published.compare(solution).map(Published.Comparison::ours);
            anyRow |= ours.isPresent();
            ours.filter(counts -> counts.iterations() != solution.iterations()
                            || !counts.evaluations().equals(OptionalLong.of(solution.evaluations())))
                    .ifPresent(counts -> notes.add("In the paper's way of counting, " + solution.method() + " took "
                            + counts.iterations() + " iterations"
                            + (counts.evaluations().isPresent()
                                    ? " and " + counts.evaluations().getAsLong() + " evaluations."
                                    : ".")));
        }
        if (!anyRow) {
            notes.add("No published table has a row for this method, problem, n and start.");
        }
        Suites.of(first.problem().name())
                .ifPresent(suite -> notes.add(PrintedTables.differences(
                        suite.name(),
                        solutions.stream()
                                .map(solution -> solution.method().name())
                                .toList())));
        return notes;
    }

    private String label(Solution solution) {
        return solutions.size() > 1 ? solution.method() + ": " : "";
    }

    public String text() {
        // Stored notebooks have printed the first edition's text.
        return listing(first.solver().edition() > Edition.FIRST).text();
    }
}
