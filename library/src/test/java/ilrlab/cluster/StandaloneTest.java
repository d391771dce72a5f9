package ilrlab.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.matrix.Matrix;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.Variables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
@EnabledIfEnvironmentVariable(named = Standalone.HOME, matches = ".+")
@Timeout(600)
class StandaloneTest {
    private static final int N = 1100;

    @TempDir
    Path folder;

    @AfterEach
    void forgetMethods() {
        Methods.reset();
    }

    /** The matrix travels in two pieces. */
    private static List<Task> tasks() {
        Matrix matrix = Matrix.dense(N, N, Start.random(1).point(N * N));
        Variables data = Variables.of(Map.of("A", matrix, "b", Start.random(2).point(N), "psi", 0.3));
        List<Problem> problems = new ArrayList<>(List.of(
                Problem.of("x + $A*x/n - $b", data)
                        .on(Sets.box(0, Start.random(3).point(N))),
                Problem.of("common/p35").grid(20, 30),
                Problem.of("x").from("1/(i - 1)")));
        Suites.named("xia2025").problems().forEach(problem -> problems.add(problem.size(20_000)));
        List<Solver> solvers = Stream.of(
                        Methods.parse("ilr"),
                        Methods.parse("auto"),
                        Methods.parse("dfsane"),
                        Methods.define("mine", "psi = $psi; beta = psi*F'y/|G|^2", data)
                                .with("inertia", 0.1))
                .map(method -> Solver.of(method).maxIterations(40))
                .toList();
        List<Task> tasks = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            for (Problem problem : problems) {
                tasks.add(new Task(
                        seed == 0 ? problem : problem.from(Start.random(seed)),
                        solvers,
                        seed == 1 ? CutOff.ofEvaluations(20) : CutOff.NONE,
                        0));
            }
        }
        tasks.add(new Task(problems.get(1), solvers, CutOff.NONE, 1000));
        return tasks;
    }

    private static List<String> bits(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> List.of(
                                outcome.status(),
                                outcome.counts(),
                                outcome.residual(),
                                outcome.digest(),
                                outcome.remark())
                        .toString())
                .toList();
    }

    private static Map<Integer, List<String>> run(Runner runner, Batch batch, IntConsumer afterSoMany) {
        Map<Integer, List<String>> byTask = new TreeMap<>();
        runner.run(batch, (task, outcomes) -> {
            assertThat(byTask.put(task, bits(outcomes)))
                    .as("a second outcome of task %d", task)
                    .isNull();
            afterSoMany.accept(byTask.size());
        });
        return byTask;
    }

    @Test
    void aSweepThatLosesAWorkerHasTheCountsAndDigestsOfOneMachine() throws Exception {
        List<Task> tasks = tasks();
        Batch batch = new Batch(tasks.size(), tasks::get, 1);
        try (Standalone spark = new Standalone(folder);
                SparkRunner runner = new SparkRunner(Cluster.of(spark.master).waiting(300), spark.environment)) {
            Process doomed = spark.addWorker();
            spark.addWorker();
            Map<Integer, List<String>> here = run(Runner.local(), batch, count -> {});
            assertThat(here.toString()).contains("[converged", "[cut_off", "[error");

            // Like the rounds of a race. They go on until both workers have joined in and taken up the SIMD kernels.
            for (int round = 0;
                    round < 50 && Collections.frequency(runner.executors(), Receipt.Vectors.IN_USE) < 2;
                    round++) {
                assertThat(run(runner, batch, count -> {})).isEqualTo(here);
            }
            assertThat(runner.executors()).containsExactly(Receipt.Vectors.IN_USE, Receipt.Vectors.IN_USE);
            assertThat(runner.notes()).isEmpty();

            Batch longer = new Batch(3 * tasks.size(), task -> tasks.get(task % tasks.size()), 1);
            Map<Integer, List<String>> there = run(runner, longer, count -> {
                if (count == 1) {
                    Standalone.kill(doomed);
                }
            });
            assertThat(there)
                    .hasSize(longer.size())
                    .allSatisfy((task, bits) -> assertThat(bits).isEqualTo(here.get(task % tasks.size())));
            assertThat(runner.log())
                    .as("a task was on the worker")
                    .containsPattern("Lost task|while it was being computed");

            ProcessHandle driver = ProcessHandle.current()
                    .children()
                    .filter(child -> !spark.owns(child))
                    .findFirst()
                    .orElseThrow();
            int heard = run(runner, longer, count -> Thread.currentThread().interrupt())
                    .size();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(heard).isLessThan(longer.size());
            assertThat(driver.onExit()).succeedsWithin(60, TimeUnit.SECONDS);
            spark.awaitLine("master", "(Removing app)");
            assertThat(spark.log("master")).containsOnlyOnce("Registering app");
        }
    }
}
