package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.session.Frontend;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Publishes one cell's output. */
final class JupyterFrontend implements Frontend {
    private final Publisher publisher;
    private final Request request;
    private final int executionCount;
    private final boolean silent;
    private @Nullable String progressId;

    JupyterFrontend(Publisher publisher, Request request, int executionCount, boolean silent) {
        this.publisher = publisher;
        this.request = request;
        this.executionCount = executionCount;
        this.silent = silent;
    }

    @Override
    public void write(String stream, String text) {
        if (!silent) {
            publisher.write(request, stream, text);
        }
    }

    @Override
    public void display(Output output) {
        publish("display_data", Json.object("data", output.bundle(), "metadata", new JsonObject()));
    }

    @Override
    public void result(Output output) {
        publish(
                "execute_result",
                Json.object("execution_count", executionCount, "data", output.bundle(), "metadata", new JsonObject()));
    }

    @Override
    public synchronized void progress(String line) {
        String type = progressId == null ? "display_data" : "update_display_data";
        String id = progressId == null ? UUID.randomUUID().toString() : progressId;
        JsonObject data = line.isEmpty() ? new JsonObject() : Output.text(line).bundle();
        publish(
                type,
                Json.object("data", data, "metadata", new JsonObject(), "transient", Json.object("display_id", id)));
        progressId = line.isEmpty() ? null : id;
    }

    void publish(String type, JsonObject content) {
        if (!silent) {
            publisher.publish(request, type, content);
        }
    }
}
