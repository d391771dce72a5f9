package ilrlab.session.jshell;

import ilrlab.engine.Engine;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Starts JShell in the background. Where processors are few, it stands still while a cell that has no Java runs. */
public final class JavaStart {
    /** A solve, the JIT's two compilers and JShell each want one. */
    private static final int ENOUGH_PROCESSORS = 4;

    private final CompletableFuture<JavaEvaluator> started;
    private boolean wanted = Runtime.getRuntime().availableProcessors() >= ENOUGH_PROCESSORS;
    private boolean cellRuns;

    public JavaStart(Engine engine, Executor background) {
        started = CompletableFuture.supplyAsync(() -> new JavaEvaluator(engine, this::giveWay), background);
    }

    public synchronized void cellRuns(boolean runs) {
        cellRuns = runs;
        notifyAll();
    }

    /** Says that the cell will need Java before it ends. */
    public synchronized void hurry() {
        wanted = true;
        notifyAll();
    }

    public JavaEvaluator get() {
        hurry();
        return await();
    }

    /** Waits without hurrying it. */
    public JavaEvaluator await() {
        return started.join();
    }

    public void ifReady(Consumer<JavaEvaluator> use) {
        if (started.isDone()) {
            use.accept(started.join());
        }
    }

    private synchronized void giveWay() {
        try {
            while (cellRuns && !wanted) {
                wait();
            }
        } catch (InterruptedException e) {
            wanted = true;
        }
    }
}
