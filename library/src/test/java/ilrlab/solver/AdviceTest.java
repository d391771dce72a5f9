package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.vector.Edition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    private static Solution solve(String method, String formula, String set, double start) {
        return Solver.of(method)
                .maxIterations(300)
                .solve(Problem.of(formula).size(1).on(set).from(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilr  | 80*exp(-0.04*x) - 80 | free        | 120
            ilr  | 80*exp(-0.04*x) - 80 | box(0, 200) | 120
            wf   | 1/x - 2              | nonneg      | 1
            ilr  | 2 - exp(x)           | free        | 1
            pdy  | 0.5 - tanh(x)        | free        | 1
            """)
    void aDecreasingMapIsNamedAndItsNegativeSolves(String method, String formula, String set, double start) {
        assertThat(solve(method, formula, set, start).advice()).contains("F decreases", "Try -F", "--method auto");
        assertThat(solve("auto", "-(" + formula + ")", set, start).converged()).isTrue();
        assertThat(solve("auto", formula, set, start).converged()).isTrue();
    }

    @Test
    void theFirstEditionOfAutoNamesADecreasingMapToo() {
        assertThat(Edition.during(1, () -> solve("auto", "80*exp(-0.04*x) - 80", "free", 120))
                        .advice())
                .contains("F decreases", "Try -F");
    }

    @Test
    void autoIsNeverToldToTryAuto() {
        Solver auto = Solver.of("auto").edition(1).maxIterations(20);
        assertThat(auto.solve(Problem.of("abs(x) + 1").size(3)).advice())
                .contains("The residual grew", "Try -F")
                .doesNotContain("auto");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exp(x) + 1", "atan(x) + 2", "0*x + 1"})
    void aMonotoneMapWithNoRootIsNotSaidToDecrease(String formula) {
        assertThat(solve("ilr", formula, "free", 1).advice())
                .contains("no root")
                .doesNotContain("-F");
    }

    @Test
    void aStartThatMeetsTheToleranceWithoutBeingARootIsDoubted() {
        Solution diode = solve("ilr", "1e-12*(exp(x/0.026) - 1) - 1e-7", "free", 0);
        assertThat(diode.converged()).isTrue();
        assertThat(diode.advice()).contains("start already met the tolerance", "scale F", "--tol");
        assertThat(solve("auto", "1e-6*(x - 5)", "free", 3.9).advice()).contains("scale F");
        assertThat(solve("ilr", "x - 1", "free", 1).advice()).isEmpty();
        assertThat(solve("ilr", "x - 1", "free", 2).advice()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"nonneg|true", "simplex(1)|false", "box(2, 3)|false", "ball(0.5)|false"})
    void complementarityIsSuggestedOnlyOnTheOrthant(String set, boolean suggested) {
        String advice = solve("ilr", "x + 1", set, 2).advice();
        assertThat(advice).contains("outside the set");
        assertThat(advice.contains("min(x, F)")).isEqualTo(suggested);
    }

    @Test
    void theResultSaysWhenTheCallersRuleEndedIt() {
        Problem problem = Problem.of("exp(x) - 2");
        Solution ruled = Solver.of("ilr").stopWhen((k, residual, x) -> k == 1).solve(problem);
        assertThat(ruled.converged() && ruled.stoppedByRule()).isTrue();
        assertThat(List.of(ruled.toString(), ruled.advice())).allMatch(text -> text.contains("caller's stopping rule"));
        assertThat(Solver.of("ilr")
                        .stopWhen((k, residual, x) -> false)
                        .solve(problem)
                        .stoppedByRule())
                .isFalse();
    }
}
