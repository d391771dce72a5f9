package ilrlab.session;

import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.magics.Host;
import ilrlab.magics.Magics;
import ilrlab.magics.Rendering;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import ilrlab.vector.Simd;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs cells one at a time, and keeps their variables. It takes over System.out and System.err until it is closed. */
public final class Session implements AutoCloseable {
    /** Time for code that heeds an interrupt, as the solver does, to end by itself. */
    private static final long GRACE_NANOS = 400_000_000;

    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final CapturingControl control = new CapturingControl();
    private final CompletableFuture<JavaEvaluator> java;

    /** Of the running cell: whether it was interrupted. Null between cells. */
    private volatile @Nullable AtomicBoolean interrupted;

    /** Whether a magic has seen the interrupt, and is only showing what it has so far. */
    private final AtomicBoolean windingUp = new AtomicBoolean();

    /** Returns at once; JShell and the SIMD kernels warm up in the background. */
    public Session() {
        System.setOut(CellStream.named("stdout"));
        System.setErr(CellStream.named("stderr"));
        java = CompletableFuture.supplyAsync(
                () -> {
                    JavaEvaluator evaluator = new JavaEvaluator(control);
                    Simd.warmUpInBackground();
                    return evaluator;
                },
                work -> inBackground("ilr-start", work));
    }

    /** Runs the cell up to its first error. {@code number} names it in error messages. */
    public Optional<CellError> run(String source, int number, Frontend frontend) {
        AtomicBoolean stop = new AtomicBoolean();
        interrupted = stop;
        windingUp.set(false);
        Cell.connect(frontend);
        try {
            runParts(source, "cell " + number, frontend, stop);
            return stop.get() ? Optional.of(CellError.INTERRUPTED) : Optional.empty();
        } catch (InputException e) {
            return Optional.of(CellError.of("BadInput", String.valueOf(e.getMessage())));
        } catch (CellFailure failure) {
            return Optional.of(stop.get() ? CellError.INTERRUPTED : failure.error);
        } finally {
            interrupted = null;
        }
    }

    private void runParts(String source, String cellName, Frontend frontend, AtomicBoolean stop) throws CellFailure {
        List<String> lines = source.lines().toList();
        Optional<Object> value = Optional.empty();
        for (CellParser.Part part : CellParser.parts(source)) {
            if (stop.get()) {
                return;
            }
            if (part instanceof CellParser.Java code) {
                value = java.join().evaluate(code.source(), new Origin(cellName, lines, code.line(), 0), stop::get);
            } else if (part instanceof CellParser.MagicCall call) {
                runMagic(call, new Origin(cellName, lines, call.line(), 0), frontend);
                value = Optional.empty();
            }
        }
        if (value.isPresent()) {
            Object shown = value.get();
            stoppably(() -> {
                List<Output> outputs = Rendering.of(shown);
                outputs.forEach(outputs.size() == 1 ? frontend::result : frontend::display);
                return outputs;
            });
        }
    }

    private void runMagic(CellParser.MagicCall call, Origin origin, Frontend frontend) throws CellFailure {
        Host host = new SessionHost(name -> java.join().variable(name), frontend, windingUp);
        Object value = stoppably(() ->
                Magics.run(call.name(), call.arguments(), call.body(), host).orElse(null));
        if (value != null && !call.target().isEmpty()) {
            Cell.offerMagicValue(value);
            String assignment = call.target() + " = (" + value.getClass().getName() + ") " + Cell.class.getName()
                    + ".takeMagicValue();";
            java.join().evaluate(assignment, origin, () -> false);
        }
    }

    /** Runs work that may call the user's code. */
    private @Nullable Object stoppably(Callable<?> work) throws CellFailure {
        JavaEvaluator evaluator = java.join();
        return evaluator.valueOf(control.call(work));
    }

    /** Asks the running cell, if there is one, to stop; and soon makes it. Safe from any thread. */
    public void interrupt() {
        AtomicBoolean cell = interrupted;
        if (cell != null && !cell.getAndSet(true)) {
            control.interrupt();
            inBackground("ilr-stop", () -> forceStop(cell));
        }
    }

    private void forceStop(AtomicBoolean cell) {
        // The cell may have been compiling, with nothing to stop yet.
        do {
            LockSupport.parkNanos(GRACE_NANOS);
        } while (cell.equals(interrupted) && !windingUp.get() && !control.forceStop());
    }

    /** Not on the common pool, which a cell's parallel stream may have filled. */
    private static void inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        Cell.connect(null);
        System.setOut(realOut);
        System.setErr(realErr);
        java.join().close();
    }

    private record SessionHost(Variables variables, Frontend frontend, AtomicBoolean windingUp) implements Host {
        @Override
        public boolean takeInterrupt() {
            if (Thread.interrupted()) {
                windingUp.set(true);
            }
            return windingUp.get();
        }

        @Override
        public void print(String line) {
            frontend.write("stdout", line + "\n");
        }

        @Override
        public void display(Displayable value) {
            value.outputs().forEach(frontend::display);
        }

        @Override
        public void progress(String line) {
            frontend.progress(line);
        }
    }
}
