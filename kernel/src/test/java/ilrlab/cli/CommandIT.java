package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.notebook.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(600)
@Execution(ExecutionMode.CONCURRENT)
class CommandIT {
    @TempDir
    Path folder;

    private Program.Outcome ilr(String... arguments) throws Exception {
        return Program.in(folder).run(arguments);
    }

    @Test
    void theExitCodeTellsDoneFromFailedFromBadInput() throws Exception {
        Program.Outcome done = ilr("solve", "-2 + exp(x)");
        assertThat(done.exitCode()).isZero();
        assertThat(done.out()).contains("converged", "0.693147", "--figure chart.png saves the chart");
        assertThat(ilr("solve", "x - 1", "--out", "x.csv").out()).endsWith("Wrote x.csv.\n");
        assertThat(done.err()).isEmpty();
        assertThat(ilr("solve", "exp(x) + 1").exitCode()).isEqualTo(1);
        assertThat(ilr("solve", "x", "--metod", "wf"))
                .isEqualTo(new Program.Outcome(2, "", "Unknown option '--metod'. Did you mean '--method'?\n"));
        assertThat(ilr("slove").err()).contains("Did you mean 'solve'?");
    }

    @Tag("slow")
    @Test
    void tenMillionUnknownsFitAGigabyteAndMoreAreRefused() throws Exception {
        Program small = Program.in(folder, "-Xmx1g");
        assertThat(small.run("solve", "xia2025/p1", "--n", "1e7", "--start", "a2", "--json")
                        .out())
                .contains("\"converged\"");
        Program.Outcome refused = small.run("solve", "x", "--n", "3e7");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).hasLineCount(1).contains("-Xmx");
    }

    static Stream<Path> notebooks() throws IOException {
        return Files.list(Program.ROOT.resolve("notebooks")).filter(Notebook::isNotebook);
    }

    @Tag("slow")
    @Tag("course")
    @ParameterizedTest
    @MethodSource("notebooks")
    void everyNotebookGivesItsStoredResultsAndASmallReportThatNeedsNoNetwork(Path notebook) throws Exception {
        String before = Files.readString(notebook);
        assertThat(Files.size(notebook)).isLessThan(2_000_000);
        Files.copy(notebook, folder.resolve("copy.ipynb"));
        Files.createSymbolicLink(
                folder.resolve("data"), notebook.resolveSibling("data").toAbsolutePath());
        Program.Outcome outcome = ilr("run", "copy.ipynb", "--check", "--html", "report.html");
        assertThat(outcome.exitCode()).as("%s", outcome).isZero();
        assertThat(outcome.out()).contains("cells agree");
        Path report = folder.resolve("report.html");
        assertThat(Files.size(report)).isLessThan(5_000_000);
        String markup = Files.readString(report).replaceAll("(?s)<script>.*?</script>", "");
        assertThat(Pattern.compile("<(script|link|img)[^>]*(src|href)=\"(?!data:)|url\\((?!data:)[\\w\"']")
                        .matcher(markup)
                        .results()
                        .map(match -> match.group()))
                .isEmpty();
        assertThat(folder.resolve("copy.ipynb")).content().isEqualTo(before);
    }

    @Tag("slow")
    @Test
    void aChangedCountFailsTheCheck() throws Exception {
        String stored = Files.readString(Program.ROOT.resolve("notebooks/01-quickstart.ipynb"));
        Files.writeString(folder.resolve("a.ipynb"), stored.replaceFirst("\"evaluations\": ", "$01"));
        Program.Outcome outcome = ilr("run", "a.ipynb", "--check");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).startsWith("Cell 1 differs: %solve").contains("stored: ilr evaluations 1", "1 of ");
        assertThat(folder.resolve("target")).doesNotExist();
    }

    @Test
    @Tag("slow")
    void aFailedCellStopsTheRunAndIsInTheExecutedNotebook() throws Exception {
        Files.writeString(
                folder.resolve("a.jsh"),
                "\ufeffSystem.out.println(\"β\")\r\n\r\n1 / 0\r\n\r\nSystem.out.println(\"never\")");
        Program.Outcome outcome = ilr("run", "a.jsh", "--out", "a.ipynb");
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).startsWith("β\n").doesNotContain("never");
        assertThat(outcome.err()).contains("/ by zero", "a.jsh, line 3");
        assertThat(Json.items(JsonParser.parseString(Files.readString(folder.resolve("a.ipynb"))), "cells"))
                .map(cell -> Json.items(cell, "outputs").stream()
                        .map(output -> Json.text(output, "output_type"))
                        .toList())
                .containsExactly(List.of("stream"), List.of("error"), List.of());
        assertThat(folder.resolve("target")).doesNotExist();
        assertThat(ilr("run", "a.jsh", "--html", "./a.jsh").err()).contains("would overwrite");
    }

    @Test
    @Tag("slow")
    void aNotebookFindsItsDataBesideIt() throws Exception {
        Path study = Files.createDirectory(folder.resolve("my study"));
        Files.writeString(study.resolve("x0.csv"), "3\n3\n");
        Files.writeString(
                study.resolve("a.ipynb"),
                "{\"nbformat\": 4, \"cells\": [{\"cell_type\": \"code\", \"source\": \"%solve x-3 --start x0.csv\"}]}");
        assertThat(ilr("run", "my study/a.ipynb", "--out", "done.ipynb").out()).contains("x = [3, 3]");
        assertThat(folder.resolve("done.ipynb")).exists();
        assertThat(ilr("run", "my study/a.ipynb").out())
                .endsWith("Report: " + folder.toRealPath().resolve("target/a.html") + "\n");
    }
}
