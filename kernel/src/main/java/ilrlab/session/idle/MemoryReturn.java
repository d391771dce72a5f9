package ilrlab.session.idle;

import ilrlab.solver.driver.SpareVectors;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Gives an idle kernel's spare memory back to the system. Left alone, the JVM keeps all that it has ever used. */
public final class MemoryReturn {
    private static final long IDLE_MILLIS = 3000;

    /** The JIT frees its own memory some seconds after its last work. */
    private static final long JIT_MILLIS = 6000;

    /** A cell that comes during a collection must wait, so collections may take only one part in this many of the time. */
    private static final long PATIENCE = 30;

    private static final int TRIMS = 3;

    private MemoryReturn() {}

    /** Goes on until the thread is interrupted. {@code dropReserve} gives up what only a running cell needs. */
    public static void whenIdle(IdleTime idle, Runnable dropReserve) {
        while (true) {
            try {
                once(idle, IDLE_MILLIS, dropReserve);
            } catch (InterruptedException closed) {
                return;
            } catch (OutOfMemoryError doneByACell) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS));
            }
        }
    }

    static void once(IdleTime idle, long idleMillis, Runnable dropReserve) throws InterruptedException {
        long cells = idle.await(idleMillis);
        long begun = System.nanoTime();
        SpareVectors.release();
        dropReserve.run();
        System.gc();
        long pause = PATIENCE * (System.nanoTime() - begun);
        long kept = Runtime.getRuntime().totalMemory();
        // A warm-up, or a thread of the user's, may still be at work, and make the heap grow again.
        for (int look = 0;
                !idle.awaitCellAfter(cells, JIT_MILLIS) && Runtime.getRuntime().totalMemory() <= kept;
                look++) {
            if (look < TRIMS) {
                trimNativeHeap();
            }
        }
        TimeUnit.NANOSECONDS.sleep(pause - (System.nanoTime() - begun));
    }

    private static void trimNativeHeap() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "systemTrimNativeHeap",
                            new Object[0],
                            new String[0]);
        } catch (JMException | JMRuntimeException unavailable) {
            // Only some JVMs can, on Linux.
        }
    }
}
