package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.files.ImageFiles;
import ilrlab.image.Denoiser;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.vector.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quality of the models on the bundled photographs. One seed here; the docs give the mean of three. */
@Tag("slow")
class PhotographsTest {
    @BeforeAll
    static void warmUp() throws InterruptedException {
        Simd.awaitStencils();
    }

    @ParameterizedTest
    @CsvSource({
        "paper, 0.3, 34.7", "paper, 0.5, 31.6", "paper, 0.7, 28.6", "paper, 0.9, 24.8",
        "adaptive, 0.3, 37.5", "adaptive, 0.5, 33.9", "adaptive, 0.7, 30.4", "adaptive, 0.9, 25.9",
        "nonlocal, 0.3, 37.9", "nonlocal, 0.9, 26.2"
    })
    void theMeanPsnrInGreyReachesItsFloor(String model, double density, double floor) {
        double mean = Stream.of("astronaut", "camera", "chelsea", "coffee")
                .map(name -> ImageFiles.open(name).picture().grey())
                .mapToDouble(clean -> Quality.psnr(
                        clean,
                        Denoiser.of(Model.named(model))
                                .restore(clean.withNoise(density, 1))
                                .picture()))
                .average()
                .orElseThrow();
        assertThat(mean).isGreaterThanOrEqualTo(floor);
    }

    @ParameterizedTest
    @CsvSource({"adaptive, 0.1", "adaptive, 0.5", "adaptive, 0.78", "nonlocal, 0.7"})
    void trulyBlackRegionsStayBlack(String model, double density) {
        Picture clean = ImageFiles.open("astronaut").picture().grey();
        Picture restored = Denoiser.of(Model.named(model))
                .restore(clean.withNoise(density, 1))
                .picture();
        int[] deepBlack = IntStream.range(0, clean.pixels())
                .filter(pixel -> IntStream.range(0, 121)
                        .allMatch(k ->
                                clean.sample(0, Math.floorMod(pixel + (k / 11 - 5) * 512 + k % 11 - 5, clean.pixels()))
                                        == 0))
                .map(pixel -> restored.sample(0, pixel))
                .toArray();
        assertThat(deepBlack.length).isGreaterThan(10_000);
        assertThat(Arrays.stream(deepBlack).average().orElseThrow()).isLessThan(1);
    }

    @Test
    void couplingTheChannelsBeatsTreatingThemApart() {
        Picture clean = ImageFiles.open("chelsea").picture();
        Picture noisy = clean.withNoise(0.5, 1);
        Denoiser denoiser = Denoiser.of(Model.ADAPTIVE);
        List<Picture> apart = IntStream.range(0, 3)
                .mapToObj(channel -> denoiser.restore(Picture.of(
                                clean.width(), clean.height(), 1, 255, (band, pixel) -> noisy.sample(channel, pixel)))
                        .picture())
                .toList();
        Picture joined = Picture.of(
                clean.width(),
                clean.height(),
                3,
                255,
                (band, pixel) -> apart.get(band).sample(0, pixel));
        assertThat(Quality.psnr(clean, denoiser.restore(noisy).picture()))
                .isGreaterThan(Quality.psnr(clean, joined) + 2);
    }
}
