package ilrlab.notebook;

import static ilrlab.display.Json.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import ilrlab.display.Output;
import ilrlab.session.CellError;
import ilrlab.session.Frontend;

/** Collects a cell's outputs as a notebook stores them, and passes them on to be seen as they come. */
final class Recorder implements Frontend {
    private final Frontend watcher;
    private final int executionCount;

    private final JsonArray outputs = new JsonArray();
    private final StringBuilder text = new StringBuilder();
    private String textStream = "";

    Recorder(Frontend watcher, int executionCount) {
        this.watcher = watcher;
        this.executionCount = executionCount;
    }

    @Override
    public synchronized void write(String stream, String written) {
        watcher.write(stream, written);
        if (!stream.equals(textStream)) {
            endText();
        }
        textStream = stream;
        text.append(written);
    }

    @Override
    public synchronized void display(Output output) {
        watcher.display(output);
        add(object("output_type", "display_data", "data", stored(output), "metadata", object()));
    }

    @Override
    public synchronized void result(Output output) {
        watcher.result(output);
        add(object(
                "output_type",
                "execute_result",
                "execution_count",
                executionCount,
                "data",
                stored(output),
                "metadata",
                object()));
    }

    @Override
    public void progress(String line) {
        watcher.progress(line);
    }

    synchronized void error(CellError error) {
        watcher.write("stderr", String.join("\n", error.lines()) + "\n");
        JsonObject output = error.json();
        output.addProperty("output_type", "error");
        add(output);
    }

    synchronized JsonArray outputs() {
        endText();
        return outputs.deepCopy();
    }

    private void add(JsonObject output) {
        endText();
        outputs.add(output);
    }

    private void endText() {
        if (!text.isEmpty()) {
            outputs.add(object("output_type", "stream", "name", textStream, "text", Notebook.lines(text.toString())));
            text.setLength(0);
        }
    }

    private static JsonObject stored(Output output) {
        JsonObject bundle = output.bundle();
        bundle.asMap().replaceAll((type, form) -> type.startsWith("text/") ? Notebook.lines(form.getAsString()) : form);
        return bundle;
    }
}
