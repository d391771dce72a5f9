package ilrlab.chart.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import java.awt.Color;
import java.util.List;
import java.util.Optional;

/** One trace of a figure, with Plotly's defaults. */
record TwinTrace(JsonElement json, int index) {
    private static final List<String> COLOURS = List.of(
            "#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd", "#8c564b", "#e377c2", "#7f7f7f", "#bcbd22",
            "#17becf");

    /** NaN where an item is no number. */
    static double[] numbers(List<JsonElement> items) {
        return items.stream().mapToDouble(item -> number(item, Double.NaN)).toArray();
    }

    static double number(JsonElement item, double otherwise) {
        return item instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : otherwise;
    }

    boolean is(String type) {
        return text("type").equals(type);
    }

    String text(String... path) {
        return Json.text(json, path);
    }

    List<JsonElement> items(String... path) {
        return Json.items(json, path);
    }

    double number(double otherwise, String... path) {
        return number(Json.at(json, path), otherwise);
    }

    double opacity(double otherwise, String... path) {
        double opacity = number(otherwise, path);
        return opacity >= 0 && opacity <= 1 ? opacity : otherwise;
    }

    String name() {
        return text("name").isEmpty() ? "trace " + index : FigureTwin.plainText(text("name"));
    }

    Optional<Color> colour(String... path) {
        return Json.at(json, path).isJsonNull() ? Optional.empty() : Optional.of(CssColours.parse(text(path)));
    }

    Color standardColour() {
        return Color.decode(COLOURS.get(index % COLOURS.size()));
    }
}
