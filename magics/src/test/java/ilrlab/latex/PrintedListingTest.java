package ilrlab.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrintedListingTest {
    private static String latex(List<String> row) {
        return new PrintedListing(List.of(row, row), column -> column == 0).latex("", List.of());
    }

    @Test
    void longTextWrapsBeforeAnythingShrinks() {
        assertThat(latex(List.of("word", "1"))).contains("fontsize{9.0pt}", "{lr}");
        assertThat(latex(List.of("word ".repeat(40), "1"))).contains("fontsize{9.0pt}", "\\arraybackslash}p{");
    }

    @Test
    void numbersThatAreTwiceAsWideAsThePageShrinkByHalf() {
        assertThat(latex(Collections.nCopies(16, "1234567890")))
                .contains("fontsize{4.5pt}")
                .doesNotContain("p{");
    }
}
