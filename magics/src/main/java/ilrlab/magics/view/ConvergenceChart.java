package ilrlab.magics.view;

import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.PanelChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.solver.Solution;
import ilrlab.solver.SolverTrace;
import ilrlab.study.Metric;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The residual of each solution against its iterations, evaluations or seconds. */
public final class ConvergenceChart {
    /** One run's residuals, through one solve or several in turn. */
    public record Curve(String label, List<SolverTrace> traces) {
        double[] residuals() {
            return traces.stream()
                    .flatMapToDouble(trace -> Arrays.stream(trace.residuals()))
                    .toArray();
        }

        /** What had been spent at each residual, over the solves so far. */
        double[] costs(Metric metric) {
            DoubleStream.Builder costs = DoubleStream.builder();
            double before = 0;
            for (SolverTrace trace : traces) {
                double last = 0;
                for (double cost : costsIn(trace, metric)) {
                    costs.add(before + cost);
                    last = cost;
                }
                before += last;
            }
            return costs.build().toArray();
        }

        private static double[] costsIn(SolverTrace trace, Metric metric) {
            return switch (metric) {
                case EVALUATIONS -> trace.evaluations();
                case SECONDS -> trace.seconds();
                default -> trace.iterations();
            };
        }
    }

    /** What a residual can be drawn against. */
    public static final List<Metric> COSTS = List.of(Metric.ITERATIONS, Metric.EVALUATIONS, Metric.SECONDS);

    private ConvergenceChart() {}

    /** The costs with these names; with none, iterations. */
    public static List<Metric> costs(List<String> names) {
        return names.isEmpty()
                ? List.of(Metric.ITERATIONS)
                : names.stream()
                        .map(name -> Names.constant("cost", name, COSTS.toArray(Metric[]::new)))
                        .distinct()
                        .toList();
    }

    public static Chart of(List<Solution> solutions) {
        return against(solutions, List.of(Metric.ITERATIONS));
    }

    /** A panel for each of the {@link #COSTS} given. */
    public static Chart against(List<Solution> solutions, List<Metric> costs) {
        List<Curve> curves = solutions.stream()
                .map(solution -> new Curve(solution.method().toString(), List.of(solution.trace())))
                .toList();
        String remark = costs.contains(Metric.SECONDS) && curves.size() > 1
                ? "Each method was timed once; %profile times fairly."
                : "";
        return PanelChart.of(
                costs.stream().map(cost -> of(curves, remark, cost)).toList());
    }

    public static Chart of(List<Curve> curves, String remark) {
        return of(curves, remark, Metric.ITERATIONS);
    }

    public static LineChart of(List<Curve> curves, String remark, Metric cost) {
        List<double[]> residuals = curves.stream().map(Curve::residuals).toList();
        // A log axis has no place for an exact root, so it is drawn well below everything else.
        double smallest = residuals.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(residual -> residual > 0)
                .min()
                .orElse(1);
        double floor = Math.max(Math.min(1e-16, smallest / 100), Double.MIN_VALUE);
        boolean exactRoot = residuals.stream().flatMapToDouble(Arrays::stream).anyMatch(residual -> residual == 0);

        List<String> labels = curves.stream().map(Curve::label).toList();
        List<Pen> pens = Pen.forMethods(labels);
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < curves.size(); k++) {
            double[] y = Arrays.stream(residuals.get(k))
                    .map(residual -> residual == 0 ? floor : residual)
                    .toArray();
            Series.Shape shape = y.length <= LineChart.MOST_MARKERS ? Series.Shape.LINE_AND_MARKERS : Series.Shape.LINE;
            series.add(
                    new Series(labels.get(k), shape, pens.get(k), curves.get(k).costs(cost), y));
        }
        String note =
                remark + (exactRoot ? " A residual of exactly 0 is drawn at " + Numbers.rounded(floor, 1) + "." : "");
        return new LineChart("Convergence", axis(cost), Axis.of("residual ‖F(x)‖", Axis.Scale.LOG), series, note);
    }

    static Axis axis(Metric cost) {
        return Axis.of(
                cost == Metric.ITERATIONS ? "iteration" : cost.toString(),
                cost == Metric.SECONDS ? Axis.Scale.LINEAR : Axis.Scale.COUNT);
    }
}
