package ilrlab.magics.recover;

import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.PanelChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.Lasso;
import ilrlab.magics.view.Estimates;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The stacked plots that papers print: the signal, the data and each recovery. */
final class SignalPlots {
    /** About one for each pixel of the width. */
    private static final int MOST_STEMS = 1024;

    /** A shorter stem, as a share of the longest, would not show. */
    private static final double VISIBLE = 0.005;

    private static final Pen GIVEN = new Pen("#555555", Pen.Dash.SOLID);

    private SignalPlots() {}

    static Chart of(List<Estimate> estimates) {
        Lasso lasso = estimates.get(0).lasso();
        List<LineChart> panels = new ArrayList<>();
        double reach = lasso.reference().map(SignalPlots::largest).orElse(0.0);
        lasso.reference().ifPresent(signal -> panels.add(stems("The signal", signal, reach, GIVEN)));
        panels.add(stems("The data b", lasso.observed(), 0, GIVEN));
        List<Pen> pens = Pen.forMethods(estimates.stream().map(Estimates::label).toList());
        for (int k = 0; k < estimates.size(); k++) {
            Estimate estimate = estimates.get(k);
            String error =
                    Double.isNaN(estimate.measure()) ? "" : " (MSE " + Numbers.scientific(estimate.measure()) + ")";
            panels.add(stems(
                    "Recovered by " + Estimates.label(estimate) + error,
                    estimate.x(),
                    reach,
                    pens.get(k).with(Pen.Dash.SOLID)));
        }
        return PanelChart.stacked(panels);
    }

    /** Of neighbours that would share a pixel, it draws the least and the greatest. */
    private static LineChart stems(String title, double[] values, double leastReach, Pen pen) {
        double reach = Math.max(largest(values), leastReach);
        DoubleStream.Builder xs = DoubleStream.builder().add(1).add(values.length);
        DoubleStream.Builder ys = DoubleStream.builder().add(0).add(0);
        int stretch = (values.length - 1) / MOST_STEMS + 1;
        for (int from = 0; from < values.length; from += stretch) {
            int low = from;
            int high = from;
            for (int j = from; j < Math.min(from + stretch, values.length); j++) {
                low = values[j] < values[low] ? j : low;
                high = values[j] > values[high] ? j : high;
            }
            for (int j : low == high ? List.of(low) : List.of(low, high)) {
                if (Math.abs(values[j]) > VISIBLE * reach) {
                    xs.add(Double.NaN).add(j + 1).add(j + 1);
                    ys.add(Double.NaN).add(0).add(Double.parseDouble(Numbers.rounded(values[j], 4)));
                }
            }
        }
        double edge = reach > 0 ? 1.1 * reach : 1;
        return new LineChart(
                title,
                Axis.of("", Axis.Scale.COUNT).between(0, values.length + 1.0),
                Axis.of("", Axis.Scale.LINEAR).between(-edge, edge),
                List.of(new Series(
                        title,
                        Series.Shape.STROKES,
                        pen,
                        xs.build().toArray(),
                        ys.build().toArray())),
                "");
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
