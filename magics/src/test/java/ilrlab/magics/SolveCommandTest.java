package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.method.Methods;
import ilrlab.problem.Operator;
import ilrlab.problem.Sets;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class SolveCommandTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    @Test
    void theSizeOrTheRowsDecideHowAStartFileIsRead() throws IOException {
        host.values.put("file", Files.writeString(folder.resolve("pandas.csv"), "0\n1.5\n2.5\n"));
        assertThat(host.solve("0*x --n 2 --start $file").x()).containsExactly(1.5, 2.5);
        assertThat(host.solve("\"F[1] = 0*x[1]; F[2] = 0*x[2]; F[3] = 0*x[3]\" --start $file")
                        .x())
                .containsExactly(0, 1.5, 2.5);
        assertThatThrownBy(() -> host.solve("x --start $file")).hasMessageContaining("Say which with --n");
        assertThat(((ProfileResult) host.run("profile", "--problem x --n 2 --start $file"))
                        .results()
                        .cases())
                .map(on -> on.n())
                .containsExactly(2);
    }

    @Test
    void aSolveShowsLatexATableAndAChartWithItsTwin() throws IOException {
        SolveResult result = host.solve("\"exp(x) - 2\" --n 1e2 --set nonneg");
        List<JsonObject> bundles = host.outputs.stream().map(Output::bundle).toList();
        assertThat(bundles)
                .map(JsonObject::keySet)
                .containsExactly(
                        Set.of(Output.LATEX, Output.TEXT),
                        Set.of(Output.HTML, Output.LATEX, Output.TEXT),
                        Set.of(Output.PLOTLY, Output.PNG, Output.TEXT));
        assertThat(Json.text(bundles.get(0), Output.LATEX)).contains("e^{x_{i}} - 2", "x_i \\ge 0", "n = 100");
        JsonElement plotly = bundles.get(2).get(Output.PLOTLY);
        assertThat(Json.text(plotly, "layout", "yaxis", "type")).isEqualTo("log");
        assertThat(Json.at(Json.items(plotly, "data").get(0), "y"))
                .isEqualTo(Json.of(result.trace().residuals()));
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                Base64.getDecoder().decode(Json.text(bundles.get(2), Output.PNG))))
                        .getWidth())
                .isEqualTo(760);
        assertThat(result.table().longColumn("evaluations").get(0)).isEqualTo(result.evaluations());
        assertThat(result.table().print()).contains(Numbers.scientific(result.residual()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"-1 + x\"",
                "-1+x",
                "-1 + x --start -4",
                "--n=3 x - 1",
                "-x+2x-1 // the root is 1",
                "--start=-2 -- -1+x;"
            })
    void aFormulaMayBeginWithAMinusAndNeedsNoQuotes(String line) {
        assertThat(host.solve(line).x()[0]).isCloseTo(1, within(1e-6));
    }

    @Test
    void variablesBindByValueEverywhere() {
        Operator cubic = (x, out) -> Arrays.setAll(out, i -> x[i] * x[i] * x[i] + x[i] - 2);
        host.values.putAll(Map.of(
                "a",
                -2,
                "n",
                4,
                "g",
                1.8,
                "x0",
                new double[] {5, 6},
                "cubic",
                cubic,
                "set",
                Sets.ball(9),
                "method",
                Methods.parse("ilr(mu=0.5)"),
                "text",
                "x - $a"));
        SolveResult result = host.solve("\"x - $a^2\" --n $n --method \"ilr(gamma=$g)\" --set box($a, 9) --start $a");
        assertThat(result.x()).containsExactly(4, 4, 4, 4);
        assertThat(result.get(0).method()).hasToString("ilr(gamma=1.8)");
        assertThat(host.solve("$text").x()[0]).isEqualTo(-2);

        result = host.solve("$cubic --start $x0 --set $set --method $method,$method(nu=0)");
        assertThat(result.get("ilr(mu=0.5, nu=0)").x()).containsExactly(new double[] {1, 1}, within(1e-6));
        host.values.put("earlier", result);
        assertThat(host.solve("$cubic --start $earlier").iterations()).isZero();
    }

    @Test
    void theBodyOfACellMagicIsTheProblem() {
        SolveResult result = (SolveResult) Magics.run("solve", "--start 0", "F[1] = x - 1\nF[2] = x - 2\n", host)
                .orElseThrow();
        assertThat(result.x()).containsExactly(1, 2);
        assertThatThrownBy(() -> Magics.run("solve", "x", "x - 1", host)).hasMessageContaining("lines below");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            x --metod wf # Did you mean '--method'?
            x --solver wf # Did you mean '--method'?
            x --x0 2 # Did you mean '--start'?
            x --method ilr(sigam=0.1) # Did you mean 'sigma'?
            x --method ilr(gamma=2.5) # 0 < gamma < 2
            x --n 0 # from 1 to 2000000000
            x --n 1e12 # from 1 to 2000000000
            x --n 2e9 # larger heap
            x --n 2.5 # whole number
            x --n many # --n needs a number
            x --n # --n needs a value
            x --n 1 --n 2 # --n is given twice
            x --set box(3, 1) # lo <= hi
            x --tol -1 # at least 0
            x --threads 0 # from 1 to
            x --start missing.csv # no such file
            x --figure chart.gif # .svg, .pdf, .png or .html
            x --out "" # file name is empty
            $nothing # Unknown variable 'nothing'
            --n 5 # Give a problem
            """)
    void badInputGetsOneLineBeforeAnyOutput(String line, String cause) {
        assertThatThrownBy(() -> host.solve(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
        assertThat(host.outputs).isEmpty();
    }

    @Test
    void aFailureShowsItsResidualAndWhatToTry() {
        assertThat(host.solve("\"exp(x) + 1\"").succeeded()).isFalse();
        assertThat(host.shown()).contains("max_iterations", "3.16e+01", "may be no root");
        assertThat(host.outputs.get(2).bundle().toString()).contains("thinned");
    }

    @Test
    void jsonHasAnObjectForEachMethodAndNullForWhatIsNotFinite() {
        host.solve("\"exp(x) - 2\" --start 800 --method ilr,ilr(mu=1) --json");
        List<JsonElement> objects = Json.items(JsonParser.parseString(host.printed.toString()));
        assertThat(objects).hasSize(2).allSatisfy(object -> {
            assertThat(object.getAsJsonObject().keySet())
                    .contains("method", "status", "iterations", "evaluations", "residual", "seconds", "digest");
            assertThat(Json.text(object, "status")).isEqualTo("not_finite");
            assertThat(Json.at(object, "residual").isJsonNull()).isTrue();
        });
        assertThat(host.outputs).isEmpty();
    }

    @Test
    void aSavedSolutionReadsBackAsAStartToTheLastBit() throws IOException {
        host.values.put("file", folder.resolve("new folder/x.csv"));
        SolveResult first = host.solve("\"exp(x) - i\" --n 50 --method \"ilr(mu=0.1, nu=0.2)\" --out $file");
        assertThat(Files.readAllLines(folder.resolve("new folder/x.csv")))
                .hasSize(51)
                .startsWith("\"ilr(mu=0.1, nu=0.2)\"");
        assertThat(host.solve("\"exp(x) - i\" --start $file --max-iter 0").digest())
                .isEqualTo(first.digest());
    }

    @ParameterizedTest
    @CsvSource({"svg, <svg", "pdf, %PDF", "png, PNG", "html, plotly-packed"})
    void theChartIsSavedInTheFormatOfItsName(String format, String mark) throws IOException {
        Path file = folder.resolve("chart." + format);
        host.solve("x^3+x --figure \"" + file + "\"");
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains(mark);
    }

    @Test
    void asPublishedShowsThePrintedCountsBesideOurs() {
        Table table =
                host.solve("xia2025/p1 --n 5000 --start a5 --as-published").table();
        assertThat(Stream.of("iterations", "evaluations", "printed iterations", "printed evaluations")
                        .map(name -> table.getString(0, name)))
                .containsExactly("7", "23", "7", "23");
    }

    @Test
    void longWorkShowsProgressAndRemovesIt() {
        host.solve("\"exp(x) + 1\" --max-iter 2e9 --max-time 1.5");
        assertThat(host.progress.get(0)).contains("iteration");
        assertThat(host.progress).last().isEqualTo("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String locale) {
        Supplier<String> run = () -> {
            FakeHost fresh = new FakeHost();
            SolveResult result =
                    fresh.solve("\"exp(x) - 2.5\" --set BOX(0, 1.5) --method ILR(SIGMA=0.001) --max-iter 3");
            return fresh.outputs.get(0).bundle() + " " + fresh.outputs.get(2).bundle() + result.status()
                    + result.get(0).advice();
        };
        String expected = run.get();
        Locale standard = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertThat(run.get()).isEqualTo(expected);
        } finally {
            Locale.setDefault(standard);
        }
    }

    @Test
    void aStudentsSlipsAreTakenOrExplained() {
        FakeHost fresh = new FakeHost();
        assertThat(fresh.solve("x-i --start (1,2)").iterations()).isZero();
        assertThatThrownBy(() -> fresh.solve("x-i --start 1,2")).hasMessageContaining("[1, 2]");
        assertThatThrownBy(() -> fresh.solve("x-1 --x0 3")).hasMessageContaining("--start");
        assertThatThrownBy(() -> fresh.solve("x^2+y^2-4")).hasMessageContaining("x[1], x[2]");
    }

    @Test
    void timesOfSeveralMethodsAreSaidNotToBeComparable() {
        FakeHost several = new FakeHost();
        assertThat(several.solve("x-2 --method ilr,wf").json()).contains("\"seconds_comparable\": false");
        assertThat(several.shown()).contains("seconds are not comparable");
        FakeHost one = new FakeHost();
        one.solve("1e-9*(x-2)");
        assertThat(one.shown()).contains("start already met the tolerance").doesNotContain("comparable");
    }

    @Test
    void adviceLeadsWithAutoAndNamesBadScaling() {
        assertThat(host.solve("\"x^3 + x - i\" --n 5 --max-iter 3").get(0).advice())
                .contains("Try --method auto, or raise");
        assertThat(host.solve("\"x^2 = -1e-3\" --start 100 --method auto")
                        .get(0)
                        .advice())
                .contains("no root", "badly scaled");
        assertThat(host.solve("\"x^2 = -1\" --method auto").get(0).advice()).doesNotContain("scaled");
    }
}
