package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.files.ImageFiles;
import ilrlab.image.Denoiser;
import ilrlab.image.Finding.Kind;
import ilrlab.image.Impulses;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose noise is not salt and pepper, restored with no option. */
class RealImagesTest {
    private static final int SIDE = 128;
    private static final Picture CAMERA = ImageFiles.open("camera").picture();

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    /** The face and the camera, from {@code black} to {@code white}. */
    private static Picture detail(int fullScale, int black, int white) {
        return Picture.of(
                SIDE,
                SIDE,
                1,
                fullScale,
                (band, pixel) -> black
                        + CAMERA.sample(0, (100 + pixel / SIDE) * CAMERA.width() + 200 + pixel % SIDE)
                                * (white - black)
                                / 255);
    }

    private DenoiseResult denoise(Picture noisy, String file, String options) {
        ImageFiles.write(noisy, folder.resolve(file));
        host.values.put("in", folder.resolve(file));
        return (DenoiseResult) host.run("denoise", "$in " + options);
    }

    /** With the border mirrored. */
    static Picture median(Picture picture, int radius) {
        int width = picture.width();
        int side = 2 * radius + 1;
        int[] window = new int[side * side];
        return Picture.of(width, picture.height(), picture.channels(), picture.fullScale(), (band, pixel) -> {
            for (int k = 0; k < window.length; k++) {
                int y = mirrored(pixel / width + k / side - radius, picture.height());
                window[k] = picture.sample(band, y * width + mirrored(pixel % width + k % side - radius, width));
            }
            Arrays.sort(window);
            return window[window.length / 2];
        });
    }

    private static int mirrored(int place, int length) {
        return place < 0 ? -place - 1 : Math.min(place, 2 * length - 1 - place);
    }

    private static double gainOverMedians(Picture clean, Picture noisy, Picture restored) {
        return Quality.psnr(clean, restored)
                - Math.max(Quality.psnr(clean, median(noisy, 1)), Quality.psnr(clean, median(noisy, 2)));
    }

    @ParameterizedTest
    @CsvSource({"12in16.tif, 65535, 0, 4095, 4095", "near.png, 255, 1, 254, 255", "video.png, 255, 16, 235, 235"})
    void specksAtTwoLevelsAreNamedAndRestored(String file, int fullScale, int low, int high, int white) {
        Picture clean = detail(fullScale, low, white);
        Picture noisy = Impulses.at(low, high).addTo(clean, 0.2, 1);
        assertThat(gainOverMedians(clean, noisy, denoise(noisy, file, "").get(0).picture()))
                .isGreaterThan(6);
        assertThat(host.shown())
                .containsPattern("Found impulses at " + low + " and " + high + " in 2[01]% of the samples");
    }

    @Test
    void hotPixelsAloneAreChanged() {
        Picture clean = detail(65_535, 500, 8700);
        SplittableRandom random = new SplittableRandom(1);
        Picture noisy = Picture.of(
                SIDE,
                SIDE,
                1,
                65_535,
                (band, pixel) -> random.nextDouble() < 0.01 ? random.nextInt(30_000, 60_000) : clean.sample(0, pixel));
        DenoiseResult result = denoise(noisy, "hot.tif", "");
        for (int pixel = 0; pixel < clean.pixels(); pixel++) {
            assertThat(result.get(0).isNoise(0, pixel)).isEqualTo(noisy.sample(0, pixel) >= 30_000);
            assertThat(result.get(0).picture().sample(0, pixel)).isCloseTo(clean.sample(0, pixel), within(3000));
        }
        assertThat(host.shown()).contains("Found hot or dead pixels");
    }

    @ParameterizedTest
    @CsvSource({"255, 0, 255", "255, 10, 60", "65535, 0, 65535"})
    void randomValuesAreRestoredBetterThanByAMedianAtAnyContrast(int fullScale, int black, int white) {
        Picture clean = detail(fullScale, black, white);
        Picture noisy = Impulses.RANDOM.addTo(clean, 0.2, 1);
        DenoiseResult result = denoise(noisy, "random.png", "--json");
        assertThat(gainOverMedians(clean, noisy, result.get(0).picture())).isGreaterThan(3);
        JsonObject found = JsonParser.parseString(host.printed.toString())
                .getAsJsonObject()
                .getAsJsonObject("impulses");
        assertThat(found.get("kind").getAsString()).isEqualTo("random");
        assertThat(found.get("share").getAsDouble()).isCloseTo(0.2, within(0.05));
    }

    @Test
    void aPngThatWasAJpegIsRestoredNoWorseThanByAMedian() {
        Picture clean = detail(255, 0, 255);
        ImageFiles.write(clean.withNoise(0.2, 1), folder.resolve("a.jpg"));
        Picture noisy = ImageFiles.open(folder.resolve("a.jpg")).picture();
        DenoiseResult result = denoise(noisy, "wasjpeg.png", "");
        assertThat(result.finding().kind()).isEqualTo(Kind.SMEARED);
        assertThat(gainOverMedians(clean, noisy, result.get(0).picture())).isPositive();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"astronaut", "camera", "chelsea", "coffee"})
    void aPhotographIsLeftCleanAndGainsFourThreeAndTwoDecibelsOnTheMedians(String name) {
        Denoiser denoiser = Denoiser.of(Model.ADAPTIVE);
        Picture photograph = ImageFiles.open(name).picture();
        assertThat(denoiser.restore(photograph).noisyPixels()).isLessThan(photograph.pixels() / 10_000);
        Picture clean = photograph.grey();
        double[] densities = {0.05, 0.2, 0.4};
        for (int k = 0; k < densities.length; k++) {
            Picture noisy = Impulses.RANDOM.addTo(clean, densities[k], 1);
            assertThat(gainOverMedians(clean, noisy, denoiser.restore(noisy).picture()))
                    .as("%s noise", densities[k])
                    .isGreaterThan(4 - k);
        }
    }

    @Test
    void theOptionOverridesDetectionAndANoteSaysWhatWasLookedFor() {
        Picture noisy = Impulses.at(16, 235).addTo(detail(255, 16, 235), 0.2, 1);
        assertThat(denoise(noisy, "a.png", "--impulses extreme").get(0).picture())
                .isEqualTo(noisy);
        assertThat(host.shown()).contains("Looked only for specks at 0 and 255");
        assertThat(denoise(noisy, "a.png", "--impulses 235").finding().levels()).containsExactly(235.0);
        assertThat(denoise(noisy, "a.png", "--impulses random").finding().kind())
                .isEqualTo(Kind.RANDOM);
        denoise(detail(255, 16, 235), "a.png", "");
        assertThat(host.shown()).contains("Looked for salt and pepper, impulses at one or two other levels");
    }

    @Test
    void theFirstEditionKeepsItsText() {
        Picture clean = detail(255, 16, 235);
        assertThat(denoise(clean, "a.png", "--edition 1").toString())
                .contains("No noise")
                .doesNotContain("Looked");
        assertThat(denoise(clean.withNoise(0.2, 1), "a.png", "--edition 1").toString())
                .doesNotContain("Found");
        assertThat(denoise(clean.withNoise(0.2, 1), "a.png", "").toString())
                .contains("Found salt and pepper at 0 and 255");
    }

    @Test
    void aTrialAddsTheImpulsesThatAreNamed() {
        Picture clean = detail(255, 20, 230);
        host.values.put("levels", new double[] {16, 235});
        assertThat(denoise(clean, "a.png", "--noise 0.3 --impulses $levels")
                        .finding()
                        .levels())
                .containsExactly(16.0, 235.0);
        assertThat(denoise(clean, "a.png", "--noise 0.3 --seed 2 --impulses random")
                        .get(0)
                        .picture())
                .isEqualTo(Denoiser.of(Model.ADAPTIVE)
                        .restore(Impulses.RANDOM.addTo(clean, 0.3, 2))
                        .picture());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            randon # Did you mean 'random'?
            1,2,3 # one or two levels
            0,4095 # whole numbers from 0 to 255
            """)
    void badImpulsesGetOneLine(String impulses, String cause) {
        assertThatThrownBy(() -> host.run("denoise", "camera --impulses " + impulses))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
