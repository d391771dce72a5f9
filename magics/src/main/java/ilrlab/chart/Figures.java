package ilrlab.chart;

import java.util.Arrays;
import tech.tablesaw.plotly.components.Axis.AutoRange;
import tech.tablesaw.plotly.components.Axis.AxisBuilder;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.traces.HeatmapTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** A chart as a plotly.java figure. */
final class Figures {
    private Figures() {}

    static Figure of(LineChart chart) {
        return new Figure(
                layout(chart, axis(chart.y)),
                chart.series.stream().map(Figures::trace).toArray(Trace[]::new));
    }

    static Figure heatmap(LineChart marks, double[] xs, double[] ys, double[][] values, boolean downward) {
        Trace cells = HeatmapTrace.builder(
                        Arrays.stream(xs).boxed().toArray(),
                        Arrays.stream(ys).boxed().toArray(),
                        values)
                .build();
        return new Figure(
                layout(marks, axis(marks.y).autoRange(downward ? AutoRange.REVERSED : AutoRange.TRUE)), cells);
    }

    private static Layout layout(LineChart chart, AxisBuilder y) {
        return Layout.builder()
                .title(chart.title)
                .xAxis(axis(chart.x).build())
                .yAxis(y.build())
                .showLegend(true)
                .width(StaticChart.WIDTH)
                .height(StaticChart.HEIGHT)
                .build();
    }

    private static AxisBuilder axis(Axis axis) {
        return tech.tablesaw.plotly.components.Axis.builder()
                .title(axis.title())
                .type(
                        axis.scale().isLogarithmic()
                                ? tech.tablesaw.plotly.components.Axis.Type.LOG
                                : tech.tablesaw.plotly.components.Axis.Type.LINEAR);
    }

    private static Trace trace(Series curve) {
        Line.Dash dash = Arrays.stream(Line.Dash.values())
                .filter(candidate ->
                        candidate.toString().equalsIgnoreCase(curve.pen.dash().name()))
                .findFirst()
                .orElseThrow();
        Line line = Line.builder()
                .color(curve.pen.colour())
                .dash(dash)
                .shape(curve.shape == Series.Shape.STEPS ? Line.Shape.HV : Line.Shape.LINEAR)
                .build();
        ScatterTrace.Mode mode = !curve.shape.hasLines()
                ? ScatterTrace.Mode.MARKERS
                : curve.shape.hasMarkers() ? ScatterTrace.Mode.LINE_AND_MARKERS : ScatterTrace.Mode.LINE;
        return ScatterTrace.builder(curve.x, curve.y)
                .name(curve.name)
                .mode(mode)
                .line(line)
                .build();
    }
}
