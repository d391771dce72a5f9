package ilrlab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.vector.Portable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DenoiserTest {
    /** Smooth waves, well clear of black and white. */
    private static Picture waves(int width, int height, int bands, int fullScale) {
        return Picture.of(width, height, bands, fullScale, (band, pixel) -> (int) (fullScale
                * (0.5 + 0.3 * Portable.sin(pixel % width / 7.0 + band / 9.0) * Portable.cos(pixel / width / 9.0))));
    }

    @Property(seed = "1", tries = 120)
    void onAnyShapeOnlyNoisySamplesChangeAndThreadsDoNotShow(@ForAll long seed, @ForAll Model model) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> sides = List.of(1, 2, 3, 5, 6, 7, 17, 34);
        Picture noisy = waves(
                        sides.get(random.nextInt(8)),
                        sides.get(random.nextInt(8)),
                        random.nextInt(1, 5),
                        List.of(1, 15, 255, 65_535).get(random.nextInt(4)))
                .withNoise(List.of(0.0, 0.1, 0.6, 0.9, 1.0).get(random.nextInt(5)), seed);
        Restoration done =
                Denoiser.of(model).solver(Solver.of("ilr").threads(1)).restore(noisy);
        for (int band = 0; band < noisy.channels() + (noisy.hasAlpha() ? 1 : 0); band++) {
            for (int pixel = 0; pixel < noisy.pixels(); pixel++) {
                if (band < noisy.channels() && done.isNoise(band, pixel)) {
                    assertThat(noisy.sample(band, pixel)).isIn(0, noisy.fullScale());
                } else {
                    assertThat(done.picture().sample(band, pixel)).isEqualTo(noisy.sample(band, pixel));
                }
            }
        }
        assertThat(done.passes()).map(Restoration.Pass::status).doesNotContain(Status.NOT_FINITE);
        assertThat(Denoiser.of(model).restore(noisy).picture()).isEqualTo(done.picture());
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void everyMethodRestoresAtAnyDepth(Model model) {
        for (Method method : Methods.all()) {
            Picture clean = waves(48, 40, 1, method.name().length() % 2 == 0 ? 255 : 65_535);
            assertThat(Quality.psnr(
                            clean,
                            Denoiser.of(model)
                                    .solver(Solver.of(method))
                                    .restore(clean.withNoise(0.5, 1))
                                    .picture()))
                    .as(method.name())
                    .isGreaterThan(38);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCleanPictureComesBackWithNoSolve(Model model) {
        Restoration done = Denoiser.of(model).restore(waves(40, 40, 3, 255));
        assertThat(done.picture()).isEqualTo(waves(40, 40, 3, 255));
        assertThat(done.noisyPixels()).isZero();
    }

    @Test
    void channelsAreCoupledOnlyWhereTheyAreHitApart() {
        Picture clean = waves(40, 40, 3, 255);
        Picture hits = waves(40, 40, 1, 255).withNoise(0.4, 1);
        Picture together = Picture.of(
                40,
                40,
                3,
                255,
                (band, pixel) -> hits.sample(0, pixel) % 255 == 0 ? hits.sample(0, pixel) : clean.sample(band, pixel));
        assertThat(Denoiser.of(Model.ADAPTIVE).restore(together).passes()).hasSize(9);
        assertThat(Denoiser.of(Model.ADAPTIVE).restore(clean.withNoise(0.4, 1)).passes())
                .hasSize(3);
    }

    @Test
    void aFewImpulsesAreFoundAndAHighlightIsNot() {
        Picture clean = Picture.of(
                200,
                200,
                1,
                255,
                (band, pixel) -> Math.max(100, 255 - 8 * (Math.abs(pixel % 200 - 50) + Math.abs(pixel / 200 - 50))));
        Picture noisy = clean.withNoise(0.0005, 1);
        Restoration done = Denoiser.of(Model.ADAPTIVE).restore(noisy);
        assertThat(IntStream.range(0, clean.pixels())
                        .filter(pixel -> done.isNoise(0, pixel))
                        .toArray())
                .isNotEmpty()
                .isEqualTo(IntStream.range(0, clean.pixels())
                        .filter(pixel -> noisy.sample(0, pixel) != clean.sample(0, pixel))
                        .toArray());
    }

    @Test
    void anInterruptEndsTheWork() {
        Denoiser denoiser = Denoiser.of(Model.NONLOCAL).onStage(stage -> {
            if (stage.equals("nonlocal pass 1")) {
                Thread.currentThread().interrupt();
            }
        });
        assertThatThrownBy(() -> denoiser.restore(waves(40, 40, 1, 255).withNoise(0.5, 1)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** The expected values are scikit-image's, with gaussian_weights, sigma 1.5 and use_sample_covariance off. */
    @ParameterizedTest
    @CsvSource({
        "1, 255, 18.420592839647856, 0.8656472905690504",
        "3, 255, 18.50294412741777, 0.8615737321948175",
        "3, 65535, 18.50294412741777, 0.8615737321948177"
    })
    void psnrAndSsimAgreeWithScikitImage(int bands, int fullScale, double psnr, double ssim) {
        Picture a = Picture.of(
                37, 29, bands, fullScale, (band, pixel) -> (pixel * 5 + band * 40) % 200 * (fullScale / 255));
        Picture b = Picture.of(
                37,
                29,
                bands,
                fullScale,
                (band, pixel) -> a.sample(band, pixel) + (pixel * pixel + band) % 53 * (fullScale / 255));
        assertThat(Quality.psnr(a, b)).isCloseTo(psnr, within(1e-9));
        assertThat(Quality.ssim(a, b)).isCloseTo(ssim, within(1e-9));
    }
}
