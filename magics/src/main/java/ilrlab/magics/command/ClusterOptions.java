package ilrlab.magics.command;

import ilrlab.cluster.Cluster;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a sweep to Apache Spark. */
final class ClusterOptions {
    @Option(
            names = "--cluster",
            paramLabel = "MASTER",
            description = "Solve on Apache Spark, through your spark-submit: spark://host:7077, yarn or local[2].")
    private @Nullable String master;

    @Option(
            names = "--spark",
            paramLabel = "KEY=VALUE",
            description = "With --cluster, a property of Spark's, such as spark.executor.memory=8g. May be repeated.")
    private List<String> properties = new ArrayList<>();

    @Option(
            names = "--cluster-wait",
            paramLabel = "SECONDS",
            description = "With --cluster, give up after so long without an executor. Default: 60.")
    private @Nullable String wait;

    boolean isEmpty() {
        return master == null && properties.isEmpty() && wait == null;
    }

    Optional<Cluster> cluster(Arguments arguments) {
        if (master == null) {
            if (!isEmpty()) {
                throw new InputException((wait == null ? "--spark" : "--cluster-wait") + " needs --cluster MASTER.");
            }
            return Optional.empty();
        }
        Cluster cluster = Cluster.of(arguments.text(master));
        for (String property : properties) {
            String[] sides = arguments.text(property).split("=", 2);
            if (sides.length < 2) {
                throw new InputException("Write --spark KEY=VALUE, as in spark.executor.memory=8g, not "
                        + InputException.quote(property) + ".");
            }
            cluster = cluster.with(sides[0].strip(), sides[1].strip());
        }
        return Optional.of(wait == null ? cluster : cluster.waiting(arguments.number("--cluster-wait", wait)));
    }
}
