package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
        assertThat(results.only(List.of("ilr", "dfprpmhs")).solved("dfprpmhs")).isEqualTo(1);
        assertThat(results.only(List.of("ilr")).cases()).hasSize(3);
    }

    @Test
    void aGridLeavesASizeThatIsFixedAndRefusesToBeHuge() {
        List<Problem> problems = List.of(Problem.of("x"), Problem.of("F[1] = x; F[2] = x"));
        assertThat(Study.grid(problems, List.of(5, 6), List.of()))
                .map(Problem::size)
                .containsExactly(5, 6, 2);
        assertThatThrownBy(() -> Study.grid(
                        problems, IntStream.range(1, 1_100_000).boxed().toList(), List.of()))
                .hasMessageContaining("limit is 2000000");
    }

    private static List<String> withoutSeconds(Results results) {
        return results.runs().stream()
                .map(run -> run.toString().replaceFirst("seconds=[^}]*", ""))
                .toList();
    }

    @Test
    void anUntimedStudyHasTheSameRunsInTheSameOrder() {
        List<Problem> cases = List.of(
                Problem.of("x - 2").size(300_000),
                Problem.of("xia2025/p5").size(10).from("a1"),
                Problem.of("xia2025/p3").size(5000).from("a5"),
                Problem.of("x^3 + x - i").size(7).from("random(3)"),
                Problem.of("x").from("1/(i - 1)"));
        Study study = Study.of(cases).methods("ilr, dfprpmhs").repeat(3).asPublished();
        Results timed = study.settings(Solver.of("ilr").maxIterations(6)).run();
        Results untimed =
                study.settings(Solver.of("ilr").maxIterations(6)).untimed().run();
        assertThat(withoutSeconds(untimed)).hasSize(10).isEqualTo(withoutSeconds(timed));
        assertThat(untimed.comparisons()).isNotEmpty().isEqualTo(timed.comparisons());
        assertThat(List.of(timed.timed(), untimed.timed())).containsExactly(true, false);
    }

    @Test
    void anUntimedStudySharesOutOnlyWhatIsNotTheUsersJava() {
        assumeThat(Runtime.getRuntime().availableProcessors()).isGreaterThan(1);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Solver watched =
                Solver.of("ilr").onProgress((iteration, evaluations, residual) -> threads.add(Thread.currentThread()));
        Study study = Study.of(Study.grid(List.of(Problem.of("2x - 1")), List.of(1, 2, 3, 4), List.of()))
                .untimed();
        study.methods(Method.of("mine", at -> 0)).settings(watched).run();
        assertThat(threads).containsExactly(Thread.currentThread());
        for (Study shared : List.of(
                study.settings(watched),
                study.methods(Method.of("mine", at -> 0)).settings(watched.threads(2)))) {
            threads.clear();
            shared.run();
            assertThat(threads).isNotEmpty().doesNotContain(Thread.currentThread());
        }
    }
}
