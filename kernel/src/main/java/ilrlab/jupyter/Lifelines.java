package ilrlab.jupyter;

import java.util.concurrent.locks.LockSupport;

/** The threads without which the kernel goes deaf. When a cell fills the heap the error may hit any of them, and they go on. */
final class Lifelines {
    interface Step {
        /** Returns whether there is more to do. */
        boolean take() throws InterruptedException;
    }

    /** For the cell to meet the error too, and end. */
    private static final long PAUSE_NANOS = 20_000_000;

    private Lifelines() {}

    static void repeat(Step step) {
        boolean more = true;
        while (more) {
            try {
                more = step.take();
            } catch (InterruptedException | OutOfMemoryError doneByACell) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    /** A thread, not yet started, that repeats the step. */
    static Thread thread(String name, Step step) {
        Thread thread = new Thread(() -> repeat(step), name);
        thread.setDaemon(true);
        return thread;
    }
}
