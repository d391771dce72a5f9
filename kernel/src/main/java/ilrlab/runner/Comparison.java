package ilrlab.runner;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.chart.PanelChart;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.magics.command.Provenance;
import ilrlab.notebook.Notebook;
import ilrlab.session.error.CellError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a cell's stored outputs with those of a new run: results by their counts and digests, text and tables by their
 * words, and charts by their data. Times, fonts, spacing and styles play no part.
 */
final class Comparison {
    private static final List<String> TEXT_FORMS = List.of(Output.TEXT, Output.HTML, Output.MARKDOWN, Output.LATEX);
    private static final int MAX_SHOWN = 200;

    /** Another release may word and draw things otherwise, and add to them; only what they state is compared then. */
    private final boolean factsOnly;

    private final UnaryOperator<JsonElement> withoutTimes;

    /** {@code withoutTimes} masks the times in the forms of a new output. */
    Comparison(boolean sameRelease, UnaryOperator<JsonElement> withoutTimes) {
        factsOnly = !sameRelease;
        this.withoutTimes = withoutTimes;
    }

    /** The first difference, if any. */
    Optional<String> of(JsonObject stored, JsonObject fresh) {
        if (Notebook.hasTag(stored, "varies")) {
            return Optional.empty();
        }
        List<JsonObject> before = comparable(stored);
        List<JsonObject> now = comparable(fresh);
        for (int k = 0; k < Math.max(before.size(), now.size()); k++) {
            boolean both = k < before.size() && k < now.size();
            if (both && factsOnly && !note(now.get(k), Output.REFERENCE).isJsonNull()) {
                continue;
            }
            if (!both || !kind(before.get(k)).equals(kind(now.get(k)))) {
                return Optional.of(pair(glimpse(before, k), glimpse(now, k)));
            }
            Optional<String> difference = outputs(before.get(k), now.get(k));
            if (difference.isPresent()) {
                return difference;
            }
        }
        return Optional.empty();
    }

    /** Without what varies and what progress left behind, and with neighbouring pieces of a stream joined. */
    private List<JsonObject> comparable(JsonObject cell) {
        List<JsonObject> kept = new ArrayList<>();
        for (JsonElement output : Json.items(cell, "outputs")) {
            boolean ignored = !output.isJsonObject()
                    || !note(output, Output.VARIES).isJsonNull()
                    || Json.at(output, "data").equals(new JsonObject())
                    || (factsOnly
                            && isPartOfResult(output)
                            && note(output, Provenance.FACTS).isJsonNull());
            JsonObject last = kept.isEmpty() ? new JsonObject() : kept.get(kept.size() - 1);
            if (!ignored && output.getAsJsonObject().has("text") && kind(last).equals(kind(output))) {
                kept.set(kept.size() - 1, Json.object("name", kind(last), "text", text(last) + text(output)));
            } else if (!ignored) {
                kept.add(output.getAsJsonObject());
            }
        }
        return kept;
    }

    private Optional<String> outputs(JsonObject before, JsonObject now) {
        if (factsOnly && CellError.isOurWording(Json.text(now, "ename"))) {
            return lines(Json.text(before, "ename"), Json.text(now, "ename"));
        }
        if (!now.has("data")) {
            return lines(text(before), text(now));
        }
        JsonElement storedFacts = note(before, Provenance.FACTS);
        Optional<String> facts =
                storedFacts.isJsonNull() ? Optional.empty() : trees("", storedFacts, note(now, Provenance.FACTS));
        if (facts.isPresent() || (factsOnly && isPartOfResult(before))) {
            return facts;
        }
        JsonElement stored = Json.at(before, "data");
        JsonElement fresh = withoutTimes.apply(now.get("data"));
        return TEXT_FORMS.stream()
                .filter(type -> !Json.at(stored, type).isJsonNull())
                // A table's LaTeX repeats its HTML, in a layout that depends on the widths of its times.
                .filter(type -> !type.equals(Output.LATEX)
                        || Json.at(stored, Output.HTML).isJsonNull())
                .flatMap(type -> lines(words(stored, type), words(fresh, type)).stream())
                .findFirst()
                .or(() -> trees("chart", chartData(stored), chartData(fresh)));
    }

    private static String words(JsonElement forms, String type) {
        String text = Notebook.text(Json.at(forms, type));
        return type.equals(Output.HTML) ? text.replaceAll("<[^<>]*>", " ") : text;
    }

    private static JsonElement chartData(JsonElement forms) {
        JsonElement chart = Json.at(forms, Output.PLOTLY);
        return Json.of(Json.items(chart, "data").stream()
                .filter(trace -> !isTimed(trace, Json.at(chart, "layout")))
                .map(trace -> Json.object("x", Json.at(trace, "x"), "y", Json.at(trace, "y"), "z", Json.at(trace, "z")))
                .toList());
    }

    /** Among panels only its own counts, so that the others are still compared. */
    private static boolean isTimed(JsonElement trace, JsonElement layout) {
        String panel = Json.text(trace, "meta", PanelChart.PANEL_TITLES);
        Stream<String> titles = panel.isEmpty()
                ? Stream.of(layout, Json.at(layout, "xaxis"), Json.at(layout, "yaxis"))
                        .map(part -> Json.text(part, "title", "text"))
                : Stream.of(panel);
        return titles.anyMatch(title -> title.toLowerCase(Locale.ROOT).contains("seconds"));
    }

    /** Members that only the new tree has are additions of a later version. */
    private static Optional<String> trees(String path, JsonElement before, JsonElement now) {
        if (before instanceof JsonObject members && now.isJsonObject()) {
            return members.keySet().stream()
                    .flatMap(name -> trees((path + " " + name).strip(), members.get(name), Json.at(now, name)).stream())
                    .findFirst();
        }
        if (before instanceof JsonArray items && now instanceof JsonArray others && items.size() == others.size()) {
            return IntStream.range(0, items.size())
                    .mapToObj(k -> trees(
                            (path + " " + Json.text(items.get(k), "method")).strip(), items.get(k), others.get(k)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        return before.equals(now) ? Optional.empty() : Optional.of(pair(path + " " + before, path + " " + now));
    }

    private Optional<String> lines(String before, String now) {
        List<String> stored = factsOnly ? Lines.statedIn(before, before) : Lines.of(before);
        List<String> fresh = factsOnly ? Lines.statedIn(now, before) : Lines.of(now);
        IntFunction<String> storedLine = k -> k < stored.size() ? stored.get(k) : "(nothing)";
        IntFunction<String> freshLine = k -> k < fresh.size() ? fresh.get(k) : "(nothing)";
        return IntStream.range(0, Math.max(stored.size(), fresh.size()))
                .filter(k -> !Lines.agree(storedLine.apply(k), freshLine.apply(k)))
                .mapToObj(k -> pair(storedLine.apply(k), freshLine.apply(k)))
                .findFirst();
    }

    private static String pair(String before, String now) {
        return "stored: " + shown(before) + "\nnow:    " + shown(now);
    }

    private static String shown(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replace(Output.ANY_TIME, "*");
        return line.length() > MAX_SHOWN ? line.substring(0, MAX_SHOWN) + "..." : line;
    }

    private static String glimpse(List<JsonObject> outputs, int index) {
        return index < outputs.size() ? text(outputs.get(index)) : "(no output)";
    }

    /** A stream's name, or whether it is a value or an error. */
    private static String kind(JsonElement output) {
        return Json.at(output, "data").isJsonObject()
                ? "value"
                : Json.text(output, "name") + (Json.at(output, "ename").isJsonNull() ? "" : "error");
    }

    private static String text(JsonElement output) {
        return Notebook.text(Json.at(output, "text"))
                + Notebook.text(Json.at(output, "data", Output.TEXT))
                + (kind(output).equals("error") ? Json.text(output, "ename") + ": " + Json.text(output, "evalue") : "");
    }

    private static boolean isPartOfResult(JsonElement output) {
        return !note(output, Provenance.PART).isJsonNull();
    }

    private static JsonElement note(JsonElement output, String name) {
        return Json.at(output, "metadata", Output.METADATA_KEY, name);
    }
}
