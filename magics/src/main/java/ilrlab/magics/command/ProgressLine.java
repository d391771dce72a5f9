package ilrlab.magics.command;

import ilrlab.solver.Progress;
import ilrlab.text.Numbers;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shows progress once work has taken a second, a few times a second, and removes it at the end. */
public final class ProgressLine implements AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 250_000_000;

    private final Consumer<String> shower;
    private long due = System.nanoTime() + QUIET_NANOS;
    private boolean shown;

    public ProgressLine(Host host) {
        this(host::progress);
    }

    public ProgressLine(Consumer<String> shower) {
        this.shower = shower;
    }

    /** Follows a solve, which {@code subject} names. */
    public Progress ofSolve(Supplier<String> subject) {
        return (iteration, evaluations, residual) -> {
            if (isDue()) {
                update(() -> subject.get() + ": iteration " + iteration + ", |F| = " + Numbers.scientific(residual));
            }
        };
    }

    public void update(Supplier<String> line) {
        if (isDue()) {
            shower.accept(line.get());
            shown = true;
            due = System.nanoTime() + INTERVAL_NANOS;
        }
    }

    private boolean isDue() {
        return System.nanoTime() - due >= 0;
    }

    @Override
    public void close() {
        if (shown) {
            shower.accept("");
        }
    }
}
