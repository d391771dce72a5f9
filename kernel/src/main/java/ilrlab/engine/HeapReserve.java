package ilrlab.engine;

import org.jspecify.annotations.Nullable;

/** Memory that is given up when a cell fills the heap, so that the error can be shown and the next cell compiled. */
final class HeapReserve {
    private static final int BYTES = 24 << 20;

    private byte @Nullable [] reserve;

    void refill() {
        Runtime runtime = Runtime.getRuntime();
        if (reserve == null && runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory() > 4L * BYTES) {
            reserve = new byte[BYTES];
        }
    }

    void release() {
        reserve = null;
    }
}
