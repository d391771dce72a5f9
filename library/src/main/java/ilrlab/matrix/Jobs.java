package ilrlab.matrix;

import ilrlab.vector.Crew;

/** How a product is cut up for threads. No cut changes the order of a sum. */
final class Jobs {
    /** With fewer entries than this, a thread costs more to wake than it saves. */
    private static final long MIN_WORK_PER_THREAD = 1 << 16;

    /** Enough that the others can make up for a thread that has lost its core. */
    private static final int PER_THREAD = 8;

    private Jobs() {}

    static int workers(long work, int threads) {
        return (int) Math.max(1, Math.min(threads, work / MIN_WORK_PER_THREAD));
    }

    static int count(long work, Crew crew) {
        int workers = workers(work, crew.workers());
        return workers == 1 ? 1 : workers * PER_THREAD;
    }

    /** A single job wakes nobody. */
    static void run(Crew crew, int jobs, Crew.Job job) {
        if (jobs == 1) {
            job.run(0, 0);
        } else {
            crew.runAll(jobs, job);
        }
    }

    /** How many pieces of at most this length make up a positive total. */
    static int pieces(int total, int length) {
        return (total - 1) / length + 1;
    }

    static int roundUp(int total, int multiple) {
        return pieces(total, multiple) * multiple;
    }
}
