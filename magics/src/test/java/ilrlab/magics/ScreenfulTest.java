package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.chart.Pen;
import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.text.InputException;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Panels, folds, and convergence against other costs. */
class ScreenfulTest {
    private static final String STUDY = "--from $runs";

    private final FakeHost host = new FakeHost();

    @BeforeEach
    void writeRuns(@TempDir Path folder) throws IOException {
        host.values.put(
                "runs",
                Files.writeString(
                        folder.resolve("runs.csv"),
                        "method,problem,iterations,evaluations\nilr,p,3,10\nwf,p,4,9\nilr,q,5,21\nwf,q,2,40\n"));
    }

    private static List<JsonElement> traces(Displayable chart) {
        return Json.items(chart.outputs().get(0).bundle(), Output.PLOTLY, "data");
    }

    private static List<JsonElement> points(List<JsonElement> traces) {
        return traces.stream()
                .<JsonElement>map(trace -> Json.object("x", Json.at(trace, "x"), "y", Json.at(trace, "y")))
                .toList();
    }

    private static double[] across(JsonElement trace) {
        return Json.items(trace, "x").stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    @Test
    void aProfilesPanelsHaveTheDataOfItsSingleChartsAndOneLegend() {
        ProfileResult result = (ProfileResult) host.run("profile", STUDY);
        JsonObject shown = host.outputs.get(1).bundle();
        List<JsonElement> traces = Json.items(shown, Output.PLOTLY, "data");
        assertThat(points(traces))
                .isEqualTo(Stream.of(result.chart(), result.chart("iterations"), result.dataChart())
                        .flatMap(chart -> points(traces(chart)).stream())
                        .toList());
        assertThat(traces).map(trace -> Json.text(trace, "xaxis")).containsExactly("x", "x", "x2", "x2", "x3", "x3");
        assertThat(traces)
                .filteredOn(trace -> Json.at(trace, "showlegend").getAsBoolean())
                .map(trace -> Json.text(trace, "name"))
                .containsExactly("ilr", "wf");
        assertThat(traces)
                .map(trace -> Json.text(trace, "name") + Json.text(trace, "legendgroup"))
                .containsOnly("ilrcurve 0", "wfcurve 1");
        assertThat(shown.keySet()).containsExactlyInAnyOrder(Output.PLOTLY, Output.PNG, Output.TEXT);
    }

    @Test
    void theStillImageDrawsEveryPanel() throws IOException {
        host.solve("exp(x)-2 --n 5 --against iterations,evaluations,seconds");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Base64.getMimeDecoder().decode(Json.text(host.outputs.get(2).bundle(), Output.PNG))));
        int pen = Color.decode(Pen.forMethods(List.of("ilr")).get(0).colour()).getRGB();
        int third = image.getWidth() / 3;
        for (int panel = 0; panel < 3; panel++) {
            assertThat(image.getRGB(panel * third, 0, third, image.getHeight() * 3 / 4, null, 0, third))
                    .contains(pen);
        }
    }

    @Test
    void longTablesAreFoldedOnAPageAndWholeAsText() {
        host.run("profile", STUDY);
        assertThat(Json.text(host.outputs.get(0).bundle(), Output.HTML)).doesNotContain("<details");
        assertThat(Json.text(host.outputs.get(2).bundle(), Output.HTML))
                .containsSubsequence("<details>", "Runs (4 rows)</summary>", "converged", "</details>");
        assertThat(host.outputs.get(2).text().lines()).hasSize(6);

        host.outputs.clear();
        host.run("explain", "x^3+x-i --n 3 --tol 1e-300 --max-iter 13");
        assertThat(host.outputs)
                .anyMatch(output -> Json.text(output.bundle(), Output.HTML).contains("(13 rows)</summary>"));
        assertThat(host.outputs)
                .map(output -> Json.text(output.bundle(), Output.HTML))
                .filteredOn(html -> html.contains("max_iterations"))
                .singleElement()
                .asString()
                .doesNotContain("<details");
    }

    @Test
    void theFirstEditionKeepsItsText() {
        assertThat(host.run("profile", STUDY + " --edition 1").text().lines())
                .filteredOn(line -> line.startsWith("Chart"))
                .containsExactly(
                        "Chart: Performance profile: evaluations (ilr, wf)",
                        "Chart: Performance profile: iterations (ilr, wf)",
                        "Chart: Data profile: evaluations (ilr, wf)");
    }

    @Test
    void convergenceIsDrawnAgainstEachCost() {
        SolveResult result = host.solve("exp(x)-2 --n 5 --against evaluations,seconds");
        List<JsonElement> traces = traces(result.chart());
        assertThat(traces).hasSize(2);
        assertThat(across(traces.get(0)))
                .hasSize(result.iterations() + 1)
                .startsWith(1)
                .endsWith((double) result.evaluations());
        assertThat(across(traces.get(1))).isEqualTo(result.trace().seconds()).isSorted();
        assertThat(result.trace().seconds()[result.iterations()]).isPositive().isLessThanOrEqualTo(result.seconds());
        assertThat(across(traces(result.chart("iterations")).get(0)))
                .startsWith(0)
                .endsWith(result.iterations());
        assertThat(result.chart()).hasToString("Chart: Convergence against evaluations, seconds (ilr)");
        assertThat(result.trace().entries())
                .isEqualTo(host.solve("exp(x)-2 --n 5").trace().entries());
        assertThatThrownBy(() -> result.chart().figure())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one of them");
    }

    @Test
    void anUnknownCostIsRefusedBeforeTheSolve() {
        assertThatThrownBy(() -> host.solve("x-1 --against evalutions"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean 'evaluations'?");
        assertThat(host.outputs).isEmpty();
    }
}
