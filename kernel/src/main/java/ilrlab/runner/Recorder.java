package ilrlab.runner;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.notebook.Notebook;
import ilrlab.session.Frontend;
import ilrlab.session.NamedDisplays;
import ilrlab.session.error.CellError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Keeps a notebook's outputs as Jupyter would, and passes them on to be seen as they come. */
final class Recorder implements Frontend, NamedDisplays.Places {
    private final Frontend watcher;
    private final NamedDisplays named = new NamedDisplays();
    private final Map<String, List<JsonObject>> byDisplayId = new HashMap<>();
    private final Map<JsonElement, JsonObject> masked = Collections.synchronizedMap(new IdentityHashMap<>());
    private final StringBuilder text = new StringBuilder();
    private String textStream = "";
    private JsonArray outputs = new JsonArray();
    private int executionCount;
    private boolean clearAtNextOutput;

    Recorder(Frontend watcher) {
        this.watcher = watcher;
    }

    /** Sends the outputs to this cell from now on. */
    synchronized void begin(JsonObject cell, int count) {
        endText();
        named.moveOn();
        outputs = new JsonArray();
        executionCount = count;
        clearAtNextOutput = false;
        cell.addProperty("execution_count", count);
        cell.add("outputs", outputs);
    }

    @Override
    public synchronized void write(String stream, String written) {
        watcher.write(stream, written);
        named.moveOn();
        clearIfDue();
        if (!stream.equals(textStream)) {
            endText();
        }
        textStream = stream;
        text.append(written);
    }

    @Override
    public void display(Output output) {
        watcher.display(output);
        add(stored("display_data", output));
    }

    @Override
    public void display(List<Output> parts, String name) {
        watcher.display(parts, name);
        named.display(parts, name, this);
    }

    @Override
    public void update(List<Output> parts, String name) {
        watcher.update(parts, name);
        named.update(parts, name, this);
    }

    @Override
    public void add(Output output, String id) {
        JsonObject stored = stored("display_data", output);
        synchronized (this) {
            replaceWith(stored, id);
            byDisplayId.computeIfAbsent(id, first -> new ArrayList<>()).add(stored);
            append(stored);
        }
    }

    @Override
    public void replace(Output output, String id) {
        replaceWith(stored("display_data", output), id);
    }

    private synchronized void replaceWith(JsonObject replacement, String id) {
        byDisplayId.getOrDefault(id, List.of()).forEach(stored -> stored.asMap().putAll(replacement.asMap()));
    }

    @Override
    public boolean isNotebook() {
        return true;
    }

    @Override
    public synchronized void clear(boolean atNextOutput) {
        named.moveOn();
        clearAtNextOutput = true;
        if (!atNextOutput) {
            clearIfDue();
        }
    }

    @Override
    public void result(Output output) {
        watcher.result(output);
        JsonObject stored = stored("execute_result", output);
        synchronized (this) {
            stored.addProperty("execution_count", executionCount);
            add(stored);
        }
    }

    @Override
    public void progress(String line) {
        watcher.progress(line);
    }

    @Override
    public Optional<String> readLine(String prompt) throws InterruptedException {
        return watcher.readLine(prompt);
    }

    void error(CellError error) {
        JsonObject output = error.json();
        output.addProperty("output_type", "error");
        add(output);
    }

    /** An error that the cell is meant to show, as it would any other output. */
    void expectedError(CellError error) {
        watcher.write("stdout", error.text());
        error(error);
    }

    private void add(JsonObject output) {
        named.moveOn();
        append(output);
    }

    private synchronized void append(JsonObject output) {
        clearIfDue();
        endText();
        outputs.add(output);
    }

    private void clearIfDue() {
        if (clearAtNextOutput) {
            // An animation would otherwise keep, and update, every frame that it has cleared.
            Set<JsonElement> cleared = Collections.newSetFromMap(new IdentityHashMap<>());
            cleared.addAll(outputs.asList());
            byDisplayId.values().forEach(displays -> displays.removeIf(cleared::contains));
            outputs.asList().clear();
            text.setLength(0);
            clearAtNextOutput = false;
        }
    }

    synchronized void endText() {
        if (!text.isEmpty()) {
            outputs.add(
                    Json.object("output_type", "stream", "name", textStream, "text", Notebook.lines(text.toString())));
            text.setLength(0);
        }
    }

    /** The forms of a stored output with their times masked. */
    JsonElement withoutTimes(JsonElement forms) {
        return Objects.requireNonNullElse(masked.get(forms), forms);
    }

    private JsonObject stored(String type, Output output) {
        JsonObject bundle = output.bundle();
        bundle.asMap().replaceAll((mime, form) -> mime.startsWith("text/") ? Notebook.lines(form.getAsString()) : form);
        JsonObject stored = Json.object("output_type", type, "data", bundle, "metadata", output.metadata());
        output.withoutTimes().ifPresent(forms -> masked.put(stored.get("data"), forms));
        return stored;
    }
}
