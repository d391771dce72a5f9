package ilrlab.chart;

import static ilrlab.display.Json.object;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes a chart as Plotly JSON. */
public final class PlotlyJson {
    private static final String GRID = "#e4e4e4";
    private static final int SHORT_RANGE = 8;

    private PlotlyJson() {}

    static JsonObject of(LineChart chart) {
        JsonObject layout = object(
                "title", title(chart.title, chart.note),
                "xaxis", across(chart, Ticks.MOST_TICKS),
                "yaxis", up(chart),
                "showlegend", true,
                "legend", object("traceorder", "normal"),
                "height", StaticChart.HEIGHT,
                "margin", object("l", 70, "r", 20, "t", 65, "b", 55));
        return figure(chart.series.stream().map(PlotlyJson::trace).toList(), layout);
    }

    static JsonObject figure(List<JsonObject> traces, JsonObject layout) {
        layout.addProperty("paper_bgcolor", "white");
        layout.addProperty("plot_bgcolor", "white");
        // Not "responsive": JupyterLab would then collapse the chart once its tab has been hidden.
        return object(
                "data", traces, "layout", layout, "config", object("displaylogo", false, "showSendToCloud", false));
    }

    static JsonObject title(String text, String note) {
        JsonObject title = object("text", label(text), "x", 0, "xref", "paper", "font", object("size", 15));
        if (!note.isEmpty()) {
            title.add("subtitle", object("text", label(note), "font", object("size", 12)));
        }
        return title;
    }

    static JsonObject across(LineChart chart, int mostTicks) {
        return axis(chart.x, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.x)), mostTicks);
    }

    static JsonObject up(LineChart chart) {
        return axis(chart.y, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.y)), Ticks.MOST_TICKS);
    }

    /** Plotly reads tags in a label, and maths between dollar signs. */
    public static String label(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("$", "&#36;");
    }

    private static String mode(Series.Shape shape) {
        return !shape.hasLines() ? "markers" : shape.hasMarkers() ? "lines+markers" : "lines";
    }

    static JsonObject trace(Series curve) {
        JsonObject line = object(
                "color",
                curve.pen.colour(),
                "dash",
                curve.pen.plotlyDash(),
                "width",
                curve.shape.lineWidth(),
                "shape",
                curve.shape == Series.Shape.STEPS ? "hv" : "linear");
        JsonObject trace = object(
                "type",
                "scatter",
                "name",
                label(curve.name),
                "mode",
                mode(curve.shape),
                "x",
                curve.x,
                "y",
                curve.y,
                "line",
                line,
                "marker",
                object(
                        "size",
                        curve.shape.markerSize(),
                        "color",
                        curve.pen.colour(),
                        "symbol",
                        curve.shape == Series.Shape.CROSSES ? "x" : "circle"));
        if (curve.shape == Series.Shape.AREA) {
            Color tint = curve.pen.tint();
            trace.addProperty("fill", "toself");
            trace.addProperty(
                    "fillcolor",
                    String.format(
                            Locale.ROOT,
                            "rgba(%d,%d,%d,%.2f)",
                            tint.getRed(),
                            tint.getGreen(),
                            tint.getBlue(),
                            tint.getAlpha() / 255.0));
        }
        if (curve.shape == Series.Shape.AREA || curve.shape == Series.Shape.STROKES) {
            trace.addProperty("hoverinfo", "skip");
        }
        return trace;
    }

    private static JsonObject axis(Axis axis, DoubleStream values, int mostTicks) {
        boolean log = axis.scale().isLogarithmic();
        JsonObject json = object(
                "title",
                object("text", label(axis.title()), "standoff", 8),
                "automargin",
                true,
                "type",
                log ? "log" : "linear",
                "gridcolor",
                GRID,
                "zeroline",
                false,
                "showline",
                true,
                "linecolor",
                "#888",
                "exponentformat",
                "power");
        if (axis.hasRange()) {
            json.add(
                    "range",
                    Json.of(DoubleStream.of(axis.low(), axis.high())
                            .map(end -> log ? StrictMath.log10(end) : end)
                            .toArray()));
        }
        // Over a short range Plotly would tick between the whole numbers, or between the decades.
        Ticks ticks = new Ticks(axis, values, mostTicks);
        if (axis.scale() == Axis.Scale.LOG2) {
            List<Double> exponents = Stream.iterate(
                            Math.ceil(ticks.low()),
                            exponent -> exponent <= Math.rint(ticks.high()),
                            exponent -> exponent + ticks.step())
                    .toList();
            json.add(
                    "tickvals",
                    Json.of(exponents.stream()
                            .map(exponent -> Math.scalb(1.0, exponent.intValue()))
                            .toList()));
            json.add("ticktext", Json.of(exponents.stream().map(ticks::label).toList()));
        } else if (ticks.hasFewDecades()) {
            json.addProperty("minorloglabels", "complete");
        } else if (axis.scale() != Axis.Scale.LINEAR && ticks.high() - ticks.low() < SHORT_RANGE) {
            if (log && !axis.hasRange()) {
                json.add("range", Json.of(List.of(ticks.low() - 0.1, ticks.high() + 0.1)));
            }
            json.addProperty("dtick", 1);
        }
        return json;
    }
}
