package ilrlab.cluster;

import ilrlab.text.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the user's spark-submit, and makes the command that starts our driver. It holds no free text of the user's. */
final class SparkSubmit {
    static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String SCRIPT = WINDOWS ? "spark-submit.cmd" : "spark-submit";

    private final Map<String, String> environment;
    private final Path script;

    SparkSubmit(Map<String, String> environment) {
        this.environment = environment;
        script = find();
    }

    private Path find() {
        String home = variable("SPARK_HOME");
        if (!home.isEmpty()) {
            Path inHome = Path.of(home, "bin", SCRIPT);
            if (!Files.isRegularFile(inHome)) {
                throw new InputException("SPARK_HOME is " + home + ", which has no bin/" + SCRIPT
                        + ". Set it to Spark's folder, or unset it to use the PATH.");
            }
            return inHome;
        }
        return onPath(SCRIPT)
                .or(SparkSubmit::besideOurPipInstall)
                .orElseThrow(
                        () -> new InputException(
                                "A cluster needs Apache Spark, and there is no spark-submit on the PATH or in SPARK_HOME. Install the version that your"
                                        + " cluster runs, as with 'pip install pyspark==4.3.0', or set SPARK_HOME to Spark's folder."));
    }

    /** Jupyter may run a kernel of a virtual environment that is not on its PATH. */
    private static Optional<Path> besideOurPipInstall() {
        return Stream.iterate(ApplicationJar.holding(SparkSubmit.class), Objects::nonNull, Path::getParent)
                .filter(folder -> folder.endsWith("site-packages") || folder.endsWith("dist-packages"))
                .map(folder -> folder.resolve(Path.of("pyspark", "bin", SCRIPT)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private Optional<Path> onPath(String program) {
        return Stream.of(variable("PATH").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, program))
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst();
    }

    /** Windows spells it Path. */
    private String variable(String name) {
        return environment.entrySet().stream()
                .filter(entry -> WINDOWS
                        ? entry.getKey().equalsIgnoreCase(name)
                        : entry.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    ProcessBuilder command(Cluster cluster, ApplicationJar jar) {
        List<String> command = new ArrayList<>(List.of(
                script.toString(),
                "--master",
                cluster.master(),
                "--deploy-mode",
                "client",
                "--class",
                SparkDriver.class.getName()));
        String memory = cluster.properties().get(Cluster.DRIVER_MEMORY);
        // A local master solves in the driver, which should then hold what this JVM would.
        if (memory != null || cluster.isLocal()) {
            command.addAll(List.of(
                    "--driver-memory",
                    memory != null
                            ? memory
                            : Math.max(1024, Runtime.getRuntime().maxMemory() >> 20) + "m"));
        }
        command.addAll(List.of(jar.file().toUri().toString(), jar.file().toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> theirs = builder.environment();
        theirs.keySet().retainAll(environment.keySet());
        // Setting a value again could spoil one that is not in the platform's encoding.
        environment.forEach((name, value) -> {
            if (!value.equals(theirs.get(name))) {
                theirs.put(name, value);
            }
        });
        if (cluster.isLocal()) {
            theirs.put("SPARK_SUBMIT_OPTS", variable("SPARK_SUBMIT_OPTS") + " " + VECTOR_MODULE);
            theirs.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
        }
        if (onPath(WINDOWS ? "java.exe" : "java").isEmpty()) {
            theirs.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
        }
        // The script that pip installs asks Python where Spark is, and must ask the Python that it came with.
        Path python = script.resolveSibling("python");
        if (Files.isRegularFile(python) && Files.isRegularFile(script.resolveSibling("find_spark_home.py"))) {
            theirs.put("PYSPARK_DRIVER_PYTHON", python.toString());
        }
        return builder;
    }
}
