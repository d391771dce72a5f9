package ilrlab.study;

import ilrlab.cluster.Cluster;
import ilrlab.store.StoringRunner;
import ilrlab.sweep.Runner;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the solves of a study or a tuning are made, and where they are kept. Immutable. */
@Internal
public final class Venue {
    public static final Venue LOCAL = new Venue(Runner::local, null, null);

    private final Supplier<Runner> machines;
    private final @Nullable Path store;
    private final @Nullable Consumer<String> warnings;

    private Venue(Supplier<Runner> machines, @Nullable Path store, @Nullable Consumer<String> warnings) {
        this.machines = machines;
        this.store = store;
        this.warnings = warnings;
    }

    /** {@code others} gives a runner for each study or tuning, which closes it. */
    public Venue on(Supplier<Runner> others) {
        return new Venue(others, store, warnings);
    }

    public Venue cluster(Cluster cluster) {
        return on(cluster::runner);
    }

    public Venue store(Path folder) {
        return new Venue(machines, folder, warnings);
    }

    /** What goes wrong without ending the sweep is told to this at once, and not among the runner's notes. */
    public Venue warning(@Nullable Consumer<String> listener) {
        return new Venue(machines, store, listener);
    }

    public Runner open() {
        return store == null ? machines.get() : new StoringRunner(store, machines, warnings);
    }
}
