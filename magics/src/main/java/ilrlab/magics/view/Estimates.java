package ilrlab.magics.view;

import com.google.gson.JsonObject;
import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.PanelChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.History;
import ilrlab.inverse.Lasso;
import ilrlab.problem.Measure;
import ilrlab.solver.Solution;
import ilrlab.study.Metric;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What {@code %recover} and {@code %deblur} show alike of their estimates. */
public final class Estimates {
    private static final String BEST_FOR_LASSOS = "nesterov";

    private Estimates() {}

    /** The measure against each cost; with no reference, the objective. */
    public static Chart chart(List<Estimate> estimates, List<Metric> costs, String remark) {
        String name = estimates
                .get(0)
                .solution()
                .problem()
                .measure()
                .map(Measure::name)
                .orElse("objective");
        List<String> labels = estimates.stream().map(Estimates::label).toList();
        List<Pen> pens = Pen.forMethods(labels);
        List<LineChart> panels = new ArrayList<>();
        for (Metric cost : costs) {
            List<Series> curves = new ArrayList<>();
            for (Estimate estimate : estimates) {
                History history = estimate.history();
                double[] spent = switch (cost) {
                    case EVALUATIONS -> history.evaluations();
                    case SECONDS -> history.seconds();
                    default -> history.iterations();
                };
                curves.add(new Series(
                        label(estimate),
                        spent.length > 1 ? Series.Shape.LINE : Series.Shape.MARKERS,
                        pens.get(curves.size()),
                        spent,
                        name.equals("objective") ? history.objectives() : history.measures()));
            }
            panels.add(new LineChart(
                    "How the estimate improves",
                    ConvergenceChart.axis(cost),
                    name.equals("PSNR") ? Axis.of("PSNR in dB", Axis.Scale.LINEAR) : Axis.of(name, Axis.Scale.LOG),
                    curves,
                    remark));
        }
        return PanelChart.of(panels);
    }

    public static String label(Estimate estimate) {
        return estimate.solution().method().toString();
    }

    public static Estimate named(List<Estimate> estimates, String method) {
        String[] labels = estimates.stream().map(Estimates::label).toArray(String[]::new);
        return estimates.get(List.of(labels).indexOf(Names.constant("method", method, labels)));
    }

    /** What a check compares: all of a row but its time. */
    public static JsonObject facts(JsonObject row) {
        row.remove("seconds");
        return row;
    }

    /** A line for each reason why some of them may be far from the answer. */
    public static List<String> caveats(List<Estimate> estimates) {
        Map<String, List<String>> byCaveat = estimates.stream()
                .collect(Collectors.groupingBy(
                        estimate -> caveat(estimate.solution()),
                        LinkedHashMap::new,
                        Collectors.mapping(Estimates::label, Collectors.toList())));
        byCaveat.remove("");
        List<String> lines = new ArrayList<>();
        byCaveat.forEach((caveat, methods) -> lines.add(String.join(", ", methods) + ": " + caveat));
        Lasso lasso = estimates.get(0).lasso();
        if (lasso.tau() >= lasso.largestTau()) {
            lines.add("From τ = " + Numbers.rounded(lasso.largestTau(), 4)
                    + " on, the answer is 0; choose a smaller --tau.");
        }
        if (estimates.size() > 1) {
            lines.add(SolutionTable.ROUGH_SECONDS);
        }
        return lines;
    }

    /** The solver's own advice would speak of roots that may not exist, and of z. */
    private static String caveat(Solution solution) {
        String other =
                solution.method().name().equals(BEST_FOR_LASSOS) ? "a larger --tau" : "--method " + BEST_FOR_LASSOS;
        return switch (solution.status()) {
            case CONVERGED ->
                solution.stoppedByRule()
                        ? "stopped because the objective hardly changed, which can be far from its minimum."
                        : "";
            case INTERRUPTED -> "interrupted; the estimate so far is kept.";
            case MAX_ITERATIONS -> "stopped short of the minimum. Raise --max-iter, or try " + other + ".";
            case TIME_LIMIT -> "out of time, short of the minimum. Raise --max-time, or try " + other + ".";
            default -> "could not go on. If the residual is near rounding, raise --tol; else try " + other + ".";
        };
    }
}
