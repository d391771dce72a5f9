package ilrlab.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real standalone master and its workers, with every port on loopback. ILR_TEST_SPARK is Spark's folder. */
final class Standalone implements AutoCloseable {
    static final String HOME = "ILR_TEST_SPARK";
    private static final String LOOPBACK = "127.0.0.1";
    private static final String LEAN = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    final Map<String, String> environment = new HashMap<>(System.getenv());
    final String master;
    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    Standalone(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Files.writeString(folder.resolve("spark-defaults.conf"), """
                spark.ui.enabled false
                spark.driver.host 127.0.0.1
                spark.driver.bindAddress 127.0.0.1
                spark.executor.memory 600m
                """);
        Files.writeString(folder.resolve("log4j2.properties"), """
                appender.console.type = Console
                appender.console.name = console
                appender.console.target = SYSTEM_ERR
                rootLogger.level = warn
                rootLogger.appenderRef.console.ref = console
                logger.master.name = org.apache.spark.deploy.master
                logger.master.level = info
                logger.tasks.name = org.apache.spark.scheduler.TaskSetManager
                logger.tasks.level = info
                """);
        environment.putAll(Map.of(
                "SPARK_HOME",
                System.getenv(HOME),
                "SPARK_CONF_DIR",
                folder.toString(),
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                folder.toString(),
                "SPARK_SUBMIT_OPTS",
                LEAN,
                "SPARK_DAEMON_JAVA_OPTS",
                LEAN + " -Dspark.master.rest.enabled=false"));
        start("master", "org.apache.spark.deploy.master.Master");
        try {
            master = awaitLine("master", "Starting Spark master at (spark://\\S+)");
        } catch (AssertionError | IOException | InterruptedException e) {
            close();
            throw e;
        }
    }

    Process addWorker() throws IOException {
        String name = "worker" + daemons.size();
        return start(
                name,
                "org.apache.spark.deploy.worker.Worker",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                folder.resolve(name).toString(),
                master);
    }

    private Process start(String name, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getenv(HOME), "bin", "spark-class").toString(),
                program,
                "--host",
                LOOPBACK,
                "--port",
                "0",
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        daemons.add(process);
        return process;
    }

    boolean owns(ProcessHandle process) {
        return daemons.stream().anyMatch(daemon -> daemon.pid() == process.pid());
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    /** Returns the pattern's first group. */
    String awaitLine(String name, String pattern) throws IOException, InterruptedException {
        for (int look = 0; look < 1200; look++) {
            Matcher line = Pattern.compile(pattern).matcher(log(name));
            if (line.find()) {
                return line.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError("No " + pattern + " in " + log(name));
    }

    /** As when its machine loses power: neither it nor its executor says goodbye. */
    static void kill(Process daemon) {
        List<ProcessHandle> executors = daemon.descendants().toList();
        daemon.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
        daemon.onExit().join();
    }

    @Override
    public void close() {
        daemons.forEach(Standalone::kill);
    }
}
