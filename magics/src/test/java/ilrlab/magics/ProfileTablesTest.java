package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTablesTest {
    private static final Pattern HEADING = Pattern.compile("\\\\multicolumn\\{\\d}\\{c}\\{(M\\d)}");

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    /** On case n, the last method is the best, at n iterations, and the first fails for n = 2. */
    private static ProfileResult study(int methods, int problems, int sizes) {
        List<Run> runs = new ArrayList<>();
        for (int problem = 1; problem <= problems; problem++) {
            for (int n = 1; n <= sizes; n++) {
                for (int method = 1; method <= methods; method++) {
                    double cost = n + 100 * (methods - method);
                    runs.add(new Run(
                            "M" + method,
                            new Case("p" + problem, n, "x0"),
                            method == 1 && n == 2 ? "stalled" : Run.CONVERGED,
                            Map.of(Metric.ITERATIONS, cost, Metric.EVALUATIONS, 3 * cost, Metric.SECONDS, cost / 8),
                            method * 1e-7,
                            ""));
                }
            }
        }
        return ProfileResult.of(Results.of(runs));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(match.groupCount()))
                .toList();
    }

    private static List<String> tabularsOfRuns(String latex) {
        return found("(?s)\\\\toprule.*?\\\\bottomrule", latex).stream()
                .filter(table -> table.contains("$n$"))
                .toList();
    }

    private String export(String options) throws IOException {
        host.values.putAll(Map.of(
                "file",
                folder.resolve("t.tex"),
                "in",
                Files.writeString(folder.resolve("in.csv"), "problem,A,B\np,1,2\n")));
        host.run("profile", options + " --latex $file --quiet");
        return Files.readString(folder.resolve("t.tex"));
    }

    @Test
    void aMethodHasThePapersFourColumnsOrThoseChosen() {
        ProfileResult study = study(2, 1, 2);
        assertThat(study.latex())
                .startsWith("% Needs \\usepackage{booktabs}.")
                .contains(
                        "$n$ & start & iter. & eval. & sec. & $\\|F\\|$ & iter.",
                        "1 & x0 & 101 & 303 & 12.63 & 1.00e-07 & \\textbf{1} &",
                        "2 & x0 & -- & -- & -- & -- & \\textbf{2} &")
                .doesNotContain("{table}", "longtable", "\\caption");
        assertThat(study.tables().columns("residual, evaluations").latex())
                .contains("1 & x0 & 1.00e-07 & 303 & 2.00e-07 & \\textbf{3} \\\\")
                .doesNotContain("iter", "seconds");
    }

    @Test
    void methodsAreSplitIntoBlocksAndOnlyTheBestOfAllIsBold() {
        ProfileTables tables = study(8, 1, 2).tables();
        List<String> blocks = tabularsOfRuns(tables.latex());
        assertThat(blocks)
                .map(block -> String.join(" ", found(HEADING.pattern(), block)))
                .containsExactly("M1 M2", "M3 M4", "M5 M6", "M7 M8");
        assertThat(blocks).map(block -> block.contains("\\textbf")).containsExactly(false, false, false, true);
        assertThat(tabularsOfRuns(tables.width("20cm").latex())).hasSize(2);
        assertThat(tabularsOfRuns(tables.columns("iterations").latex())).hasSize(1);
    }

    @Test
    void aLongTableIsCutEvenlyAndEachPartHasTheHead() {
        ProfileTables tables = study(2, 1, 90).tables();
        assertThat(tabularsOfRuns(tables.latex()))
                .map(part -> found("& x0 &", part).size())
                .containsExactly(30, 30, 30);
        assertThat(found("(?m)^(\\d+) & x0", tables.latex()))
                .isEqualTo(
                        IntStream.rangeClosed(1, 90).mapToObj(Integer::toString).toList());
        String longtable = tables.longtable().latex();
        assertThat(longtable)
                .startsWith("% Needs \\usepackage{booktabs,longtable}.")
                .containsSubsequence(
                        "\\caption{p1}", "$n$", "\\endfirsthead", "(continued)", "$n$", "\\endhead", "\n90 & x0");
        assertThat(found("begin\\{longtable}", longtable)).hasSize(2);
    }

    @Test
    void eachTableHasOneNumberAndOneLabelHoweverItIsCut() {
        String latex =
                study(2, 9, 50).tables().caption("50% of $x_1").label("tab:a_b").latex();
        assertThat(found("\\\\caption\\{(.*?)}\\\\label", latex)).hasSize(10).contains("50\\% of \\$x\\_1. p9");
        assertThat(found("\\\\label\\{(.*?)}", latex))
                .hasSize(10)
                .startsWith("tab:a_b", "tab:a_b-1")
                .endsWith("tab:a_b-9");
        assertThat(found("\\(continued\\)", latex)).hasSize(9);
        assertThat(List.of(latex.split("\\\\clearpage", -1)))
                .map(part -> found("begin\\{table}", part).size())
                .containsExactly(16, 3);
    }

    @Test
    void theOptionsGiveWhatTheJavaCallsGive() throws IOException {
        host.values.put("title", "Ours, and theirs.");
        study(3, 1, 2).saveRuns(folder.resolve("runs.csv"));
        host.values.put("runs", folder.resolve("runs.csv"));
        String cases = "--from $runs";
        assertThat(export(cases + " --columns iterations,residual --caption $title --label t --width 8cm --longtable"))
                .contains("\\caption{Ours, and theirs. p1}\\label{t-1}")
                .isEqualTo(((ProfileResult) host.run("profile", cases))
                        .tables()
                        .columns("iterations,residual")
                        .caption("Ours, and theirs.")
                        .label("t")
                        .width("8cm")
                        .longtable()
                        .latex());
    }

    @Test
    void theFirstEditionKeepsItsTables() throws IOException {
        assertThat(export("--from $in --edition 1")).endsWith("""
                \\end{center}

                \\begin{center}
                All runs\\par\\nopagebreak\\smallskip
                \\begin{tabular}{lrr}
                \\toprule
                 & \\multicolumn{1}{c}{A} & \\multicolumn{1}{c}{B} \\\\
                \\cmidrule(lr){2-2}\\cmidrule(lr){3-3}
                problem & cost & cost \\\\
                \\midrule
                p & \\textbf{1} & 2 \\\\
                \\bottomrule
                \\end{tabular}
                \\end{center}
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            --columns residaul # Did you mean 'residual'?
            --columns cost # cost is for --from
            --from $in --columns residual # have no residual; choose columns from cost.
            --label a%b # as in tab:results
            --width 160 # as in 160mm
            --width 2cm # from 75mm
            --caption $file # text
            """)
    void aBadOptionGetsOneLineAndNoFile(String options, String cause) {
        assertThatThrownBy(() -> export(options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
        assertThat(folder.resolve("t.tex")).doesNotExist();
    }

    @Test
    void aCaptionWithNoTablesIsRefused() {
        assertThatThrownBy(() -> host.run("profile", "--caption Results")).hasMessageContaining("add --latex");
    }
}
