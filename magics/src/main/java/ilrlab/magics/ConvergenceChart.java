package ilrlab.magics;

import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The residual of each solution against the iteration. */
final class ConvergenceChart {
    private static final int MOST_MARKERS = 60;

    private ConvergenceChart() {}

    static Chart of(List<Solution> solutions) {
        List<double[]> residuals =
                solutions.stream().map(solution -> solution.trace().residuals()).toList();
        // A log axis has no place for an exact root, so it is drawn well below everything else.
        double smallest = residuals.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(residual -> residual > 0)
                .min()
                .orElse(1);
        double floor = Math.max(Math.min(1e-16, smallest / 100), Double.MIN_VALUE);
        boolean exactRoot = residuals.stream().flatMapToDouble(Arrays::stream).anyMatch(residual -> residual == 0);

        List<String> labels =
                solutions.stream().map(solution -> solution.method().toString()).toList();
        List<Pen> pens = Pen.forMethods(labels);
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            double[] y = Arrays.stream(residuals.get(k))
                    .map(residual -> residual == 0 ? floor : residual)
                    .toArray();
            Series.Shape shape = y.length <= MOST_MARKERS ? Series.Shape.LINE_AND_MARKERS : Series.Shape.LINE;
            series.add(new Series(
                    labels.get(k), shape, pens.get(k), solutions.get(k).trace().iterations(), y));
        }
        String note = exactRoot ? "A residual of exactly 0 is drawn at " + Numbers.rounded(floor, 1) + "." : "";
        return new Chart(
                "Convergence",
                Axis.of("iteration", Axis.Scale.COUNT),
                Axis.of("residual ‖F(x)‖", Axis.Scale.LOG),
                series,
                note);
    }
}
