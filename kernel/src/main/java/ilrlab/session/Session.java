package ilrlab.session;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Output;
import ilrlab.engine.Engine;
import ilrlab.engine.Stopped;
import ilrlab.engine.Worker;
import ilrlab.method.Methods;
import ilrlab.session.assist.Assistant;
import ilrlab.session.error.CellError;
import ilrlab.session.error.CellFailure;
import ilrlab.session.idle.IdleTime;
import ilrlab.session.idle.MemoryReturn;
import ilrlab.session.idle.Rehearsal;
import ilrlab.session.jshell.JavaStart;
import ilrlab.session.magic.Literals;
import ilrlab.session.source.CellSource;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import ilrlab.vector.Simd;
import ilrlab.widget.Interaction;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs cells one at a time, and keeps their variables. It takes over the standard streams until it is closed. Only
 * {@link #interrupt} may be called while a cell runs.
 */
public final class Session implements AutoCloseable {
    private final InputStream realIn = System.in;
    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final CellInput input = new CellInput();
    private final Engine engine = new Engine();
    private final IdleTime idle = new IdleTime();
    private final JavaStart java;
    private @Nullable Thread housekeeper;

    /** Of every result that a magic has given, for %env-report. */
    private final Set<JsonObject> settings = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Returns at once; JShell starts in the background. */
    public Session() {
        forgetChoices();
        System.setIn(input);
        System.setOut(CellStream.named("stdout"));
        System.setErr(CellStream.named("stderr"));
        Thread.setDefaultUncaughtExceptionHandler(this::reportUncaught);
        // Not on the common pool, which a cell's parallel stream may have filled.
        java = new JavaStart(engine, work -> inBackground("ilr-start", work));
        Cell.describeErrorsBy(thrown -> java.get().describe(thrown));
    }

    /** Refuses a Java runtime on which no session can start. */
    public static void checkRuntime() {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new InputException("ILR Lab needs a JDK, 17 or newer, and " + System.getProperty("java.home")
                    + " is a runtime without JShell. Install a JDK, and set JAVA_HOME.");
        }
    }

    /** Uses the time between cells: at first to make the first solve quick, and from then on to give memory back. */
    public void useIdleTime() {
        housekeeper = inBackground("ilr-idle", () -> {
            try {
                java.await();
                Rehearsal.run(idle);
            } catch (InterruptedException closed) {
                return;
            } catch (OutOfMemoryError | InputException | IllegalStateException spoiltByACell) {
                // A cell has filled the heap, which the solver and javac report in their own ways.
            }
            MemoryReturn.whenIdle(idle, engine.worker()::rest);
        });
    }

    /** The library holds these for the whole program. */
    private static void forgetChoices() {
        Edition.reset();
        Methods.reset();
    }

    private static Thread inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Runs the cell up to its first error. {@code number} names it in error messages. */
    public Optional<CellError> run(String source, int number, Frontend frontend) {
        return run(CellSource.numbered(number, source), frontend);
    }

    public Optional<CellError> run(CellSource cell, Frontend frontend) {
        return asCell(frontend, run -> run.runAndShow(cell));
    }

    /** Runs a cell that is not the user's own, so threads of earlier cells go on printing where they did. */
    public Optional<CellError> runAside(CellSource cell, Frontend frontend) {
        Optional<Frontend> before = Cell.connected();
        try {
            return run(cell, frontend);
        } finally {
            Cell.connect(before.orElse(null));
        }
    }

    /**
     * What an interaction shows at these positions, with any error in its place. It runs as a cell does. Empty if it was
     * interrupted, or was no longer {@code wanted} when it began.
     */
    public Optional<List<Output>> respond(
            Interaction interaction, double[] positions, BooleanSupplier wanted, Consumer<String> progress) {
        Optional<Frontend> before = Cell.connected();
        Gathering gathering = new Gathering(progress);
        try {
            // Asked only now, since an interrupt from before the beginning is forgotten.
            asCell(gathering, run -> {
                        if (!wanted.getAsBoolean()) {
                            interrupt();
                        }
                        run.stoppably(() -> {
                            gathering.run(interaction, positions);
                            return positions;
                        });
                    })
                    .ifPresent(gathering::fail);
        } finally {
            Cell.connect(before.orElse(null));
        }
        return engine.worker().isInterrupted() ? Optional.empty() : Optional.of(gathering.outputs());
    }

    /** Declares a variable that holds the value. */
    public Optional<CellError> declare(String name, Object value, Frontend frontend) {
        return asCell(frontend, run -> run.java().assign("var " + name, value, new CellSource(name, "", 1).origin()));
    }

    private interface Step {
        void take(CellRun run) throws CellFailure;
    }

    private Optional<CellError> asCell(Frontend frontend, Step step) {
        Worker worker = engine.worker();
        idle.beginCell();
        Simd.giveWay(true);
        java.cellRuns(true);
        worker.beginCell();
        Cell.connect(frontend);
        Optional<CellError> error = Optional.empty();
        try {
            step.take(new CellRun(java, worker, frontend, settings));
        } catch (InputException e) {
            error = Optional.of(CellError.badInput(e));
        } catch (CellFailure failure) {
            error = Optional.of(failure.error());
        } finally {
            worker.endCell();
            java.cellRuns(false);
            Simd.giveWay(false);
            idle.endCell();
            input.discardRest();
            java.ifReady(ready ->
                    ready.declarations().takeWarnings().forEach(warning -> frontend.write("stderr", warning + "\n")));
        }
        return worker.isInterrupted() ? Optional.of(interruption(worker.unstoppable())) : error;
    }

    private static CellError interruption(String unstoppable) {
        return unstoppable.isEmpty()
                ? CellError.INTERRUPTED
                : CellError.of(
                        CellError.INTERRUPTED.name(),
                        CellError.INTERRUPTED.message() + "\nIts call of " + unstoppable
                                + " cannot be stopped, and goes on until it returns or the kernel is restarted.");
    }

    /** Stops the running cell, if there is one, within a second. Safe from any thread. */
    public void interrupt() {
        engine.worker().interrupt();
    }

    /** The Java that gives a variable the value that someone typed on a command line. */
    public String assignment(String name, String value) {
        return name + " = "
                + Literals.of(name, java.get().declarations().variable(name).type(), new JsonPrimitive(value)) + ";";
    }

    public Assistant assistant() {
        return new Assistant(java.get());
    }

    private void reportUncaught(Thread thread, Throwable thrown) {
        // A cell that fills the heap has its own error, and need not hear that a warm-up ended too.
        boolean bystander =
                thrown instanceof OutOfMemoryError && thread.getName().startsWith("ilr-");
        if (!(thrown instanceof Stopped) && !bystander) {
            Cell.write(
                    "stderr",
                    "In thread " + thread.getName() + ": "
                            + java.get().describe(thrown).text());
        }
    }

    @Override
    public void close() {
        forgetChoices();
        Cell.connect(null);
        Cell.describeErrorsBy(CellError::badInput);
        Thread.setDefaultUncaughtExceptionHandler(null);
        System.setIn(realIn);
        System.setOut(realOut);
        System.setErr(realErr);
        if (housekeeper != null) {
            housekeeper.interrupt();
        }
        java.get().close();
    }
}
