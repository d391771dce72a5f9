package ilrlab.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.function.Predicate;

/**
 * The check that every loop and method of a cell makes. The JIT compiler takes a call site's target for a constant, and
 * recompiles when it changes, so the check costs nothing until the brake is pulled. A volatile flag would keep numeric
 * loops from being unrolled and vectorised.
 */
public final class Brake {
    private static final MutableCallSite PULLED = new MutableCallSite(MethodHandles.constant(boolean.class, false));
    private static final MethodHandle IS_PULLED = PULLED.dynamicInvoker();
    private static volatile Predicate<Thread> stops = thread -> false;

    private Brake() {}

    public static void check() {
        if (isPulled() && stops.test(Thread.currentThread())) {
            throw new Stopped();
        }
    }

    private static boolean isPulled() {
        try {
            return (boolean) IS_PULLED.invokeExact();
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }

    static void pull(Predicate<Thread> threads) {
        stops = threads;
        set(true);
    }

    static void release() {
        set(false);
    }

    private static void set(boolean pulled) {
        if (pulled != isPulled()) {
            PULLED.setTarget(MethodHandles.constant(boolean.class, pulled));
            MutableCallSite.syncAll(new MutableCallSite[] {PULLED});
        }
    }
}
