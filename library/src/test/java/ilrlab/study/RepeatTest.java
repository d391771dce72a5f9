package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RepeatTest {
    private static final Problem CUBIC = Problem.of("x^3 + x - 1").size(3);
    private static final Study STUDY = Study.of(List.of(CUBIC.from(2), CUBIC.from(Start.random(7))))
            .methods("ilr, wf")
            .repeat(3);

    @Test
    void aRunHoldsTheMeansOverTheSeeds() {
        Results results = STUDY.run();
        List<Solution> each = Stream.of(7, 8, 9)
                .map(seed -> Solver.of("wf").solve(CUBIC.from(Start.random(seed))))
                .toList();
        Run mean = results.run("wf", new Case(CUBIC.name(), 3, "random(7)")).orElseThrow();
        List<Double> seconds = results.bySeed(mean).stream()
                .map(run -> run.costs().get(Metric.SECONDS))
                .toList();
        assertThat(mean.costs())
                .isEqualTo(Map.of(
                        Metric.ITERATIONS,
                                each.stream().mapToInt(Solution::iterations).sum() / 3.0,
                        Metric.EVALUATIONS,
                                each.stream().mapToLong(Solution::evaluations).sum() / 3.0,
                        Metric.SECONDS, (seconds.get(0) + seconds.get(1) + seconds.get(2)) / 3));
        assertThat(mean.residual())
                .isEqualTo((each.get(0).residual()
                                + each.get(1).residual()
                                + each.get(2).residual())
                        / 3);
        assertThat(results.runs()).map(run -> results.bySeed(run).size()).containsExactly(1, 1, 3, 3);
        assertThat(results.only(List.of("wf")).bySeed(mean)).hasSize(3);
        assertThat(results.interrupted()).isFalse();
    }

    @Test
    void theMethodsTakeTurnsWithinASeedAndOtherStartsAreSolvedOnce() {
        List<String> heard = new ArrayList<>();
        STUDY.run((finished, planned, method, on) ->
                heard.add(finished + "/" + planned + " " + method + " " + on.start()));
        assertThat(heard)
                .containsExactly(
                        "0/8 ilr 2",
                        "1/8 wf 2",
                        "2/8 ilr random(7)",
                        "3/8 wf random(7)",
                        "4/8 ilr random(8)",
                        "5/8 wf random(8)",
                        "6/8 ilr random(9)",
                        "7/8 wf random(9)");
    }

    @Test
    void anInterruptLeavesNoMeanOverFewerSeeds() {
        Results results = STUDY.run((finished, planned, method, on) -> {
            if (on.start().equals("random(8)")) {
                Thread.currentThread().interrupt();
            }
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(results.interrupted()).isTrue();
        assertThat(results.runs()).map(run -> run.on().start()).containsExactly("2", "2");
    }

    @Test
    void oneFailedSeedFailsTheRunAndOneThatThrewLeavesNoCosts() {
        Case on = new Case("p", 1, "random(1)");
        Run solved = new Run("m", on, Run.CONVERGED, Map.of(Metric.ITERATIONS, 4.0), 0, "");
        Run failed = new Run("m", on, "max_iterations", Map.of(Metric.ITERATIONS, 9.0), 1, "slow");
        Run threw = new Run("m", on, Run.ERROR, Map.of(), Double.NaN, "boom");
        assertThat(Run.meanOf(List.of(solved, failed), on))
                .isEqualTo(new Run("m", on, "max_iterations", Map.of(Metric.ITERATIONS, 6.5), 0.5, "slow"));
        assertThat(Run.meanOf(List.of(solved, failed, threw), on)).isEqualTo(threw);
    }

    @Test
    void repeatsHaveALimitAndCountAsRuns() {
        assertThatThrownBy(() -> STUDY.repeat(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 1 to 1000");
        assertThatThrownBy(() -> STUDY.repeat(1001)).hasMessageContaining("from 1 to 1000");
        List<Problem> cases = Stream.iterate(1, n -> n + 1)
                .limit(1001)
                .map(n -> CUBIC.size(n).from("random(1)"))
                .toList();
        assertThatThrownBy(() -> Study.of(cases).repeat(1000).run()).hasMessageContaining("2002000 runs");
    }
}
