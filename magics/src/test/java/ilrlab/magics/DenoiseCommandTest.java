package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import ilrlab.display.Output;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.image.Denoiser;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenoiseCommandTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private DenoiseResult denoise(String line) {
        return (DenoiseResult) host.run("denoise", line);
    }

    private Picture smallPhoto() {
        Picture photo = ImageFiles.open("coffee").picture();
        return Picture.of(
                90,
                70,
                3,
                255,
                (band, pixel) -> Math.min(254, 1 + photo.sample(band, (150 + pixel / 90) * 600 + 200 + pixel % 90)));
    }

    @Test
    void itShowsPanelsATableWithARowForEachMethodAndAChart() {
        DenoiseResult result = denoise("camera --noise 70% --method ilr,wf");
        assertThat(host.outputs)
                .map(output -> output.bundle().keySet().iterator().next())
                .containsExactly(Output.PNG, Output.HTML, Output.PLOTLY);
        assertThat(result.table().columnNames())
                .contains("method", "PSNR", "SSIM", "iterations", "evaluations", "seconds");
        assertThat(result.table().stringColumn("method").asList()).containsExactly("ilr", "wf");
        assertThat(result.image().getWidth()).isEqualTo(512);
        assertThat(host.shown()).contains("Lav Varshney", "seconds are not comparable");
    }

    @Test
    void aNoisyFileIsRestoredToAFileAndMeasuredOnlyAgainstAReference() {
        Picture noisy = smallPhoto().withNoise(0.3, 5);
        host.values.putAll(Map.of(
                "in",
                folder.resolve("in.tif"),
                "out",
                folder.resolve("out.png"),
                "clean",
                Pictures.toImage(smallPhoto())));
        ImageFiles.write(noisy, folder.resolve("in.tif"));
        denoise("$in --json");
        assertThat(JsonParser.parseString(host.printed.toString())
                        .getAsJsonObject()
                        .keySet())
                .contains("model", "method", "noisy_pixels", "iterations", "evaluations", "seconds")
                .doesNotContain("psnr", "ssim");
        DenoiseResult result = denoise("$in --reference $clean --out $out --quiet");
        assertThat(Quality.psnr(
                        smallPhoto(), ImageFiles.open(folder.resolve("out.png")).picture()))
                .isEqualTo(result.psnr())
                .isGreaterThan(35);
    }

    @Test
    void aCleanImageIsUnchangedAndAJpegGetsItsWarning() {
        host.values.putAll(Map.of("clean", smallPhoto(), "jpeg", folder.resolve("a.jpg")));
        assertThat(denoise("$clean").get(0).picture()).isEqualTo(smallPhoto());
        assertThat(host.shown()).contains("No noise was found, so the image is unchanged");
        ImageFiles.write(smallPhoto().withNoise(0.1, 1), folder.resolve("a.jpg"));
        denoise("$jpeg");
        assertThat(host.shown()).contains("JPEG smears impulses");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            camra # Did you mean 'camera'?
            missing.png # no such file
            camera --noise 70 # from 0 to 1
            camera --model adaptiv # Did you mean 'adaptive'?
            camera --reference coffee # same size
            camera --alpha 5 # belongs to --model paper
            coffee --out target/a.pgm # cannot hold
            camera --out target/a.webp # Cannot tell the format
            """)
    void badInputGetsOneLine(String line, String cause) {
        assertThatThrownBy(() -> denoise(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void smearedImpulsesAreFoundInANoisyJpegAndNotInACleanOne(boolean grey) {
        Picture clean = grey ? smallPhoto().grey() : smallPhoto();
        Path file = folder.resolve("a.jpg");
        host.values.putAll(Map.of("clean", clean, "jpeg", file));
        ImageFiles.write(clean.withNoise(0.1, 1), file);
        // The docs promise about as much as a median filter gives.
        assertThat(denoise("$jpeg --reference $clean").psnr())
                .isGreaterThan(Quality.psnr(
                                clean,
                                RealImagesTest.median(ImageFiles.open(file).picture(), 1))
                        - 1);
        ImageFiles.write(clean, file);
        assertThat(denoise("$jpeg").get(0).picture())
                .isEqualTo(Denoiser.of(Model.ADAPTIVE)
                        .restore(ImageFiles.open(file).picture())
                        .picture());
    }
}
