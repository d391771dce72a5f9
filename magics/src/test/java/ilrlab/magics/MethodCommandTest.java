package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodCommandTest {
    private static final String TEXT = "c = 0.5  # <b>damped</b>\nbeta = c*F'y/|G|^2\ninertia = min(0.2, 1/(k^2*|s|))";

    private final FakeHost host = new FakeHost();

    @AfterEach
    void forget() {
        Methods.reset();
    }

    @Test
    void aTypedMethodServesEveryCommandAndProvenanceHoldsItsText() {
        host.values.put("m", Magics.run("method", "mine", TEXT, host).orElseThrow());
        assertThat(Json.text(host.outputs.get(0).bundle(), Output.MARKDOWN))
                .contains("\\beta = \\frac{c\\,F^\\top y}{\\|G\\|^{2}}");
        List<Magic.Result> results = List.of(
                host.run("solve", "exp(x)-2 --method mine(c=1),$m"),
                host.run("profile", "--problem p1 --n 10 --method mine"),
                host.run("tune", "--problem p1 --n 10 --method mine --vary c=0:1 --budget 3"),
                host.run("explain", "x^3-i --n 2 --method mine"),
                host.run("denoise", "camera --noise 0.1 --model paper --method mine --quiet"));
        assertThat(results).allSatisfy(result -> {
            assertThat(result.succeeded()).isTrue();
            assertThat(Json.text(
                            Json.items(result.settings().orElseThrow(), "methods")
                                    .get(0),
                            "text"))
                    .isEqualTo(TEXT);
        });
        assertThat(((ExplainResult) results.get(3)).table().columnNames()).contains("inertia");
    }

    @Test
    void aLabelStandsInTablesAndLegendsButNotInTheLineToPaste() {
        SolveResult result = host.solve("x-2 --method \"Dai's (new)=dk(theta=0.1), Old=ilr\"");
        assertThat(result.table().stringColumn("method").asList()).containsExactly("Dai's (new)", "Old");
        assertThat(result.get("Old").method().name()).isEqualTo("ilr");
        assertThat(host.shown()).contains("Chart: Convergence (Dai's (new), Old)");
        assertThat(((TuneResult) host.run("tune", "--problem p1 --n 10 --method New=ilr --vary rho=0.3:0.5 --budget 2"))
                        .bestText())
                .startsWith("ilr");
    }

    @Test
    void whatMethodsPrintsIsAFileThatGivesTheSameBits(@TempDir Path folder) throws IOException {
        for (Method method :
                Methods.all().stream().filter(one -> !one.text().isEmpty()).toList()) {
            Path file = Files.writeString(
                    folder.resolve("copy.method"),
                    host.run("methods", method.name()).toString());
            SolveResult both = host.solve("xia2025/p5 --n 9 --quiet --method \"" + method.name() + "," + file + "\"");
            assertThat(both.get(1).digest()).as(method.name()).isEqualTo(both.digest());
        }
        assertThat(Methods.all()).filteredOn(one -> one.text().isEmpty()).hasSize(8);
    }

    @Test
    void theOverviewHasALineForEachMethodAndTheFirstEditionKeepsItsAll() {
        Magics.run("method", "mine --quiet", TEXT, host);
        assertThat(host.run("methods", "").toString().lines())
                .hasSize(42)
                .anyMatch(line -> line.matches("mine +inertia *"));
        assertThat(host.solve("x-2 --n 1 --method all --edition 1 --quiet").solutions())
                .hasSize(17);
    }

    @Test
    void aStepperCanBeExplained() {
        ExplainResult result = (ExplainResult) host.run("explain", "x^3+x-i --n 2 --method tseng");
        assertThat(result.table().columnNames()).containsExactly("iteration", "residual");
        assertThat(result.path()).hasSize(result.solution().iterations() + 1);
    }

    @Test
    void aFilesNotesAreShownAndItsNameIsNeverThatOfABuiltInMethod(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("prp.method"), "alpha = 0.3; direction = F");
        host.solve("exp(x)-2 --method \"" + file + "\"");
        assertThat(host.printed).contains("prp.method: Nothing uses alpha. For inertia");
        assertThat(host.shown()).contains("-F took the place of most of its directions");
    }
}
