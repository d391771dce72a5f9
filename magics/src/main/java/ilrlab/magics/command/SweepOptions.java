package ilrlab.magics.command;

import ilrlab.study.Venue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the many solves of a command are made and kept. */
public final class SweepOptions {
    @Option(
            names = "--store",
            paramLabel = "DIR",
            description = "Keep each finished run in this folder, and solve only what it lacks.")
    private @Nullable String store;

    @Mixin
    private ClusterOptions cluster;

    public boolean isEmpty() {
        return store == null && cluster.isEmpty();
    }

    public Venue venue(Arguments arguments) {
        Venue venue = cluster.cluster(arguments)
                .map(Venue.LOCAL::cluster)
                .orElse(Venue.LOCAL)
                .warning(arguments::warn);
        return store == null ? venue : venue.store(arguments.path(store));
    }
}
