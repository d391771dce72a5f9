package ilrlab.session;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import jdk.jshell.execution.LocalExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/**
 * Runs snippets in this process, and keeps the objects that they return or throw, where JShell would keep only text.
 * Everything goes through the superclass's {@code invoke}, which alone can stop a running loop.
 */
public final class CapturingControl extends LocalExecutionControl implements ExecutionControlProvider {
    /** How a piece of work ended. */
    record Outcome(@Nullable Object value, @Nullable Throwable thrown) {
        static final Outcome NOTHING = new Outcome(null, null);
    }

    /** Work to be done, and what became of it. */
    private static final class Job {
        final Callable<?> work;
        volatile @Nullable Thread thread;
        volatile Outcome outcome = Outcome.NOTHING;

        Job(Callable<?> work) {
            this.work = work;
        }
    }

    /** The superclass calls only static methods without arguments. */
    private static final AtomicReference<Job> HANDOVER = new AtomicReference<>();

    private volatile @Nullable Job running;
    private Outcome last = Outcome.NOTHING;

    CapturingControl() {}

    /** Public only because the superclass calls it by reflection. */
    public static void runHandedOver() {
        Job job = Objects.requireNonNull(HANDOVER.getAndSet(null));
        job.thread = Thread.currentThread();
        try {
            job.outcome = new Outcome(job.work.call(), null);
        } catch (InvocationTargetException e) {
            job.outcome = new Outcome(null, e.getCause());
        } catch (Throwable e) {
            job.outcome = new Outcome(null, e);
        }
    }

    /** Does the work on a thread that {@link #interrupt} and {@link #forceStop} reach. */
    Outcome call(Callable<?> work) {
        Job job = new Job(work);
        running = job;
        HANDOVER.set(job);
        try {
            super.invoke(CapturingControl.class.getMethod("runHandedOver"));
            return job.outcome;
        } catch (Exception e) {
            return new Outcome(null, e);
        } finally {
            running = null;
        }
    }

    /** The outcome of the last snippet or variable read, once. */
    Outcome takeLast() {
        Outcome outcome = last;
        last = Outcome.NOTHING;
        return outcome;
    }

    void interrupt() {
        Job job = running;
        Thread thread = job == null ? null : job.thread;
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** Returns whether there was anything to stop. */
    boolean forceStop() {
        try {
            stop();
            return true;
        } catch (InternalException | EngineTerminationException nothingIsRunning) {
            return false;
        }
    }

    @Override
    protected String invoke(Method snippet) {
        last = call(() -> snippet.invoke(null));
        return "";
    }

    @Override
    public String varValue(String className, String variable) throws InternalException {
        try {
            Field field = findClass(className).getDeclaredField(variable);
            field.setAccessible(true);
            last = new Outcome(field.get(null), null);
            return "";
        } catch (ReflectiveOperationException e) {
            throw new InternalException(e.toString());
        }
    }

    @Override
    public String name() {
        return "ilr";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
        return this;
    }
}
