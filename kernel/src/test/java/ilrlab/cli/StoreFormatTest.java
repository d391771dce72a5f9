package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.store.StoringRunner;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.Variables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' stores depend on the format and on every key. */
class StoreFormatTest {
    @TempDir
    Path folder;

    private static List<Task> tasks() {
        Solver ilr = Solver.of("ilr").edition(2);
        Problem cubic = Problem.of("x^3 + x - i").size(3);
        Variables data = Variables.of(Map.of("A", new double[][] {{4, 1}, {1, 3}}, "b", new double[] {1, 2}));
        return List.of(
                Task.of(Problem.of("xia2025/p5").size(10).from("a2"), ilr.publishedLoop(), CutOff.NONE),
                Task.of(
                        cubic.from("uniform(0, 4, 7)").on("box(0, 9)"),
                        ilr.method(Methods.parse("wf(rho=0.4)")),
                        CutOff.NONE),
                Task.of(Problem.of("$A*x - $b", data), ilr.method(Methods.define("mine", "beta = 0.1")), CutOff.NONE),
                Task.of(Problem.of("4x - x[i-1,j] - x[i,j+1] - 1").grid(2, 3), ilr.edition(1), CutOff.NONE),
                Task.of(cubic.from("1/i"), ilr.maxIterations(2), CutOff.NONE),
                Task.of(cubic, ilr, CutOff.ofEvaluations(5)),
                new Task(cubic, List.of(ilr.tolerance(1e-3), ilr.method(Methods.parse("dfsane"))), CutOff.NONE, 1000));
    }

    private static List<Outcome> outcomes(Runner runner) {
        List<Task> tasks = tasks();
        Map<Integer, List<Outcome>> byTask = new TreeMap<>();
        try (runner) {
            runner.run(new Batch(tasks.size(), tasks::get, 1), byTask::put);
        }
        return byTask.values().stream().flatMap(List::stream).toList();
    }

    private static List<Object> facts(Outcome outcome) {
        return List.of(outcome.status(), outcome.counts(), outcome.residual(), outcome.measure(), outcome.digest());
    }

    @Test
    void aStoreOfTheFirstFormatGivesWhatASolveGives() throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("/stored/store-1/first.runs")) {
            Files.copy(fixture, folder.resolve("first.runs"));
        }
        List<Outcome> stored = outcomes(new StoringRunner(folder, Runner::local, null));
        assertThat(stored).hasSize(8).allMatch(Outcome::stored);
        assertThat(stored)
                .map(StoreFormatTest::facts)
                .isEqualTo(tasks().stream()
                        .flatMap(task -> new Task(task.problem(), task.solvers(), task.cutOff(), 0).run().stream())
                        .map(StoreFormatTest::facts)
                        .toList());
        assertThat(stored.get(4).remark()).startsWith("Stopped after 2 iterations");
        assertThat(stored.get(6).timing()).isEqualTo(stored.get(7).timing()).isNotEqualTo(Outcome.ROUGH);
    }
}
