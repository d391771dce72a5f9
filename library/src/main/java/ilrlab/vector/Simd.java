package ilrlab.vector;

import ilrlab.text.Internal;
import java.util.Objects;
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
    private static final AtomicBoolean STENCILS_STARTED = new AtomicBoolean(STARTED.get());
    private static final CountDownLatch STENCILS_SETTLED = new CountDownLatch(STARTED.get() ? 0 : 1);
    private static final CountDownLatch SETTLED = new CountDownLatch(STARTED.get() ? 0 : 1);
    private static volatile Kernels current =
            CHOICE.equals("simd") ? load().orElse(Kernels.scalar()) : Kernels.scalar();

    private static volatile Stencils stencils =
            CHOICE.equals("simd") ? loadStencils().orElse(ScalarStencils.INSTANCE) : ScalarStencils.INSTANCE;

    private Simd() {}

    /** Starts the warm-up, unless it has been started, and returns at once. */
    public static void warmUpInBackground() {
        startOnce(STARTED, SETTLED, () -> load().filter(WarmUp::untilCompiled).ifPresent(kernels -> current = kernels));
    }

    /** The stencils are warmed up only once an image needs them, and after the kernels. */
    static Stencils stencils() {
        warmUpInBackground();
        startOnce(STENCILS_STARTED, STENCILS_SETTLED, () -> {
            if (kernelsSettleOnSimd()) {
                loadStencils().filter(WarmUp::untilCompiled).ifPresent(loaded -> stencils = loaded);
            }
        });
        return stencils;
    }

    /** As {@link #awaitWarmUp}, for the stencils too. */
    @Internal
    public static boolean awaitStencils() throws InterruptedException {
        Objects.requireNonNull(stencils());
        STENCILS_SETTLED.await();
        return !(stencils instanceof ScalarStencils);
    }

    private static boolean kernelsSettleOnSimd() {
        try {
            return awaitWarmUp();
        } catch (InterruptedException e) {
            return false;
        }
    }

    private static void startOnce(AtomicBoolean started, CountDownLatch settled, Runnable warmUp) {
        if (!started.get() && started.compareAndSet(false, true)) {
            Thread thread = new Thread(
                    () -> {
                        try {
                            warmUp.run();
                        } finally {
                            settled.countDown();
                        }
                    },
                    "ilr-warm-up");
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

    /** Empty on a JVM without the vector module, or on a processor without vectors. */
    static Optional<Kernels> load() {
        return load("ilrlab.vector.SimdKernels", Kernels.class);
    }

    static Optional<Stencils> loadStencils() {
        return load().flatMap(kernels -> load("ilrlab.vector.SimdStencils", Stencils.class));
    }

    private static <T> Optional<T> load(String name, Class<T> type) {
        try {
            return Optional.of(Class.forName(name)
                    .asSubclass(type)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }
}
