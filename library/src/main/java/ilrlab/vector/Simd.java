package ilrlab.vector;

import ilrlab.loop.Padding;
import ilrlab.text.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Chooses between SIMD code and its scalar twins. The Vector API is far slower than scalar code until the JIT has compiled
 * it, so the twins serve while a background thread warms up what the solves need. The choice never changes a result.
 *
 * <p>The system property {@code ilr.kernels} fixes the choice: {@code scalar}, or {@code simd} even when cold.
 */
public final class Simd {
    private static final String CHOICE = System.getProperty("ilr.kernels", "auto");
    static final boolean FORCED = CHOICE.equals("simd");
    static final boolean ADAPTS = !FORCED && !CHOICE.equals("scalar");

    private static final AtomicInteger ADOPTIONS = new AtomicInteger();

    /** Loading the Vector API takes a while, so it waits until it is needed. */
    private static final class Loaded {
        static final Optional<Kernels> KERNELS = loadCopy();
    }

    private static final class OfImages {
        static final Twins<Stencils> STENCILS =
                new Twins<>(ScalarStencils.INSTANCE, kernels -> loadStencils().orElseThrow(), StencilExercise::of);

        static {
            STENCILS.insist();
        }
    }

    private Simd() {}

    /** Starts to warm up what most solves need, and returns at once. */
    public static void warmUpInBackground() {
        List<Kernel> kernels = List.of(Kernel.values());
        int common = kernels.indexOf(Kernel.COUNT);
        kernels.subList(0, common).forEach(kernel -> WarmUp.offer(kernel.twins, true));
        TileFunction.offerCommonOnes();
        kernels.subList(common, kernels.size()).forEach(kernel -> WarmUp.offer(kernel.twins, true));
    }

    /** While the user is busy, only what their work has long been asking for is warmed up. */
    @Internal
    public static void giveWay(boolean busy) {
        WarmUp.giveWay(busy);
    }

    /** The stencils are warmed up only once an image needs them. */
    static Stencils stencils() {
        return OfImages.STENCILS.current();
    }

    /** As {@link #awaitWarmUp}, for the stencils too. */
    @Internal
    public static boolean awaitStencils() throws InterruptedException {
        OfImages.STENCILS.insist();
        return awaitWarmUp() && WarmUp.awaitVerdict(OfImages.STENCILS);
    }

    /**
     * Waits for the warm-up of what most solves need, and of all that earlier ones have asked for, as a benchmark must.
     * Returns whether SIMD code is in use.
     */
    public static boolean awaitWarmUp() throws InterruptedException {
        warmUpInBackground();
        WarmUp.await(true);
        return inUse();
    }

    /** Waits only for what earlier solves have asked for. */
    @Internal
    public static void awaitWanted() throws InterruptedException {
        WarmUp.await(false);
    }

    public static boolean inUse() {
        return adoptions() > 0 || (FORCED && load().isPresent());
    }

    /** Whether SIMD code will be used where it pays. */
    @Internal
    public static boolean isAvailable() {
        return (ADAPTS || FORCED) && load().isPresent();
    }

    /** How often SIMD code has taken the place of a twin. */
    @Internal
    public static int adoptions() {
        return ADOPTIONS.get();
    }

    static void adopted() {
        ADOPTIONS.incrementAndGet();
    }

    /** Empty on a JVM without the vector module, or on a processor without vectors. */
    static Optional<Kernels> load() {
        return Loaded.KERNELS;
    }

    /** The kernels in a class of their own, which the JIT compiles afresh. */
    static Optional<Kernels> loadCopy() {
        return load("SimdKernels", Kernels.class);
    }

    static Optional<Stencils> loadStencils() {
        return load().flatMap(kernels -> load("SimdStencils", Stencils.class));
    }

    static Optional<MatrixKernels> loadMatrixKernels() {
        return load().flatMap(kernels -> load("SimdMatrixKernels", MatrixKernels.class));
    }

    private static <T> Optional<T> load(String name, Class<T> type) {
        try {
            return Optional.of(
                    padded(name).asSubclass(type).getDeclaredConstructor().newInstance());
        } catch (ReflectiveOperationException | IOException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static Class<?> padded(String name) throws ReflectiveOperationException, IOException {
        try (InputStream file = Objects.requireNonNull(Simd.class.getResourceAsStream(name + ".class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClass(Padding.added(file.readAllBytes()), true)
                    .lookupClass();
        } catch (NoClassDefFoundError withoutAsm) {
            return Class.forName(Simd.class.getPackageName() + "." + name);
        }
    }
}
