package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import ilrlab.display.Json;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.MagicCompleter;
import ilrlab.matrix.Matrix;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataOptionTest {
    private static final String SAMPLES = "../library/src/test/resources/ilrlab/data/";

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    @Test
    void whatAShellOrAForgottenDollarLeavesOutIsNamed() throws IOException {
        String data = " --data K=" + file("K.csv", "a,b|2,0|0,2") + " --data f=" + file("f.csv", "load|1|2");
        for (String formula : List.of("\"*x - \"", "\"K*x - f\"")) {
            assertThatThrownBy(() -> host.solve(formula + data))
                    .hasMessageContainingAll("Nothing here uses $K or $f", "single quotes");
        }
        host.solve("\"$K*x - 1\" --start $f" + data);
        assertThat(host.printed).isEmpty();
        host.solve("\"x - $f\"" + data);
        assertThat(host.printed).startsWith("Nothing here uses $K of --data.");
        assertThatThrownBy(() -> host.solve("\"$K*x - $f\"" + data.replace("--data f", "f")))
                .hasMessageContaining("a --data of its own");
    }

    @Test
    void aFileGivesANumberOrAVectorBeforeAJavaVariable() throws IOException {
        host.values.put("b", new double[] {9});
        host.values.put("c", 1.0);
        SolveResult result = host.solve("\"$a*x - $b - $c\" --tol 1e-12 --data a=" + file("a.csv", "2") + " --data b="
                + file("b.csv", "3,5,7"));
        assertThat(result.x()).containsExactly(new double[] {2, 3, 4}, within(1e-10));
        assertThat(host.solve("\"x - $b\"").x()).hasSize(1);
    }

    @Test
    void theNamesServeTheSetAndTheStart() throws IOException {
        Path bounds = file("bounds.csv", "lo,hi|-inf,1|2,inf");
        SolveResult result = host.solve("x --max-iter 0 --set box($lo,$hi) --start $x0 --data x0="
                + file("x0.csv", "x|5|7") + " --data lo=" + bounds + ":lo,hi=" + bounds + ":hi");
        assertThat(result.x()).containsExactly(1, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector.npy", "plain.npz:b", "packed.mat:b", "struct.mat:Problem.b", "european.csv:a"})
    void aStartComesFromAnyFormat(String file) {
        assertThat(host.solve("x --max-iter 0 --start " + SAMPLES + file).x()).containsExactly(1.0 / 7, 0, -5.0 / 7);
    }

    @Test
    void aStartMayBeLabelsOrAJavaMatrix() {
        assertThat(host.solve("x --max-iter 0 --start " + SAMPLES + "from-one.svm:y")
                        .x())
                .containsExactly(1, -1, 1);
        host.values.put("row", Matrix.of(new double[][] {{4, 5}}));
        assertThat(host.solve("x --max-iter 0 --start $row").x()).containsExactly(4, 5);
    }

    @Test
    void nOrAnotherFileDecidesWhetherAFirstZeroIsAHeader() throws IOException {
        String line = "\"x - $b\" --data b=" + file("b.csv", "0|1.5|2.5");
        assertThat(host.solve(line + " --n 2").x()).hasSize(2);
        assertThat(host.solve(line + " --data A=" + SAMPLES + "rows.npy").x()).hasSize(3);
        assertThatThrownBy(() -> host.solve(line)).hasMessageContaining("the header that pandas writes");
    }

    @Test
    void aReadingThatMayNotBeMeantIsToldOf() throws IOException {
        host.solve("x --n 2 --data A=" + file("A.csv", "1,5|2,5|3,5") + " --data b=" + file("b.csv", "1|2||3")
                + " --data c=" + file("c.csv", "north,1,late|Total,1,"));
        assertThat(host.printed)
                .contains(
                        "A.csv is read as two columns",
                        "b.csv is read without its empty line 3",
                        "without the totals on line 2",
                        "without column 3, which is text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve \"x - $b\"",
                "explain \"x - $b\"",
                "check \"x - $b\" --samples 2",
                "profile --problem \"x - $b\" --method ilr --metric evaluations",
                "tune --problem \"x - $b\" --vary gamma=1:1.9 --budget 2 --hold-out none"
            })
    void everyCommandRecordsTheFileAndADigestOfItsNumbers(String line) {
        String[] words = line.split(" ", 2);
        Magic.Result result = host.run(words[0], words[1] + " --data b=" + SAMPLES + "plain.npz:b");
        JsonElement data = Json.of(List.of(Json.object(
                "name",
                "b",
                "file",
                SAMPLES + "plain.npz:b",
                "rows",
                3,
                "columns",
                1,
                "digest",
                Matrix.of(new double[][] {{1.0 / 7}, {0}, {-5.0 / 7}}).digest())));
        assertThat(result.settings().orElseThrow().get("data")).isEqualTo(data);
        JsonElement provenance = Json.at(host.outputs.get(0).metadata(), "ilr", "provenance");
        assertThat(Json.at(provenance, "data")).isEqualTo(data);
        assertThat(Json.text(provenance, "command")).endsWith(words[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            solve x --data @rows.npy # --data needs a name and a file
            solve x --data A=@rows.npy --data A=@rows.npy # gives A twice
            solve x --data A=@packed.mat # holds A (3 × 4), S (3 × 4, sparse)
            solve x --start @rows.npy # is 3 × 4; a start is one column or one row
            solve x --start @absent.mtx # there is no such file
            solve x --start $A --data A=@rows.npy # $A is 3 × 4, but here it must be one column
            profile --from @xlsxwriter.xlsx # holds My matrix (4 × 6 cells), Runs (3 × 3 cells)
            profile --from @rows.npy # save the results as CSV or .xlsx
            profile --from @numbered.csv --data A=@rows.npy # --from solves nothing
            """)
    void badUseIsRefused(String line, String message) {
        String[] words = line.replace("@", SAMPLES).split(" ", 2);
        assertThatThrownBy(() -> host.run(words[0], words[1]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"solve, x --out", "profile, --problem x --csv"})
    void noExportReplacesADataFile(String command, String options) throws IOException {
        Path file = file("b.csv", "1|2");
        assertThatThrownBy(() -> host.run(command, options + " " + file + " --data b=" + file))
                .hasMessageContaining("two purposes");
        assertThat(file).hasContent("1\n2");
    }

    @Test
    void aWorkbookOfResultsReadsAsItsCsvDoes() throws IOException {
        ProfileResult workbook = (ProfileResult) host.run("profile", "--from " + SAMPLES + "xlsxwriter.xlsx:Runs");
        ProfileResult csv = (ProfileResult)
                host.run("profile", "--from " + file("runs.csv", "problem,A,B|p1,23,1.125|p2,140,fail"));
        assertThat(workbook.results().runs()).hasSize(4).isEqualTo(csv.results().runs());
    }

    @Test
    void filesAndBoundNamesComplete() {
        MagicCompleter completer = new MagicCompleter(Magics.create("solve"), List.of("alpha"), List.of());
        assertThat(completer.complete(" x --data A=" + SAMPLES + "row").toString())
                .contains(SAMPLES + "rows.npy");
        assertThat(completer.complete(" x --start " + SAMPLES + "vec").toString())
                .contains(SAMPLES + "vector.npy");
        assertThat(completer.complete(" x --data ").toString()).doesNotContain("pom.xml");
        assertThat(completer.complete(" x --data load=b.csv --start $").toString())
                .contains("$load", "$alpha");
    }
}
