package ilrlab.session.idle;

import java.util.concurrent.TimeUnit;

/** Tells background work when the user's cells leave the processors free. */
public final class IdleTime {
    private boolean busy;
    private long cells;
    private long idleSince = System.nanoTime();

    public synchronized void beginCell() {
        busy = true;
        cells++;
    }

    public synchronized void endCell() {
        busy = false;
        idleSince = System.nanoTime();
        notifyAll();
    }

    /** Waits until no cell has run for this long, and returns how many have run in all. */
    synchronized long await(long millis) throws InterruptedException {
        while (true) {
            long left = millis - millisSince(idleSince);
            if (!busy && left <= 0) {
                return cells;
            }
            wait(busy ? 0 : left);
        }
    }

    /** Waits at most this long until more cells than these have run, and returns whether they have. */
    synchronized boolean awaitCellAfter(long count, long millis) throws InterruptedException {
        long begun = System.nanoTime();
        for (long left = millis; cells <= count && left > 0; left = millis - millisSince(begun)) {
            wait(left);
        }
        return cells > count;
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }
}
