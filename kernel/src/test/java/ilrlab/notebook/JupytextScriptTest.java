package ilrlab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.display.Json;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JupytextScriptTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> cells(String text) throws IOException {
        return Notebook.read(write("a.java", text)).cells().stream()
                .map(cell -> Json.text(cell, "cell_type") + ":" + Notebook.source(cell))
                .toList();
    }

    private static String header(String entry) {
        return "// ---\n// jupyter:\n//   jupytext:\n//     " + entry + "\n// ---\n\n";
    }

    @Test
    void aPlainScriptKeepsItsCommentsWhateverTheyLookLike() throws IOException {
        assertThat(Notebook.isNotebook(write("a.jsh", "// %%\n// %solve x\n"))).isFalse();
        assertThat(Notebook.isNotebook(write("b.jsh", "// ---\n// Notes\n// ---\n// %solve x\n")))
                .isFalse();
        assertThat(Notebook.isNotebook(write("a.java", "// %%solve\n// x\n"))).isFalse();
        assertThat(Notebook.isNotebook(write("b.java", "// %%\n// %solve x\n"))).isTrue();
        assertThat(Notebook.isNotebook(write("c.jsh", header("formats: ipynb,java"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"format_name: hydrogen", "comment_magics: false"})
    void whereMagicsAreNotCommentedACommentStaysOne(String entry) throws IOException {
        assertThat(cells(header(entry) + "// %%\n%who\n// %solve x\n")).containsExactly("code:%who\n// %solve x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tags=[\"parameters\"]",
                "Sizes n=3 and more tags = ['a=b', 'parameters'] other=\"tags=1\"",
                "tags=[“parameters”]",
                "Sizes {\"tags\": [\"parameters\"]}"
            })
    void tagsAreReadInEachSpelling(String options) throws IOException {
        Notebook notebook = Notebook.read(write("a.java", "// %% " + options + "\r\nint n;\r\n"));
        assertThat(Notebook.hasTag(notebook.cells().get(0), "parameters")).isTrue();
    }

    @Test
    void aCellRunsIfItDoesInTheNotebook() throws IOException {
        assertThat(cells("// %% tags=[\"active-ipynb\"]\n// a()\n// %% active=\"java\"\nb()\n"))
                .containsExactly("code:a()", "raw:b()");
    }

    @Test
    void theLightFormatTakesMarkersOfTheUsersChoice() throws IOException {
        assertThat(cells(header("cell_markers: '{{{,}}}'")
                        + "// Text\n\n// {{{\na()\n\nb()\n// }}}\n\nif (c) {\n\n  d();\n}\n"))
                .containsExactly("markdown:Text", "code:a()\n\nb()", "code:if (c) {\n\n  d();\n}");
    }

    @Test
    void whatCannotBeRunIsNamed() {
        assertThatThrownBy(() -> cells("1\n// %% tags=[\"skip-execution\"\n2"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2: cannot read the cell's tags");
        assertThatThrownBy(() -> cells(header("language: scala"))).hasMessageContaining("ilr runs Java");
    }
}
