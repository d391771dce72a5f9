package ilrlab.chart.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import ilrlab.chart.PlotlyJson;
import ilrlab.display.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.Trace;

/**
 * Turns the JavaScript that plotly.java writes, for plotly.js 1, into JSON for plotly.js 3. The script is read as data
 * and never run.
 */
final class FigureJson {
    /** Text in single quotes is escaped for HTML and not for JavaScript; text in double quotes is JSON. */
    private static final Pattern STRING_OR_LAST_COMMA =
            Pattern.compile("'([^']*+)'|\"(?:[^\"\\\\]++|\\\\.)*+\"|(,)\\s*+(?=[]}])");

    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:E-?\\d++)?");
    private static final Pattern NOT_FINITE = Pattern.compile("NaN|-?Infinity|null");
    private static final Set<String> NUMERIC =
            Set.of("x", "y", "z", "open", "high", "low", "close", "values", "size", "range", "opacity", "color");
    private static final Set<String> CATEGORIES = Set.of("x", "y", "labels");
    private static final Set<String> BOOLEAN = Set.of("visible", "autorange");

    private FigureJson() {}

    @SuppressWarnings("deprecation") // asJavascript is the only way to read a layout.
    static JsonObject of(Figure figure) {
        List<JsonObject> data = new ArrayList<>();
        for (Trace trace : figure.getTraces()) {
            data.add(read(trace.asJavascript(0)));
        }
        JsonObject layout = figure.getLayout() == null
                ? new JsonObject()
                : read(figure.getLayout().asJavascript());
        JsonObject config = figure.getConfig() == null
                ? new JsonObject()
                : read(figure.getConfig().asJavascript());
        return Json.object("data", data, "layout", layout, "config", config);
    }

    private static JsonObject read(String script) {
        String literal = script.substring(script.indexOf('{'), script.lastIndexOf('}') + 1);
        String json = STRING_OR_LAST_COMMA.matcher(literal).replaceAll(match -> {
            if (match.group(1) == null) {
                return match.group(2) == null ? Matcher.quoteReplacement(match.group()) : "";
            }
            // Plotly decodes the other entities itself, and so keeps a tag as text.
            return Matcher.quoteReplacement(
                    new JsonPrimitive(match.group(1).replace("&quot;", "\"").replace("&#39;", "'")).toString());
        });
        return modernise(JsonParser.parseString(json).getAsJsonObject());
    }

    private static JsonObject modernise(JsonObject object) {
        JsonObject modern = new JsonObject();
        object.asMap().forEach((name, value) -> {
            if (value instanceof JsonObject inner) {
                modern.add(name, modernise(inner));
            } else if (BOOLEAN.contains(name) && Json.text(value).matches("(?i)true|false")) {
                modern.addProperty(name, Boolean.parseBoolean(value.getAsString()));
            } else if (CATEGORIES.contains(name) && value.isJsonArray() && !isNumeric(value)) {
                modern.add(
                        name,
                        Json.of(Json.items(value).stream()
                                .map(item -> PlotlyJson.label(Json.text(item)))
                                .toList()));
            } else if (!(name.equals("name") && Json.text(value).isEmpty())) {
                modern.add(name, NUMERIC.contains(name) && isNumeric(value) ? numbers(value) : value);
            }
        });
        if (modern.has("title") || modern.has("titlefont")) {
            JsonObject title = Json.object("text", Json.text(modern, "title"));
            Optional.ofNullable(modern.remove("titlefont")).ifPresent(font -> title.add("font", font));
            modern.add("title", title);
        }
        // In a locale with a decimal comma, plotly.java writes the domain [0.5, 1] as [0,50, 1,00].
        List<JsonElement> domain = Json.items(modern, "domain");
        if (domain.size() == 4) {
            modern.add(
                    "domain",
                    Json.of(IntStream.of(0, 2)
                            .mapToDouble(k -> Double.parseDouble(domain.get(k).getAsString() + "."
                                    + domain.get(k + 1).getAsString()))
                            .toArray()));
        }
        return modern;
    }

    private static boolean isNumeric(JsonElement value) {
        if (value instanceof JsonArray array) {
            return array.asList().stream().allMatch(FigureJson::isNumeric);
        }
        String text = Json.text(value);
        return NUMBER.matcher(text).matches() || NOT_FINITE.matcher(text).matches();
    }

    private static JsonElement numbers(JsonElement value) {
        if (value instanceof JsonArray array) {
            return Json.of(array.asList().stream().map(FigureJson::numbers).toList());
        }
        String text = value.getAsString();
        return NOT_FINITE.matcher(text).matches() ? JsonNull.INSTANCE : JsonParser.parseString(text);
    }
}
