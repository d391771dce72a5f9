package ilrlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.description.Description;
import ilrlab.problem.Definition;
import ilrlab.problem.Measure;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    private static final Solver ILR = Solver.of("ilr");
    private static final Problem CUBIC = Problem.of("x^3 + x - i").size(5);
    private static final Task ENDLESS =
            Task.of(Problem.of("exp(x) + 1"), ILR.maxIterations(Integer.MAX_VALUE), CutOff.NONE);

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void everyTaskIsHeardOfOnceOnTheCallersThread(int atOnce) {
        Thread caller = Thread.currentThread();
        Map<Integer, Outcome> heard = new TreeMap<>();
        Runner.local()
                .run(new Batch(40, k -> Task.of(CUBIC.size(k + 1), ILR, CutOff.NONE), atOnce), (task, outcomes) -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    assertThat(heard.put(task, outcomes.get(0))).isNull();
                });
        assertThat(heard).hasSize(40).allSatisfy((task, outcome) -> {
            Solution alone = ILR.solve(CUBIC.size(task + 1));
            assertThat(outcome.digest()).isEqualTo(alone.digest());
            assertThat(outcome.counts()).isEqualTo(Outcome.Counts.of(alone));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptEndsSolvesThatWouldNeverEnd(int atOnce) {
        Runner.local().run(new Batch(1_000_000, k -> ENDLESS, atOnce), new Runner.Listener() {
            @Override
            public void finished(int task, List<Outcome> outcomes) {
                assertThat(outcomes).allMatch(Outcome::interrupted);
            }

            @Override
            public void working() {
                Thread.currentThread().interrupt();
            }
        });
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aCutOffAllowsItsOwnCountAndNoMore() {
        long needed = ILR.solve(CUBIC).evaluations();
        assertThat(Task.of(CUBIC, ILR, CutOff.ofEvaluations(needed)).run()).allMatch(Outcome::converged);
        assertThat(Task.of(CUBIC, ILR, CutOff.ofEvaluations(needed - 1)).run())
                .map(Outcome::status)
                .containsExactly("cut_off");
        assertThat(Task.of(CUBIC, ILR, CutOff.ofIterations(2)).run())
                .map(Outcome::iterations)
                .containsExactly(3);
    }

    @Test
    void whatASolveThrowsIsAnOutcomeAndWhatABatchThrowsPassesThrough() {
        Problem broken = Problem.of((x, out) -> {
            throw new ArithmeticException("mine");
        });
        assertThatThrownBy(Task.of(broken, ILR, CutOff.NONE).run().get(0)::rethrow)
                .isInstanceOf(ArithmeticException.class);
        Batch batch = new Batch(2, k -> List.of(ENDLESS).get(k), 2);
        assertThatThrownBy(() -> Runner.local().run(batch, (task, outcomes) -> {}))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void solversThatAreTimedInTurnShareAMarkAndTheirOutcomesTravel() throws IOException {
        Measure first = new Measure("first", x -> x[0]);
        Problem measured =
                Problem.of(Definition.of("cubic", 5, CUBIC::compile, threads -> 1, Description.of("cubic"), first));
        List<Outcome> outcomes = new Task(measured, List.of(ILR, ILR.maxIterations(1)), CutOff.NONE, 1000).run();
        assertThat(outcomes.get(0).timing()).isEqualTo(outcomes.get(1).timing()).isNotEqualTo(Outcome.ROUGH);
        assertThat(outcomes.get(0).measure()).isEqualTo(ILR.solve(CUBIC).x(0));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        outcomes.get(1).write(new DataOutputStream(bytes));
        assertThat(Outcome.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
                .isEqualTo(outcomes.get(1));
    }
}
