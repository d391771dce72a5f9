package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.session.Session;
import ilrlab.widget.Interaction;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The interactions that are live. A thread of its own answers their moves, and of each board only the latest. */
final class Boards {
    /** A notebook has fewer. The rest were shown by cells that a client has run again without saying so. */
    private static final int MOST_LIVE = 64;

    /** A run that ends within this time is waited for, so that a drag shows every picture that it has time for. */
    private static final long PATIENCE_NANOS = 300_000_000;

    private static final long POLL_MILLIS = 2;

    private final Session session;
    private final Widgets widgets;
    private final Deque<Board> live = new ConcurrentLinkedDeque<>();
    private final Set<Board> moved = new LinkedHashSet<>();
    private @Nullable Board running;
    private boolean answering;

    Boards(Session session, Widgets widgets) {
        this.session = session;
        this.widgets = widgets;
    }

    /** Returns the contents of the messages that show it. */
    List<JsonObject> open(Interaction interaction, List<Output> first, Request origin) {
        Board board = new Board(interaction, first, origin, widgets, this::moved);
        live.add(board);
        if (live.size() > MOST_LIVE) {
            live.remove().close(origin);
        }
        return board.takeDisplays();
    }

    /** Closes those of the cell that is about to run again, and of cells that have been deleted. JupyterLab names both. */
    void retire(Request execution) {
        Set<String> cells = Stream.concat(
                        Stream.of(cellOf(execution)),
                        Json.items(execution.metadata(), "deletedCells").stream()
                                .map(Json::text))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        for (Board board : List.copyOf(live)) {
            if (cells.contains(cellOf(board.origin))) {
                live.remove(board);
                board.close(execution);
            }
        }
    }

    private static String cellOf(Request execution) {
        return Json.text(execution.metadata(), "cellId");
    }

    private synchronized void moved(Board board) {
        moved.add(board);
        if (board.equals(running)) {
            session.interrupt();
        }
        if (!answering) {
            answering = true;
            Lifelines.thread("ilr-controls", this::answerNext).start();
        }
        notifyAll();
    }

    /**
     * After a client's message. Jupyter sends a control's next move only once the kernel is idle, so a short wait paces a
     * drag, and a long one would keep a slow run from being cancelled.
     */
    synchronized void linger(BooleanSupplier moreMail) throws InterruptedException {
        long begun = System.nanoTime();
        while (isBusy() && !moreMail.getAsBoolean()) {
            if (System.nanoTime() - begun > PATIENCE_NANOS) {
                Optional.ofNullable(running).ifPresent(board -> board.say("Working…"));
                return;
            }
            wait(POLL_MILLIS);
        }
    }

    /** Until the session is free. Only the thread that takes the moves may call it. */
    synchronized void finish() throws InterruptedException {
        while (isBusy()) {
            wait();
        }
    }

    /** Drops the moves that wait. The session's own interrupt stops the one that runs. */
    synchronized void interrupt() {
        moved.forEach(board -> board.say("Interrupted."));
        moved.clear();
        notifyAll();
    }

    private boolean isBusy() {
        return running != null || !moved.isEmpty();
    }

    private boolean answerNext() throws InterruptedException {
        Board board = next();
        String status = "That could not be shown.";
        try {
            Optional<List<Output>> outputs =
                    session.respond(board.interaction, board.positions(), () -> !hasMoved(board), board::say);
            outputs.ifPresent(board::show);
            status = outputs.isPresent() ? "" : hasMoved(board) ? "Working…" : "Interrupted.";
        } catch (RuntimeException e) {
            status += " " + e;
        } finally {
            end(board, status);
        }
        return true;
    }

    private synchronized Board next() throws InterruptedException {
        while (moved.isEmpty()) {
            wait();
        }
        Board board = moved.iterator().next();
        moved.remove(board);
        running = board;
        return board;
    }

    private synchronized void end(Board board, String status) {
        running = null;
        notifyAll();
        board.say(status);
    }

    private synchronized boolean hasMoved(Board board) {
        return moved.contains(board);
    }
}
