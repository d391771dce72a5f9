package ilrlab.engine;

import org.jspecify.annotations.Nullable;

/** Memory that is given up when a cell fills the heap, so that the error can be shown and the next cell compiled. */
final class HeapReserve {
    private static final int BYTES =
            (int) Math.min(24 << 20, Runtime.getRuntime().maxMemory() / 10);

    /** Not a soft reference: the collector would thrash for minutes before it cleared that. */
    private byte @Nullable [] reserve;

    void refill() {
        if (reserve == null && free() <= 4L * BYTES) {
            // What the user has dropped since still counts as used.
            System.gc();
        }
        if (reserve == null && free() > 4L * BYTES) {
            reserve = new byte[BYTES];
        }
    }

    /** The cell may have caught the error itself, and left the heap full. */
    void releaseIfNeeded(boolean ranOut) {
        if (ranOut || free() < BYTES) {
            reserve = null;
        }
    }

    private static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
