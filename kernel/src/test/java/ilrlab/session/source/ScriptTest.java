package ilrlab.session.source;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.session.magic.AllMagics;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    private static final String ROWS = "var r = %%solve\nF[1] = x[1] - 1";
    private static final String DECLARATIONS =
            "double[] F = {0, 0}, x = {1, 2};\nint n = 1,\n    k = 2;\ndouble rho = 1;\nint twice(int a) {\n  return 2 * a;\n}";

    private static List<CellSource> cut(String script) {
        return Script.cells(
                "a.jsh", script, new CellParser(AllMagics.names(), Set.of("inSession", "display")::contains));
    }

    /** Joined as nbconvert joins them, the cells are found again. */
    private static void assertCutInto(String... cells) {
        assertThat(cut("\n" + String.join("\n\n", cells) + "\n"))
                .map(CellSource::text)
                .containsExactly(cells);
    }

    @Test
    void aScriptIsCutAtBlankLinesBetweenStatements() {
        assertThat(cut("void f() {\n\n}\nf()\n\n%%solve\n(x -\n1)\n\n\n1 +\n\n2\n/exit\n3"))
                .map(CellSource::text)
                .containsExactly("void f() {\n\n}\nf()", "%%solve\n(x -\n1)", "1 +\n\n2");
    }

    @Test
    void aBlankLineInsideAStatementCutsNothing() {
        assertThat(cut("package a.b;\nint t = 10\n\n + 5;\nif (t > 0) {}\n\n// why\nelse {}\n\n-t"))
                .map(CellSource::firstLine)
                .containsExactly(2, 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS + "\n\nF[2] = x[2] - 2",
                ROWS + "\n\n\n// the \"last\" row\n\nF[n] = x[n] - 2\n  \nF[i] = x",
                ROWS + ";\n\nF(2) = x(2) - 2;",
                ROWS + "\n\nexp(x) - $k",
                ROWS + "\n\n2x - 1",
                ROWS + " +\n\n3",
                "%%check --n 3\n\nF[i] = x - 1",
                "%%explain\nF[1] = min(x[1],\n\n1)",
                "%%method mine\npsi = 0.2; r = 0.1\n\nv = max(psi*|d|*|y|, |G|^2)\n\nbeta = F'y/v",
                "%%method mine\nbeta = F'y/|G|^2\n\nrho = 0.5",
                "%%method mine\nbeta = 0\n\nrho = 0.5; sigma = 0.01;",
                "%%method mine\n\nkeep k = 1\n\nbeta = if(k < 2, 0, 1)",
                "%%time\n\nk = 3;"
            })
    void aBlankLineWithinABodyCutsNothing(String cell) {
        assertCutInto(cell, "System.out.println(1);");
        assertCutInto(DECLARATIONS, cell, "k");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r",
                "r.x()",
                "x",
                "x[0] - 1",
                "-k",
                "n = 2000",
                "k = twice(n);",
                "F[1] = 3",
                "F[1] = x[1] - 2;",
                "display(r);",
                "inSession * 1e3",
                "// Next\nrho *= 2",
                "double later = 1",
                "Solution s",
                "Math.PI",
                "\"done\"",
                "Solver?",
                "%who",
                "r = %solve x",
                "%%solve\nF[2] = x[2]"
            })
    void aBlankLineBeforeJavaOrAMagicEndsABody(String next) {
        assertCutInto(DECLARATIONS, ROWS, next);
        assertCutInto(DECLARATIONS, "var r = %%solve xia2025/p5", next);
    }

    @Test
    void namesThatComeFromElsewhereAreTakenForJava() {
        assertCutInto("%load other.jsh", ROWS + "\n\nF[2] = x[2];", "loaded(3)");
        assertCutInto("import static java.lang.Math.*;", ROWS + "\n\nF[2] = x[2]", "exp(1) - 2");
    }

    @Test
    void aStatementAfterDefinitionsIsToldByItsSemicolon() {
        assertCutInto(DECLARATIONS, "%%method mine\nbeta = 0", "rho = 0.5;");
    }
}
