package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Output;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(120)
class SessionTest {
    private final Transcript transcript = new Transcript();
    private final List<Output> outputs = transcript.outputs;
    private final StringBuffer text = transcript.text;
    private Session session;

    @BeforeAll
    void open() {
        session = new Session();
    }

    @AfterAll
    void close() {
        session.close();
    }

    private Optional<CellError> run(String cell) {
        outputs.clear();
        text.setLength(0);
        return session.run(cell, 7, transcript);
    }

    private String shown(String cell) {
        assertThat(run(cell)).isEmpty();
        return text.toString();
    }

    private List<String> error(String cell) {
        return run(cell).orElseThrow().lines();
    }

    @Test
    void onlyALastExpressionWithoutASemicolonIsShown() {
        assertThat(shown("int a = 2, b = 3;\na + 1\n")).isEqualTo("3");
        assertThat(shown("a + 5; a * b // six")).isEqualTo("6");
        assertThat(shown("a * b; // hidden")).isEmpty();
        assertThat(shown("a = 4")).isEmpty();
        assertThat(shown("a")).isEqualTo("4");
        assertThat(shown("double β = .5; System.out.print(\"‖F‖=\" + β)")).isEqualTo("‖F‖=0.5");
    }

    @Test
    void tablesFiguresAndImagesDisplayAsAValueOrByCall() {
        shown("""
                var table = Table.create("t", DoubleColumn.create("x", 1, 2), DoubleColumn.create("y", 3, 4));
                display(table);
                display(new Figure(Layout.builder().xAxis(Axis.builder().build()).build(), ScatterTrace.builder(table.column(0), table.column(1)).build()));
                new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY)""");
        assertThat(outputs)
                .map(output -> output.bundle().keySet().iterator().next())
                .containsExactly(Output.HTML, Output.PLOTLY, Output.PNG);
    }

    @Test
    void aMagicTakesVariablesAndGivesItsValue() {
        shown(
                "double c = -2;\nvar r = %solve \"x - $c^2\" --n 3 // four\nSolveResult again;\nagain = %%solve --start $r\nx - 4");
        assertThat(shown("r.x()[2] + \" \" + r.status() + \" \" + again.iterations() + \" \" + r.table().rowCount()"))
                .isEqualTo("4.0 converged 0 1");
    }

    @Test
    void lambdasOfTheUsualTypesServeAsTheOperator() {
        shown("""
                int[] calls = {0};
                Operator f1 = (x, out) -> { calls[0]++; out[0] = Portable.exp(x[0]) - 2; };
                UnaryOperator<double[]> f2 = x -> new double[] {Portable.exp(x[0]) - 2};
                DoubleUnaryOperator f3 = x -> Portable.exp(x) - 2;
                var r1 = %solve $f1 --n 1
                var r2 = %solve $f2 --n 1
                var r3 = %solve $f3 --n 1""");
        assertThat(
                        shown(
                                "calls[0] == r1.evaluations() && r1.converged() && r1.digest().equals(r2.digest()) && r1.digest().equals(r3.digest())"))
                .isEqualTo("true");
    }

    @Test
    void anOperatorsExceptionComesWithItsLineInTheCell() {
        assertThat(
                        error(
                                "int unused = 0;\nOperator broken = (x, out) -> {\n    out[0] = 1;\n    out[x.length] = 0;\n};\n%solve $broken --n 3"))
                .containsExactly(
                        "java.lang.ArrayIndexOutOfBoundsException: Index 3 out of bounds for length 3",
                        "  at cell 7, line 4: out[x.length] = 0;");
    }

    @Test
    void anExceptionShowsItsCausesAndNoneOfOurFrames() {
        assertThat(error("\nthrow new Error(\"a\", new Error(\"b\"));"))
                .containsExactly(
                        "java.lang.Error: a",
                        "  at cell 7, line 2: throw new Error(\"a\", new Error(\"b\"));",
                        "Caused by: java.lang.Error: b",
                        "  at cell 7, line 2: throw new Error(\"a\", new Error(\"b\"));");
    }

    @Test
    void aCompileErrorHasItsLineAndACaret() {
        assertThat(error("int fine = 1;\nint q = 1; int w = \"text\";"))
                .containsExactly(
                        "cell 7, line 2: incompatible types: java.lang.String cannot be converted to int",
                        "  int q = 1; int w = \"text\";",
                        "                     ^");
        assertThat(error("if (true) {").get(0)).startsWith("cell 7, line 1");
        assertThat(error("Missing m = null;").get(0)).contains("Missing");
        assertThat(error("int uses() { return later; }\nuses()").get(0)).contains("later");
    }

    @Test
    void badInputIsOneLineAndLosesNothing() {
        assertThat(error("int kept = 5;\n%solv x")).containsExactly("Unknown magic '%solv'. Did you mean '%solve'?");
        assertThat(error("%solve x --n $kpet").get(0)).contains("Did you mean 'kept'?");
        assertThat(error("Solver.of(\"ilr(gamma=3)\")")).containsExactly("ilr needs 0 < gamma < 2, not 3.");
        assertThat(error("for (int k = 0; k < 2; k++) {\n  %solve x\n}").get(0)).contains("inside a loop");
        assertThat(shown("kept")).isEqualTo("5");
    }

    @Test
    void aPercentSignThatIsJavaStaysJava() {
        assertThat(shown("int solve = 4; 11 %solve")).isEqualTo("3");
        assertThat(shown("(11\n%solve\n)")).isEqualTo("3");
        assertThat(shown("/*\n%solve x\n*/ \"\"\"\n%solve x\"\"\"")).isEqualTo("%solve x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"while (true) {}", "Thread.sleep(1000000);", "%solve exp(x)+1 --max-iter 2e9"})
    void anInterruptEndsTheCellAndKeepsTheVariables(String endless) throws InterruptedException {
        shown("int k = 7;");
        text.setLength(0);
        CompletableFuture<Optional<CellError>> outcome =
                CompletableFuture.supplyAsync(() -> run("System.out.print(\"go\");\n" + endless));
        while (!text.toString().startsWith("go")) {
            Thread.sleep(10);
        }
        Thread.sleep(300);
        session.interrupt();
        assertThat(outcome.join()).contains(CellError.INTERRUPTED);
        assertThat(shown("k")).isEqualTo("7");
    }

    @Test
    void anInterruptedProfileKeepsItsFinishedRuns() throws InterruptedException {
        text.setLength(0);
        CompletableFuture<Optional<CellError>> outcome = CompletableFuture.supplyAsync(
                () -> run("var p = %profile --problem x-2,exp(x)+1 --method ilr --max-iter 2e9"));
        // By the third line of progress the first, trivial run is long over.
        while (text.toString().split("<progress>", -1).length <= 3) {
            Thread.sleep(10);
        }
        session.interrupt();
        assertThat(outcome.join()).contains(CellError.INTERRUPTED);
        assertThat(text).contains("Interrupted after 1 of 2 runs");
        assertThat(shown("p.table().rowCount()")).isEqualTo("1");
    }

    @Test
    void aScriptIsCutAtBlankLinesBetweenStatements() {
        assertThat(CellParser.cells("void f() {\n\n}\nf()\n\n%%solve\n(x -\n1)\n\n\n1 +\n\n2\n/exit\n3"))
                .containsExactly("void f() {\n\n}\nf()", "%%solve\n(x -\n1)", "1 +\n\n2");
    }
}
