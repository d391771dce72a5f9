package ilrlab.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Spark. A script stands for spark-submit. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ClusterTest {
    private static final Task SMALL = Task.of(Problem.of("exp(x) - 2").size(3), Solver.of("ilr"), CutOff.NONE);
    private static final String NO_EXECUTORS = "echo 'ilr-lab-driver:CORES 0 '";

    @TempDir
    Path folder;

    private Map<String, String> withScript(String body) throws IOException {
        Path script = Files.createDirectories(folder.resolve("bin")).resolve("spark-submit");
        Files.writeString(script, "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return Map.of("SPARK_HOME", folder.toString(), "PATH", System.getenv("PATH"));
    }

    private static String refusal(Cluster cluster, Map<String, String> environment, Task... tasks) throws IOException {
        try (Runner runner = new SparkRunner(cluster, environment)) {
            runner.run(new Batch(tasks.length, index -> tasks[index], 1), (task, outcomes) -> {});
        } catch (InputException e) {
            Matcher log = Pattern.compile("Its log is in (.*)\\.").matcher(e.getMessage());
            if (log.find()) {
                Files.delete(Path.of(log.group(1)));
            }
            return e.getMessage();
        }
        throw new AssertionError("It ran");
    }

    @Test
    void aMasterIsCheckedAndMended() {
        Stream.of(
                        "local",
                        "local[*]",
                        "local[2,4]",
                        "yarn",
                        "spark://a.b-c:7077,d:1",
                        "spark://[::1]:7077",
                        "k8s://https://a:443")
                .forEach(master -> assertThat(Cluster.of(master).master()).isEqualTo(master));
        Map.of(
                        "host:7077",
                        "Write spark://host:7077.",
                        "spark://host",
                        "spark://host:7077",
                        "http://host:8080",
                        "web page",
                        "local[0]",
                        "local[2]",
                        "yarn & del x",
                        "not a Spark master",
                        "--version",
                        "not a Spark master",
                        "",
                        "not a Spark master")
                .forEach((master, mend) ->
                        assertThatThrownBy(() -> Cluster.of(master)).hasMessageContaining(mend));
        Cluster cluster = Cluster.of("yarn");
        assertThatThrownBy(() -> cluster.with("executor.memory", "1g")).hasMessageContaining("begin with 'spark.'");
        assertThatThrownBy(() -> cluster.with("spark.driver.memory", "1.5g")).hasMessageContaining("1500m");
        assertThatThrownBy(() -> cluster.with("spark.driver.extraJavaOptions", "-Da"))
                .hasMessageContaining("spark-defaults.conf");
    }

    @Test
    void withoutSparkItSaysWhatToInstall() throws IOException {
        assertThat(refusal(Cluster.of("local"), Map.of("PATH", folder.toString()), SMALL))
                .contains("pip install pyspark", "SPARK_HOME");
        assertThat(refusal(Cluster.of("local"), Map.of("SPARK_HOME", folder.toString()), SMALL))
                .contains("has no bin/spark-submit");
    }

    @Test
    void javaIsRefusedBeforeSparkIsLookedFor() throws IOException {
        Task lambda = SMALL.withSolvers(List.of(Solver.of(Method.of("mine", at -> 0.5))));
        assertThat(refusal(Cluster.of("local"), Map.of(), SMALL, lambda))
                .contains("The method mine", "its direction is written in Java", "%%method");
        Task projected = Task.of(SMALL.problem().on(x -> {}), Solver.of("ilr"), CutOff.NONE);
        assertThat(refusal(Cluster.of("local"), Map.of(), projected))
                .contains("'exp(x) - 2'", "its set is written in Java");
    }

    @Test
    void aMasterThatIsNotThereIsRefusedAtOnce() throws IOException {
        int port;
        try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = closed.getLocalPort();
        }
        assertThat(refusal(Cluster.of("spark://127.0.0.1:" + port), withScript("exit 0"), SMALL))
                .contains("cannot be reached");
    }

    @Test
    void aClusterWithoutExecutorsIsGivenUp() throws IOException {
        assertThat(refusal(
                        Cluster.of("local").waiting(0.2),
                        withScript("echo noise; " + NO_EXECUTORS + "; cat >/dev/null"),
                        SMALL))
                .contains("no executor", "--cluster-wait");
    }

    @Test
    void aFailureIsToldInALine() throws IOException {
        assertThat(refusal(
                        Cluster.of("local"),
                        withScript("echo 'java.lang.UnsupportedClassVersionError: 61.0' >&2"),
                        SMALL))
                .contains("Java is too old");
        assertThat(refusal(
                        Cluster.of("local"),
                        withScript(
                                "echo 'org.a.SparkException: outer\nCaused by: java.io.IOException: disk full\n  at a.b' >&2"),
                        SMALL))
                .startsWith("Spark failed on local. It says: IOException: disk full. Its log is in");
    }

    @Test
    void propertiesAreNotOnTheCommandLine() throws IOException {
        Map<String, String> environment =
                withScript("echo \"$@\" >\"$SPARK_HOME/arguments\"; " + NO_EXECUTORS + "; cat >\"$SPARK_HOME/input\"");
        refusal(Cluster.of("local[2]").with("spark.app.name", "a & $(b)").waiting(0.1), environment, SMALL);
        assertThat(folder.resolve("arguments"))
                .content()
                .startsWith("--master local[2] ")
                .doesNotContain("$(b)");
        assertThat(folder.resolve("input")).content(StandardCharsets.ISO_8859_1).contains("spark.app.name=a & $(b)");
    }

    @Test
    void anInterruptEndsEvenADriverThatDoesNotListen() throws IOException {
        Path pid = folder.resolve("pid");
        Map<String, String> environment =
                withScript("echo $$ >\"$SPARK_HOME/new\"; mv \"$SPARK_HOME/new\" \"$SPARK_HOME/pid\"; exec sleep 100");
        new SparkRunner(Cluster.of("local"), environment).run(new Batch(1, index -> SMALL, 1), new Runner.Listener() {
            @Override
            public void finished(int task, List<Outcome> outcomes) {}

            @Override
            public void working() {
                if (Files.exists(pid)) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .ifPresent(driver -> assertThat(driver.onExit()).succeedsWithin(60, TimeUnit.SECONDS));
    }

    @Test
    void parcelsGrowToASecondAndShrinkNearTheEnd() {
        Pace pace = new Pace();
        assertThat(pace.allowance(4, 1e9)).isZero();
        pace.finished(10, 0.01);
        assertThat(pace.allowance(4, 1e9)).isEqualTo(40);
        pace.finished(1000, 1);
        assertThat(pace.allowance(4, 1e9)).isCloseTo(1000, within(1e-6));
        assertThat(pace.allowance(300, 1e9)).isCloseTo(4000, within(1e-6));
        assertThat(pace.allowance(4, 4000)).isCloseTo(500, within(1e-6));
        assertThat(pace.allowance(4, 1)).isCloseTo(100, within(1e-6));
    }
}
