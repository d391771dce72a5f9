package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Sums;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictsTest {
    private static final Solver ILR = Solver.of("ilr");

    private static double residualAt(Solution solution) {
        return Sums.norm(solution.problem().formula().orElseThrow().at(solution.x()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 1000})
    void aSystemWithNoRootNeverConverges(int n) {
        Solution solution = ILR.solve(Problem.of("exp(x) + 1").size(n));
        assertThat(solution.converged()).isFalse();
        assertThat(solution.advice()).contains("may be no root", Numbers.scientific(residualAt(solution)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2 + 1", "abs(x - i) + 1", "x^2 + x[i+1] + 3"})
    void aFailedAutoReturnsItsBestIterateExceptInTheFirstEdition(String formula) {
        Problem problem = Problem.of(formula).size(3);
        Solver auto = Solver.of("auto").maxIterations(60);
        Solution best = auto.solve(problem);
        double[] path = best.trace().residuals();
        assertThat(best.residual())
                .isEqualTo(Arrays.stream(path).min().orElseThrow())
                .isLessThan(path[path.length - 1])
                .isCloseTo(residualAt(best), withinPercentage(1e-12));
        assertThat(best.advice()).endsWith("The best iterate is kept.");

        Solution last = auto.edition(1).solve(problem);
        assertThat(last.residual())
                .isEqualTo(last.trace().get(last.trace().size() - 1).residual());
    }

    @Test
    void aStartAtTheRootTakesOneEvaluation() {
        Solution solution = ILR.solve(Problem.of("x - 3").from(3));
        assertThat(List.of(solution.status(), solution.iterations(), solution.evaluations()))
                .containsExactly(Status.CONVERGED, 0, 1L);
    }

    @Test
    void aLimitOfExactlyTheIterationsTakenIsEnoughAndOneLessIsNot() {
        for (Problem problem : Suites.named("xia2025").problems()) {
            Solution first = ILR.solve(problem.from("a3"));
            Solution again = ILR.maxIterations(first.iterations()).solve(first.problem());
            assertThat(again.status()).isEqualTo(Status.CONVERGED);
            assertThat(again.digest()).isEqualTo(first.digest());
            assertThat(residualAt(again)).isLessThanOrEqualTo(1e-6).isCloseTo(again.residual(), within(1e-18));
            assertThat(ILR.maxIterations(first.iterations() - 1)
                            .solve(first.problem())
                            .status())
                    .isEqualTo(Status.MAX_ITERATIONS);
        }
    }

    @Test
    void aRootInsideTheBoxIsFoundAndOneOutsideIsReported() {
        assertThat(ILR.solve(Problem.of("x - 0.5").on("box(0, 1)")).x()).containsOnly(0.5);
        Solution outside = ILR.solve(Problem.of("x - 0.5").on("box(2, 3)"));
        assertThat(outside.status()).isEqualTo(Status.STALLED);
        assertThat(outside.startProjected()).isTrue();
        assertThat(outside.x()).containsOnly(2);
        assertThat(outside.advice()).contains("root seems to lie outside the set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ball(1)", "simplex(1)", "capped(0, 2)", "box(-1, 1)"})
    void aRootOutsideAnySetIsReported(String set) {
        Solution solution =
                ILR.solve(Problem.of("exp(x) - 3 - i").size(5).on(set).from(0));
        assertThat(solution.converged()).isFalse();
        assertThat(solution.advice()).contains("outside the set");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void aSteepProblemFromAFarStartReachesItsRoot(int n) {
        Solution solution = ILR.solve(Problem.of("x^3 + 2x - 12").size(n).from(1e6));
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(solution.x(0)).isCloseTo(2, within(1e-6));
        assertThat(solution.trace().get(1).trials()).isGreaterThan(100);
    }

    @Test
    void aStartWhereFIsNotFiniteNamesTheComponent() {
        Solution overflow = ILR.solve(Problem.of("exp(x) - 2").from(800));
        assertThat(overflow.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(overflow.advice()).startsWith("F is not finite at the start: component 1 is inf");
        assertThat(ILR.solve(Problem.of("log(x)").from(-1)).advice()).contains("at the start: component 1 is NaN");
        assertThat(ILR.solve(Problem.of("log(x)").from("[1, 2, -1]")).advice())
                .contains("component 3 is NaN, where x[3] = -1");
    }

    @Test
    void aFiniteFWhoseSquareOverflowsSaysSo() {
        Solution solution = ILR.solve(Problem.of("exp(x) - 2").from(400));
        assertThat(solution.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(solution.residual()).isFinite();
        assertThat(solution.advice()).contains("squares overflow");
    }

    @Test
    void anIterateWhereFIsNotFiniteKeepsTheOneBefore() {
        Solution overshoot = Solver.of("ilr(eta=0.9)")
                .solve(Problem.of("x - 0.1 + 0*log(x)").on("nonneg").from("[3]"));
        assertThat(overshoot.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(overshoot.x()).containsExactly(3);
        assertThat(overshoot.advice()).contains("at iterate 1");
    }

    @Test
    void aGrowingResidualPointsToMonotonicity() {
        assertThat(ILR.solve(Problem.of("2 - x").size(1)).advice()).contains("may not be monotone");
    }

    @Test
    void aJumpInFFailsTheLineSearch() {
        Solution solution = ILR.solve(
                Problem.of(Operator.componentwise(v -> v >= 1 ? 1 : -1)).size(3));
        assertThat(solution.status()).isEqualTo(Status.LINE_SEARCH_FAILED);
        assertThat(solution.x()).containsOnly(1);
    }

    @Test
    void aResidualWhoseSquareUnderflowsIsNoExactRoot() {
        Solution solution =
                ILR.tolerance(0).maxIterations(0).solve(Problem.of("x").size(1).from(1e-170));
        assertThat(solution.converged()).isFalse();
        assertThat(solution.residual()).isCloseTo(1e-170, withinPercentage(1e-12));
    }

    @Test
    void aToleranceBelowRoundingSaysSo() {
        assertThat(ILR.tolerance(1e-30)
                        .solve(Problem.of("x^3 + x - i").size(20))
                        .advice())
                .contains("raise --tol");
    }

    @Test
    void theTimeLimitAndAnInterruptEndTheSolve() {
        Problem endless = Problem.of("exp(x) + 1");
        assertThat(ILR.maxIterations(Integer.MAX_VALUE)
                        .maxSeconds(0.01)
                        .solve(endless)
                        .status())
                .isEqualTo(Status.TIME_LIMIT);
        Solution solution = ILR.onProgress((iteration, evaluations, residual) -> {
                    if (iteration == 5) {
                        Thread.currentThread().interrupt();
                    }
                })
                .solve(endless.size(100_000));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(solution.residual()).isEqualTo(solution.trace().get(5).residual());
    }

    @Test
    void aSizeBeyondTheHeapIsRefusedBeforeAnythingIsAllocated() {
        assertThatThrownBy(() -> ILR.solve(Problem.of("x").size(Problem.MAX_SIZE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-Xmx");
    }
}
