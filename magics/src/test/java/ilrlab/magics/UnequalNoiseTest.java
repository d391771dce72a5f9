package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Digest;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.image.Denoiser;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.vector.SeededRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Noise with more specks of one colour than of the other, on parts of the bundled photographs. */
class UnequalNoiseTest {
    private static Picture part(String name, int left, int top, int side, int bands, int fullScale) {
        Picture photo = ImageFiles.open(name).picture();
        Picture source = bands == 1 ? photo.grey() : photo;
        return Picture.of(
                side,
                side,
                bands,
                fullScale,
                (band, pixel) -> source.sample(band, (top + pixel / side) * source.width() + left + pixel % side)
                        * (fullScale / 255));
    }

    private static Picture speckled(Picture clean, double density, double whites) {
        return Picture.of(clean.width(), clean.height(), clean.channels(), clean.fullScale(), (band, pixel) -> {
            double draw = SeededRandom.uniform(7, (long) band * clean.pixels() + pixel);
            return draw >= density ? clean.sample(band, pixel) : draw < density * whites ? clean.fullScale() : 0;
        });
    }

    private static Picture restored(Model model, Picture noisy) {
        return Denoiser.of(model).restore(noisy).picture();
    }

    @ParameterizedTest
    @CsvSource({
        "camera, 1, 255, 0.1, 1",
        "camera, 1, 255, 0.1, 0",
        "camera, 1, 65535, 0.05, 1",
        "camera, 1, 255, 0.5, 0.9",
        "astronaut, 1, 255, 0.5, 0",
        "astronaut, 1, 255, 0.3, 0.55",
        "chelsea, 3, 255, 0.3, 1",
        "coffee, 3, 65535, 0.4, 0.1"
    })
    @Tag("slow")
    void theDefaultModelIsAtLeastAsGoodAsThePapers(
            String name, int bands, int fullScale, double density, double whites) {
        Picture clean = part(name, 180, 100, 128, bands, fullScale);
        Picture noisy = speckled(clean, density, whites);
        assertThat(Quality.psnr(clean, restored(Model.ADAPTIVE, noisy)))
                .isGreaterThanOrEqualTo(Math.max(Quality.psnr(clean, restored(Model.PAPER, noisy)), 27));
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.1, 1", "0.3, 0", "0.5, 0", "0.5, 0.25", "0.5, 0.9", "0.5, 1", "0.6, 1"})
    void trulyBlackRegionsStayBlack(double density, double whites) {
        Picture clean = part("astronaut", 312, 312, 200, 1, 255);
        Picture restored = restored(Model.ADAPTIVE, speckled(clean, density, whites));
        assertThat(IntStream.range(0, clean.pixels())
                        .filter(pixel -> IntStream.range(0, 121)
                                .map(k -> Math.floorMod(pixel + (k / 11 - 5) * 200 + k % 11 - 5, clean.pixels()))
                                .allMatch(near -> clean.sample(0, near) == 0))
                        .map(pixel -> restored.sample(0, pixel))
                        .summaryStatistics())
                .satisfies(deepBlack -> {
                    assertThat(deepBlack.getCount()).isGreaterThan(3000);
                    assertThat(deepBlack.getAverage()).isLessThan(1);
                });
    }

    /** The digests are what release 0.1.0 gives. */
    @ParameterizedTest
    @CsvSource({
        "astronaut, 312, 200, 1, 0.0, 5564a46b2ec37c6a",
        "astronaut, 312, 200, 1, 0.001, 0ddd231fe20ffff7",
        "astronaut, 312, 200, 1, 0.1, ae664cc02403a743",
        "astronaut, 312, 120, 3, 0.5, 003480ece33df0ff",
        "astronaut, 380, 12, 1, 0.3, 90436c8c540a5c61",
        "astronaut, 350, 40, 1, 0.7, 839c9cd7ce976cd7",
        "camera, 100, 96, 1, 0.02, c118eaa833d6254c",
        "camera, 200, 24, 1, 0.05, f90fc73ed04171e7",
        "chelsea, 100, 48, 3, 0.9, 717e29458ca901ab",
        "coffee, 200, 100, 3, 0.0, ebde60463db8cabd"
    })
    void equalSharesAndCleanPicturesKeepTheirBits(
            String name, int corner, int side, int bands, double density, String digest) {
        Picture noisy = part(name, corner, corner, side, bands, 255).withNoise(density, side);
        assertThat(Digest.of(Pictures.toImage(restored(Model.ADAPTIVE, noisy)))).startsWith(digest);
    }
}
