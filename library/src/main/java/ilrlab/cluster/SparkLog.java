package ilrlab.cluster;

import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** The end of what Spark has printed, and what that means for the user. */
final class SparkLog {
    private static final int MOST_LINES = 2000;
    private static final int LONGEST_QUOTE = 300;
    private static final Pattern THROWN = Pattern.compile(
            "(?m)^(?:Caused by: |Exception in thread \"[^\"]*\" )?(?:\\w+\\.)+(\\w*(?:Exception|Error)\\b.*)");

    private record Sign(Pattern pattern, String meaning) {
        Sign(String pattern, String meaning) {
            this(Pattern.compile(pattern), meaning);
        }
    }

    /** The first that shows is taken. */
    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    "UnsupportedClassVersionError|Unrecognized option: --add-",
                    "Spark's Java is too old. Set JAVA_HOME to 17 or newer, here and on the workers."),
            new Sign(
                    "getSubject is (not )?supported",
                    "This Spark does not run on so new a Java. Set JAVA_HOME to 17 or 21."),
            new Sign(
                    "InvalidClassException",
                    "Its version is not that of your spark-submit. Install the version that the master's web page shows."),
            new Sign(
                    "All masters are unresponsive",
                    "No Spark master answers there. Take the spark:// address from the top of the master's web page, and install the version of Spark that it shows."),
            new Sign(
                    "HADOOP_CONF_DIR or YARN_CONF_DIR",
                    "Set HADOOP_CONF_DIR to the folder with your cluster's configuration."),
            new Sign(
                    "OutOfMemoryError",
                    "It ran out of memory. Raise spark.executor.memory, as with --spark spark.executor.memory=8g, or for a local master spark.driver.memory."),
            new Sign("Master removed our application: KILLED", "The application was killed at the master."),
            new Sign(
                    "Master removed our application: FAILED",
                    "Its executors keep failing, and their logs on the master's web page say why. They need Java 17 or newer, and must reach this machine at spark.driver.host."));

    private final Deque<String> lines = new ArrayDeque<>();

    synchronized void add(String line) {
        lines.add(line);
        if (lines.size() > MOST_LINES) {
            lines.remove();
        }
    }

    synchronized String text() {
        return String.join("\n", lines);
    }

    /** {@code trace} is what the driver threw, or empty. */
    synchronized InputException failure(Cluster cluster, String trace) {
        String all = text() + "\n" + trace;
        String meaning = SIGNS.stream()
                .filter(sign -> sign.pattern().matcher(all).find())
                .map(Sign::meaning)
                .findFirst()
                .orElseGet(() -> "It says: " + cause(trace.isEmpty() ? all : trace));
        return new InputException("Spark failed on " + cluster + ". " + meaning + saved(all));
    }

    /** The deepest exception, or else the last words. */
    private static String cause(String text) {
        String cause = THROWN.matcher(text)
                .results()
                .map(found -> found.group(1))
                .reduce((outer, inner) -> inner)
                .orElseGet(() -> text.lines()
                        .filter(line -> !line.isBlank())
                        .reduce((earlier, later) -> later)
                        .orElse("nothing"));
        return (cause.length() > LONGEST_QUOTE
                        ? cause.substring(0, LONGEST_QUOTE) + ".."
                        : cause.strip().replaceFirst("\\.$", ""))
                + ".";
    }

    private static String saved(String log) {
        try {
            return " Its log is in " + Files.writeString(Files.createTempFile("ilr-spark", ".log"), log) + ".";
        } catch (IOException e) {
            return "";
        }
    }
}
