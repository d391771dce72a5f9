package ilrlab.notebook;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a notebook's cell of a cell in a jupytext script: it reads the marker's options, and undoes the commenting. */
final class JupytextCell {
    /** jupytext puts one more comment sign before a magic, also before one that had some. */
    private static final Pattern COMMENTED_MAGIC = Pattern.compile("\\h*(?:// ?)++%{1,3}[a-zA-Z](?!.*//\\h*noescape)");

    private static final Pattern COMMENTED_MARKER = Pattern.compile("// ?(?:// ?)++\\+");
    private static final Pattern KEY_OR_STRING =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<!\\w)'[^']*+'|([\\w.-]++)\\h*+=");

    private final JsonObject metadata;
    private final String type;
    private final boolean allInComments;
    private final boolean magicsInComments;
    private final List<String> source = new ArrayList<>();

    /** {@code options} is the rest of the marker's line, such as {@code Title [markdown] tags=["a"]}. */
    JupytextCell(String place, String options, boolean magicsInComments) {
        this.magicsInComments = magicsInComments;
        metadata = metadata(options.replace('“', '"').replace('”', '"'));
        if (metadata.has("tags") ? !metadata.get("tags").isJsonArray() : options.matches(".*\\{\\h*\"tags\".*")) {
            throw new InputException(place + ": cannot read the cell's tags; write them as tags=[\"parameters\"].");
        }
        String title = options.split("[={]", 2)[0];
        String named = take("cell_type");
        if (title.contains("[markdown]") || title.contains("[md]") || named.equals("markdown")) {
            type = "markdown";
        } else {
            type = title.contains("[raw]") || named.equals("raw") || !isActiveIn("ipynb") ? "raw" : "code";
        }
        // A cell magic that has the name of a language.
        String language = take("language");
        if (!language.isEmpty()) {
            source.add(("%%" + language + " " + take("magic_args")).strip());
        }
        allInComments = !type.equals("code") || !language.isEmpty() || !isActiveIn("java");
        metadata.remove("endofcell");
    }

    /** Whether the line could be Markdown, where no marker says so. */
    static boolean isProse(String line) {
        return line.startsWith("//") && !line.matches("// ?%{1,3}[a-zA-Z].*");
    }

    void add(String line, boolean inTextBlock) {
        boolean escaped = !inTextBlock
                && ((magicsInComments && COMMENTED_MAGIC.matcher(line).lookingAt())
                        || COMMENTED_MARKER.matcher(line).lookingAt());
        String unescaped = escaped ? uncommented(line) : line;
        source.add(allInComments ? uncommented(unescaped) : unescaped);
    }

    private static String uncommented(String line) {
        return line.replaceFirst("^(\\h*)// ?", "$1");
    }

    JsonObject json() {
        return Json.object(
                "cell_type", type, "metadata", metadata, "source", Notebook.lines(String.join("\n", source)));
    }

    /** A cell may be meant for the notebook alone, or for the script alone. */
    private boolean isActiveIn(String extension) {
        List<String> limits = Stream.concat(
                        Stream.ofNullable(metadata.get("active")).map(Json::text),
                        Json.items(metadata, "tags").stream().map(Json::text).filter(tag -> tag.startsWith("active-")))
                .toList();
        return limits.isEmpty() || List.of(limits.get(0).split("[-.,]", -1)).contains(extension);
    }

    private String take(String key) {
        String value = Json.text(metadata, key);
        metadata.remove(key);
        return value;
    }

    /** Either one JSON object, or pairs of a key and JSON. A title may have an equals sign, so what is no JSON is null. */
    private static JsonObject metadata(String options) {
        if (options.matches("[^={]*\\{.*")) {
            return parse(options.substring(options.indexOf('{'))) instanceof JsonObject all ? all : new JsonObject();
        }
        List<MatchResult> keys = KEY_OR_STRING
                .matcher(options)
                .results()
                .filter(found -> found.group(1) != null)
                .toList();
        JsonObject all = new JsonObject();
        for (int k = 0; k < keys.size(); k++) {
            int end = k + 1 < keys.size() ? keys.get(k + 1).start() : options.length();
            all.add(keys.get(k).group(1), parse(options.substring(keys.get(k).end(), end)));
        }
        return all;
    }

    private static JsonElement parse(String json) {
        try {
            return JsonParser.parseString(json);
        } catch (JsonParseException e) {
            return JsonNull.INSTANCE;
        }
    }
}
