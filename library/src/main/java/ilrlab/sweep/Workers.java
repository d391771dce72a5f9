package ilrlab.sweep;

import ilrlab.vector.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Threads that take the tasks of one batch in order, while the caller passes on what they finish. */
final class Workers {
    /** The caller looks this often; to wake it for each task would cost as much as a tiny solve. */
    private static final long LOOK_NANOS = 5_000_000;

    private record Finished(int task, List<Outcome> outcomes) {}

    private final Batch batch;
    private final int count;
    private final Thread caller = Thread.currentThread();
    private final List<Thread> threads = new ArrayList<>();
    private final Queue<Finished> finished = new ConcurrentLinkedQueue<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger busy = new AtomicInteger();
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;

    Workers(Batch batch, int count) {
        this.batch = batch;
        this.count = count;
    }

    void run(Runner.Listener listener) {
        boolean interrupted = false;
        try {
            start();
            boolean last;
            do {
                last = busy.get() == 0;
                for (Finished one = finished.poll(); one != null; one = finished.poll()) {
                    listener.finished(one.task(), one.outcomes());
                    if (caller.isInterrupted()) {
                        stop();
                    }
                }
                // With its flag set the caller could not sleep.
                interrupted |= Thread.interrupted();
                if (interrupted || failure != null) {
                    stop();
                }
                if (!last) {
                    listener.working();
                    LockSupport.parkNanos(LOOK_NANOS);
                }
            } while (!last);
        } finally {
            stop();
            if (interrupted) {
                caller.interrupt();
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void start() {
        int edition = Edition.current();
        stopped = caller.isInterrupted();
        for (int worker = 0; worker < count; worker++) {
            Thread thread = new Thread(() -> work(edition), "ilr-sweep");
            thread.setDaemon(true);
            threads.add(thread);
            busy.incrementAndGet();
            thread.start();
        }
    }

    private void stop() {
        if (!stopped) {
            stopped = true;
            threads.forEach(Thread::interrupt);
        }
    }

    private void work(int edition) {
        try {
            for (int index = next.getAndIncrement(); index < batch.size() && !stopped; index = next.getAndIncrement()) {
                int task = index;
                finished.add(new Finished(
                        task,
                        Edition.during(edition, () -> sharing(batch.task(task)).run())));
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            busy.decrementAndGet();
            LockSupport.unpark(caller);
        }
    }

    private Task sharing(Task task) {
        return task.withSolvers(task.solvers().stream()
                .map(solver -> solver.threads(Math.max(1, solver.threads() / count)))
                .toList());
    }
}
