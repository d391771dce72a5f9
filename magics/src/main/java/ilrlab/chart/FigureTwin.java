package ilrlab.chart;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.GrayPaintScale;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.DefaultXYZDataset;

/** Draws a user's figure without a browser, where its traces are all scatters, all bars or histograms, or one heatmap. */
final class FigureTwin {
    private static final int MAX_CATEGORY_LABELS = 12;
    private static final int MAX_BINS = 40;

    private final List<JsonElement> traces;
    private final JsonElement layout;

    private FigureTwin(JsonObject figure) {
        traces = Json.items(figure, "data");
        layout = Json.at(figure, "layout");
    }

    static Optional<StaticChart> of(JsonObject figure) {
        FigureTwin twin = new FigureTwin(figure);
        if (twin.all("scatter", "x", "y")
                && twin.traces.stream()
                        .allMatch(trace -> Json.text(trace, "yaxis").matches("|y"))) {
            return Optional.of(twin.scatter());
        }
        if (twin.all("bar", "y") || twin.all("bar", "x")) {
            return Optional.of(twin.bars());
        }
        if (twin.all("histogram", "x")) {
            return Optional.of(twin.histogram());
        }
        return twin.all("heatmap") && twin.traces.size() == 1 ? Optional.of(twin.heatmap()) : Optional.empty();
    }

    static String plainText(String label) {
        return label.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#36;", "$")
                .replace("&amp;", "&");
    }

    /** Whether every trace has this type, and numbers under each of these names. */
    private boolean all(String type, String... numeric) {
        return !traces.isEmpty()
                && traces.stream()
                        .allMatch(trace -> Json.text(trace, "type").equals(type)
                                && Arrays.stream(numeric)
                                        .map(name -> Json.items(trace, name))
                                        .allMatch(items -> !items.isEmpty()
                                                && items.stream()
                                                        .allMatch(item -> item.isJsonNull()
                                                                || (item instanceof JsonPrimitive value
                                                                        && value.isNumber()))));
    }

    private StaticChart scatter() {
        List<Series> series = new ArrayList<>();
        for (JsonElement trace : traces) {
            Series.Shape shape = switch (Json.text(trace, "mode")) {
                case "markers" -> Series.Shape.MARKERS;
                case "lines" -> Json.text(trace, "line", "shape").equals("hv") ? Series.Shape.STEPS : Series.Shape.LINE;
                default -> Series.Shape.LINE_AND_MARKERS;
            };
            double[] x = numbers(Json.items(trace, "x"));
            series.add(new Series(
                    traces.size() > 1 ? name(trace) : "",
                    shape,
                    pen(trace),
                    x,
                    Arrays.copyOf(numbers(Json.items(trace, "y")), x.length)));
        }
        return StaticChart.of(new LineChart(title(), axis("xaxis"), axis("yaxis"), series, ""));
    }

    private StaticChart bars() {
        boolean horizontal =
                !all("bar", "y") || Json.text(traces.get(0), "orientation").equals("h");
        DefaultCategoryDataset totals = new DefaultCategoryDataset();
        BarRenderer renderer =
                Json.text(layout, "barmode").equals("stack") ? new StackedBarRenderer() : new BarRenderer();
        for (JsonElement trace : traces) {
            List<String> categories = labels(trace, horizontal ? "y" : "x");
            double[] heights = numbers(Json.items(trace, horizontal ? "x" : "y"));
            Map<String, Double> sums = new LinkedHashMap<>();
            IntStream.range(0, Math.min(categories.size(), heights.length))
                    .filter(k -> !Double.isNaN(heights[k]))
                    .forEach(k -> sums.merge(categories.get(k), heights[k], Double::sum));
            renderer.setSeriesPaint(totals.getRowCount(), pen(trace).awtColour());
            String name = name(trace);
            sums.forEach((category, sum) -> totals.addValue(sum, name, category));
        }
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        CategoryAxis categories = StaticChart.styled(
                new CategoryAxis(axis(horizontal ? "yaxis" : "xaxis").title()));
        if (!horizontal && totals.getColumnCount() > MAX_CATEGORY_LABELS) {
            categories.setCategoryLabelPositions(CategoryLabelPositions.UP_90);
        }
        CategoryPlot plot = new CategoryPlot(totals, categories, numberAxis(horizontal ? "xaxis" : "yaxis"), renderer);
        plot.setOrientation(horizontal ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
        plot.setRangeGridlinePaint(StaticChart.GRID);
        return new StaticChart(title(), "", plot, traces.size() > 1);
    }

    private StaticChart histogram() {
        double[] all =
                traces.stream().flatMapToDouble(FigureTwin::samples).sorted().toArray();
        int bins = (int) Math.min(MAX_BINS, Math.ceil(Math.sqrt(all.length)));
        HistogramDataset counts = new HistogramDataset();
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        for (JsonElement trace : all.length == 0 ? List.<JsonElement>of() : traces) {
            renderer.setSeriesPaint(counts.getSeriesCount(), pen(trace).awtColour());
            counts.addSeries(
                    name(trace),
                    samples(trace).toArray(),
                    bins,
                    all[0],
                    all[all.length - 1] > all[0] ? all[all.length - 1] : all[0] + 1);
        }
        NumberAxis across = numberAxis("xaxis");
        across.setAutoRangeIncludesZero(false);
        XYPlot plot = new XYPlot(counts, across, numberAxis("yaxis"), renderer);
        plot.setForegroundAlpha(traces.size() > 1 ? 0.6f : 1);
        return StaticChart.of(title(), "", plot, traces.size() > 1);
    }

    private StaticChart heatmap() {
        JsonElement trace = traces.get(0);
        List<double[]> cells = new ArrayList<>();
        List<JsonElement> rows = Json.items(trace, "z");
        for (int row = 0; row < rows.size(); row++) {
            double[] values = numbers(Json.items(rows.get(row)));
            for (int column = 0; column < values.length; column++) {
                if (!Double.isNaN(values[column])) {
                    cells.add(new double[] {column, row, values[column]});
                }
            }
        }
        double[][] xyz = IntStream.range(0, 3)
                .mapToObj(k -> cells.stream().mapToDouble(cell -> cell[k]).toArray())
                .toArray(double[][]::new);
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("", xyz);
        Ticks range = new Ticks(Axis.of("", Axis.Scale.LINEAR), Arrays.stream(xyz[2]));
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(new GrayPaintScale(range.low(), range.high()));
        XYPlot plot = new XYPlot(data, symbolAxis(trace, "x"), symbolAxis(trace, "y"), renderer);
        return StaticChart.of(title(), "", plot, false)
                .with(new PaintScaleLegend(renderer.getPaintScale(), range.axis()));
    }

    private NumberAxis numberAxis(String name) {
        return StaticChart.styled(new NumberAxis(axis(name).title()));
    }

    private SymbolAxis symbolAxis(JsonElement trace, String name) {
        SymbolAxis symbols =
                new SymbolAxis(axis(name + "axis").title(), labels(trace, name).toArray(String[]::new));
        symbols.setGridBandsVisible(false);
        return StaticChart.styled(symbols);
    }

    private String title() {
        return plainText(Json.text(layout, "title", "text"));
    }

    private Axis axis(String name) {
        return Axis.of(
                plainText(Json.text(layout, name, "title", "text")),
                Json.text(layout, name, "type").equals("log") ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    }

    private String name(JsonElement trace) {
        String name = plainText(Json.text(trace, "name"));
        return name.isEmpty() ? "trace " + traces.indexOf(trace) : name;
    }

    private Pen pen(JsonElement trace) {
        Pen standard = Pen.nth(traces.indexOf(trace));
        return Stream.of("line", "marker")
                .map(part -> Json.text(trace, part, "color"))
                .filter(colour -> colour.matches("#\\p{XDigit}{6}"))
                .findFirst()
                .map(colour -> new Pen(colour, standard.dash()))
                .orElse(standard);
    }

    private static DoubleStream samples(JsonElement trace) {
        return Arrays.stream(numbers(Json.items(trace, "x"))).filter(Double::isFinite);
    }

    private static List<String> labels(JsonElement trace, String name) {
        return Json.items(trace, name).stream()
                .map(Json::text)
                .map(label -> label.isEmpty() ? " " : plainText(label))
                .toList();
    }

    private static double[] numbers(List<JsonElement> items) {
        return items.stream()
                .mapToDouble(item ->
                        item instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN)
                .toArray();
    }
}
