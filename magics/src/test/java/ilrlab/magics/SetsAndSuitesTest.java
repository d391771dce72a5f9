package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.problem.Start;
import ilrlab.study.Case;
import ilrlab.study.Results;
import ilrlab.study.Run;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SetsAndSuitesTest {
    private final FakeHost host = new FakeHost();

    private Results profile(String line) {
        return ((ProfileResult) host.run("profile", line)).results();
    }

    @Test
    void aSetWithAListFixesN() {
        assertThat(host.solve("\"x - 1\" --set box([0, 0], [1, 2]) --start 0").x())
                .containsExactly(new double[] {1, 1}, within(1e-6));
        assertThat(profile("--problem xia2025/p1 --start 1 --set \"box(0, [1, 2, 3])\"")
                        .cases())
                .containsExactly(new Case("xia2025/p1", 3, "1"));
        assertThatThrownBy(() -> profile("--problem x --n 5 --set \"halfspace([1, 2], 1)\""))
                .hasMessageContaining("2 components, but n is 5");
    }

    @Test
    void provenanceHasTheDistributionOfANamedStart() {
        host.values.put("x0", Start.uniform(0, 4).named("mine").withSeed(3));
        assertThat(host.solve("x --start $x0").settings().toString()).contains("mine = uniform(0, 4, 3)");
        assertThat(host.solve("x --start c8").settings().toString()).contains("c8 = random(1)");
    }

    @Test
    void theListSaysWhichAreNotMonotone() {
        assertThat(((Catalogue) host.run("problems", "xia2025")).table().columnNames())
                .containsExactly("problem", "formula", "set");
        assertThat(host.shown()).doesNotContain("not monotone");
        assertThat(((Catalogue) host.run("problems", "common")).table().getString(8, "remark"))
                .isEqualTo("not monotone");
        assertThat(host.shown())
                .contains("common/p9 on nonneg, not monotone: x - 2*sin", "common/p10 on nonneg: 2x - sin");
    }

    @Test
    void everyCaseOfCommonRunsAndNoneHasATable() {
        Results results = profile("--suite common --n 10 --max-iter 2 --as-published");
        assertThat(results.methods()).containsExactly("ilr", "auto");
        assertThat(results.runs())
                .hasSize(35 * 8 * 2)
                .noneMatch(run -> run.status().equals(Run.ERROR));
        assertThat(results.comparisons()).isEmpty();
        assertThat(host.shown()).contains("there is no table to compare with");
    }

    @Test
    void aSolveAsPublishedSaysThatCommonHasNoTable() {
        host.solve("common/p13 --as-published");
        assertThat(host.shown()).contains("there is no table to compare with").doesNotContain("the text of");
    }

    @Test
    void equationsInNamesAreSolvedByAutoAndShownByName() {
        SolveResult result =
                host.solve("\"x^2 + y^2 + z^2 = 14; x*y*z = 6; x + y = z\" --start [1.2, 2.5, 2] --tol 1e-10");
        assertThat(result.get(0).method().name()).isEqualTo("auto");
        assertThat(host.shown()).contains("x = 1, y = 2, z = 3");
        assertThat(result.json()).contains("\"unknowns\"");
    }

    @Test
    void aGridHasItsFirstRowAtTheTop() throws IOException {
        JsonObject forms =
                host.solve("\"x - i\" --n 2x4").heatmap().outputs().get(0).bundle();
        assertThat(Json.at(forms, Output.PLOTLY, "layout", "yaxis", "range")).hasToString("[2.5,0.5]");
        BufferedImage still =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(Json.text(forms, Output.PNG))));
        assertThat(new Color(still.getRGB(300, 110)).getRed()).isGreaterThan(250);
        assertThat(new Color(still.getRGB(300, 310)).getRed()).isLessThan(20);
    }

    @Test
    void aSlowSolveByTheDefaultMethodPointsToAuto() {
        host.solve("x-2");
        assertThat(host.shown()).doesNotContain("--method auto");
        host.solve("\"91x[1] + 44x[2] - 1; 44x[1] + 22x[2] + 2\"");
        assertThat(host.shown()).contains("converged", "try --method auto");
    }

    @Test
    void aStartMayNameItsUnknowns() {
        assertThat(host.solve("\"x^2 = 4; y^2 = 9\" --start y=-1, x=5").x())
                .containsExactly(new double[] {2, -3}, within(1e-6));
        for (String start : List.of("x=1", "x=1,z=2", "x=1,x=2,y=3", "x=1,2")) {
            assertThatThrownBy(() -> host.solve("\"x^2 = 4; y^2 = 9\" --start " + start))
                    .hasMessageContaining("--start x=1,y=1");
        }
    }

    @Test
    void aProblemTakesALabelWhereThatIsNoEquation() {
        assertThat(profile("--problem \"Tri=3x + x[i-1] - 1, Example 4.1=xia2025/p3, a = 2a - 1\" --n 4")
                        .cases())
                .extracting(Case::problem)
                .containsExactly("Tri", "Example 4.1", "a = 2a - 1");
        assertThatThrownBy(() -> profile("--problem \"Tri=3x + exq(x)\"")).hasMessageContaining("exq");
    }

    @Test
    void aStudentsSlipsGetTheirMends() {
        for (String system : List.of("F(x,y) = (x + y - 1, y - x)", "[x + y - 1, y - x]")) {
            assertThatThrownBy(() -> host.solve('"' + system + '"')).hasMessageContaining("part them with a semicolon");
        }
        assertThatThrownBy(() -> host.solve("\"(max(x, 1) + q)\"")).hasMessageNotContaining("semicolon");
        assertThatThrownBy(() -> host.solve("x --gamma 1.5")).hasMessageContaining("ilr(gamma=");
    }

    @Test
    void aGridIsDrawnAndCanBeProfiledAtSeveralShapes() {
        host.solve("\"x - j\" --n 3x4");
        assertThat(host.shown()).contains("The solution on the 3 × 4 grid");
        assertThat(profile("--problem \"x - j\" --n 3x4,6,2x5").cases())
                .extracting(Case::n)
                .containsExactly(6, 12, 10);
    }
}
