package ilrlab.vector;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the SIMD kernels and their scalar twins. The Vector API is far slower than scalar code until the JIT
 * has compiled it, so the twins serve while a background thread warms it up. The choice never changes a result.
 *
 * <p>The system property {@code ilr.kernels} fixes the choice: {@code scalar}, or {@code simd} even when cold.
 */
public final class Simd {
    /** Elements swept before warming up pays; a small solve is over sooner. */
    private static final long WORK_BEFORE_WARM_UP = 5_000_000;

    private static final String CHOICE = System.getProperty("ilr.kernels", "auto");
    private static final AtomicLong WORK = new AtomicLong();
    private static final AtomicBoolean STARTED = new AtomicBoolean(CHOICE.equals("scalar") || CHOICE.equals("simd"));
    private static final CountDownLatch SETTLED = new CountDownLatch(STARTED.get() ? 0 : 1);
    private static volatile Kernels current =
            CHOICE.equals("simd") ? load().orElse(Kernels.scalar()) : Kernels.scalar();

    private Simd() {}

    /** Starts the warm-up, unless it has been started, and returns at once. */
    public static void warmUpInBackground() {
        if (STARTED.compareAndSet(false, true)) {
            Thread thread = new Thread(Simd::warmUp, "ilr-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Waits for the warm-up, as a benchmark must. Returns whether the SIMD kernels are in use. */
    public static boolean awaitWarmUp() throws InterruptedException {
        warmUpInBackground();
        SETTLED.await();
        return inUse();
    }

    public static boolean inUse() {
        return !(current instanceof ScalarKernels);
    }

    static Kernels kernelsFor(int elements) {
        if (!STARTED.get() && WORK.addAndGet(elements) > WORK_BEFORE_WARM_UP) {
            warmUpInBackground();
        }
        return current;
    }

    private static void warmUp() {
        try {
            load().filter(WarmUp::untilCompiled).ifPresent(kernels -> current = kernels);
        } finally {
            SETTLED.countDown();
        }
    }

    /** Empty on a JVM without the vector module, or on a processor without vectors. */
    static Optional<Kernels> load() {
        try {
            return Optional.of(Class.forName("ilrlab.vector.SimdKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
