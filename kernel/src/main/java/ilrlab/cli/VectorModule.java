package ilrlab.cli;

/**
 * Adds the Vector API to the running JVM. The --add-modules option would do too, but it makes the JVM print an
 * incubator warning at every start and give up its archived module graph.
 */
final class VectorModule {
    private VectorModule() {}

    /** Returns false where the JVM has no such module or no longer allows this; the scalar kernels then serve. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            return false;
        }
    }
}
