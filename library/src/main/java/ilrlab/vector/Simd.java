package ilrlab.vector;

import ilrlab.text.Internal;
import java.util.Optional;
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

    private static final AtomicLong WORK = new AtomicLong();
    private static final Warming<Kernels> KERNELS = new Warming<>(Kernels.scalar(), Simd::load, WarmUp::untilCompiled);
    private static final Warming<Stencils> STENCILS = new Warming<>(
            ScalarStencils.INSTANCE, Simd::loadStencils, twin -> kernelsSettleOnSimd() && WarmUp.untilCompiled(twin));

    private Simd() {}

    /** Starts the warm-up, unless it has been started, and returns at once. */
    public static void warmUpInBackground() {
        KERNELS.start();
    }

    /** The stencils are warmed up only once an image needs them, and after the kernels. */
    static Stencils stencils() {
        KERNELS.start();
        STENCILS.start();
        return STENCILS.current();
    }

    /** As {@link #awaitWarmUp}, for the stencils too. */
    @Internal
    public static boolean awaitStencils() throws InterruptedException {
        return STENCILS.await();
    }

    private static boolean kernelsSettleOnSimd() {
        try {
            return awaitWarmUp();
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** Waits for the warm-up, as a benchmark must. Returns whether the SIMD kernels are in use. */
    public static boolean awaitWarmUp() throws InterruptedException {
        return KERNELS.await();
    }

    public static boolean inUse() {
        return KERNELS.isSimd();
    }

    static Kernels kernelsFor(int elements) {
        if (!KERNELS.hasStarted() && WORK.addAndGet(elements) > WORK_BEFORE_WARM_UP) {
            warmUpInBackground();
        }
        return KERNELS.current();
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
