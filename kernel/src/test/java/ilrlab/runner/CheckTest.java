package ilrlab.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.magics.command.Provenance;
import ilrlab.notebook.Notebook;
import ilrlab.session.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CheckTest {
    @TempDir
    static Path folder;

    private static String stored;

    private final Transcript watcher = new Transcript();
    private final StringBuffer said = watcher.text;

    @BeforeAll
    static void store() throws IOException {
        Notebook notebook = Notebook.ofCode(List.of(
                "int n = 10; double[] ws = {1}; String label = \"a\"; boolean on = false; long seed = 1;",
                "var r = %solve exp(x)-2 --n $n",
                "%time System.out.println(\"sum \" + 40 + 2 + \" took \" + System.nanoTime() + \" ns in \" + new Object()); r.table()",
                "%profile --problem p1 --n $n --method ilr,wf",
                "%solve x-1 --json\n%solve exp(x)-2 --against seconds,evaluations\n%env-report",
                "Chart.of(\"mine\", \"x\", \"y\").line(\"a\", new double[] {0.12345, 7})",
                "System.nanoTime()"));
        notebook.cells().get(0).add("metadata", Json.object("tags", List.of("parameters")));
        notebook.cells().get(6).add("metadata", Json.object("tags", List.of("varies")));
        assertThat(Runner.notebook(notebook, Map.of(), new CheckTest().watcher)).isZero();
        notebook.write(folder.resolve("stored.ipynb"));
        stored = Files.readString(folder.resolve("stored.ipynb"));
    }

    private static Notebook read(String json) throws IOException {
        return Notebook.read(Files.writeString(folder.resolve("changed.ipynb"), json));
    }

    @Test
    void timesPlayNoPart() throws IOException {
        assertThat(Runner.check(read(stored), Map.of(), watcher)).as("%s", said).isZero();
        assertThat(said).hasToString("All 7 cells agree with the stored outputs.\n");
        assertThat(stored).contains("1. solve", "2. profile", "gamma=1.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '"digest": "' | '$0f' | 2
            'converged +' | '$01' | 2
            'converged</td><td [^>]*>' | '$01' | 2
            sum 402 | sum 403 | 3
            '"runs": ' | '$01' | 4
            '("name": "wf",\\s+"mode": "lines",\\s+"x": \\[\\s+)' | '$17' | 4
            '0.12345,\\n' | '0.126,' | 6
            """)
    void aChangeToWhatIsStoredIsFoundAndItsCellNamed(String pattern, String replacement, int cell) throws IOException {
        assertThat(Runner.check(read(stored.replaceFirst(pattern, replacement)), Map.of(), watcher))
                .isEqualTo(1);
        assertThat(said)
                .startsWith("Cell " + cell + " differs")
                .endsWith("1 of 7 cells differ from the stored outputs.\n");
    }

    @Test
    void anotherVersionsResultIsComparedByItsFactsAlone() throws IOException {
        String older = stored.replace("\"version\": \"" + Provenance.version(), "\"version\": \"0.0.1")
                .replace("Chart: Convergence", "Other words");
        assertThat(Runner.check(read(older), Map.of(), watcher)).as("%s", said).isZero();
        assertThat(Runner.check(read(older.replaceFirst("\"iterations\": ", "$01")), Map.of(), watcher))
                .isEqualTo(1);
    }

    @Test
    void jupytersWayOfStoringMakesNoDifference() {
        JsonObject fresh = JsonParser.parseString("{outputs: [{name: stdout, text: 'x = 2.0E23'}]}")
                .getAsJsonObject();
        JsonObject split = JsonParser.parseString(
                        "{outputs: [{name: stdout, text: ['x =']}, {data: {}}, {name: stdout, text: ' 1.9999999999999998E23'}]}")
                .getAsJsonObject();
        assertThat(new Comparison(true, forms -> forms).of(split, fresh)).isEmpty();
        assertThat(new Comparison(true, forms -> forms).of(new JsonObject(), fresh))
                .hasValueSatisfying(text -> assertThat(text).contains("(no output)"));
    }

    @Test
    void parametersAreInjectedOnceAndStayData() throws IOException {
        Notebook notebook = Notebook.ofCode(
                List.of(Notebook.source(read(stored).cells().get(0)), "n + Arrays.toString(ws) + label + on + seed"));
        notebook.cells().get(0).add("metadata", Json.object("tags", List.of("parameters")));
        String label = "\"; System.exit(3); \\u0022 C:\\new\n%solve";
        Runner.notebook(notebook, Map.of("n", "5"), watcher.progressOnly());
        assertThat(Runner.notebook(
                        notebook,
                        Map.of("n", "1e5", "ws", "[1/2, 3]", "label", label, "on", "True", "seed", "12345678901"),
                        watcher))
                .isZero();
        assertThat(said).hasToString("100000[0.5, 3.0]" + label + "true12345678901");
        assertThat(notebook.cells())
                .map(cell -> Notebook.hasTag(cell, "injected-parameters"))
                .containsExactly(false, true, false);
        assertThatThrownBy(() -> Runner.notebook(notebook, Map.of("lable", "x"), watcher))
                .hasMessageContaining("Did you mean 'label'?");
        assertThatThrownBy(() -> Runner.notebook(notebook, Map.of("n", "1.5"), watcher))
                .hasMessageContaining("whole number");
        assertThatThrownBy(() -> Runner.notebook(Notebook.ofCode(List.of("1")), Map.of("n", "1"), watcher))
                .hasMessageContaining("tagged");
    }
}
