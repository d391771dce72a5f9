package ilrlab.magics;

/** Shows progress once work has taken a second, a few times a second, and removes it at the end. */
final class ProgressLine implements AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 250_000_000;

    private final Host host;
    private long due = System.nanoTime() + QUIET_NANOS;
    private boolean shown;

    ProgressLine(Host host) {
        this.host = host;
    }

    /** Ask this first, so that no text is built in vain. */
    boolean isDue() {
        return System.nanoTime() - due >= 0;
    }

    void show(String line) {
        host.progress(line);
        shown = true;
        due = System.nanoTime() + INTERVAL_NANOS;
    }

    @Override
    public void close() {
        if (shown) {
            host.progress("");
        }
    }
}
