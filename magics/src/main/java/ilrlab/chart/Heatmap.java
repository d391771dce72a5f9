package ilrlab.chart;

import static ilrlab.display.Json.object;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;
import tech.tablesaw.plotly.components.Figure;

/** Values on a grid that is even on its axes, as colours, with marked points on top. */
public final class Heatmap extends Chart {
    /** From white to the first pen's blue and beyond: it darkens steadily, so it reads in grey too. */
    private static final List<String> COLOURS = List.of("#ffffff", "#d3e5f2", "#8cc0e0", "#2f8fc4", "#084a80");

    private static final List<Double> STOPS = List.of(0.0, 0.25, 0.5, 0.75, 1.0);

    /** The pixels that titles, labels and the key take of a still picture. */
    private static final int FRAME_WIDTH = 141;

    private static final int FRAME_HEIGHT = 80;

    private final LineChart marks;
    private final double[] xs;
    private final double[] ys;
    private final double[][] values;
    private final Axis scale;
    private final boolean isMatrix;

    /** {@code values[row][column]} belongs to {@code xs[column]} and {@code ys[row]}. The marks give the title and axes. */
    public static Heatmap of(LineChart marks, double[] xs, double[] ys, double[][] values, String quantity) {
        return new Heatmap(marks, xs, ys, values, quantity, false);
    }

    /** The same with its first row at the top, as a matrix is written. */
    public static Heatmap ofMatrix(LineChart marks, double[] xs, double[] ys, double[][] values, String quantity) {
        return new Heatmap(marks, xs, ys, values, quantity, true);
    }

    private Heatmap(LineChart marks, double[] xs, double[] ys, double[][] values, String quantity, boolean isMatrix) {
        super(marks.title);
        this.isMatrix = isMatrix;
        this.xs = xs.clone();
        this.ys = ys.clone();
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
        this.marks =
                new LineChart(marks.title, withCells(marks.x, xs), withCells(marks.y, ys), marks.series, marks.note);
        Ticks range = new Ticks(
                Axis.of("", Axis.Scale.LINEAR),
                Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite));
        scale = Axis.of(quantity, Axis.Scale.LINEAR).between(range.low(), range.high());
    }

    /** The axis from the outer edge of the first cell to that of the last. */
    private static Axis withCells(Axis axis, double[] centres) {
        double first = centres[0];
        double last = centres[centres.length - 1];
        double half = 0.5 / Math.max(centres.length - 1, 1);
        return axis.scale().isLogarithmic()
                ? axis.between(first / StrictMath.pow(last / first, half), last * StrictMath.pow(last / first, half))
                : axis.between(first - half * (last - first), last + half * (last - first));
    }

    @Override
    JsonObject plotly() {
        JsonObject figure = marks.plotly();
        List<List<Object>> stops = IntStream.range(0, COLOURS.size())
                .mapToObj(k -> List.<Object>of(STOPS.get(k), COLOURS.get(k)))
                .toList();
        JsonObject cells = object(
                "type",
                "heatmap",
                "name",
                PlotlyJson.label(scale.title()),
                "x",
                xs,
                "y",
                ys,
                "z",
                List.of(values),
                "colorscale",
                stops,
                "colorbar",
                object("title", object("text", PlotlyJson.label(scale.title())), "len", 0.8, "y", 0.4));
        figure.getAsJsonArray("data").asList().add(0, cells);
        if (isMatrix) {
            Collections.reverse(Json.items(figure, "layout", "yaxis", "range"));
        }
        if (hasSquareCells()) {
            JsonObject layout = figure.getAsJsonObject("layout");
            layout.getAsJsonObject("yaxis").addProperty("scaleanchor", "x");
            Stream.of("xaxis", "yaxis")
                    .forEach(axis -> layout.getAsJsonObject(axis).addProperty("constrain", "domain"));
        }
        return figure;
    }

    @Override
    StaticChart still() {
        Ticks across = new Ticks(marks.x, DoubleStream.empty());
        Ticks up = new Ticks(marks.y, DoubleStream.empty());
        double width = (across.high() - across.low()) / xs.length;
        double height = (up.high() - up.low()) / ys.length;
        double[][] xyz = new double[3][xs.length * ys.length];
        Arrays.setAll(xyz[0], k -> across.low() + (k % xs.length + 0.5) * width);
        Arrays.setAll(xyz[1], k -> up.low() + (Math.floorDiv(k, xs.length) + 0.5) * height);
        Arrays.setAll(xyz[2], k -> values[k / xs.length][k % xs.length]);
        DefaultXYZDataset cells = new DefaultXYZDataset();
        cells.addSeries("", xyz);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(width);
        renderer.setBlockHeight(height);
        Shades shades = new Shades(scale, STOPS, COLOURS);
        renderer.setPaintScale(shades);
        renderer.setDefaultSeriesVisibleInLegend(false);
        XYPlot plot = StaticChart.plot(marks);
        plot.getRangeAxis().setInverted(isMatrix);
        plot.setDataset(0, cells);
        plot.setRenderer(0, renderer);
        StaticChart still =
                StaticChart.of(title, marks.note, plot, !marks.series.isEmpty()).with(shades.key());
        if (!hasSquareCells()) {
            return still;
        }
        double wide = Math.min(StaticChart.WIDTH - FRAME_WIDTH, aspect() * (StaticChart.HEIGHT - FRAME_HEIGHT));
        return still.sized(
                FRAME_WIDTH + (int) wide, pixels -> FRAME_HEIGHT + (int) ((pixels - FRAME_WIDTH) / aspect()));
    }

    private double aspect() {
        return (marks.x.high() - marks.x.low()) / (marks.y.high() - marks.y.low());
    }

    /** A long and thin matrix is stretched, so that it can be seen. */
    private boolean hasSquareCells() {
        return isMatrix && aspect() >= 0.6 && aspect() <= 4;
    }

    @Override
    public Figure figure() {
        return Figures.heatmap(marks, xs, ys, values, isMatrix);
    }
}
