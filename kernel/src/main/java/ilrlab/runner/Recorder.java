package ilrlab.runner;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.notebook.Notebook;
import ilrlab.session.CellError;
import ilrlab.session.Frontend;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Keeps a notebook's outputs as Jupyter would, and passes them on to be seen as they come. */
final class Recorder implements Frontend {
    private final Frontend watcher;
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
        outputs = new JsonArray();
        executionCount = count;
        clearAtNextOutput = false;
        cell.addProperty("execution_count", count);
        cell.add("outputs", outputs);
    }

    @Override
    public synchronized void write(String stream, String written) {
        watcher.write(stream, written);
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
    public void display(Output output, String id) {
        watcher.display(output, id);
        JsonObject stored = stored("display_data", output);
        synchronized (this) {
            byDisplayId.computeIfAbsent(id, first -> new ArrayList<>()).add(stored);
            add(stored);
        }
    }

    @Override
    public void update(Output output, String id) {
        watcher.update(output, id);
        JsonObject replacement = stored("display_data", output);
        synchronized (this) {
            byDisplayId
                    .getOrDefault(id, List.of())
                    .forEach(stored -> stored.asMap().putAll(replacement.asMap()));
        }
    }

    @Override
    public synchronized void clear(boolean atNextOutput) {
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

    private synchronized void add(JsonObject output) {
        clearIfDue();
        endText();
        outputs.add(output);
    }

    private void clearIfDue() {
        if (clearAtNextOutput) {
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
