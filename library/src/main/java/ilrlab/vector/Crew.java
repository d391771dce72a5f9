package ilrlab.vector;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The caller and its helper threads, which run round after round of numbered jobs. Each takes its own share
 * first, so that data stays in its cache, and then what is left of the others', so that nobody waits for a helper
 * that has no core.
 */
public final class Crew implements AutoCloseable {
    /** {@code worker} numbers the thread, from 0, for indexing scratch space. */
    @FunctionalInterface
    public interface Job {
        void run(int worker, int index);
    }

    /** Longer than the gap between two passes of a solve, shorter than a user's operator. */
    private static final long SPIN_NANOS = 50_000;

    /** Longs between two cursors, to give each its own cache line. */
    private static final int SPACING = 16;

    /** Starting a thread costs as much as a pass over 100,000 numbers, so they are kept for a moment between solves. */
    private static final ExecutorService THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "ilr-worker");
                thread.setDaemon(true);
                return thread;
            });

    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
    private static final AtomicInteger HELPERS_OF_ALL = new AtomicInteger();

    private final int workers;

    private final AtomicReferenceArray<Thread> helpers;

    /** Each share's end in the high half and its next job in the low, so that one step claims a job of one round. */
    private final AtomicLongArray cursors;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private volatile Job job = (worker, index) -> {};
    private volatile boolean dismissed;
    private volatile @Nullable Throwable failure;

    public Crew(int workers) {
        this.workers = workers;
        HELPERS_OF_ALL.addAndGet(workers - 1);

        cursors = new AtomicLongArray(workers * SPACING);
        helpers = new AtomicReferenceArray<>(workers);
        for (int helper = 1; helper < workers; helper++) {
            int worker = helper;
            THREADS.execute(() -> help(worker));
        }
    }

    /** Whether the crews that are open leave a processor to other work. */
    static boolean leaveAProcessor() {
        return 1 + HELPERS_OF_ALL.get() < PROCESSORS;
    }

    public int workers() {
        return workers;
    }

    /** Runs the jobs numbered from 0, and returns when all are done. */
    public void runAll(int jobs, Job next) {
        if (workers == 1 || jobs == 1) {
            for (int index = 0; index < jobs; index++) {
                next.run(0, index);
            }
            return;
        }
        // A helper still looking for work from the last round may take a job as soon as a cursor is reset.
        job = next;
        unfinished.set(jobs);
        for (int worker = 0; worker < workers; worker++) {
            cursors.set(
                    worker * SPACING,
                    ((long) jobs * (worker + 1) / workers) << Integer.SIZE | (long) jobs * worker / workers);
        }
        round.incrementAndGet();
        wakeHelpers();
        work(0);
        long since = System.nanoTime();
        while (unfinished.get() > 0) {
            if (failure != null) {
                throw new IllegalStateException("A worker thread failed", failure);
            }
            if (System.nanoTime() - since < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS);
            }
        }
    }

    @Override
    public void close() {
        HELPERS_OF_ALL.addAndGet(dismissed ? 0 : 1 - workers);
        dismissed = true;
        wakeHelpers();
    }

    private void wakeHelpers() {
        for (int helper = 1; helper < workers; helper++) {
            LockSupport.unpark(helpers.get(helper));
        }
    }

    private void work(int worker) {
        int done = 0;
        for (int turn = 0; turn < workers; turn++) {
            int owner = (worker + turn) % workers;
            for (long claim = cursors.getAndIncrement(owner * SPACING);
                    (int) claim < (int) (claim >>> Integer.SIZE);
                    claim = cursors.getAndIncrement(owner * SPACING)) {
                job.run(worker, (int) claim);
                done++;
            }
        }
        unfinished.addAndGet(-done);
    }

    private void help(int worker) {
        helpers.set(worker, Thread.currentThread());
        int seen = 0;
        long idleSince = System.nanoTime();
        try {
            while (!dismissed) {
                int current = round.get();
                if (current != seen) {
                    seen = current;
                    work(worker);
                    idleSince = System.nanoTime();
                } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.park();
                }
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }
}
