package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.ConvexSet;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.vector.Portable;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaOperatorTest {
    private static final Solver ILR = Solver.of("ilr");

    @ParameterizedTest
    @ValueSource(doubles = {-2, 1})
    void evaluationsCountsEveryCall(double shift) {
        long[] calls = {0};
        Solution solution = ILR.solve(Problem.of((x, out) -> {
                    calls[0]++;
                    Arrays.setAll(out, i -> Portable.exp(x[i]) + shift);
                })
                .size(10));
        assertThat(solution.evaluations()).isEqualTo(calls[0]).isGreaterThan(10);
    }

    @Test
    void theOperatorsOwnExceptionPassesThrough() {
        ArithmeticException mine = new ArithmeticException("mine");
        assertThatThrownBy(() -> ILR.solve(Problem.of((x, out) -> {
                    throw mine;
                })))
                .isSameAs(mine);
    }

    @Test
    void anOperatorThatOverwritesXDoesNoHarm() {
        Solution careless = ILR.solve(Problem.of(Operator.of(x -> {
            Arrays.setAll(x, i -> Portable.exp(x[i]) - 2);
            return x;
        })));
        assertThat(careless.digest())
                .isEqualTo(ILR.solve(Problem.of("exp(x) - 2")).digest());
    }

    @Test
    void aForgottenComponentIsNotTakenForZero() {
        Solution solution = ILR.solve(Problem.of((x, out) -> out[0] = x[0] - 1).size(2));
        assertThat(solution.status()).isEqualTo(Status.NOT_FINITE);
        assertThat(solution.advice()).contains("component 2", "assign every component");
    }

    @Test
    void aLambdaServesAsTheSet() {
        ConvexSet diagonal = x -> Arrays.fill(x, (x[0] + x[1]) / 2);
        Solution solution = ILR.solve(Problem.of("x[1] + x[2] - 4").on(diagonal).from("[9, 0]"));
        assertThat(solution.startProjected()).isTrue();
        assertThat(solution.x()).containsExactly(new double[] {2, 2}, within(1e-6));
    }
}
