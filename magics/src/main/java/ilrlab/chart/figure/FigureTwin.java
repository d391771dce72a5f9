package ilrlab.chart.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.chart.Shades;
import ilrlab.chart.StaticChart;
import ilrlab.display.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;

/** Draws a user's figure without a browser, as Plotly would, or else not at all. */
final class FigureTwin {
    private final List<TwinTrace> traces;
    private final JsonElement layout;

    private FigureTwin(JsonObject figure) {
        List<JsonElement> data = Json.items(figure, "data");
        traces = IntStream.range(0, data.size())
                .mapToObj(index -> new TwinTrace(data.get(index), index))
                .toList();
        layout = Json.at(figure, "layout");
    }

    static Optional<StaticChart> of(JsonObject figure) {
        try {
            TwinAttributes.check(figure);
            return Optional.of(new FigureTwin(figure).draw());
        } catch (NoTwin unknown) {
            return Optional.empty();
        }
    }

    static String plainText(String label) {
        return label.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#36;", "$")
                .replace("&amp;", "&");
    }

    private StaticChart draw() {
        TwinCanvas canvas = new TwinCanvas(axis("x"), axis("y"));
        List<TwinTrace> heatmaps = ofType("heatmap");
        NoTwin.unless(heatmaps.isEmpty() || traces.size() == 1, "a heatmap among other traces");
        Optional<Shades> shades = heatmaps.stream().findFirst().map(trace -> TwinHeatmap.draw(trace, canvas));
        TwinBars.draw(ofType("bar|histogram"), Json.text(layout, "barmode"), canvas);
        TwinScatter.draw(ofType("scatter"), canvas);

        XYPlot plot = canvas.plot();
        plot.setFixedLegendItems(inOrder(new ArrayList<>(canvas.keys.values())));
        String title = plainText(Json.text(layout, "title", "text"));
        StaticChart chart = StaticChart.of(title, "", plot, !canvas.keys.isEmpty() && hasLegend());
        plot.setNoDataMessage(null);
        return shades.map(scale -> chart.with(scale.key())).orElse(chart);
    }

    private List<TwinTrace> ofType(String pattern) {
        return traces.stream()
                .filter(trace -> trace.text("type").matches(pattern))
                .toList();
    }

    private TwinAxis axis(String letter) {
        return new TwinAxis(
                Json.at(layout, letter + "axis"),
                traces.stream().map(trace -> trace.items(letter)).toList());
    }

    private boolean hasLegend() {
        String asked = Json.text(layout, "showlegend");
        return asked.isEmpty()
                ? traces.size() > 1 || traces.get(0).text("showlegend").equals("true")
                : asked.equals("true");
    }

    /** Where traces pile up, the legend lists them from the top. */
    private LegendItemCollection inOrder(List<LegendItem> keys) {
        if ((Json.text(layout, "barmode").equals("stack")
                        && !ofType("bar|histogram").isEmpty())
                || traces.stream().anyMatch(trace -> trace.text("fill").startsWith("tonext"))) {
            Collections.reverse(keys);
        }
        LegendItemCollection legend = new LegendItemCollection();
        keys.forEach(legend::add);
        return legend;
    }
}
