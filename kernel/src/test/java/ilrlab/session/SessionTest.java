package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Output;
import ilrlab.session.error.CellError;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest extends SessionCase {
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
    void threeCausesAreAllShown() {
        assertThat(error("throw new Error(\"a\", new Error(\"b\", new Error(\"c\")));"))
                .filteredOn(line -> !line.startsWith("  at cell 7, line 1: throw"))
                .containsExactly(
                        "java.lang.Error: a", "Caused by: java.lang.Error: b", "Caused by: java.lang.Error: c");
    }

    @Test
    void methodsThatCallEachOtherKeepTheirOwnLines() {
        assertThat(
                        error(
                                "int ping(int n) {\n  return pong(n - 1);\n}\nint pong(int n) {\n  return 1 / n + ping(n);\n}\nping(1)"))
                .containsExactly(
                        "java.lang.ArithmeticException: / by zero",
                        "  at cell 7, line 5: return 1 / n + ping(n);",
                        "  at cell 7, line 2: return pong(n - 1);",
                        "  at cell 7, line 7: ping(1)");
    }

    @Test
    void anExceptionOnAnotherThreadIsShownWithItsLine() {
        assertThat(
                        shown(
                                "var side = new Thread(() -> { assert 1 > 2 : \"no\"; }, \"side\");\nside.start(); side.join();"))
                .startsWith("In thread side: java.lang.AssertionError: no\n  at cell 7, line 1");
    }

    @Test
    void commonSlipsGetAHint() {
        assertThat(error("double tolerance = 1; tolerence").get(0)).endsWith("Did you mean tolerance?");
        assertThat(error("sqrt(2)").get(0)).endsWith("Did you mean Math.sqrt?");
        assertThat(error("2.0^3")).contains("In Java a power is StrictMath.pow(a, b).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
System.exit(1) | SystemExit
Runtime.getRuntime().halt(2) | SystemExit
IntStream.of(3).forEach(System::exit) | SystemExit
int down(int n) { return down(n + 1) + 1; } down(0) | java.lang.StackOverflowError
new double[Integer.MAX_VALUE - 1] | java.lang.OutOfMemoryError
new double[1 << 20][1 << 30] | java.lang.OutOfMemoryError
""")
    void whatWouldEndAProgramIsACellError(String cell, String name) {
        shown("int survivor = 7;");
        CellError error = run(cell).orElseThrow();
        assertThat(error.name()).isEqualTo(name);
        assertThat(error.lines()).hasSizeLessThan(16);
        assertThat(shown("survivor")).isEqualTo("7");
    }

    @Test
    void standardInputAsksTheFrontEnd() {
        transcript.typed.addAll(List.of("3", "Ada β"));
        assertThat(shown("new java.util.Scanner(System.in).nextDouble() + input(\"Name? \")"))
                .isEqualTo("<>" + "<Name? >" + "3.0Ada β");
    }

    @Test
    void arraysShowTheirValues() {
        assertThat(shown("new double[][] {{1, 2}, {3}}")).isEqualTo("[[1.0, 2.0], [3.0]]");
        assertThat(shown("List.of(new int[] {1}, new int[] {2})")).isEqualTo("[[1], [2]]");
    }

    @Test
    void aCompileErrorHasItsLineAndACaret() {
        assertThat(error("int fine = 1;\nint q = 1; int w = \"text\";"))
                .containsExactly(
                        "cell 7, line 2: incompatible types: String cannot be converted to int",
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

    @Test
    void standardOutputCannotBeClosed() {
        assertThat(shown("try (var out = new PrintWriter(System.out)) { out.print(1); }", "System.out.print(2);"))
                .isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int time = 5; int m = 17\\n%time;\\nm | 2
            int check = 4; int m = 17\\n  %check + 10; // eleven\\nm | 11
            int[] load = {5}; (17)\\n%load [0] | 2
            int rest(int help) {\\n  return 17\\n  %help * 2;\\n}\\nrest(6) | 10
            int tune = 7;\\n%solve x --quiet\\n17\\n%tune == 3 | true
            """)
    void aRemainderAtTheStartOfALineMayBearAMagicsName(String cell, String value) {
        assertThat(shown(cell.replace("\\n", "\n"))).isEqualTo(value);
    }

    @Test
    void aMagicMayFollowAStatementWithoutItsSemicolon() {
        assertThat(shown("int time = 5;", "18\n%time")).isEqualTo("3");
        assertThat(shown("int unfinished = 17\n%time unfinished + 1")).matches("Time: [\\d.]+ ms18");
        assertThat(shown("int unfinished = 17\n%who;")).contains("unfinished");
        assertThat(shown("int solve = 17\n%solve --n 2 x-1")).contains("converged");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChildProcessThatInheritsItsOutputWritesToTheCell() {
        shown("ProcessBuilder sh(String line) { return new ProcessBuilder(\"sh\", \"-c\", line); }");
        assertThat(shown("sh(\"echo out; exit 3\").inheritIO().start().waitFor()"))
                .isEqualTo("out\n3");
        assertThat(shown("sh(\"seq 50000 >&2\").inheritIO().start().onExit().get().exitValue()"))
                .hasLineCount(50001)
                .endsWith("50000\n0");
        assertThat(shown("""
                var both = sh("echo mine; echo shown >&2").redirectError(ProcessBuilder.Redirect.INHERIT);
                Callable<Process> start = both::start;
                var child = start.call();
                child.waitFor(1, TimeUnit.MINUTES);
                child.inputReader().readLine() + " " + both.redirectError()""")).isEqualTo("shown\nmine INHERIT");
        assertThat(shown("""
                var last = sh("tr a b").redirectOutput(ProcessBuilder.Redirect.INHERIT);
                ProcessBuilder.startPipeline(List.of(sh("echo a"), last)).get(1).waitFor();""")).isEqualTo("b\n");
    }
}
