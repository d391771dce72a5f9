package ilrlab.chart;

import static ilrlab.display.Json.object;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.ArrayList;
import java.util.List;

/** Writes panels as one Plotly figure, with a pair of axes for each. */
final class PanelJson {
    /** The pixels above and below a panel's axes, for its title and its labels. */
    private static final int ABOVE = 30;

    private static final int BELOW = 55;

    /** A share of the width. */
    private static final double BETWEEN_COLUMNS = 0.09;

    private PanelJson() {}

    static JsonObject of(PanelChart chart) {
        JsonObject layout = object(
                "title", PlotlyJson.title(chart.heading(), chart.note()),
                "showlegend", !chart.stacked,
                "legend",
                        object(
                                "traceorder",
                                "normal",
                                "orientation",
                                "h",
                                "x",
                                0,
                                "y",
                                -below(chart) / plotHeight(chart),
                                "yanchor",
                                "top",
                                "maxheight",
                                chart.height()),
                "height", chart.height(),
                "margin",
                        object(
                                "l",
                                70,
                                "r",
                                20,
                                "t",
                                chart.headingHeight() + above(chart),
                                "b",
                                below(chart) + chart.legendHeight()));
        List<JsonObject> traces = new ArrayList<>();
        List<JsonObject> titles = new ArrayList<>();
        for (int k = 0; k < chart.panels.size(); k++) {
            addAxes(chart, k, layout);
            traces.addAll(traces(chart.panels.get(k), k));
            if (!chart.titleOf(k).isEmpty()) {
                titles.add(title(chart.titleOf(k), k));
            }
        }
        layout.add("annotations", Json.of(titles));
        return PlotlyJson.figure(traces, layout);
    }

    private static int above(PanelChart chart) {
        return chart.heading().isEmpty() ? ABOVE : ABOVE / 3;
    }

    private static int below(PanelChart chart) {
        return chart.stacked ? BELOW / 2 : BELOW;
    }

    private static double plotHeight(PanelChart chart) {
        return chart.rows() * chart.rowHeight() - above(chart) - below(chart);
    }

    private static void addAxes(PanelChart chart, int panel, JsonObject layout) {
        double pitch = (1 + BETWEEN_COLUMNS) / chart.columns();
        double left = panel % chart.columns() * pitch;
        JsonObject x = PlotlyJson.across(chart.panels.get(panel), chart.mostTicksAcross());
        x.addProperty("anchor", named("y", panel));
        x.add("domain", Json.of(List.of(left, Math.min(1, left + pitch - BETWEEN_COLUMNS))));
        layout.add(named("xaxis", panel), x);

        int rowsBelow = chart.rows() - 1 - panel / chart.columns();
        int bottom = rowsBelow * chart.rowHeight();
        int top = bottom + chart.rowHeight() - above(chart) - below(chart);
        JsonObject y = PlotlyJson.up(chart.panels.get(panel));
        y.getAsJsonObject("title").addProperty("text", PlotlyJson.label(chart.yTitleOf(panel)));
        y.addProperty("anchor", named("x", panel));
        y.add("domain", Json.of(List.of(bottom / plotHeight(chart), top / plotHeight(chart))));
        layout.add(named("yaxis", panel), y);
    }

    /** A curve's traces are one group, so that a click on the legend hides it in every panel. */
    private static List<JsonObject> traces(LineChart chart, int panel) {
        List<JsonObject> traces = new ArrayList<>();
        for (Series curve : chart.series) {
            JsonObject trace = PlotlyJson.trace(curve);
            trace.addProperty("xaxis", named("x", panel));
            trace.addProperty("yaxis", named("y", panel));
            trace.addProperty("legendgroup", "curve " + traces.size());
            trace.addProperty("showlegend", panel == 0);
            trace.add(
                    "meta",
                    object(PanelChart.PANEL_TITLES, String.join("; ", chart.title, chart.x.title(), chart.y.title())));
            traces.add(trace);
        }
        return traces;
    }

    private static JsonObject title(String text, int panel) {
        return object(
                "text",
                PlotlyJson.label(text),
                "font",
                object("size", PanelChart.TITLE_SIZE),
                "showarrow",
                false,
                "xref",
                named("x", panel) + " domain",
                "yref",
                named("y", panel) + " domain",
                "x",
                0,
                "y",
                1,
                "xanchor",
                "left",
                "yanchor",
                "bottom");
    }

    /** Plotly's axes are x, x2, x3 and so on. */
    private static String named(String axis, int panel) {
        return panel == 0 ? axis : axis + (panel + 1);
    }
}
