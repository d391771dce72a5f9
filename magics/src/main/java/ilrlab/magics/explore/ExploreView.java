package ilrlab.magics.explore;

import static ilrlab.display.Listing.column;

import ilrlab.chart.LineChart;
import ilrlab.chart.PanelChart;
import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.magics.SolveResult;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.explore.Exploration.Outcome;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.magics.view.PathChart;
import ilrlab.magics.view.SolutionTable;
import ilrlab.magics.view.VectorPreview;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solution;
import ilrlab.study.Metric;
import ilrlab.text.InputException;
import ilrlab.widget.Control;
import ilrlab.widget.Interaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the sliders show. The charts come before all that can change its height, so that they stand still. */
public final class ExploreView {
    private final Exploration exploration;
    private final Outcome first;
    private final PasteLine line;

    ExploreView(Exploration exploration, Outcome first, PasteLine line) {
        this.exploration = exploration;
        this.first = first;
        this.line = line;
    }

    public SolveResult atFirst() {
        return result(first);
    }

    public SolveResult at(double[] values) {
        List<Control<?>> sliders = exploration.controls();
        if (values.length != sliders.size()) {
            throw new InputException("Give a value for each slider: "
                    + sliders.stream().map(Control::name).collect(Collectors.joining(", ")) + ".");
        }
        return result(exploration.solve(values, progress -> {}));
    }

    public Interaction interaction() {
        return new Interaction(exploration.controls(), (positions, progress) -> {
            Outcome now = exploration.solve(positions, progress);
            // The solve may have been cancelled, and then nobody will see it.
            List<Output> outputs = Thread.currentThread().isInterrupted() ? List.of() : outputs(now);
            return (Displayable) () -> outputs;
        });
    }

    public List<Output> outputs() {
        return exploration
                .sources()
                .addTo(Provenance.stamp(
                        outputs(first),
                        () -> atFirst().settings(),
                        () -> Json.of(first.solutions().stream()
                                .map(Provenance::facts)
                                .toList())));
    }

    private SolveResult result(Outcome outcome) {
        return new SolveResult(
                outcome.solutions(), exploration.options().asPublished(), exploration.costs(), exploration.sources());
    }

    private List<Output> outputs(Outcome now) {
        Problem problem = now.solutions().get(0).problem();
        List<Output> outputs = new ArrayList<>();
        now.explanation()
                .filter(explanation -> !explanation.path().isEmpty())
                .ifPresent(explanation -> outputs.addAll(PathChart.of(
                                explanation,
                                first.explanation().map(Explanation::path).orElse(List.of()))
                        .outputs()));
        problem.grid().ifPresent(grid -> outputs.addAll(result(now).heatmap().outputs()));
        outputs.addAll(PanelChart.of(exploration.costs().stream()
                        .map(cost -> convergence(now, cost).over(convergence(first, cost), " at first"))
                        .toList())
                .outputs());
        outputs.addAll(listing(now.solutions()).outputs());
        outputs.add(Output.maths(problem.toString(), problem.latex()));
        outputs.add(Output.text(line.of(now)));
        return outputs;
    }

    /** The curves go by the methods' names, so that they keep their pens and the legend its width. */
    private LineChart convergence(Outcome outcome, Metric cost) {
        List<String> names = first.solutions().stream()
                .map(Solution::method)
                .map(method -> method.parts().label().isEmpty() ? method.name() : method.toString())
                .toList();
        boolean distinct = Set.copyOf(names).size() == names.size();
        return ConvergenceChart.of(
                IntStream.range(0, outcome.solutions().size())
                        .mapToObj(k -> new ConvergenceChart.Curve(
                                names.get(k) + (distinct ? "" : " " + (k + 1)),
                                List.of(outcome.solutions().get(k).trace())))
                        .toList(),
                "",
                cost);
    }

    private Listing listing(List<Solution> solutions) {
        List<String> notes = new ArrayList<>();
        solutions.stream()
                .filter(Solution::converged)
                .findFirst()
                .ifPresent(solution -> notes.add(VectorPreview.of(solution)));
        solutions.stream()
                .filter(solution -> !solution.advice().isEmpty())
                .forEach(solution ->
                        notes.add((solutions.size() > 1 ? solution.method() + ": " : "") + solution.advice()));
        List<Listing.Column> columns = SolutionTable.columns(solutions);
        columns.add(new Listing.Column(
                "evaluations at first",
                Kind.COUNT,
                row -> row < first.solutions().size()
                        ? first.solutions().get(row).evaluations()
                        : null));
        columns.add(column("residual", Kind.RESIDUAL, solutions, Solution::residual));
        return new Listing("", solutions.size(), columns, notes);
    }
}
