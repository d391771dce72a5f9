package ilrlab.solver;

import ilrlab.method.Loop;
import ilrlab.method.Method;
import ilrlab.text.InputException;

/** Refuses a solve that the heap cannot hold. */
final class Heap {
    /** Five in the workspace, and one for a Java operator's argument or a copy of the solution. */
    private static final int VECTORS = 6;

    private static final double MEGABYTE = 1 << 20;

    private Heap() {}

    static void check(int n, Method method) {
        if (bytesNeeded(n, method) > Runtime.getRuntime().maxMemory()) {
            throw tooSmall(n, method);
        }
    }

    static InputException tooSmall(int n, Method method) {
        long needed = (long) Math.ceil(bytesNeeded(n, method) / MEGABYTE);
        return new InputException("n = " + n + " needs " + needed + " MB free, and the heap has "
                + Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE)
                + " MB in all; choose a smaller n, or a larger heap with ILR_JAVA_OPTS=-Xmx" + (needed / 700 + 1)
                + "g.");
    }

    private static double bytesNeeded(int n, Method method) {
        return (double) n * Double.BYTES * vectors(method);
    }

    static int vectors(Method method) {
        return VECTORS + (method.loop() == Loop.ACCELERATED ? Anderson.VECTORS : 0);
    }
}
