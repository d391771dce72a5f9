package ilrlab.cluster;

import ilrlab.sweep.Runner;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An Apache Spark cluster for a study or a tuning. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code study.cluster(Cluster.of("spark://host:7077").with("spark.executor.memory", "8g")).run()}</pre>
 *
 * It is reached through the {@code spark-submit} in {@code SPARK_HOME} or on the {@code PATH}, so Spark's own configuration applies.
 */
public final class Cluster {
    static final String DRIVER_MEMORY = "spark.driver.memory";

    private static final double DEFAULT_WAIT = 60;
    private static final String STANDALONE = "spark://";
    private static final String ADDRESS = "(?:[\\w.-]++|\\[[\\p{XDigit}:.]++]):\\d{1,5}";

    /** None of them has a character that a script of Spark's could take for a command. */
    private static final Pattern MASTER = Pattern.compile("local(?:\\[(?:\\*|[1-9]\\d{0,3})(?:,[1-9]\\d?)?])?|yarn|"
            + STANDALONE + ADDRESS + "(?:," + ADDRESS + ")*+|k8s://[\\w.:/\\[\\]-]++");

    /** They count only as the driver's JVM starts. */
    private static final Pattern TOO_LATE =
            Pattern.compile("spark\\.(master|submit\\..*|jars.*|driver\\.(extra|default).*)");

    private final String master;
    private final Map<String, String> properties;
    private final double waitSeconds;

    private Cluster(String master, Map<String, String> properties, double waitSeconds) {
        this.master = master;
        this.properties = Map.copyOf(properties);
        this.waitSeconds = waitSeconds;
    }

    /** A master as Spark names it: {@code spark://host:7077}, {@code yarn}, {@code k8s://…} or {@code local[2]}. */
    public static Cluster of(String master) {
        String plain = master.strip().replaceFirst("/$", "");
        if (!MASTER.matcher(plain).matches()) {
            throw new InputException(InputException.quote(master) + " is not a Spark master. " + mend(plain));
        }
        return new Cluster(plain, Map.of(), DEFAULT_WAIT);
    }

    private static String mend(String master) {
        if (master.matches(ADDRESS)) {
            return "Write " + STANDALONE + master + ".";
        }
        if (master.matches(STANDALONE + "[\\w.-]+")) {
            return "Add its port, as in " + master + ":7077.";
        }
        return master.matches("https?://.*")
                ? "If that is the master's web page, take the spark:// address at the top of it."
                : "Write spark://HOST:7077, yarn, k8s://https://HOST:PORT, or local[2] for two cores of this machine.";
    }

    /** Sets one of Spark's properties, such as {@code spark.cores.max}. */
    public Cluster with(String property, String value) {
        if (!property.matches("spark\\.\\S+")) {
            throw new InputException(InputException.quote(property)
                    + " is not a property of Spark's; those begin with 'spark.', as in spark.executor.memory=8g.");
        }
        if (TOO_LATE.matcher(property).matches()) {
            throw new InputException(
                    property + " counts only as Spark starts; set it in Spark's conf/spark-defaults.conf.");
        }
        if (property.matches("spark\\.(driver|executor)\\.memory") && !value.matches("(?i)\\d{1,7}[kmgt]b?")) {
            throw new InputException("Write " + property + " as a whole number and a unit, as in 8g or 1500m, not "
                    + InputException.quote(value) + ".");
        }
        Map<String, String> more = new HashMap<>(properties);
        more.put(property, value);
        return new Cluster(master, more, waitSeconds);
    }

    /** How long a sweep goes without any executor before it gives up. The default is 60; a cluster with a queue needs more. */
    public Cluster waiting(double seconds) {
        if (!(seconds > 0)) {
            throw new InputException(
                    "The wait for a cluster must be more than 0 seconds, not " + Numbers.exact(seconds) + ".");
        }
        return new Cluster(master, properties, seconds);
    }

    public String master() {
        return master;
    }

    /** It starts one Spark application when it first has a task, and ends that when it is closed. */
    @Internal
    public Runner runner() {
        return new SparkRunner(this, System.getenv());
    }

    Map<String, String> properties() {
        return properties;
    }

    double waitSeconds() {
        return waitSeconds;
    }

    boolean isLocal() {
        return master.startsWith("local");
    }

    /** Each host:port of a standalone master and its standbys; none for another kind. */
    List<String> addresses() {
        return master.startsWith(STANDALONE)
                ? List.of(master.substring(STANDALONE.length()).split(","))
                : List.of();
    }

    @Override
    public String toString() {
        return master;
    }
}
