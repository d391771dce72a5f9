package ilrlab.study;

import ilrlab.sweep.Runner;
import ilrlab.text.Internal;
import java.util.function.Supplier;

/** Where the solves of a study or a tuning are made. Immutable. */
@Internal
public final class Venue {
    public static final Venue LOCAL = new Venue(Runner::local);

    private final Supplier<Runner> machines;

    private Venue(Supplier<Runner> machines) {
        this.machines = machines;
    }

    /** {@code others} gives a runner for each study or tuning, which closes it. */
    public Venue on(Supplier<Runner> others) {
        return new Venue(others);
    }

    public Runner open() {
        return machines.get();
    }
}
