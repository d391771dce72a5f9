package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xia2025/p7 | nonneg | 1000
            xia2025/p5 | nonneg | 1000
            F[1] = x[1] + 2.01x[2]; F[2] = x[2] | free | 2
            1.9x + x[i-1] + x[i+1] | free | 500
            F[i] = x; F[377] = -x/100 | free | 500
            x - 1.5mean(x) | free | 500
            -1e-20*x | free | 10
            x^3 - x | simplex(1) | 20
            """)
    void theWitnessIsInTheSetAndBreaksMonotonicity(String text, String set, int n) {
        Problem problem = Problem.of(text).on(set).size(n);
        Diagnosis.Witness pair = Checker.standard().check(problem).witness().orElseThrow();
        double[] u = pair.u();
        double[] v = pair.v();
        double[] fu = problem.formula().orElseThrow().at(u);
        double[] fv = problem.formula().orElseThrow().at(v);
        assertThat(problem.set().contains(u) && problem.set().contains(v)).isTrue();
        assertThat(IntStream.range(0, n)
                        .mapToDouble(i -> (fu[i] - fv[i]) * (u[i] - v[i]))
                        .sum())
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xia2025/p1 | nonneg
            xia2025/p4 | nonneg
            1e6*(x[i+1] - x[i-1]) + 1e9 | free
            2x - x[i-1] - x[i+1] | simplex(1)
            x - mean(x) | free
            x - sin(x) | ball(0.01)
            max(x, 0) | box(-1, 1)
            x^2 | nonneg
            3 | box(1, 1)
            """)
    void roundingIsNoEvidence(String text, String set) {
        for (int seed = 1; seed <= 3; seed++) {
            Diagnosis diagnosis =
                    Checker.standard().seed(seed).check(Problem.of(text).on(set).size(40 * seed));
            assertThat(diagnosis.monotone()).isTrue();
            assertThat(diagnosis.notFinite()).isEmpty();
        }
    }

    @Test
    void theConstantsOfALinearMapAreApproachedFromInside() {
        Diagnosis diagnosis = Checker.standard().check(Problem.of("3x - x[i-1] - x[i+1]"));
        assertThat(diagnosis.lipschitz()).isBetween(4.99, 5.0);
        assertThat(diagnosis.leastSlope()).isBetween(1.0, 1.01);
    }

    @Test
    void aSingularEdgeIsNamedAndTheInsideIsStillSampled() {
        Diagnosis diagnosis = Checker.standard().check(Problem.of("xia2025/p3"));
        Diagnosis.Singularity at = diagnosis.notFinite().orElseThrow();
        assertThat(at.x()[at.component() - 1]).isEqualTo(-1);
        assertThat(diagnosis.pairs()).hasSizeGreaterThan(1000);
    }
}
