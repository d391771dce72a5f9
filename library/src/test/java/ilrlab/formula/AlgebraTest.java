package ilrlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.matrix.Matrix;
import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import ilrlab.vector.Sweeper;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgebraTest {
    private static final Variables DATA = Variables.of(Map.of(
            "A",
            new double[][] {{1, 2}, {3, 4}, {5, 6}},
            "M",
            Matrix.sparse(2, 2, new int[] {0, 0, 1}, new int[] {0, 1, 1}, new double[] {2, 1, 3}),
            "b",
            new double[] {1, 0, -1},
            "q",
            Matrix.of(new double[][] {{10}, {20}})));

    /** At x = (1, 2), where A x = (5, 11, 17) and M x = (4, 6). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "$M*x = $q | -6 | -14",
                "$M x - abs(x) | 3 | 4",
                "-2*$M/4*x^2 | -3 | -6",
                "$M'x + $M.T@x + $M^T*x | 6 | 21",
                "let r = $A*x - $b; $A'*r + 0.5x | 127.5 | 161",
                "$A'*$A*x | 123 | 156",
                "($A'*$A + $M)'*x | 125 | 163",
                "let S = $M - $M'; S*x | 2 | -1",
                "x'*$M*x + x | 17 | 18",
                "(x'*$M)' | 2 | 7",
                "x*x'*$q | 50 | 100",
                "$M*x*x | 4 | 12",
                "$M*(x + 1) + $M'*(2x) + $M'*(x + 1) | 15 | 34",
                "$A'*(i*$b) + x | -13 | -14",
                "sum(i*($A*x)) + mean($A*x) + x | 90 | 91",
                "let r = $A*x; r[3] + x | 18 | 19",
                "let r = $A*x; $A'*r[i-1] | 70 | 86",
                "dot(x, $q) + x | 51 | 52",
                "$A[3,1]*x - norm($b*$b + $b*$b*$b) | 3 | 8",
                "let K[i,j] = 10i + j + n; K*x + K'*x | 100 | 133"
            })
    void productsMeanWhatTheyDoOnPaper(String text, double first, double second) {
        try (Evaluator f = new Evaluator(Problem.of(text, DATA).size(2))) {
            f.at(7, -3);
            assertThat(f.at(1, 2)).containsExactly(first, second);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "$A*x | $A has 2 columns, but $A has 3 rows",
                "$M*x - $b | $M has 2 rows, but $b has 3 components",
                "$A*$A*x | $A has 2 columns, but $A has 3 rows",
                "$A*x - $b | more equations than unknowns",
                "$M*u + u^3 = 1 | call a vector of unknowns x",
                "x - $A | $A is 3 × 2",
                "$M + x | This is a matrix",
                "exp($M)*x | This is a matrix",
                "x*$M | A vector cannot multiply a matrix",
                "$M.*x | no elementwise product",
                "$M^2*x | no powers",
                "x' | This is a row",
                "$M[i]*x | needs two subscripts",
                "$M[3,1]*x | no entry [3,1]",
                "let K[i,j] = x; K*x | only i, j, n and numbers"
            })
    void slipsAreNamed(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text, DATA))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"free", "nonneg", "box(-1, 0.5)", "box([0, -3], [1, -2])", "simplex(1)", "ball(1)"})
    void projIsTheProjectionOntoTheProblemsSet(String set) {
        Problem problem = Problem.of("proj($M*x)", DATA).on(set);
        double[] expected = {3, -3};
        problem.set().project(expected);
        try (Evaluator f = new Evaluator(problem)) {
            assertThat(f.at(2, -1)).containsExactly(expected);
        }
    }

    @Test
    void aTypedMatrixIsKeptOnlyForItsOwnSizeAndEdition() {
        String text = "let K[i,j] = tanh(i/(j + n))^0.3; K*x";
        Formula shared = Formula.parse(text);
        for (int edition : new int[] {1, 2, 1}) {
            for (int n : new int[] {30, 40}) {
                double[] x = new SplittableRandom(1).doubles(n, -1, 1).toArray();
                assertThat(Edition.during(edition, () -> shared.at(x)))
                        .isEqualTo(Edition.during(
                                edition, () -> Formula.parse(text).at(x)));
            }
        }
    }

    @Test
    void aFormulaKnowsTheDiagonalsOfItsJacobian() {
        assertThat(diagonals(Problem.of("x - x[i-1,j] + x[i,j+1]").grid(4, 5))).containsExactly(-5, 0, 1);
        assertThat(diagonals(Problem.of("F[i] = x + x[i+1]; F[n] = x[1]").size(9)))
                .containsExactly(-8, 0, 1);
        assertThat(diagonals(Problem.of("let u = x*x[i+1]; u[i-3] + sum(i)").size(9)))
                .containsExactly(-3, -2);
        assertThat(diagonals(Problem.of("x - proj($M'*x)", DATA).on("box([0, 0], 1)")))
                .containsExactly(-1, 0);
        assertThat(diagonals(Problem.of("x - proj(x)").on("ball(1)"))).isNull();
        assertThat(diagonals(Problem.of("x + x[1]"))).isNull();
    }

    private static int[] diagonals(Problem problem) {
        try (Sweeper sweeper = new Sweeper(problem.size(), 1)) {
            return problem.compile(sweeper).diagonals().orElse(null);
        }
    }

    @Test
    void threadsDoNotShowInAFormulaWithVectorsOfTwoLengths() {
        int n = 40_001;
        SplittableRandom random = new SplittableRandom(1);
        Matrix a = Matrix.sparse(
                70_003,
                n,
                random.ints(200_000, 0, 70_003).toArray(),
                random.ints(200_000, 0, n).toArray(),
                random.doubles(200_000).toArray());
        Problem problem =
                Problem.of("let r = $A*x - 1; $A'*if(r < 0, r, tanh(r)) + x + mean(r)", Variables.of(Map.of("A", a)));
        Solver solver = Solver.of("ilr").maxIterations(3);
        assertThat(solver.threads(2).solve(problem).digest())
                .isEqualTo(solver.threads(1).solve(problem).digest());
    }

    @Test
    void itIsShownInWholeVectors() {
        assertThat(Formula.parse("let r = $A*x - $b; $A'*r + x*x", DATA).latex())
                .isEqualTo(
                        "\\begin{aligned}r &= A\\,x - b \\\\ F(x) &= A^\\top\\,r + x \\odot x\\end{aligned},\\quad A \\in \\mathbb{R}^{3 \\times 2}");
    }
}
