package ilrlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Variables VARIABLES =
            Variables.of(Map.of("a", -2, "b", new double[] {10, 20, 30}, "word", "text"));

    private static double[] at(String text, double... x) {
        return Formula.parse(text, VARIABLES).at(x);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            -x^2 : -9
            2^3^2 : 512
            2^-x : 0.125
            2x : 6
            2 x (1) : 6
            x**2 : 9
            x.^2 .* x ./ 2.*x : 40.5
            2.^x : 8
            x − 1 : 2
            2e-3 : 0.002
            2e−3 : 0.002
            (x+1)(x-1) : 8
            x² + 2x³ : 63
            3x^2 - -x : 30
            $a^2 : 4
            2$a x : -12
            1/2*x : 1.5
            min(x, 5, 2) + max(x, 4) : 6
            x^0.5 * sqrt(x) - abs(-x)^1 + x^0 : 0.9999999999999996
            F(x) = x // a comment : 3
            """)
    void peopleCanTypeWhatTheyAreUsedTo(String text, double atThree) {
        assertThat(at(text, 3)).containsExactly(atThree);
    }

    @Test
    void spellingsOfOneFunctionGiveTheSameBits() {
        assertThat(at("2e^x", 0.3)).isEqualTo(at("2*exp(x)", 0.3));
        assertThat(at("ln(x)", 0.3)).isEqualTo(at("log(x)", 0.3));
        assertThat(at("2e-x", 0.3)).containsExactly(2 * Math.E - 0.3);
        assertThat(at("2π", 0)).containsExactly(2 * Math.PI);
    }

    @Test
    void aNeighbourOutsideTheVectorIsZero() {
        assertThat(at("x[i-1] + 10x(i+2)", 1, 2, 3)).containsExactly(30, 1, 2);
        assertThat(at("x[i+1000]", 1, 2)).containsExactly(0, 0);
    }

    @Test
    void rowsOverrideTheGeneralOneInAnyOrder() {
        assertThat(at("F[n] = x[1] + i\n\n x +\n 1; F(1) = -x[i+1]; F[n-1] = sum(i*x)", 1, 2, 3, 4))
                .containsExactly(-2, 3, 30, 5);
    }

    @Test
    void sumsAndFixedComponentsSeeTheWholeVector() {
        assertThat(at("x[n] * sum((x - mean(x))^2) + x[1]", 1, 2, 3)).containsExactly(7, 7, 7);
    }

    @Test
    void rowsAndArraysFixTheSize() {
        assertThat(Formula.parse("F[2] = x[1]; F[1] = x[2]").size()).hasValue(2);
        assertThat(Formula.parse("x - $b", VARIABLES).size()).hasValue(3);
        assertThat(Formula.parse("F[1] = x; x").size()).isEmpty();
        assertThat(at("x + $b[i-1] + $b[n]", 1, 2, 3)).containsExactly(31, 42, 53);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            1/2x # write '(1/2)*x' or '1/(2*x)'
            2^2x # write '(2^2)*x' or '2^(2*x)'
            x + e^-2x # write '(e^-2)*x' or 'e^(-2*x)'
            exq(x) # Did you mean 'exp'?
            X + x # Did you mean 'x'?
            x2 # Did you mean 'x[2]'?
            x - y # written with a $
            y # write x in place of y
            sin x # in brackets
            exp(x # ')' is missing
            x + # is missing here
            x) # does not belong
            2 3 # operator is missing
            0,5x # decimals are written with a point
            exp(x) = 2 = y # one '='
            |x| # abs(
            x[0] # count from 1
            F[1] = x[3]; F[2] = x # last row is F[2]
            x[2i] # A subscript is
            x(i^2) # write x*(...)
            min(x) # two or more
            x; 2x # given twice
            F[1] = x; F[3] = x # F[2] is missing
            F[i+1] = x # A row is
            F[1] = $b; F[2] = x # The sizes differ
            F[9] = x; x # no room for the row F[9]
            x[9] # does not exist for n = 3
            1e999 # too large
            $c # Unknown variable 'c'
            $word # a number, a double[], a double[][] or a Matrix
            "  " # is empty
            """)
    void badInputNamesItsCause(String text, String cause) {
        assertThatThrownBy(() -> at(text, 1, 2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theCaretIsUnderTheFault() {
        assertThatThrownBy(() -> at("2x + sinn(x)", 1)).hasMessageEndingWith("\n  2x + sinn(x)\n       ^");
    }

    @Test
    void formulasPastTheLimitsAreRefused() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(40_000) + "x")).hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> Formula.parse("-".repeat(40_000) + "x")).hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> Formula.parse("x+".repeat(40_000) + "x"))
                .hasMessageContaining("more than 500 operations");
        assertThatThrownBy(() -> Formula.parse(" ".repeat(100_001))).hasMessageContaining("limit is 100000");
        assertThat(at("x+".repeat(499) + "x", 1)).containsExactly(500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            exp(x)^2 - 1 # \\left(e^{x_{i}}\\right)^{2} - 1
            x - (x[i+1] - 1) # x_{i} - \\left(x_{i+1} - 1\\right)
            -2x*3 + (-x)^2 # -2\\,x_{i} \\cdot 3 + \\left(-x_{i}\\right)^{2}
            i/n*sin(x) # \\frac{i}{n}\\,\\sin\\left(x_{i}\\right)
            sum(x)*x # \\left(\\sum_{i=1}^{n} x_{i}\\right)\\,x_{i}
            1e-8x - $a # 10^{-8}\\,x_{i} - a,\\quad a = -2
            """)
    void latexHasTheBracketsThatItNeeds(String text, String latex) {
        assertThat(Formula.parse(text, VARIABLES).latex()).isEqualTo("F_{i}(x) = " + latex);
    }
}
