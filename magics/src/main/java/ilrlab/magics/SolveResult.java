package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Sources;
import ilrlab.magics.solve.SolveView;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.solver.Solution;
import ilrlab.solver.SolverTrace;
import ilrlab.solver.Status;
import ilrlab.study.Metric;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Lists;
import ilrlab.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/**
 * The value of {@code %solve}: a solution for each method. {@link #x()}, {@link #status()} and the like are those of
 * the first. Immutable.
 */
public final class SolveResult implements Magic.Report, Magic.Point {
    private final List<Solution> solutions;
    private final SolveView view;
    private final Sources sources;

    /** Its chart has a panel for each of the {@code costs}. */
    @Internal
    public SolveResult(List<Solution> solutions, boolean asPublished, List<Metric> costs, Sources sources) {
        if (solutions.isEmpty()) {
            throw new InputException("A result needs at least one solution.");
        }
        this.solutions = List.copyOf(solutions);
        this.sources = sources;
        view = new SolveView(this.solutions, asPublished, costs);
    }

    /** Solutions of one problem, from Java calls, to be shown as the magic shows them. */
    public static SolveResult of(Solution... solutions) {
        return of(List.of(solutions));
    }

    public static SolveResult of(List<Solution> solutions) {
        return new SolveResult(solutions, false, List.of(Metric.ITERATIONS), Sources.NONE);
    }

    public List<Solution> solutions() {
        return solutions;
    }

    /** The solution of method number {@code index}, from 0. */
    public Solution get(int index) {
        return solutions.get(index);
    }

    /** The solution of the method with this label in the table, or else of the first with this name. */
    public Solution get(String method) {
        return Stream.concat(
                        solutions.stream()
                                .filter(solution -> solution.method().toString().equalsIgnoreCase(method)),
                        solutions.stream()
                                .filter(solution -> solution.method().name().equalsIgnoreCase(method)))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(
                        "method",
                        method,
                        solutions.stream()
                                .map(solution -> solution.method().toString())
                                .toList())));
    }

    @Override
    public double[] x() {
        return get(0).x();
    }

    /** The unknown with this name. */
    public double x(String name) {
        return get(0).x(name);
    }

    public Status status() {
        return get(0).status();
    }

    public boolean converged() {
        return get(0).converged();
    }

    public int iterations() {
        return get(0).iterations();
    }

    public long evaluations() {
        return get(0).evaluations();
    }

    public double residual() {
        return get(0).residual();
    }

    public double seconds() {
        return get(0).seconds();
    }

    public String digest() {
        return get(0).digest();
    }

    public SolverTrace trace() {
        return get(0).trace();
    }

    /** Whether every method converged. */
    @Override
    public boolean succeeded() {
        return solutions.stream().allMatch(Solution::converged);
    }

    /** A row for each method. */
    public Table table() {
        return view.table();
    }

    /** The residual on a log axis, against the iteration or what {@code --against} chose. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** The residual against iterations, evaluations or seconds. Several, parted by commas, stand side by side. */
    public Chart chart(String against) {
        return ConvergenceChart.against(solutions, ConvergenceChart.costs(Lists.split(against)));
    }

    /** The solution of a problem on a grid. */
    public Chart heatmap() {
        return view.heatmap()
                .orElseThrow(
                        () -> new InputException("Only a problem on a grid has a heatmap; give one, as in --n 50x50."));
    }

    /** Writes x as CSV: a header, and a column for each method. */
    public void save(Path file) {
        view.save(file);
    }

    @Override
    public String json() {
        return view.json();
    }

    @Override
    public List<Output> outputs() {
        return sources.addTo(view.outputs());
    }

    @Override
    public Optional<JsonObject> settings() {
        return sources.addTo(view.settings());
    }

    @Override
    public String toString() {
        return view.text();
    }
}
