package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Output;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.inverse.Estimate;
import ilrlab.matrix.Matrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InverseCommandsTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private RecoverResult recover(String line) {
        return (RecoverResult) host.run("recover", line);
    }

    private DeblurResult deblur(String line) {
        return (DeblurResult) host.run("deblur", line);
    }

    private static Picture crop() {
        Picture photo = ImageFiles.open("camera").picture();
        return Picture.of(
                48, 40, 1, 255, (band, pixel) -> photo.sample(0, (120 + pixel / 48) * 512 + 230 + pixel % 48));
    }

    private String file(String name) {
        return '"' + folder.resolve(name).toString() + '"';
    }

    @Test
    void recoverShowsTheTableTheSignalsAndTheErrorAndWritesThem() throws IOException {
        RecoverResult result = recover("--n 256 --method ilr,New=auto --tau 1% --out " + file("x.csv") + " --latex "
                + file("t.tex") + " --pictures " + file("s.svg"));

        assertThat(host.outputs)
                .map(output -> output.bundle().keySet().iterator().next())
                .containsExactly(Output.HTML, Output.PLOTLY, Output.PLOTLY);
        assertThat(result.lasso().tau()).isEqualTo(0.01 * result.lasso().largestTau());
        assertThat(result.mse()).isLessThan(1e-4);
        assertThat(Matrix.read(folder.resolve("x.csv")).transposed().toArray()[1])
                .isEqualTo(result.get("new").x());
        assertThat(Files.readString(folder.resolve("t.tex")))
                .containsOnlyOnce("\\toprule")
                .contains("method & MSE");
        assertThat(Files.readString(folder.resolve("s.svg"))).contains("<svg");
    }

    @Test
    void aPapersTableAndFigureTakeACaptionAndAWidth() throws IOException {
        // Wide enough for one block, however many digits the seconds take.
        recover(
                "--n 64 --method ilr,nesterov --max-iter 20 --quiet --caption Recovery --label tab:r --width 200mm --latex "
                        + file("t.tex") + " --figure-width 3in --figure " + file("e.pdf"));
        String table = Files.readString(folder.resolve("t.tex"));
        assertThat(table).contains("\\caption{Recovery. ", "\\label{tab:r}", "seconds are rough");
        List<String[]> rows = table.lines()
                .filter(line -> line.matches("(ilr|nesterov)\\S* &.*"))
                .map(line -> line.split(" & ", -1))
                .toList();
        assertThat(rows)
                .as("the better error")
                .filteredOn(cells -> cells[1].contains("textbf"))
                .hasSize(1);
        assertThat(rows).as("costs").noneMatch(cells -> (cells[4] + cells[5] + cells[6]).contains("textbf"));
        try (PDDocument figure = Loader.loadPDF(folder.resolve("e.pdf").toFile())) {
            assertThat(figure.getPage(0).getMediaBox().getWidth()).isCloseTo(216, within(0.01f));
        }
        assertThatThrownBy(() -> recover("--figure-width 3 --figure " + file("e.pdf")))
                .hasMessageContaining("as in 160mm");
    }

    @Test
    void repeatsAreTheMeansOverSuccessiveSeeds() {
        double[] each = IntStream.of(4, 5, 6)
                .mapToDouble(seed -> recover("--n 128 --method nesterov --quiet --seed " + seed)
                        .mse())
                .toArray();
        RecoverResult result = recover("--n 128 --method nesterov --seed 4 --repeat 3 --json");
        JsonObject json = JsonParser.parseString(host.printed.toString()).getAsJsonObject();

        assertThat(json.get("mse").getAsDouble()).isEqualTo((each[0] + each[1] + each[2]) / 3);
        assertThat(json.getAsJsonArray("repeats")).hasSize(3);
        assertThat(result.runs().doubleColumn("MSE").asDoubleArray()).isEqualTo(each);
    }

    @Test
    void ownDataComeFromFilesOrVariablesAndAreNeverOverwritten() throws IOException {
        Files.writeString(folder.resolve("A.csv"), "20,0,0\n0,0.5,0\n");
        Files.writeString(folder.resolve("b.csv"), "b\n60\n-1\n");
        host.values.putAll(Map.of("A", new double[][] {{20, 0, 0}, {0, 0.5, 0}}, "b", new double[] {60, -1}));
        String files = "--matrix " + file("A.csv") + " --observed " + file("b.csv") + " --tau 0.1";
        RecoverResult result = recover(files);

        assertThat(result.x()).containsExactly(new double[] {3 - 0.1 / 400, -1.6, 0}, within(1e-3));
        assertThat(recover("--matrix $A --observed $b --tau 0.1").x()).isEqualTo(result.x());
        assertThat(result.table().columnNames()).doesNotContain("MSE");
        assertThat(result.settings().orElseThrow().getAsJsonArray("data")).hasSize(2);
        assertThatThrownBy(() -> recover(files + " --out " + file("b.csv"))).hasMessageContaining("two purposes");
        assertThatThrownBy(() -> recover(files + " --spikes 3")).hasMessageContaining("leave them out");
        assertThatThrownBy(() -> recover("--matrix $A")).hasMessageContaining("--observed");
    }

    @Test
    void aRunThatStopsShortSaysSo() {
        assertThat(recover("--n 128 --max-iter 5").succeeded()).isFalse();
        recover("--n 128 --stop-change 1e-2");

        assertThat(host.shown()).contains("stopped short of the minimum", "the objective hardly changed");
    }

    @Test
    void deblurRestoresItsOwnExperimentAndTheSameImageFromAFile() {
        host.values.put("sharp", Pictures.toImage(crop()));
        DeblurResult trial = deblur("$sharp --blur motion(5, 30) --noise 0.2% --latex " + file("t.tex"));
        ImageFiles.write(Pictures.of(trial.blurred()), folder.resolve("seen.png"));
        String own = file("seen.png") + " --blurred --blur motion(5, 30) --reference $sharp";
        DeblurResult result = deblur(own + " --out " + file("out.png"));

        assertThat(host.outputs.subList(0, 3))
                .map(output -> output.bundle().keySet().iterator().next())
                .containsExactly(Output.PNG, Output.HTML, Output.PLOTLY);
        assertThat(result.psnr()).isGreaterThan(Quality.psnr(crop(), Pictures.of(trial.blurred())) + 5);
        assertThat(Quality.psnr(
                        crop(), ImageFiles.open(folder.resolve("out.png")).picture()))
                .isCloseTo(result.psnr(), within(1e-9));
        assertThatThrownBy(() -> deblur(own + " --out " + file("seen.png"))).hasMessageContaining("two purposes");
        assertThatThrownBy(() -> result.save(folder.resolve("seen.png"))).hasMessageContaining("would be lost");
    }

    @Test
    void aBlurMayBeTypedOrAVariableOrAFileOrAnImage() throws IOException {
        host.values.putAll(Map.of("sharp", crop(), "K", new double[][] {{1, 2}, {0, 5}}));
        Files.writeString(folder.resolve("k.csv"), "1,2\n0,5\n");
        ImageFiles.write(
                Picture.of(2, 2, 1, 255, (band, pixel) -> new int[] {1, 2, 0, 5}[pixel]), folder.resolve("k.png"));

        assertThat(Stream.of("$K", file("k.csv"), file("k.png"))
                        .map(blur -> deblur("$sharp --max-iter 3 --quiet --blur " + blur)
                                .objective()))
                .containsOnly(
                        deblur("$sharp --max-iter 3 --quiet --blur [1 2; 0 5]").objective());
    }

    @Test
    void theirProblemsServeOtherCommandsWithTheirMeasures() {
        host.values.put("sharp", crop());
        RecoverResult signal = recover("--n 128 --seed 2 --tau 1% --method nesterov --quiet");
        DeblurResult image = deblur("$sharp --blur box(3) --noise 0.01 --quiet");
        host.values.put("signal", signal);
        Map<String, Estimate> expected = Map.of(
                "$signal", signal.get(0),
                "recover(n=128, seed = 2, tau=1%)", signal.get(0),
                "deblur($sharp, blur=box(3), noise=0.01, grey)",
                        image.get(0).estimate().orElseThrow());

        expected.forEach((text, estimate) -> {
            SolveResult solved = (SolveResult) host.run("solve", text + " --method nesterov --quiet");
            assertThat(solved.digest()).isEqualTo(estimate.solution().digest());
            assertThat(solved.get(0).problem().measure().orElseThrow().of(solved.x()))
                    .isEqualTo(estimate.measure());
        });
        assertThatThrownBy(() -> host.run("solve", "recover(spike=3)")).hasMessageContaining("--spikes");
    }
}
