package ilrlab.solver.driver;

import ilrlab.text.InputException;

/** Refuses a solve that the heap cannot hold. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    private static final String MEND = "choose a smaller n, or a larger heap with ILR_JAVA_OPTS=-Xmx";

    private Heap() {}

    /** Whether these are the words of {@link #tooSmall}, perhaps from another JVM. */
    public static boolean isRefusal(String message) {
        return message.contains(MEND);
    }

    public static void check(int n, int vectors) {
        if (bytes(n, vectors) > Runtime.getRuntime().maxMemory()) {
            throw tooSmall(n, vectors);
        }
    }

    public static InputException tooSmall(int n, int vectors) {
        long needed = (long) Math.ceil(bytes(n, vectors) / MEGABYTE);
        return new InputException("n = " + n + " needs " + needed + " MB free, and the heap has "
                + Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE)
                + " MB in all; " + MEND + (needed / 700 + 1)
                + "g.");
    }

    private static double bytes(int n, int vectors) {
        return (double) n * Double.BYTES * vectors;
    }
}
