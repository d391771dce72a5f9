package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.display.Displayable;
import ilrlab.solver.Solution;
import ilrlab.text.InputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExploreCommandTest {
    private final FakeHost host = new FakeHost();

    private ExploreResult explore(String line) {
        return (ExploreResult) host.run("explore", line);
    }

    private static String shownAt(ExploreResult result, double... positions) throws Exception {
        return ((Displayable) result.interaction().response().at(positions, line -> {})).text();
    }

    @Test
    void theLineToPasteGivesWhatTheSlidersShow() throws Exception {
        host.values.put("b", 2);
        ExploreResult result = explore(
                "x^3 + $a*x - $b --n 7 --set box(0, $a) --tol 1e-9 --method Mine=ilr(rho=0.5),dfsane --vary gamma=1:1.9,$a=1:3");
        assertThat(result.interaction().starts()).containsExactly(1.4, 2);
        host.values.put("b", 100);
        String line = shownAt(result, 1.7, 2.5).replaceFirst("(?s).*double a = 2.5;\n%solve ", "");
        host.values.putAll(Map.of("a", 2.5, "b", 2));
        SolveResult pasted = host.solve(line);
        assertThat(pasted.get("Mine").method().spelling()).isEqualTo("ilr(rho=0.5, gamma=1.7)");
        assertThat(pasted.solutions())
                .extracting(Solution::digest)
                .isEqualTo(result.at(1.7, 2.5).solutions().stream()
                        .map(Solution::digest)
                        .toList());
    }

    @Test
    void withoutWidgetsItShowsTheStartingValuesWhichAreThePresentOnesHeldToTheRange() {
        host.values.put("mu", 0.25);
        ExploreResult result = explore(
                "\"x + $mu*y = 1; y = x^3\" --vary $mu=0:1 --vary gamma=1.5:1.9 --explain --against iterations,evaluations");
        assertThat(result.atFirst().digest())
                .isEqualTo(host.solve("\"x + 0.25y = 1; y = x^3\" --method ilr(gamma=1.5)")
                        .digest());
        assertThat(host.shown())
                .contains("The path of ilr(gamma=1.5)", "against iteration, evaluations (ilr at first, ilr)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x | Give --vary", "x --vary gama=1:1.9 | no parameter of the method. ilr has",
                        "x --vary gamma=1:3 | 0 < gamma < 2",
                "x --vary rho=0.1:0.5 --vary RHO=0.1:0.9 | varied twice",
                        "x --vary rho=0.1:0.5 --explain | needs 2 unknowns, not 1000", "x --vary rho | NAME=LOW:HIGH"
            })
    void slipsAreNamed(String line, String message) {
        assertThatThrownBy(() -> explore(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
