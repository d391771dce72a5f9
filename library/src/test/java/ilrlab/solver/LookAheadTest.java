package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A large formula has several trial steps evaluated in one sweep, and a Java operator never has. */
class LookAheadTest {
    private static final int N = 400_003;

    @ParameterizedTest
    @CsvSource({"ilr, 0", "ilr, 1", "sttdfpm, 0", "isttdfpm, 1", "irt2cgpm, 0", "gmopcgm, 0", "across, 0"})
    @Tag("slow")
    void aFormulaGetsTheBitsAndCountsOfTheSameJava(String name, int reach) {
        Method method = name.equals("across")
                ? Methods.define(name, "beta = 0; rho = 0.6; weight = |Fz - F|")
                : Methods.parse(name);
        Operator operator = (x, out) -> {
            for (int i = 0; i < N; i++) {
                out[i] = x[i] * x[i] * x[i] + (reach == 0 ? x[i] : i == 0 ? 0 : x[i - 1] * 0.125);
            }
        };
        Solver solver = Solver.of(method).maxIterations(9);
        Solution typed = solver.solve(Problem.of(reach == 0 ? "x*x*x + x" : "x*x*x + 0.125x[i-1]")
                .size(N)
                .from("1 + 3i/n"));
        Solution java = solver.solve(Problem.of(operator).size(N).from("1 + 3i/n"));
        assertThat(typed.trials()).isGreaterThan(typed.iterations());
        assertThat(typed.evaluations()).isEqualTo(java.evaluations());
        assertThat(typed.digest()).isEqualTo(java.digest());
    }
}
