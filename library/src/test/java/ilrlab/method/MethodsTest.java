package ilrlab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsTest {
    @Test
    void aMethodReadsBackFromItsOwnText() {
        Method method =
                Methods.parse("ILR( Mu = 1/20, gamma=$g, search=plain, rho=0.74)", Variables.of(Map.of("g", 1.8)));
        assertThat(method).hasToString("ilr(gamma=1.8, mu=0.05, search=plain)");
        assertThat(Methods.parse(method.toString()).values()).isEqualTo(method.values());
    }

    @Test
    void listsSplitBetweenMethodsOnly() {
        assertThat(Methods.parseAll("ilr(mu=1, nu=0),ilr", Variables.NONE))
                .map(Method::toString)
                .containsExactly("ilr(mu=1, nu=0)", "ilr");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            irl # Did you mean 'ilr'?
            ilr(sigam=0.1) # Did you mean 'sigma'?
            ilr(gamma=2.5) # 0 < gamma < 2
            ilr(rho=1) # 0 < rho < 1
            ilr(mu=0/0) # not NaN
            ilr(0.1) # name=value
            ilr(search=plane) # Did you mean 'plain'?
            ilr(mu=1 # is not a method
            """)
    void aBadMethodNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> Methods.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @Property(seed = "1", tries = 200)
    void ilrKeepsBothOfItsLemmasAtEveryStep(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double mu = Math.scalb(1.0, random.nextInt(-7, 3));
        double nu = random.nextDouble(0, 0.95);
        List<Problem> problems = new ArrayList<>(Suites.named("xia2025").problems());
        problems.add(Problem.of("x^3 + i*x + 5x[i+1] - 5x[i-1] - 1"));
        Problem problem = problems.get(random.nextInt(problems.size()))
                .from(random.doubles(random.nextInt(2, 40), 0.1, 4).toArray());
        Solution solution = Solver.of(Methods.parse("ilr").with("mu", mu).with("nu", nu))
                .maxIterations(60)
                .solve(problem);

        double lower = (1 - (1 + nu) * (1 + nu) / 4) * (1 - 1e-12);
        double upper = 1 + 1 / mu + 1 / (mu * mu) + nu / mu;
        assertThat(solution.restarts()).isZero();
        assertThat(solution.trace().entries().stream().skip(1)).isNotEmpty().allSatisfy(entry -> {
            assertThat(entry.descent()).isGreaterThanOrEqualTo(lower);
            assertThat(entry.length()).isBetween(lower, upper);
        });
    }
}
