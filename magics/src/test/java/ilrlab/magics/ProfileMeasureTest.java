package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import ilrlab.description.Description;
import ilrlab.display.Json;
import ilrlab.problem.Definition;
import ilrlab.problem.Measure;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileMeasureTest {
    private static final Problem SIGNAL =
            measured("signal", "x^3 + x - 10", new Measure("error", x -> Math.abs(x[0] - 2)));
    private static final Problem IMAGE = measured("image", "x - 30", new Measure("PSNR", x -> x[0]));

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    /** A model in two unknowns. */
    static Problem measured(String name, String formula, Measure measure) {
        return Problem.of(Definition.of(
                name, 2, Problem.of(formula).size(2)::compile, threads -> 1, Description.of(name), measure));
    }

    @BeforeEach
    void nameValues() {
        host.values.putAll(Map.of("signal", SIGNAL, "image", IMAGE, "out", folder.resolve("out.csv")));
    }

    private ProfileResult profile(String line) {
        return (ProfileResult) host.run("profile", "--metric evaluations " + line);
    }

    private static double error(String start) {
        return Math.abs(
                Solver.of("ilr").maxIterations(2).solve(SIGNAL.from(start)).x(0) - 2);
    }

    @Test
    void eachMeasureIsAColumnOfEveryTableAlsoForAFailedRun() throws IOException {
        ProfileResult result = profile("--problem $signal,$image,x --start 1,5 --method ilr --max-iter 2 --csv $out");
        List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
        assertThat(lines.get(0)).endsWith(",seconds,error,PSNR");
        assertThat(lines.get(1)).contains("max_iterations").endsWith("," + Numbers.exact(error("1")) + ",");
        assertThat(lines.get(5)).endsWith(",,");

        double mean = (error("1") + error("5")) / 2;
        JsonElement json = JsonParser.parseString(result.json());
        assertThat(Json.at(Json.items(json, "summary").get(0), "mean_error").getAsDouble())
                .isEqualTo(mean);
        assertThat(Json.at(Json.items(json, "runs").get(1), "error").getAsDouble())
                .isEqualTo(error("5"));
        assertThat(host.shown()).contains("mean error", "mean PSNR", "solved or not: 2 of 6");
        assertThat(result.latex())
                .contains(
                        Numbers.rounded(mean, 4),
                        Numbers.rounded(error("5"), 4),
                        "\\multicolumn{3}{c}{evaluations} & \\multicolumn{3}{c}{error}",
                        "PSNR");
        assertThat(result.tables().columns("evaluations").latex()).doesNotContain("PSNR");
        assertThat(profile("--from $out").results().runs()).hasSize(6);
    }

    @Test
    void seedsGiveTheirMean() {
        ProfileResult result = profile("--problem $signal --start random(1) --repeat 2 --method ilr --max-iter 2");
        assertThat(result.results().runs().get(0).measures())
                .isEqualTo(Map.of("error", (error("random(1)") + error("random(2)")) / 2));
    }

    @Test
    void theColumnIsRefusedWhereNoProblemHasOne() {
        assertThatThrownBy(() -> profile("--problem x --latex $out --columns measure"))
                .hasMessageContaining("None of these problems has a measure");
    }
}
