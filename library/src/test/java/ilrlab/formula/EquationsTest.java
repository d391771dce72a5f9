package ilrlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + y^2 = 5; exp(x) + x*y = 4 | x y | F[1] = x[1] + x[2]^2 - 5; F[2] = exp(x[1]) + x[1]*x[2] - 4",
                "y = x^2, x + y == 2 | x y | F[1] = x[2] - x[1]^2; F[2] = x[1] + x[2] - 2",
                "b - a; a*b - 2 | a b | F[1] = x[2] - x[1]; F[2] = x[1]*x[2] - 2",
                "x(1 - y) = 0; y(x - 2) = 1 | x y | F[1] = x[1]*(1 - x[2]); F[2] = x[2]*(x[1] - 2) - 1",
                "x10 = x2; x2 = 2x1; x1 = 1 | x1 x2 x10 | F[1] = x[3] - x[2]; F[2] = x[2] - 2x[1]; F[3] = x[1] - 1",
                "E - 0.5np.sin(E) = Math.PI/3 | E | F[1] = x[1] - 0.5sin(x[1]) - pi/3",
                "f = 2g; f + g = 3 | f g | F[1] = x[1] - 2x[2]; F[2] = x[1] + x[2] - 3",
                "2x = λ; x + j = 1; j = λx | j lambda x | F[1] = 2x[3] - x[2]; F[2] = x[3] + x[1] - 1; F[3] = x[1] - x[2]*x[3]",
                "let r = sqrt(u^2 + V^2); r = 2; u = r/4 # a circle | u V | F[1] = sqrt(x[1]^2 + x[2]^2) - 2; F[2] = x[1] - sqrt(x[1]^2 + x[2]^2)/4",
                "F[1] = p - q; F[2] = p*q - 1 | p q | F[1] = x[1] - x[2]; F[2] = x[1]*x[2] - 1",
                "t^3 - 2 | t | F[1] = x[1]^3 - 2",
                "exp(x) = 2 | x | F[1] = exp(x[1]) - 2"
            })
    void namesAreTheUnknownsInAlphabeticalOrder(String text, String names, String rows) {
        Problem problem = Problem.of(text);
        assertThat(problem.unknowns()).containsExactly(names.split(" "));
        double[] x = new SplittableRandom(1).doubles(problem.size()).toArray();
        assertThat(Formula.parse(text).at(x))
                .containsExactly(Formula.parse(rows).at(x));
    }

    @Test
    void equationsInComponentsAreRowsInOrder() {
        assertThat(Formula.parse("x[1] + x[2] = 3; sum(x^2) - 1").at(5, 7)).containsExactly(9, 73);
    }

    @Test
    void anEquationInXHasOneUnknownUnlessItIsGivenMore() {
        assertThat(Problem.of("exp(x) - 2").size()).isEqualTo(1000);
        assertThat(Problem.of("exp(x) = 2").size()).isOne();
        assertThat(Problem.of("exp(x) = 2").size(5).unknowns()).isEmpty();
        assertThat(Problem.of("exp(x) = 2").from("[1, 2]").size()).isEqualTo(2);
        assertThat(Problem.of("exp(x) = i").size()).isEqualTo(1000);
        assertThat(Problem.of("x + x[i-1] = 1").size()).isEqualTo(1000);
    }

    @Test
    void aFitHasDataOfAnyLengthAndItsSolutionIsReadByName() {
        Variables data = Variables.of(Map.of("t", new double[] {0, 1, 2}, "y", new double[] {1, 3, 5}));
        Problem fit = Problem.of("let r = a + b*$t - $y; mean(r) = 0; $t'*r = 0", data);
        Solution solution = Solver.of("auto").tolerance(1e-12).solve(fit);
        assertThat(solution.x("a")).isCloseTo(1, within(1e-10));
        assertThat(solution.x("b")).isCloseTo(2, within(1e-10));
        assertThatThrownBy(() -> solution.x("c")).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x + y = 1 | There is 1 equation in 2 unknowns: x, y.",
                "x + y = 1; x - y = 0; x*y = 2 | There are 3 equations in 2 unknowns",
                "xy + x = 3; x - y = 1 | For a product write x*y.",
                "a + e = 3; a - e = 1 | e, pi and n are no unknowns",
                "sinx = 0.5 | Did you mean 'sin(x)'?",
                "erf(x) = 0.5 | Formulas have no function erf",
                "p5 | Unknown name 'p5'",
                "x + y = i; x - y = 1 | only in equations with no i",
                "x[1] + y = 1; x[1] - y = 0 | Unknown name 'y'",
                "x = y = 1 | An equation has one '='",
                "x = 1,5 | decimals are written with a point",
                "x > 1 | A comparison goes into if",
                "let n = 3; x | n has a meaning already",
                "let a = b; let b = 2; x - a | b is used above",
                "let a = 1 | only let lines",
                "let a = 1; x - a[2] | takes no subscript",
                "if(x, 1, 2) | A comparison is missing"
            })
    void slipsAreNamed(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesThatDoubleTheWorkLineByLineAreRefused() {
        String text = IntStream.range(1, 60)
                .mapToObj(k -> "let a" + k + " = a" + (k - 1) + "*a" + (k - 1))
                .collect(Collectors.joining("; ", "let a0 = x; ", "; a59"));
        assertThatThrownBy(() -> Formula.parse(text)).hasMessageContaining("written out");
    }

    @Test
    void choicesCompareAsJavaDoesAndHideTheOtherBranch() {
        double[] values = {Double.NEGATIVE_INFINITY, -1, -0.0, 0, 1, Double.POSITIVE_INFINITY, Double.NaN};
        Map<String, BiPredicate<Double, Double>> relations = Map.of(
                "x < $b",
                (a, b) -> a < b,
                "x <= $b",
                (a, b) -> a <= b,
                "x > $b",
                (a, b) -> a > b,
                "x ≥ $b",
                (a, b) -> a >= b,
                "x == $b",
                (a, b) -> a.doubleValue() == b,
                "x != $b",
                (a, b) -> a.doubleValue() != b,
                "x > 0",
                (a, b) -> a > 0,
                "-1 < x <= $b",
                (a, b) -> -1 < a && a <= b,
                "(x < 0 or x < $b) and x != -1",
                (a, b) -> (a < 0 || a < b) && a != -1);
        relations.forEach((condition, holds) -> {
            for (double b : values) {
                double[] expected = Arrays.stream(values)
                        .map(a -> holds.test(a, b) ? a : 1 / a)
                        .toArray();
                assertThat(Formula.parse("if(" + condition + ", x, 1/x)", Variables.of(Map.of("b", b)))
                                .at(values))
                        .as(condition + b)
                        .isEqualTo(expected);
            }
        });
    }

    @Test
    void equationsAreShownAsTyped() {
        assertThat(Problem.of("let c = 2; x + y^2 = 5; x*y - c").latex())
                .isEqualTo("\\begin{aligned}&c = 2 \\\\ &x + y^{2} = 5 \\\\ &x\\,y - c = 0\\end{aligned}");
    }
}
