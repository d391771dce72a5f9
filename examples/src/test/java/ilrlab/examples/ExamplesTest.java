package ilrlab.examples;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Output;
import ilrlab.runner.Runner;
import ilrlab.session.CellFiles;
import ilrlab.session.Frontend;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static String printedBy(Consumer<String[]> main) {
        PrintStream real = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            main.accept(new String[0]);
        } finally {
            System.setOut(real);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theFormulaExampleFindsLogTwo() {
        assertThat(printedBy(SolveFormula::main)).contains("converged", "x[1] = 0.693147");
    }

    @Test
    void theCournotExampleFindsTheClosedFormEquilibrium() {
        assertThat(printedBy(CournotEquilibrium::main)).contains("converged", "outputs: 30.000 20.000 10.000");
    }

    @Test
    void theTuningExampleLeavesOutTheProblemThatIsNotMonotone() {
        assertThat(printedBy(TuneOwnMethod::main))
                .contains("in 5 of 6 problems")
                .containsPattern("damped\\(.*\\) gains [1-9]");
    }

    static Stream<Path> scripts() throws IOException {
        return Files.list(Path.of("scripts"));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    @Tag("slow")
    void everyScriptRunsToItsEnd(Path script) {
        StringBuilder shown = new StringBuilder();
        Frontend frontend = new Frontend() {
            @Override
            public void write(String stream, String text) {
                shown.append(text);
            }

            @Override
            public void display(Output output) {
                shown.append(output.text());
            }

            @Override
            public void progress(String line) {}
        };
        assertThat(Runner.script(CellFiles.read(script), List.of(), Optional.empty(), frontend))
                .as("%s", shown)
                .isZero();
        assertThat(shown).isNotEmpty();
    }
}
