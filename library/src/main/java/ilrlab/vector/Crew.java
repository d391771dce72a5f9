package ilrlab.vector;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The caller and its helper threads, which run a fixed number of jobs again and again. Each takes its own share
 * first, so that data stays in its cache, and then what is left of the others', so that nobody waits for a helper
 * that has no core.
 */
final class Crew {
    @FunctionalInterface
    interface Job {
        void run(int worker, int index);
    }

    /** Longer than the gap between two passes of a solve, shorter than a user's operator. */
    private static final long SPIN_NANOS = 50_000;

    /** Ints between two cursors, to give each its own cache line. */
    private static final int SPACING = 32;

    private final int workers;
    private final int jobs;
    private final Job job;
    private final Thread[] helpers;
    private final AtomicIntegerArray cursors;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private volatile boolean dismissed;
    private volatile @Nullable Throwable failure;

    Crew(int workers, int jobs, Job job) {
        this.workers = workers;
        this.jobs = jobs;
        this.job = job;
        cursors = new AtomicIntegerArray(workers * SPACING);
        helpers = new Thread[workers - 1];
        for (int helper = 0; helper < helpers.length; helper++) {
            int worker = helper + 1;
            helpers[helper] = new Thread(() -> help(worker), "ilr-worker-" + worker);
            helpers[helper].setDaemon(true);
            helpers[helper].start();
        }
    }

    void runAll() {
        if (workers == 1) {
            for (int index = 0; index < jobs; index++) {
                job.run(0, index);
            }
            return;
        }
        // A helper still looking for work from the last round may take a job as soon as a cursor is reset.
        unfinished.set(jobs);
        for (int worker = 0; worker < workers; worker++) {
            cursors.set(worker * SPACING, shareStart(worker));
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

    void dismiss() {
        dismissed = true;
        wakeHelpers();
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    private int shareStart(int worker) {
        return (int) ((long) jobs * worker / workers);
    }

    private void work(int worker) {
        int done = 0;
        for (int turn = 0; turn < workers; turn++) {
            int owner = (worker + turn) % workers;
            int end = shareStart(owner + 1);
            int index;
            while ((index = cursors.getAndIncrement(owner * SPACING)) < end) {
                job.run(worker, index);
                done++;
            }
        }
        unfinished.addAndGet(-done);
    }

    private void help(int worker) {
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
