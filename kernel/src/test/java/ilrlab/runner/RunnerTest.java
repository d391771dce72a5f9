package ilrlab.runner;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.notebook.Notebook;
import ilrlab.session.Transcript;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunnerTest {
    @Test
    void updatesAndClearsAreStoredAsJupyterWouldStoreThem() {
        Notebook notebook = Notebook.ofCode(List.of(
                "display(1, \"a\");",
                "System.out.print(\"gone\"); clearOutput(true); updateDisplay(2, \"a\"); display(3); clearOutput(true);",
                "input(\"?\")"));

        assertThat(Runner.notebook(notebook, Map.of(), new Transcript().progressOnly()))
                .isEqualTo(1);
        assertThat(notebook.cells())
                .map(cell -> Json.items(cell, "outputs").stream()
                        .map(output -> Notebook.text(Json.at(output, "data", Output.TEXT)) + Json.text(output, "ename"))
                        .toList())
                .containsExactly(List.of("2"), List.of("3"), List.of("BadInput"));
    }

    @Test
    void anExpectedErrorIsShownAndTheRunGoesOn() {
        Notebook notebook = Notebook.ofCode(List.of("1 / 0", "6 * 7"));
        notebook.cells().get(0).add("metadata", Json.object("tags", List.of("raises-exception")));
        Transcript seen = new Transcript();
        assertThat(Runner.notebook(notebook, Map.of(), seen)).isZero();
        assertThat(seen.text).contains("/ by zero").endsWith("42");
    }
}
