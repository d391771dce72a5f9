package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.session.Frontend;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Publishes one cell's output, and asks its client for input. */
final class JupyterFrontend implements Frontend {
    private final Publisher publisher;
    private final StdinChannel stdin;
    private final Request request;
    private final int executionCount;
    private final boolean silent;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private @Nullable String progressId;
    private volatile @Nullable String resultText;

    JupyterFrontend(Publisher publisher, StdinChannel stdin, Request request, int executionCount) {
        this.publisher = publisher;
        this.stdin = stdin;
        this.request = request;
        this.executionCount = executionCount;
        silent = request.flag("silent", false);
    }

    @Override
    public void write(String stream, String text) {
        if (!silent) {
            publisher.write(request, stream, text);
        }
    }

    @Override
    public void display(Output output) {
        publish("display_data", content(output));
    }

    @Override
    public void display(Output output, String id) {
        publish("display_data", identified(content(output), id));
    }

    @Override
    public void update(Output output, String id) {
        publish("update_display_data", identified(content(output), id));
    }

    @Override
    public void clear(boolean atNextOutput) {
        publish("clear_output", Json.object("wait", atNextOutput));
    }

    @Override
    public void result(Output output) {
        JsonObject content = content(output);
        content.addProperty("execution_count", executionCount);
        publish("execute_result", content);
        resultText = output.text();
    }

    @Override
    public synchronized void progress(String line) {
        String id = progressId == null ? UUID.randomUUID().toString() : progressId;
        JsonObject content = line.isEmpty()
                ? Json.object("data", Json.object(), "metadata", Json.object())
                : content(Output.text(line).varying());
        if (progressId != null || !line.isEmpty()) {
            publish(progressId == null ? "display_data" : "update_display_data", identified(content, id));
        }
        progressId = line.isEmpty() ? null : id;
    }

    @Override
    public Optional<String> readLine(String prompt) throws InterruptedException {
        return request.flag("allow_stdin", false) ? stdin.ask(request, prompt, ended) : Frontend.super.readLine(prompt);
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

    private static JsonObject identified(JsonObject content, String id) {
        content.add("transient", Json.object("display_id", id));
        return content;
    }
}
