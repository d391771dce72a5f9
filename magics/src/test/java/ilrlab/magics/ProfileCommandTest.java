package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileCommandTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private ProfileResult profile(String line) {
        return (ProfileResult) host.run(
                "profile",
                line.replaceAll("@(\\S+)", Matcher.quoteReplacement("\"" + folder + File.separator) + "$1\""));
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aProfileShowsASummaryOneFigureAndTheRunsAndItsCsvReadsBack() throws IOException {
        ProfileResult result = profile(
                "--suite fang2022 --problem p1,p4 --n 50,1e2 --method wf,ilr(mu=1, nu=0) --csv @runs.csv --curves @curves.csv");
        assertThat(host.outputs)
                .map(output -> output.text().lines().findFirst().orElseThrow().replaceAll(" \\(.*", ""))
                .containsExactly(
                        "Summary",
                        "Chart: Performance profile: evaluations; Performance profile: iterations;"
                                + " Performance profile: seconds; Data profile: evaluations",
                        "Runs");
        assertThat(result.table().rowCount()).isEqualTo(2 * 2 * 6 * 2);
        Solution first =
                Solver.of("wf").solve(Problem.of("fang2022/p1").size(50).from("t1"));
        assertThat(read("runs.csv"))
                .startsWith(
                        "method,problem,n,start,status,iterations,evaluations,residual,seconds\nwf,fang2022/p1,50,t1,converged,"
                                + first.iterations() + "," + first.evaluations() + "," + Numbers.exact(first.residual())
                                + ",");
        profile("--from @runs.csv --csv @again.csv --curves @curves-again.csv");
        assertThat(read("again.csv")).isEqualTo(read("runs.csv"));
        assertThat(read("curves-again.csv"))
                .isEqualTo(read("curves.csv"))
                .startsWith("metric,method,tau,rho\nevaluations,wf,1,");
    }

    @Test
    void aUsersMethodAndProblemsAreTakenFromVariables() {
        Method mine =
                Method.of("mine", at -> at.parameter("c") * at.fy() / at.dd()).parameter("c", 0.5);
        host.values.putAll(Map.of(
                "mine", mine, "ps", List.of("exp(x) - 2", Problem.of("x^3 + x - i")), "sizes", new int[] {3, 4}));
        Results results = profile(
                        "--problem $ps,\"min(x, 2x) - 1\" --n $sizes --start 1,1/i --method $mine(c=1),rmil --metric iterations")
                .results();
        assertThat(results.methods()).containsExactly("mine(c=1)", "rmil");
        assertThat(results.cases())
                .hasSize(12)
                .allSatisfy(on -> assertThat(results.cost("mine(c=1)", on, Metric.EVALUATIONS))
                        .isPresent()
                        .isEqualTo(results.cost("rmil", on, Metric.EVALUATIONS)));
    }

    @Test
    void aDirectionThatNeverServesIsReportedAndAForgottenDollarIsNamed() {
        host.values.put("my", Method.of("my", at -> Double.NaN));
        profile("--problem p1 --n 10, 20 --start a2 --method $my, ilr");
        assertThat(host.shown()).contains("my: in 2 of its runs -F took the place");
        assertThatThrownBy(() -> profile("--method my")).hasMessageContaining("'$my'");
    }

    @Test
    void asPublishedCountsTheRowsThatAgreeAndNamesEachSetting() {
        ProfileResult result = profile("--problem ibrahim2020/p4 --n 1000 --method pdy --as-published");
        assertThat(result.published().rowCount()).isEqualTo(6);
        assertThat(host.shown())
                .containsPattern("ibrahim2020 +pdy +6 +6 +iterations")
                .contains("iterations + 1", "printed iterations", "start is not projected");
    }

    @Test
    void labelsStayTextAndNumbersKeepTheirBitsEverywhere() throws IOException {
        List<String> labels = List.of("<b>x</b>", "</script>", "=1+1", "50%_a");
        Files.writeString(
                folder.resolve("in.csv"),
                "problem," + String.join(",", labels) + "\n-x&,12000000,3e-13,0.30000000000000004,-\n");
        profile("--from @in.csv --metric seconds --csv @out.csv --latex @t.tex --figure @c.html");
        JsonObject runs = host.outputs.get(host.outputs.size() - 1).bundle();
        assertThat(Json.text(runs, Output.HTML))
                .contains("&lt;b&gt;x&lt;/b&gt;", ">12000000<", ">3e-13<")
                .doesNotContain("<b>", "</script>");
        assertThat(Json.items(host.outputs.get(1).bundle(), Output.PLOTLY, "data"))
                .map(trace -> Json.text(trace, "name"))
                .startsWith("&lt;b&gt;x&lt;/b&gt;");
        assertThat(read("c.html").split("</script>", -1)).hasSize(4);
        assertThat(read("out.csv")).contains("\n'=1+1,'-x&,");
        assertThat(read("t.tex"))
                .contains(
                        "\\toprule",
                        "50\\%\\_a",
                        "\\textless{}b\\textgreater{}",
                        "-x\\& & 12000000 & \\textbf{3e-13} & 0.3 & -- \\\\");

        Results again = profile("--from @out.csv").results();
        assertThat(again.methods()).isEqualTo(labels);
        assertThat(again.cost("=1+1", new Case("-x&", 0, ""), Metric.SECONDS)).hasValue(0.1 + 0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String locale) throws IOException {
        Files.writeString(
                folder.resolve("in.csv"),
                "METHOD,PROBLEM,ITERATIONS\nILR,I,1234.5\nB,I,FAIL\nILR,J,3\nB,J,INF\nILR,K,3\nB,K,2");
        Supplier<String> run = () -> {
            ProfileResult result = profile("--from @in.csv --metric ITERATIONS");
            return result.latex()
                    + result.outputs().stream().map(Output::bundle).toList();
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

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            --suite xia2024 # Did you mean 'xia2025'?
            --problem p9 # p1 to p7
            --metric secnds # Did you mean 'seconds'?
            --method ilr,ILR # named twice
            --n 10,0 # from 1 to
            --n 2e9 # larger heap
            --set box(3, 1) # lo <= hi
            --from @a.csv --n 5 # solves nothing
            --from @a.csv --csv @a.csv # two purposes
            --comparison @a.csv # needs --as-published
            xia2025 # does not belong here. Put --suite, --problem or --method before
            """)
    void badInputGetsOneLineBeforeAnyRun(String line, String cause) {
        assertThatThrownBy(() -> profile(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
        assertThat(host.outputs).isEmpty();
    }

    @Test
    void theCataloguesListEverythingWithItsMaths() {
        assertThat(((Catalogue) host.run("methods", ""))
                        .table()
                        .stringColumn("method")
                        .asList())
                .isEqualTo(Methods.names());
        assertThat(((Catalogue) host.run("problems", "")).table().rowCount()).isEqualTo(55);
        host.run("methods", "fr ilr auto");
        assertThat(host.shown())
                .contains(
                        "beta = |F|^2/|G|^2",
                        "c = max(mu*|d|*|y|, -G'd, |d|^2)",
                        "c = argmin |F - sum_j c_j y_j|",
                        "ibrahim2020/p2 on capped(-1, n): log(x+1) - x/n")
                .doesNotContain("\\", "$", "`", "frac");
        assertThat(host.outputs.stream()
                        .map(output -> Json.text(output.bundle(), Output.MARKDOWN))
                        .collect(Collectors.joining()))
                .contains(
                        "\\frac{\\|F\\|^{2}}{\\|G\\|^{2}}",
                        "mu=0.02", "Fang, Wang and Ding", "`ibrahim2020/p2` on `capped(-1, n)`", "a1 `1/2^i`");
    }

    @Test
    void aFileWithoutAStatusIsJudgedByItsResiduals(@TempDir Path own) throws IOException {
        Path file = Files.writeString(
                own.resolve("long.csv"),
                "Problem,Method,NF,CPU,Norm\n1,A,5,0,1e-7\n1,B,9,1,1e-7\n2,A,7,2,1e-7\n2,B,5022,3,0.35\n");
        FakeHost fresh = new FakeHost();
        assertThat(fresh.run("profile", "--from " + file).text())
                .contains("Give --tol", "2 of 2 in evaluations, 1 of 2 in seconds");
        assertThat(((ProfileResult) fresh.run("profile", "--tol 1e-6 --from " + file))
                        .results()
                        .solved("B"))
                .isEqualTo(0.5);
        Files.writeString(file, "Var1,Var2,Var3\n1,1000,5\n2,1000,7\n");
        assertThatThrownBy(() -> fresh.run("profile", "--from " + file)).hasMessageContaining("default column names");
    }

    @Test
    void timesLineUpInLatexAndEmptyColumnsAreNotShown() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "problem,A,B\np,0.000085,0.5\nq,12,0.002\n");
        profile("--from @a.csv --metric seconds --latex @a.tex --csv @b.csv");
        assertThat(read("a.tex")).contains("p & \\textbf{0.000085} & 0.500000", "q & 12.000000 & \\textbf{0.002000}");
        assertThat(host.shown()).containsPattern("method +problem +status +seconds");
        assertThat(read("b.csv")).startsWith("method,problem,n,start,status,iterations,evaluations,residual,seconds");
    }
}
