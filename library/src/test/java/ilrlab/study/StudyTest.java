package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyTest {
    @Test
    void aRunThatThrowsOrTimesOutDoesNotStopTheRest() {
        Problem broken = Problem.of((x, out) -> {
            throw new ArithmeticException("mine");
        });
        Results results = Study.of(List.of(broken, Problem.of("exp(x) + 1"), Problem.of("x - 2"), Problem.of("x - 2")))
                .methods("ilr")
                .settings(Solver.of("ilr").maxIterations(Integer.MAX_VALUE).maxSeconds(0.5))
                .run();
        assertThat(results.runs()).map(Run::status).containsExactly("error", "time_limit", "converged", "converged");
        assertThat(results.runs().get(0).remark()).contains("mine");
        assertThat(results.cases().get(3).problem()).isEqualTo("x - 2 #2");
        assertThat(results.solved("ilr")).isEqualTo(0.5);
    }

    @Test
    void anInterruptKeepsTheFinishedRunsAndProfilesOnlyWholeCases() {
        Results results = Study.of(Suites.named("xia2025")).run((finished, planned, method, on) -> {
            if (finished == 7) {
                Thread.currentThread().interrupt();
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(List.of(
                        results.runs().size(),
                        results.planned(),
                        results.cases().size()))
                .containsExactly(7, 840, 2);
        assertThat(results.solved("dfprpmhs")).isEqualTo(1);
    }

    @Test
    void aGridLeavesASizeThatIsFixedAndRefusesToBeHuge() {
        List<Problem> problems = List.of(Problem.of("x"), Problem.of("F[1] = x; F[2] = x"));
        assertThat(Study.grid(problems, List.of(5, 6), List.of()))
                .map(Problem::size)
                .containsExactly(5, 6, 2);
        assertThatThrownBy(() ->
                        Study.grid(problems, IntStream.range(1, 60_000).boxed().toList(), List.of()))
                .hasMessageContaining("limit is 100000");
    }
}
