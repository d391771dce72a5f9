package ilrlab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    private static final int SIDE = 48;

    /** Smooth, from 0.1 to 0.9. */
    private static double scene(int pixel) {
        return 0.5 + 0.4 * StrictMath.sin(pixel % SIDE / 9.0) * StrictMath.cos((double) (pixel / SIDE) / 7);
    }

    @ParameterizedTest
    @CsvSource({
        "FLOATING, 32, 0, 1, 0, 1",
        "FLOATING, 32, 0, 1e-9, 0, 1",
        "FLOATING, 32, -300, 50, -9999, 3e38",
        "FLOATING, 32, 0, 1, NaN, Infinity",
        "FLOATING, 64, 1e9, 1, -1.7e308, 1.7e308",
        "FLOATING, 16, -2, 4, -100, 100",
        "SIGNED, 16, -1000, 4000, -32768, 32767",
        "SIGNED, 32, -70000, 500, -2147483648, 2147483647",
        "UNSIGNED, 32, 3e9, 1e9, 0, 4294967295",
        "UNSIGNED, 64, 1e19, 1e18, 0, 2e19"
    })
    void anyTypeAndRangeIsRestoredAndTheRestKeepsItsBits(
            SampleType.Kind kind, int bits, double offset, double span, double pepper, double salt) {
        SampleType type = new SampleType(kind, bits);
        Picture hits = Picture.of(SIDE, SIDE, 1, 2, (band, pixel) -> 1).withNoise(0.3, 1);
        Picture noisy = Picture.of(
                SIDE,
                SIDE,
                1,
                type,
                (band, pixel) -> new double[] {pepper, offset + span * scene(pixel), salt}[hits.sample(0, pixel)]);
        Restoration done = Denoiser.of(Model.ADAPTIVE).restore(noisy);
        assertThat(done.picture().type()).isEqualTo(type);
        for (int pixel = 0; pixel < noisy.pixels(); pixel++) {
            assertThat(done.picture().value(0, pixel)).isCloseTo(offset + span * scene(pixel), within(span / 10));
            if (!done.isNoise(0, pixel)) {
                assertThat(done.picture().pattern(0, pixel)).isEqualTo(noisy.pattern(0, pixel));
            }
        }
    }

    @Test
    void aLoneNaNIsRestoredEvenInTheDarkAndAMaskOfThemStays() {
        int darkest = 22 * SIDE + 14;
        Picture clean = Picture.of(
                SIDE, SIDE, 1, SampleType.FLOAT32, (band, pixel) -> pixel < 10 * SIDE ? Double.NaN : scene(pixel));
        Picture holed = Picture.of(
                SIDE,
                SIDE,
                1,
                SampleType.FLOAT32,
                (band, pixel) -> pixel == darkest ? Double.NaN : clean.value(0, pixel));
        Restoration done = Denoiser.of(Model.ADAPTIVE).restore(holed);
        assertThat(done.noisyPixels()).isOne();
        assertThat(done.picture().value(0, darkest)).isCloseTo(0.1, within(0.01));
        assertThat(done.picture().value(0, 0)).isNaN();
        assertThat(Quality.psnr(clean, holed)).isCloseTo(20 + 10 * StrictMath.log10(SIDE * SIDE), within(0.01));
    }

    @Test
    void everyHalfFloatHasItsOwnPattern() {
        SampleType half = new SampleType(SampleType.Kind.FLOATING, 16);
        assertThat(new double[] {half.value(0x3c00), half.value(0xfbff), half.value(1)})
                .containsExactly(1, -65504, 0x1p-24);
        assertThat(half.pattern(1e6)).isEqualTo(0x7c00);
        for (long pattern = 0; pattern < 1 << 16; pattern++) {
            assertThat(half.pattern(half.value(pattern))).isEqualTo((pattern & 0x7fff) > 0x7c00 ? 0x7e00 : pattern);
        }
    }

    @Test
    void otherLevelsKeepTheTypeAndAreClippedOnlyAsItDemands() {
        Picture floating = Picture.of(SIDE, SIDE, 2, SampleType.FLOAT64, (band, pixel) -> scene(pixel));
        Picture beyond = floating.withLevels((channel, pixel) -> 1.5 * floating.fullScale());
        assertThat(beyond.value(0, 7)).isEqualTo(1.5);
        assertThat(beyond.value(1, 7)).isEqualTo(scene(7));
        assertThat(Picture.of(1, 1, 1, 255, (band, pixel) -> 9)
                        .withLevels((channel, pixel) -> 300)
                        .value(0, 0))
                .isEqualTo(255);
    }

    @Test
    void picturesAreComparedByValueWhateverTheirLevels() {
        Picture bytes = Picture.of(SIDE, SIDE, 1, 255, (band, pixel) -> pixel % 256);
        for (double white : new double[] {1, 255}) {
            Picture clean = Picture.of(SIDE, SIDE, 1, SampleType.FLOAT64, (band, pixel) -> pixel % 256 * white / 255);
            Picture off =
                    Picture.of(SIDE, SIDE, 1, SampleType.FLOAT64, (band, pixel) -> clean.value(0, pixel) + white / 100);
            assertThat(Quality.psnr(clean, off)).isCloseTo(40, within(1e-9));
            assertThat(Quality.psnr(bytes, off)).isCloseTo(40, within(1e-9));
            assertThat(Quality.psnr(clean, bytes)).isGreaterThan(250);
            assertThat(Quality.ssim(clean, off)).isCloseTo(Quality.ssim(bytes, off), within(1e-9));
        }
    }
}
