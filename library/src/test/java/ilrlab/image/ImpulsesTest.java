package ilrlab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.image.Finding.Kind;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.vector.Portable;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ImpulsesTest {
    private static final int SIDE = 128;
    private static final Denoiser DENOISER = Denoiser.of(Model.ADAPTIVE);

    private static final Map<String, IntBinaryOperator> DRAWINGS = Map.of(
            "thin lines",
            (x, y) -> x % 23 == 0 || (x + y) % 31 == 0 || (x - y / 2) % 37 == 0 ? 0 : 255,
            "sloping dots",
            (x, y) -> (2 * x - y) % 37 == 0 ? 0 : 255,
            "dotted lines",
            (x, y) -> y % 20 == 5 && x % 3 == 0 ? 0 : 255,
            "a grid of grey dots",
            (x, y) -> x % 10 == 5 && y % 10 == 5 ? 90 : 240,
            "print",
            (x, y) -> isInk(x, y) ? 0 : 255,
            "grey print",
            (x, y) -> isInk(x, y) ? 30 : 220,
            "white print",
            (x, y) -> isInk(x, y) ? 255 : 0,
            "a chessboard",
            (x, y) -> (x / 16 + y / 16) % 2 * 255);

    /** Lines of i, o and full stops, with strokes of one pixel. */
    private static boolean isInk(int x, int y) {
        int across = x % 6;
        int down = y % 12;
        return switch ((x / 6 * 7 + y / 12 * 3) % 5) {
            case 0, 3 -> across == 2 && (down == 1 || (down >= 3 && down <= 8));
            case 1 -> across == 2 && down == 8;
            default -> across < 4 && down >= 3 && down <= 8 && (across % 3 == 0 || down == 3 || down == 8);
        };
    }

    /** Waves and an edge, from 0.23 to 0.77. */
    private static double shade(int band, int x, int y) {
        return (x + y / 3 > 80 ? 0.62 : 0.38) + 0.15 * Portable.sin(x / 7.0 + band / 9.0) * Portable.cos(y / 9.0);
    }

    private static Picture scene(int bands, int fullScale, int white) {
        return Picture.of(
                SIDE, SIDE, bands, fullScale, (band, pixel) -> (int) (white * shade(band, pixel % SIDE, pixel / SIDE)));
    }

    private static Picture drawing(String name) {
        return Picture.of(200, 200, 1, 255, (band, pixel) -> DRAWINGS.get(name).applyAsInt(pixel % 200, pixel / 200));
    }

    private static long differences(Picture one, Picture other) {
        return IntStream.range(0, one.pixels())
                .filter(pixel -> one.sample(0, pixel) != other.sample(0, pixel))
                .count();
    }

    private static double largestError(Picture clean, Picture picture) {
        return IntStream.range(0, clean.pixels())
                .mapToDouble(pixel -> Math.abs(clean.value(0, pixel) - picture.value(0, pixel)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "255, 255, 16, 235, 0.002",
        "255, 255, 16, 235, 0.85",
        "255, 255, 1, 254, 0.3",
        "255, 255, 100, 150, 0.5",
        "255, 255, 240, 240, 0.1",
        "65535, 4095, 0, 4095, 0.2",
        "65535, 4095, 0, 0, 0.1",
        "65535, 4095, 4095, 4095, 0.002"
    })
    void levelsAreFoundAnywhereAndRestoredAsWellAsSaltAndPepper(
            int fullScale, int white, int low, int high, double density) {
        Picture clean = scene(1, fullScale, white);
        Picture noisy = Impulses.at(low, high).addTo(clean, density, 1);
        Restoration done = DENOISER.restore(noisy);
        assertThat(done.finding().kind()).isEqualTo(Kind.LEVELS);
        assertThat(done.finding().levels()).containsOnly((double) low, (double) high);
        assertThat(done.finding().share()).isCloseTo(density, within(0.02));
        assertThat(Quality.psnr(clean, done.picture()))
                .isGreaterThan(Quality.psnr(
                                clean,
                                DENOISER.restore(clean.withNoise(density, 1)).picture())
                        - 3);
        assertThat(DENOISER.impulses(Impulses.at(high, low)).restore(noisy).picture())
                .isEqualTo(done.picture());
    }

    @ParameterizedTest
    @CsvSource({"1, 0.0003", "1, 0.01", "1, 0.3", "1, 0.7", "1, 0.95", "3, 0.002", "3, 0.5"})
    void saltAndPepperIsRestoredAsIfItHadBeenNamed(int bands, double density) {
        Picture noisy = scene(bands, 255, 255).withNoise(density, 2);
        Restoration done = DENOISER.restore(noisy);
        assertThat(done.finding().kind()).isEqualTo(Kind.EXTREME);
        assertThat(done.picture())
                .isEqualTo(DENOISER.impulses(Impulses.EXTREME).restore(noisy).picture());
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void everyModelRestoresRandomValuesAndOtherLevels(Model model) {
        Picture clean = scene(1, 65_535, 4095);
        for (Impulses impulses : List.of(Impulses.RANDOM, Impulses.at(0, 4095))) {
            Picture restored =
                    Denoiser.of(model).restore(impulses.addTo(clean, 0.2, 1)).picture();
            // The data have 12 of the 16 bits, which is worth 24 dB.
            assertThat(Quality.psnr(clean, restored) - 24).as("%s", impulses).isGreaterThan(35);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.0001", "0.002", "0.02"})
    void hotAndDeadPixelsAreRestoredAndStarsAreLeft(double density) {
        SplittableRandom random = new SplittableRandom(1);
        Picture sky = Picture.of(256, 256, 1, 65_535, (band, pixel) -> {
            double across = pixel % 256 % 37 - 18.2;
            double down = pixel / 256 % 41 - 20.1;
            return (int)
                    (1000 + 10 * random.nextGaussian() + 3000 * Portable.exp(-(across * across + down * down) / 1.5));
        });
        Picture noisy = Picture.of(
                256,
                256,
                1,
                65_535,
                (band, pixel) -> random.nextDouble() >= density
                        ? sky.sample(0, pixel)
                        : random.nextInt(5) == 0 ? 0 : sky.sample(0, pixel) + random.nextInt(2000, 30_000));
        Restoration done = DENOISER.restore(noisy);
        assertThat(done.finding().kind()).isEqualTo(Kind.HOT);
        int[] changed = IntStream.range(0, sky.pixels())
                .filter(pixel -> done.isNoise(0, pixel))
                .toArray();
        assertThat(changed.length).isGreaterThanOrEqualTo((int) (0.97 * differences(sky, noisy)));
        assertThat(IntStream.of(changed).filter(pixel -> noisy.sample(0, pixel) == sky.sample(0, pixel)))
                .isEmpty();
        assertThat(DENOISER.restore(sky).picture()).isEqualTo(sky);
    }

    @Test
    void drawingsAndPrintComeBackUnchanged() {
        for (String name : DRAWINGS.keySet()) {
            Restoration done = DENOISER.restore(drawing(name));
            assertThat(done.picture()).as(name).isEqualTo(drawing(name));
            assertThat(done.finding().kind()).isEqualTo(Kind.NONE);
        }
    }

    @Test
    void aFewSpecksAreTakenFromADrawingAndItsLinesStay() {
        Picture clean = drawing("thin lines");
        for (Impulses impulses : List.of(Impulses.EXTREME, Impulses.RANDOM)) {
            Picture noisy = impulses.addTo(clean, 0.01, 1);
            assertThat(Quality.psnr(clean, DENOISER.restore(noisy).picture()))
                    .as("%s", impulses)
                    .isGreaterThan(Quality.psnr(clean, noisy) + 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"2", "10", "20"})
    void grainIsNoImpulseNoise(double deviation) {
        SplittableRandom random = new SplittableRandom(1);
        Picture grainy = Picture.of(SIDE, SIDE, 1, 1023, (band, pixel) ->
                (int) (200 + 255 * shade(0, pixel % SIDE, pixel / SIDE) + deviation * random.nextGaussian()));
        assertThat(DENOISER.restore(grainy).picture()).isEqualTo(grainy);
    }

    @Test
    void specksAreFoundInSignedAndFloatingSamples() {
        for (SampleType type :
                List.of(new SampleType(SampleType.Kind.SIGNED, 16), new SampleType(SampleType.Kind.FLOATING, 32))) {
            Picture clean = Picture.of(
                    SIDE, SIDE, 1, type, (band, pixel) -> 2000 * shade(0, pixel % SIDE, pixel / SIDE) - 1000);
            SplittableRandom random = new SplittableRandom(1);
            List<Picture.Values> specks = List.of(
                    (band, pixel) -> random.nextBoolean() ? -32_768 : 32_767,
                    (band, pixel) -> random.nextInt(3000, 30_000),
                    (band, pixel) -> -1500);
            for (Picture.Values speck : specks) {
                Picture noisy = Picture.of(
                        SIDE,
                        SIDE,
                        1,
                        type,
                        (band, pixel) -> random.nextDouble() < 0.02 ? speck.at(0, pixel) : clean.value(0, pixel));
                assertThat(largestError(clean, DENOISER.restore(noisy).picture()))
                        .as("%s", type)
                        .isLessThan(500);
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void onAnyShapeOnlyMarkedSamplesChangeAndThreadsDoNotShow(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> sides = List.of(1, 2, 4, 5, 8, 9, 17, 41);
        int width = sides.get(random.nextInt(8));
        int fullScale = List.of(1, 2, 15, 255, 65_535).get(random.nextInt(5));
        int white = random.nextInt(3) * fullScale / 2;
        Picture clean =
                Picture.of(width, sides.get(random.nextInt(8)), random.nextInt(1, 5), fullScale, (band, pixel) ->
                        (int) (white * shade(band, pixel % width, pixel / width)));
        List<Impulses> kinds = List.of(
                Impulses.AUTO,
                Impulses.RANDOM,
                Impulses.at(random.nextInt(fullScale + 1), random.nextInt(fullScale + 1)));
        Picture noisy = kinds.get(random.nextInt(3))
                .addTo(clean, List.of(0.0, 0.1, 0.5, 1.0).get(random.nextInt(4)), seed);
        Denoiser denoiser = Denoiser.of(Model.values()[random.nextInt(2)]).impulses(kinds.get(random.nextInt(3)));
        Restoration done = denoiser.solver(Solver.of("ilr").threads(1)).restore(noisy);
        for (int channel = 0; channel < noisy.channels(); channel++) {
            for (int pixel = 0; pixel < noisy.pixels(); pixel++) {
                if (!done.isNoise(channel, pixel)) {
                    assertThat(done.picture().sample(channel, pixel)).isEqualTo(noisy.sample(channel, pixel));
                }
            }
        }
        assertThat(done.finding().share()).isBetween(0.0, 1.0);
        assertThat(denoiser.solver(Solver.of("ilr").threads(3)).restore(noisy).picture())
                .isEqualTo(done.picture());
    }

    @Test
    void aSeedHitsTheSameSamplesWithAnyImpulses() {
        Picture clean = Picture.of(100, 100, 1, 65_535, (band, pixel) -> 7);
        Picture random = Impulses.RANDOM.addTo(clean, 0.3, 4);
        Picture salted = clean.withNoise(0.3, 4);
        int[] hit = IntStream.range(0, clean.pixels())
                .filter(pixel -> random.sample(0, pixel) != 7)
                .toArray();
        assertThat(hit)
                .isEqualTo(IntStream.range(0, clean.pixels())
                        .filter(pixel -> salted.sample(0, pixel) != 7)
                        .toArray());
        assertThat(IntStream.of(hit)
                                .filter(pixel -> random.sample(0, pixel) < 16_384)
                                .count()
                        / (double) hit.length)
                .isCloseTo(0.25, within(0.03));
        assertThat(Impulses.at(0, 65_535).addTo(clean, 0.3, 4)).isEqualTo(salted);
    }

    @Test
    void aLevelThatNoSampleCanHaveIsRefused() {
        for (double level : new double[] {-1, 0.5, 256}) {
            assertThatThrownBy(() -> DENOISER.impulses(Impulses.at(0, level)).restore(scene(1, 255, 255)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("whole numbers from 0 to 255");
        }
    }
}
