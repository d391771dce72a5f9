package ilrlab.vector;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Scalar code that gives way to its SIMD twin once a background thread has warmed that up. */
final class Warming<T> {
    private static final String CHOICE = System.getProperty("ilr.kernels", "auto");

    private final T scalar;
    private final Supplier<Optional<T>> warmTwin;
    private final AtomicBoolean started = new AtomicBoolean(CHOICE.equals("scalar") || CHOICE.equals("simd"));
    private final CountDownLatch settled = new CountDownLatch(started.get() ? 0 : 1);
    private volatile T current;

    Warming(T scalar, Supplier<Optional<T>> twin, Predicate<T> warmUp) {
        this.scalar = scalar;
        warmTwin = () -> twin.get().filter(warmUp);
        current = CHOICE.equals("simd") ? twin.get().orElse(scalar) : scalar;
    }

    T current() {
        return current;
    }

    boolean hasStarted() {
        return started.get();
    }

    boolean isSimd() {
        return !current.equals(scalar);
    }

    void start() {
        if (!started.get() && started.compareAndSet(false, true)) {
            Thread thread = new Thread(this::warmUp, "ilr-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns whether the twin is in use. */
    boolean await() throws InterruptedException {
        start();
        settled.await();
        return isSimd();
    }

    private void warmUp() {
        try {
            warmTwin.get().ifPresent(twin -> current = twin);
        } finally {
            settled.countDown();
        }
    }
}
