package ilrlab.latex;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.latex.PaperTable.Column;
import ilrlab.latex.PaperTable.Group;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static final String FORMULA =
            "x[i]-exp(cos((x[i-1]+x[i]+x[i+1])/(n+1)))+0.001*tanh(x[i])*sqrt(abs(x[i])+1)";

    /** The points are what pdflatex gives for the text at 9pt in a plain article. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            9.53e-07 # false # 32.89214
            0.000085 # true # 40.23285
            83.3% # true # 27.808
            ilr(rho=0.3, gamma=1.3) # false # 102.30487
            dfprpmhs # false # 38.35669
            MITTCGP-WF # false # 64.037
            2x - sin(abs(x)) + x[i-1]/(n+1) # false # 125.2339
            the quick brown fox jumps over a lazy dog # false # 172.25162
            """)
    void theEstimateIsNeverBelowWhatTexSetsNorFarAbove(String text, boolean bold, double points) {
        assertThat(Cell.of(text, bold).width()).isBetween(points, 1.12 * points);
    }

    @Test
    void textIsWrappedAtSpacesThenAtSignsThenAnywhere() {
        assertThat(Widths.wrap("ilr(rho=0.3, gamma=1.3)", 90)).containsExactly("ilr(rho=0.3,", "gamma=1.3)");
        assertThat(Widths.wrap("1234+5678+90", 40)).containsExactly("1234+", "5678+90");
        assertThat(Widths.wrap("1234567890", 20)).containsExactly("1234", "5678", "90");
        assertThat(Widths.wrap("𝑥𝑦", 1)).containsExactly("𝑥", "𝑦");
        assertThat(Widths.wrap("", 20)).containsExactly("");
    }

    @Test
    void aLongNameIsWrappedToLeaveRoomAndItsLinesCountTowardsThePage() {
        Column numbers = new Column(Cell.of("iter."), Collections.nCopies(30, Cell.of("1".repeat(40))));
        PaperTable table = new PaperTable(
                "",
                "",
                List.of(new Column(Cell.of("problem"), Collections.nCopies(30, Cell.of(FORMULA)))),
                List.of(new Group("A", List.of(numbers))));
        List<Tabular> parts = Layout.of(table, 345).tabulars(500);
        List<String> lines = List.of(parts.get(0)
                .rows()
                .get(0)
                .get(0)
                .replaceAll("\\\\(begin|end)\\{tabular}(\\[t]\\{@\\{}l@\\{}})?|[{}]|\\\\kern6pt ", "")
                .split("\\\\\\\\", -1));
        assertThat(String.join("", lines)).isEqualTo(FORMULA);
        assertThat(lines).allMatch(line -> Widths.of(line) + numbers.width() + 4 * Layout.PADDING <= 345);
        assertThat(parts).allMatch(part -> part.rows().size() * lines.size() * Widths.LINE_HEIGHT < 500);
        assertThat(parts.stream().flatMap(part -> part.rows().stream())).hasSize(30);
    }

    @Test
    void aGroupTooWideForThePageIsSplit() {
        Column wide = new Column(Cell.of("sec."), List.of(Cell.of("1".repeat(15))));
        PaperTable table = new PaperTable(
                "",
                "",
                List.of(new Column(Cell.of("n"), List.of(Cell.of("1")))),
                List.of(new Group("A", Collections.nCopies(4, wide))));
        assertThat(Layout.of(table, 345).tabulars(500))
                .map(part -> part.header().size())
                .containsExactly(5);
        assertThat(Layout.of(table, 220).tabulars(500))
                .map(part -> part.header().size())
                .containsExactly(3, 3);
    }

    @Test
    void signsThatPdflatexLacksOrWouldJoinStayWhatTheyWere() {
        assertThat(TexText.literal("‖Δx₁‖ ≤ 10⁻⁶")).isEqualTo("$\\|$$\\Delta$x$_1$$\\|$ $\\le$ 10$^{-}$$^{6}$");
        assertThat(TexText.literal("x--1")).isEqualTo("x-{}-1");
        assertThat(TexText.breakable("On " + FORMULA)).contains("\\hspace{0pt}");
        assertThat(TexText.breakable("On " + FORMULA).replace("\\hspace{0pt}", ""))
                .isEqualTo(TexText.literal("On " + FORMULA));
    }
}
