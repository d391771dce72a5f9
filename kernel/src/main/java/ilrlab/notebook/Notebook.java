package ilrlab.notebook;

import static ilrlab.display.Json.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import ilrlab.files.AtomicFiles;
import ilrlab.text.InputException;
import ilrlab.text.TextFiles;
import ilrlab.vector.Edition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A notebook in format 4. Whatever the file holds beyond sources and outputs is kept as it is. */
public final class Notebook {
    private static final int MINOR_VERSION_WITH_IDS = 5;

    private static final String SKIPPED = "skip-execution";
    private static final String INJECTED = "injected-parameters";

    private final JsonObject json;

    private int edition = Edition.NEWEST;

    private Notebook(JsonObject json) {
        this.json = json;
    }

    /** Whether it is one in Jupyter's own form, or as a script of jupytext's. */
    public static boolean isNotebook(Path file) {
        // A pipe can be read only once.
        return holdsOutputs(file)
                || (Files.isRegularFile(file) && JupytextScript.of(file).isPresent());
    }

    public static boolean holdsOutputs(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".ipynb");
    }

    public static Notebook read(Path file) {
        Optional<JupytextScript> script = holdsOutputs(file) ? Optional.empty() : JupytextScript.of(file);
        if (script.isPresent()) {
            checkLanguage(file, script.get().language());
            return ofCells(script.get().cells());
        }
        String text = TextFiles.read(file);
        if (text.isBlank()) {
            throw new InputException(file + " is empty.");
        }
        JsonElement json;
        try {
            json = JsonParser.parseString(text);
        } catch (JsonParseException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    file + " is not a notebook: its JSON is broken" + (place.find() ? " at " + place.group() : "")
                            + ".",
                    e);
        }
        check(file, json);
        return new Notebook(json.getAsJsonObject());
    }

    private static void check(Path file, JsonElement json) {
        if (!Json.text(json, "nbformat").equals("4") || !Json.at(json, "cells").isJsonArray()) {
            throw new InputException(file + " is not a notebook of format 4; open and save it in Jupyter.");
        }
        checkLanguage(file, Json.text(json, "metadata", "kernelspec", "language"));
        List<JsonElement> cells = Json.items(json, "cells");
        for (int k = 0; k < cells.size(); k++) {
            JsonElement source = Json.at(cells.get(k), "source");
            boolean hasText = source.isJsonPrimitive()
                    || (source.isJsonArray() && Json.items(source).stream().allMatch(JsonElement::isJsonPrimitive));
            if (!hasText || Json.text(cells.get(k), "cell_type").isEmpty()) {
                throw new InputException(file + ": cell " + (k + 1) + " has no cell_type or no source text.");
            }
        }
    }

    private static void checkLanguage(Path file, String language) {
        if (!language.isEmpty() && !language.equalsIgnoreCase("java")) {
            throw new InputException(file + " is a notebook in " + InputException.quote(language) + "; ilr runs Java.");
        }
    }

    /** A notebook with these code cells. */
    public static Notebook ofCode(List<String> sources) {
        return ofCells(sources.stream()
                .map(source -> object("cell_type", "code", "source", lines(source)))
                .toList());
    }

    private static Notebook ofCells(List<JsonObject> cells) {
        return new Notebook(object("cells", cells, "nbformat", 4, "nbformat_minor", MINOR_VERSION_WITH_IDS));
    }

    /** Text that the format allows to be one string or a list of lines. */
    public static String text(JsonElement multiline) {
        return multiline.isJsonArray()
                ? Json.items(multiline).stream().map(Json::text).collect(Collectors.joining())
                : Json.text(multiline);
    }

    /** As Jupyter stores text, so that version control shows changes by line. */
    public static JsonElement lines(String text) {
        return Json.of(text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)")));
    }

    public static String source(JsonObject cell) {
        return text(cell.get("source"));
    }

    public static boolean hasTag(JsonObject cell, String tag) {
        return Json.items(cell, "metadata", "tags").contains(new JsonPrimitive(tag));
    }

    /** Whether the cell has code that a run executes. */
    public static boolean runs(JsonObject cell) {
        return isCode(cell) && !source(cell).isBlank() && !hasTag(cell, SKIPPED);
    }

    private static boolean isCode(JsonObject cell) {
        return Json.text(cell, "cell_type").equals("code");
    }

    /** Puts an empty cell after the one tagged {@code parameters}, in the place of any from an earlier run, as papermill does. */
    public JsonObject cellForParameters() {
        List<JsonElement> cells = Json.items(json, "cells");
        JsonObject parameters = cells().stream()
                .filter(cell -> hasTag(cell, "parameters"))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "-p needs a cell that is tagged \"parameters\", and this notebook has none."));
        cells.removeIf(cell -> hasTag(cell.getAsJsonObject(), INJECTED));
        JsonObject injected =
                object("cell_type", "code", "metadata", object("tags", List.of(INJECTED)), "source", List.of());
        cells.add(cells.indexOf(parameters) + 1, injected);
        return injected;
    }

    /** For each cell as it is now. */
    public IdentityHashMap<JsonObject, StoredWith> storedWith() {
        return StoredWith.byCell(cells(), Json.at(json, "metadata", "language_info"));
    }

    /** The edition to record when it is written. */
    public void ranIn(int number) {
        edition = number;
    }

    /** A cell that is skipped keeps its outputs, as in nbclient. */
    public void clearOutputs() {
        cells().stream()
                .filter(cell -> isCode(cell) && !(hasTag(cell, SKIPPED) && cell.has("outputs")))
                .forEach(cell -> {
                    cell.add("execution_count", JsonNull.INSTANCE);
                    cell.add("outputs", new JsonArray());
                });
    }

    public List<JsonObject> cells() {
        return Json.items(json, "cells").stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Writes it, with whatever the format requires and the file lacked. */
    public void write(Path file) {
        JsonObject metadata = metadata(json);
        metadata.add(
                "kernelspec",
                object("display_name", Product.DISPLAY_NAME, "language", "java", "name", Product.KERNEL_NAME));
        metadata.add("language_info", Product.languageInfo(edition));
        boolean needsIds = !Json.text(json, "nbformat_minor").matches("[0-4]")
                || cells().stream().anyMatch(cell -> cell.has("id"));
        if (needsIds && !Json.text(json, "nbformat_minor").matches("[5-9]|\\d{2,}")) {
            json.addProperty("nbformat_minor", MINOR_VERSION_WITH_IDS);
        }
        Set<String> ids =
                cells().stream().map(cell -> Json.text(cell, "id")).collect(Collectors.toCollection(HashSet::new));
        int number = 0;
        for (JsonObject cell : cells()) {
            metadata(cell);
            while (needsIds && !cell.has("id")) {
                String id = "cell-" + ++number;
                if (ids.add(id)) {
                    cell.addProperty("id", id);
                }
            }
        }
        AtomicFiles.write(file, Json.pretty(json) + "\n");
    }

    private static JsonObject metadata(JsonObject owner) {
        if (!Json.at(owner, "metadata").isJsonObject()) {
            owner.add("metadata", new JsonObject());
        }
        return owner.getAsJsonObject("metadata");
    }
}
