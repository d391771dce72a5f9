package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonObject;
import ilrlab.session.Session;
import ilrlab.session.error.CellError;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jline.utils.Signals;
import org.zeromq.ZMQ;

/** Answers a Jupyter client. The shell channel's thread waits for cells, so the control channel is free to stop them. */
public final class Kernel {
    /** Requests that a client sent in one go with the failed one arrive within this time. */
    private static final int ABORT_MILLIS = 10;

    /** For the last replies to leave before the process does. */
    private static final long FAREWELL_MILLIS = 150;

    private final Launcher launcher = new Launcher();
    private final Session session;
    private final Connection connection;
    private final Publisher publisher;
    private final StdinChannel stdin;
    private final History history = new History();
    private final Comms comms;
    private final Boards boards;
    private final Executions executions;
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Requests that were waiting behind a cell that failed. */
    private final Deque<Request> doomed = new ArrayDeque<>();

    private boolean aborting;

    private Kernel(Session session, Connection connection) {
        this.session = session;
        this.connection = connection;
        publisher = new Publisher(connection);
        stdin = new StdinChannel(connection, publisher);
        comms = new Comms(publisher);
        boards = new Boards(session, new Widgets(comms));
        executions = new Executions(session, publisher, stdin, history, boards);
    }

    /** Serves until a client asks for shutdown, or the process that launched the kernel dies. */
    public static void serve(Session session, Path connectionFile) throws InterruptedException {
        new Kernel(session, Connection.open(connectionFile)).serve();
    }

    private void serve() throws InterruptedException {
        status(Request.NONE, "starting");
        repeat("iopub", publisher::sendNext);
        repeat("heartbeat", connection::echoHeartbeat);
        repeat("stdin", stdin::serveOne);
        repeat(
                "control",
                () -> connection
                        .receive(connection.control(), -1)
                        .ifPresent(request -> handle(connection.control(), request)));
        repeat("shell", this::serveShell);
        session.useIdleTime();
        // Some clients send a signal, whatever the kernelspec asks for.
        Signals.register("INT", this::interrupt);
        Lifelines.repeat(() -> launcher.isAlive() && !ended.await(1, TimeUnit.SECONDS));
        Thread.sleep(FAREWELL_MILLIS);
    }

    private void interrupt() {
        boards.interrupt();
        session.interrupt();
    }

    private void serveShell() {
        aborting = !doomed.isEmpty();
        Optional<Request> next = aborting ? Optional.of(doomed.remove()) : connection.receive(connection.shell(), -1);
        next.ifPresent(request -> handle(connection.shell(), request));
    }

    private void doomWaitingRequests() {
        Stream.generate(() -> connection.receive(connection.shell(), ABORT_MILLIS))
                .takeWhile(Optional::isPresent)
                .forEach(request -> doomed.add(request.orElseThrow()));
    }

    private interface Step {
        void take() throws InterruptedException;
    }

    private static void repeat(String name, Step step) {
        Lifelines.thread("ilr-" + name, () -> {
                    step.take();
                    return true;
                })
                .start();
    }

    private void handle(ZMQ.Socket socket, Request request) {
        status(request, "busy");
        try {
            Optional<JsonObject> reply =
                    socket.equals(connection.shell()) ? onShell(request) : onEitherChannel(request);
            reply.ifPresent(content -> connection.reply(socket, request, content));
        } catch (InterruptedException | RuntimeException | Error e) {
            CellError error =
                    new CellError(e.getClass().getName(), String.valueOf(e.getMessage()), List.of(e.toString()));
            publisher.publish(request, "error", error.json());
            connection.reply(socket, request, Executions.failure(error));
        }
        status(request, "idle");
        if (request.type().equals("shutdown_request")) {
            ended.countDown();
        }
    }

    /** The requests that need the session, which serves one thread. */
    private Optional<JsonObject> onShell(Request request) throws InterruptedException {
        if (request.type().matches("comm_(open|msg|close)")) {
            comms.receive(request);
            boards.linger(() -> Connection.hasMail(connection.shell()));
            return Optional.empty();
        }
        if (request.type().matches("(execute|complete|inspect|is_complete)_request")) {
            boards.finish();
        }
        return switch (request.type()) {
            case "execute_request" ->
                Optional.of(aborting ? executions.abort() : executions.execute(request, this::doomWaitingRequests));
            case "complete_request" -> Optional.of(Questions.complete(request, session.assistant()));
            case "inspect_request" -> Optional.of(Questions.inspect(request, session.assistant()));
            case "is_complete_request" -> Optional.of(Questions.isComplete(request, session.assistant()));
            default -> onEitherChannel(request);
        };
    }

    private Optional<JsonObject> onEitherChannel(Request request) {
        return switch (request.type()) {
            case "kernel_info_request" -> Optional.of(Questions.kernelInfo());
            case "history_request" -> Optional.of(object("status", "ok", "history", history.answer(request)));
            case "comm_info_request" ->
                Optional.of(object("status", "ok", "comms", comms.list(request.text("target_name"))));
            case "shutdown_request" -> Optional.of(object("status", "ok", "restart", request.flag("restart", false)));
            case "interrupt_request" -> {
                interrupt();
                yield Optional.of(object("status", "ok"));
            }
            default -> Optional.empty();
        };
    }

    private void status(Request parent, String state) {
        publisher.publish(parent, "status", object("execution_state", state));
    }
}
