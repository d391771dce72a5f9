package ilrlab.magics.command;

import ilrlab.study.Venue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the many solves of a command are made and kept. */
public final class SweepOptions {
    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "Keep each finished run in this folder, and solve only what it lacks.")
    private @Nullable String store;

    public boolean isEmpty() {
        return store == null;
    }

    public Venue venue(Arguments arguments) {
        Venue venue = Venue.LOCAL.warning(arguments::warn);
        return store == null ? venue : venue.store(arguments.path(store));
    }
}
