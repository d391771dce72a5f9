package ilrlab.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "12000000,12000000",
        "3e-13,3e-13",
        "0.30000000000000004,0.30000000000000004",
        "2e23,2e23",
        "0.0001,0.0001",
        "-0.0,-0",
        "4.9e-324,5e-324",
        "-1.5,-1.5"
    })
    void numbersAreWrittenShort(double value, String text) {
        assertThat(Numbers.exact(value)).isEqualTo(text);
    }

    @Property(seed = "1", tries = 2000)
    void numbersReadBackToTheSameBits(@ForAll long seed) {
        double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        if (Double.isFinite(value)) {
            assertThat(Double.doubleToLongBits(Double.parseDouble(Numbers.exact(value))))
                    .isEqualTo(Double.doubleToLongBits(value));
        }
    }

    @Test
    void listsSplitOnlyOutsideBracketsAndQuotes() {
        assertThat(Lists.split("ilr(mu=1, nu=0), [1, 2] ,'a,b'")).containsExactly("ilr(mu=1, nu=0)", "[1, 2]", "a,b");
        assertThatThrownBy(() -> Lists.split("a,,b")).hasMessageContaining("empty item");
    }

    @Test
    void aSlipGetsTheNearestNameAndAStrangerGetsThemAll() {
        List<String> known = List.of("sigma", "gamma", "rho");
        assertThat(Names.unknown("parameter", "sigam", known)).endsWith("Did you mean 'sigma'?");
        assertThat(Names.unknown("parameter", "q", known)).endsWith("Choose from sigma, gamma, rho.");
    }

    @Test
    void theCaretStandsUnderThePlaceInALongOrLaterLine() {
        assertThat(InputException.at("ab\ncde", 4, "Bad.")).hasMessage("Bad.\n  cde\n   ^");
        String[] lines = InputException.at("a".repeat(500) + "!" + "a".repeat(500), 500, "Bad.")
                .getMessage()
                .split("\n");
        assertThat(lines[1].indexOf('!')).isEqualTo(lines[2].indexOf('^')).isLessThan(80);
    }
}
