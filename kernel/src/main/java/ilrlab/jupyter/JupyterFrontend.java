package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.session.Frontend;
import ilrlab.session.NamedDisplays;
import ilrlab.widget.Interaction;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Publishes one cell's output, and asks its client for input. */
final class JupyterFrontend implements Frontend, NamedDisplays.Places {
    private final Publisher publisher;
    private final StdinChannel stdin;
    private final NamedDisplays named;
    private final Boards boards;
    private final Request request;
    private final int executionCount;
    private final boolean silent;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private @Nullable String progressId;
    private volatile @Nullable String resultText;

    /** Whether the cell has shown anything but progress. Until then, clearing it removes that line without a trace. */
    private boolean used;

    JupyterFrontend(
            Publisher publisher,
            StdinChannel stdin,
            NamedDisplays named,
            Boards boards,
            Request request,
            int executionCount) {
        this.publisher = publisher;
        this.stdin = stdin;
        this.named = named;
        this.boards = boards;
        this.request = request;
        this.executionCount = executionCount;
        silent = request.flag("silent", false);
    }

    @Override
    public void write(String stream, String text) {
        if (!silent) {
            moveOn();
            publisher.write(request, stream, text);
        }
    }

    @Override
    public void display(Output output) {
        show("display_data", content(output));
    }

    @Override
    public void display(List<Output> outputs, String name) {
        if (!silent) {
            named.display(outputs, name, this);
        }
    }

    @Override
    public void update(List<Output> outputs, String name) {
        if (!silent) {
            named.update(outputs, name, this);
        }
    }

    @Override
    public void display(Interaction interaction, List<Output> first) {
        if (!silent) {
            boards.open(interaction, first, request).forEach(content -> show("display_data", content));
        }
    }

    @Override
    public boolean hasControls() {
        return true;
    }

    @Override
    public void add(Output output, String id) {
        JsonObject content = identified(output, id);
        markUsed();
        publish("display_data", content);
    }

    @Override
    public void replace(Output output, String id) {
        publish("update_display_data", identified(output, id));
    }

    @Override
    public void clear(boolean atNextOutput) {
        show("clear_output", Json.object("wait", atNextOutput));
    }

    @Override
    public void result(Output output) {
        JsonObject content = content(output);
        content.addProperty("execution_count", executionCount);
        show("execute_result", content);
        resultText = output.text();
    }

    private void show(String type, JsonObject content) {
        if (!silent) {
            moveOn();
            publish(type, content);
        }
    }

    private void moveOn() {
        named.moveOn();
        markUsed();
    }

    private synchronized void markUsed() {
        used = true;
    }

    @Override
    public synchronized void progress(String line) {
        String id = progressId == null ? UUID.randomUUID().toString() : progressId;
        if (!line.isEmpty()) {
            publish(
                    progressId == null ? "display_data" : "update_display_data",
                    identified(Output.text(line).varying(), id));
        } else if (progressId != null && used) {
            replace(Output.BLANK, id);
        } else if (progressId != null) {
            publish("clear_output", Json.object("wait", false));
        }
        progressId = line.isEmpty() ? null : id;
    }

    @Override
    public boolean isNotebook() {
        return true;
    }

    @Override
    public Optional<String> readLine(String prompt) throws InterruptedException {
        if (!request.flag("allow_stdin", false)) {
            return Frontend.super.readLine(prompt);
        }
        // The client keeps the question and its answer among the outputs.
        moveOn();
        return stdin.ask(request, prompt, ended);
    }

    /** The client takes no more input for this cell. */
    void end() {
        progress("");
        ended.complete(true);
    }

    @Nullable
    String resultText() {
        return resultText;
    }

    void publish(String type, JsonObject content) {
        if (!silent) {
            publisher.publish(request, type, content);
        }
    }

    static JsonObject content(Output output) {
        return Json.object("data", output.bundle(), "metadata", output.metadata());
    }

    private static JsonObject identified(Output output, String id) {
        JsonObject content = content(output);
        content.add("transient", Json.object("display_id", id));
        return content;
    }
}
