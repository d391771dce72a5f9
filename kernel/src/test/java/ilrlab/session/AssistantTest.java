package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.magics.command.Completions;
import ilrlab.session.assist.Assistant;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistantTest extends SessionCase {
    /** Each cell that the completions would give. */
    private List<String> completed(String typed) {
        String cell = typed.replace("\\n", "\n");
        Completions found = session.assistant().complete(cell, cell.length());
        return found.matches().stream()
                .map(match -> (cell.substring(0, found.start()) + match).replace("\n", "\\n"))
                .toList();
    }

    /** A bar marks the cursor. */
    private String inspected(String typed) {
        return session.assistant()
                .inspect(typed.replace("|", ""), typed.indexOf('|'))
                .orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Math.sq | rt(
            Solver.of("ilr").tole | rance(
            import java.util.concurrent.CountDo | wnLatch
            int f(int k) { return k; }\\nvar p = Problem.of("x");\\np.siz | e(
            double g(double longName) { return longN | ame
            var r = %solve x\\nr.dige | st()
            %time Math.sq | rt(
            %%time\\nMath.sq | rt(
            %sol | ve
            var r = %prof | ile
            %%ti | me
            %time %sol | ve
            %help deno | ise
            %solve x --meth | od
            %solve x --method=vrm | ilp
            %solve x --method ilr,vrm | ilp
            %solve x --method "ilr(mu=1, gam | ma=
            %solve x --method ilr(search=pla | in
            %solve x --set simp | lex
            %solve --n 5 fang2022/p | 2
            %solve xia2025/p5 --start ran | dom(
            %profile --suite ibr | ahim2020
            %profile --metric eval | uations
            %denoise chel | sea
            %denoise camera --quiet --model nonl | ocal
            %denoise camera --impulses ran | dom
            %load src/ma | in/
            """)
    void completes(String typed, String rest) {
        assertThat(completed(typed)).contains(typed + rest).allMatch(cell -> cell.startsWith(typed));
    }

    @Test
    void completesVariablesAndProblemsAndNothingInAFormula() {
        shown("double alpha = 1;");
        assertThat(completed("%solve \"x - $al")).containsExactly("%solve \"x - $alpha");
        assertThat(completed("%solve xia2025/")).hasSize(7);
        assertThat(completed("%solve x --n 5 ")).contains("%solve x --n 5 --method");
        assertThat(completed("%%solve\\nF[1] = Ma")).isEmpty();
        assertThat(completed("/*\\n%sol")).doesNotContain("/*\\n%solve");
    }

    @Test
    void inspectShowsSignaturesAndOurDocComments() {
        assertThat(inspected("Sets.par|se"))
                .contains("Sets.parse(String text, int n, ", "The set that text such as box(0, inf)");
        assertThat(inspected("Sets.box(1, |")).contains("Sets.box(double low, double high)");
        assertThat(inspected("SolveRes|ult")).contains("The value of %solve");
        assertThat(inspected("var r = %solve x\nr.table|()")).contains("A row for each method.");
        assertThat(inspected("Sets.box(1, 2)|")).contains("Sets.box(double low, double high)");
        assertThat(inspected("display(|)")).contains("Shows a table");
        assertThat(inspected("slider(|")).contains("A slider over the real numbers");
        assertThat(inspected("slider(\"a\", 1, 9).log(|")).contains("Moves evenly in the logarithm");
        assertThat(inspected("Las|so")).contains("Lasso: ");
        assertThat(inspected("Math.sqrt(|")).contains("double Math.sqrt(double");
        assertThat(inspected("%sol|ve x")).contains("Usage: %solve", "--max-iter");
        assertThat(inspected("%maven a:b|")).contains("Usage: %maven");
        assertThat(inspected("nothingLikeIt|")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 1 | COMPLETE
            int a = 1; if (a > 0) { | INCOMPLETE
            1 + | INCOMPLETE
            /* open | INCOMPLETE
            int a = 1) | INVALID
            %solve x | COMPLETE
            %%solve\\nx - 1 | INCOMPLETE
            %%solve\\nx - 1\\n | COMPLETE
            Solver? | COMPLETE
            """)
    void knowsWhetherACellIsFinished(String cell, Assistant.Readiness readiness) {
        assertThat(session.assistant().readiness(cell.replace("\\n", "\n"))).isEqualTo(readiness);
    }

    @Tag("slow")
    @Test
    void anyCursorInAnyTextGetsAnAnswer() {
        String[] pieces = {
            "%",
            "%%",
            "solve",
            "time",
            " ",
            "\n",
            "\r\n",
            "--method",
            "=",
            "(",
            ")",
            "\"",
            "$",
            "x",
            ".",
            ";",
            "{",
            "/*",
            ",",
            "𝛽"
        };
        Random random = new Random(5);
        for (int trial = 0; trial < 150; trial++) {
            String cell = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            int cursor = random.nextInt(cell.length() + 1);
            assertThat(session.assistant().complete(cell, cursor).start())
                    .as(cell)
                    .isBetween(0, cursor);
            assertThat(session.assistant().inspect(cell, cursor).orElse("none"))
                    .as(cell)
                    .isNotBlank();
            assertThat(session.assistant().readiness(cell)).isNotNull();
        }
    }

    @Test
    void theBodyOfAMethodCompletesItsOwnNamesAndTheLanguages() {
        String cell = "%%method mine\ntheta = 1\nwei";
        assertThat(session.assistant().complete(cell, cell.length()).matches()).containsExactly("weight = ");
        assertThat(session.assistant()
                        .complete(cell + "ght = th", cell.length() + 8)
                        .matches())
                .containsExactly("theta");
        shown(cell + "ght = theta");
        assertThat(session.assistant().complete("%solve x --method min", 21).matches())
                .containsExactly("mine");
        assertThat(session.assistant().complete("%solve x --method mine(th", 25).matches())
                .containsExactly("theta=");
    }
}
