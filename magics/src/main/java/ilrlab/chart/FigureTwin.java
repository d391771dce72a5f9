package ilrlab.chart;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import ilrlab.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.Histogram;

/** Draws a user's figure without a browser, where its traces are all scatters, all bars or histograms, or one heatmap. */
final class FigureTwin {
    private static final int MAX_CATEGORY_LABELS = 12;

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
        return label.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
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
        return StaticChart.of(new Chart(title(), axis("xaxis"), axis("yaxis"), series, ""));
    }

    private StaticChart bars() {
        // XChart has upright bars only, so a horizontal chart is turned.
        boolean turned =
                !all("bar", "y") || Json.text(traces.get(0), "orientation").equals("h");
        String across = turned ? "y" : "x";
        List<String> categories = traces.stream()
                .flatMap(trace -> labels(trace, across).stream())
                .distinct()
                .toList();
        CategoryChart plot = categoryChart(turned);
        for (JsonElement trace : traces) {
            List<String> own = labels(trace, across);
            double[] heights = numbers(Json.items(trace, turned ? "x" : "y"));
            Map<String, Double> totals = new HashMap<>();
            IntStream.range(0, Math.min(own.size(), heights.length))
                    .filter(k -> !Double.isNaN(heights[k]))
                    .forEach(k -> totals.merge(own.get(k), heights[k], Double::sum));
            addBars(
                    plot,
                    trace,
                    categories,
                    categories.stream()
                            .map(category -> totals.getOrDefault(category, 0.0))
                            .toList());
        }
        return new StaticChart(title(), "", plot);
    }

    private StaticChart histogram() {
        double[] all =
                traces.stream().flatMapToDouble(FigureTwin::samples).sorted().toArray();
        CategoryChart plot = categoryChart(false);
        plot.getStyler().setAvailableSpaceFill(0.98);
        int bins = (int) Math.min(40, Math.ceil(Math.sqrt(all.length)));
        for (JsonElement trace : all.length == 0 ? List.<JsonElement>of() : traces) {
            double top = all[all.length - 1] > all[0] ? all[all.length - 1] : all[0] + 1;
            Histogram counts = new Histogram(samples(trace).boxed().toList(), bins, all[0], top);
            addBars(
                    plot,
                    trace,
                    counts.getxAxisData().stream()
                            .map(centre -> Numbers.rounded(centre, 3))
                            .toList(),
                    counts.getyAxisData());
        }
        return new StaticChart(title(), "", plot);
    }

    private StaticChart heatmap() {
        JsonElement trace = traces.get(0);
        List<Number[]> cells = new ArrayList<>();
        List<String> across = labels(trace, "x");
        List<String> up = labels(trace, "y");
        List<JsonElement> rows = Json.items(trace, "z");
        for (int row = 0; row < Math.min(rows.size(), up.size()); row++) {
            double[] values = numbers(Json.items(rows.get(row)));
            for (int column = 0; column < Math.min(values.length, across.size()); column++) {
                if (!Double.isNaN(values[column])) {
                    cells.add(new Number[] {column, row, values[column]});
                }
            }
        }
        HeatMapChart plot = new HeatMapChart(StaticChart.WIDTH, StaticChart.HEIGHT);
        plot.setXAxisTitle(axis("xaxis").title());
        plot.setYAxisTitle(axis("yaxis").title());
        plot.getStyler().setRangeColors(new Color[] {new Color(0x440154), new Color(0x21918c), new Color(0xfde725)});
        if (!cells.isEmpty()) {
            plot.addSeries(name(trace), across, up, cells);
        }
        return new StaticChart(title(), "", plot);
    }

    private CategoryChart categoryChart(boolean turned) {
        CategoryChart plot = new CategoryChart(StaticChart.WIDTH, StaticChart.HEIGHT);
        plot.setXAxisTitle(axis(turned ? "yaxis" : "xaxis").title());
        plot.setYAxisTitle(axis(turned ? "xaxis" : "yaxis").title());
        plot.getStyler()
                .setStacked(Json.text(layout, "barmode").equals("stack"))
                .setLegendVisible(traces.size() > 1);
        return plot;
    }

    private void addBars(CategoryChart plot, JsonElement trace, List<String> categories, List<Double> heights) {
        if (categories.size() > MAX_CATEGORY_LABELS) {
            plot.getStyler().setXAxisLabelRotation(90);
        }
        plot.addSeries(StaticChart.unusedName(plot, name(trace)), categories, heights)
                .setFillColor(Color.decode(pen(trace).colour()));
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
                .map(label -> label.isEmpty() ? " " : label)
                .toList();
    }

    private static double[] numbers(List<JsonElement> items) {
        return items.stream()
                .mapToDouble(item ->
                        item instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN)
                .toArray();
    }
}
