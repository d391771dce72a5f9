package ilrlab.text;

/** Lets the reading of a large file end soon after an interrupt. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new InputException("Interrupted before the file was read.");
        }
    }
}
