package ilrlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 7", "7, 1", "3, 5", "49, 49", "31, 107"})
    void aNeighbourOutsideTheGridIsZero(int rows, int columns) {
        double[] x = new SplittableRandom(1).doubles(rows * columns).toArray();
        ToDoubleBiFunction<Integer, Integer> at =
                (i, j) -> i < 1 || i > rows || j < 1 || j > columns ? 0 : x[(i - 1) * columns + j - 1];
        double[] expected = new double[x.length];
        Arrays.setAll(expected, k -> {
            int i = k / columns + 1;
            int j = k % columns + 1;
            double u = at.applyAsDouble(i - 1, j + 1);
            return at.applyAsDouble(i + 1, j)
                    + 2 * at.applyAsDouble(i, j - 2)
                    + u * u
                    + (double) i / rows
                    + (double) j / columns
                    + x[0]
                    + x.length;
        });
        try (Evaluator f = new Evaluator(
                Problem.of("let u = x^2; x[i+1,j] + 2x(i, j-2) + u[i-1,j+1] + i/rows + j/cols + x[1,1] + n")
                        .grid(rows, columns))) {
            assertThat(f.at(x)).containsExactly(expected);
        }
    }

    @Test
    void whatLiesPastASideCannotLeakIn() {
        try (Evaluator f = new Evaluator(Problem.of("x[i,j-1]").grid(2, 2))) {
            assertThat(f.at(1, Double.NaN, 3, 4)).containsExactly(new double[] {0, 1, 0, 3}, within(0.0));
        }
    }

    @Test
    void aTypedStartKnowsTheGridAndASuitesDoesNot() {
        Problem problem = Problem.of("x").grid(2, 3);
        assertThat(problem.from("10i + j").startPoint()).containsExactly(11, 12, 13, 21, 22, 23);
        assertThat(problem.from("c6").startPoint())
                .containsExactly(Start.parse("i/n", Variables.NONE).point(6));
    }

    @Test
    void aPlainSizeGivesTheSquarestGridAndAMatrixOfValuesItsOwn() {
        assertThat(Problem.of("x - j").size(10_000).grid()).contains(new Grid(100, 100));
        assertThat(Problem.of("x - j").grid()).contains(new Grid(25, 40));
        assertThat(Problem.of("x - i").grid()).isEmpty();
        Problem given =
                Problem.of("x - $f[i,j]", Variables.of(Map.of("f", new double[][] {{1, 2, 3, 4, 5}, {6, 7, 8, 9, 10}
                })));
        assertThat(given.grid()).contains(new Grid(2, 5));
        assertThat(given.formula().orElseThrow().at(new double[10])[5]).isEqualTo(-6);
        assertThatThrownBy(() -> new Evaluator(given.grid(5, 2))).hasMessageContaining("grid 2x5, but the grid is 5x2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x[i-1] | two subscripts",
                "x[j,i] | a row and a column",
                "x[i,1] | For an edge",
                "x[4,1] | does not have",
                "F[1] = x; F[i] = x | cannot have the row F[1]",
                "F[1,1] = x | the one row is F[i,j]"
            })
    void slipsAreNamed(String text, String message) {
        assertThatThrownBy(() -> new Evaluator(Problem.of(text).grid(3, 3)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void itIsShownWithBothSubscripts() {
        assertThat(Problem.of("4x - x[i-1,j+1]").grid(3, 4).latex())
                .startsWith("F_{i,j}(x) = 4\\,x_{i,j} - x_{i-1,j+1},")
                .endsWith("n = 3 \\times 4");
    }
}
