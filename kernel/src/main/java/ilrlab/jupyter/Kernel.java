package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.session.CellError;
import ilrlab.session.Product;
import ilrlab.session.Session;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Answers a Jupyter client. Cells run on the shell channel's thread, so the control channel is free to stop them. */
public final class Kernel {
    /** Requests that a client sent in one go with the failed one arrive within this time. */
    private static final int ABORT_MILLIS = 10;

    /** For the last replies to leave before the process does. */
    private static final long FAREWELL_MILLIS = 150;

    private final Connection connection;
    private final Publisher publisher;
    private final Session session = new Session();
    private final CountDownLatch ended = new CountDownLatch(1);
    private int executionCount;

    /** Requests that were waiting behind a cell that failed. */
    private final Deque<Request> doomed = new ArrayDeque<>();

    private boolean aborting;

    private Kernel(Connection connection) {
        this.connection = connection;
        publisher = new Publisher(connection);
    }

    /** Serves until a client asks for shutdown, or the process that launched the kernel dies. */
    public static void serve(Path connectionFile) throws InterruptedException {
        new Kernel(Connection.open(connectionFile)).serve();
    }

    private void serve() throws InterruptedException {
        publisher.start();
        status(Request.NONE, "starting");
        repeat("heartbeat", connection::echoHeartbeat);
        repeat(
                "control",
                () -> connection
                        .receive(connection.control(), -1)
                        .ifPresent(request -> handle(connection.control(), request)));
        repeat("shell", this::serveShell);
        // Jupyter names itself here unless the kernel is meant to outlive it.
        String parent = Objects.requireNonNullElse(System.getenv("JPY_PARENT_PID"), "");
        Optional<ProcessHandle> launcher =
                parent.matches("\\d{1,18}") ? ProcessHandle.of(Long.parseLong(parent)) : Optional.empty();
        while (!ended.await(1, TimeUnit.SECONDS)) {
            if (launcher.isPresent() && !launcher.get().isAlive()) {
                return;
            }
        }
        Thread.sleep(FAREWELL_MILLIS);
    }

    private void serveShell() {
        aborting = !doomed.isEmpty();
        Optional<Request> next = aborting ? Optional.of(doomed.remove()) : connection.receive(connection.shell(), -1);
        next.ifPresent(request -> handle(connection.shell(), request));
    }

    /** Done before the error is reported, so that nothing which a client sends in answer to it is aborted. */
    private void doomWaitingRequests() {
        Stream.generate(() -> connection.receive(connection.shell(), ABORT_MILLIS))
                .takeWhile(Optional::isPresent)
                .forEach(request -> doomed.add(request.orElseThrow()));
    }

    private static void repeat(String name, Runnable step) {
        Thread thread = new Thread(
                () -> {
                    while (true) {
                        step.run();
                    }
                },
                "ilr-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    private void handle(JupyterSocket socket, Request request) {
        status(request, "busy");
        try {
            answer(request, socket.equals(connection.shell()))
                    .ifPresent(content -> connection.reply(socket, request, content));
        } catch (RuntimeException | Error e) {
            JsonObject content =
                    new CellError(e.getClass().getName(), String.valueOf(e.getMessage()), List.of(e.toString())).json();
            publisher.publish(request, "error", content.deepCopy());
            connection.reply(socket, request, withStatus("error", content));
        }
        status(request, "idle");
        if (request.type().equals("shutdown_request")) {
            ended.countDown();
        }
    }

    private Optional<JsonObject> answer(Request request, boolean onShell) {
        return switch (request.type()) {
            case "execute_request" -> onShell ? Optional.of(execute(request)) : Optional.empty();
            case "kernel_info_request" ->
                ok(object(
                        "protocol_version",
                        Connection.PROTOCOL,
                        "implementation",
                        Product.KERNEL_NAME,
                        "implementation_version",
                        Product.version(),
                        "language_info",
                        Product.languageInfo(),
                        "banner",
                        Product.banner(),
                        "help_links",
                        List.of()));
            case "interrupt_request" -> {
                session.interrupt();
                yield ok(object());
            }
            case "shutdown_request" -> ok(object("restart", request.flag("restart", false)));
            case "comm_info_request" -> ok(object("comms", object()));
            // Clients wait for these replies. Each is the protocol's way of saying that the kernel has nothing to
            // offer.
            case "history_request" -> ok(object("history", List.of()));
            case "is_complete_request" -> Optional.of(object("status", "unknown"));
            case "inspect_request" -> ok(object("found", false, "data", object(), "metadata", object()));
            case "complete_request" -> {
                JsonElement cursor = Json.at(request.content(), "cursor_pos");
                yield ok(object(
                        "matches", List.of(), "cursor_start", cursor, "cursor_end", cursor, "metadata", object()));
            }
            default -> Optional.empty();
        };
    }

    private JsonObject execute(Request request) {
        if (aborting) {
            return object("status", "aborted", "execution_count", executionCount);
        }
        boolean silent = request.flag("silent", false);
        if (!silent && request.flag("store_history", true)) {
            executionCount++;
        }
        String code = Json.text(request.content(), "code");
        JupyterFrontend frontend = new JupyterFrontend(publisher, request, executionCount, silent);
        frontend.publish("execute_input", object("code", code, "execution_count", executionCount));
        Optional<CellError> error = session.run(code, executionCount, frontend);
        if (error.isPresent() && !silent && request.flag("stop_on_error", true)) {
            doomWaitingRequests();
        }
        error.ifPresent(failure -> frontend.publish("error", failure.json()));
        JsonObject reply = error.map(failure -> withStatus("error", failure.json()))
                .orElseGet(() -> object("status", "ok", "payload", List.of(), "user_expressions", object()));
        reply.addProperty("execution_count", executionCount);

        return reply;
    }

    private void status(Request parent, String state) {
        publisher.publish(parent, "status", object("execution_state", state));
    }

    private static Optional<JsonObject> ok(JsonObject content) {
        return Optional.of(withStatus("ok", content));
    }

    private static JsonObject withStatus(String status, JsonObject content) {
        content.addProperty("status", status);
        return content;
    }
}
