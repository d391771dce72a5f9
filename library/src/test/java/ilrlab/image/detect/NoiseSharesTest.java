package ilrlab.image.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.image.plane.Canvas;
import ilrlab.vector.Crew;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseSharesTest {
    /** Pictures with much more of one extreme than of the other. */
    private static final Map<String, IntBinaryOperator> SCENES = Map.of(
            "grey", (x, y) -> 60 + (x + y) % 100,
            "black", (x, y) -> 0,
            "half black", (x, y) -> x % 64 < 32 ? 0 : 128,
            "white disc", (x, y) -> x * x + y * y < 2500 ? 255 : 90,
            "black grid", (x, y) -> x % 6 == 0 || y % 4 == 0 ? 0 : 128,
            "black stripes", (x, y) -> y % 2 == 0 ? 0 : 128,
            "white hatching", (x, y) -> (x + y) % 5 == 0 ? 255 : 128,
            "ordered dither", (x, y) -> x % 2 == 0 && y % 2 == 0 ? 0 : 255,
            "loops on paper", (x, y) -> x % 6 > 2 || y % 6 > 2 || (x % 6 == 1 && y % 6 == 1 && x % 4 == 1) ? 255 : 70);

    private static NoiseShares shares(String scene, int side, double black, double white, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] noisy = new char[side * side];
        for (int pixel = 0; pixel < noisy.length; pixel++) {
            double draw = random.nextDouble();
            noisy[pixel] = (char)
                    (draw < black
                            ? 0
                            : draw < black + white ? 255 : SCENES.get(scene).applyAsInt(pixel % side, pixel / side));
        }
        try (Crew crew = new Crew(1)) {
            return NoiseShares.of(noisy, 255, new Canvas(side, side, crew));
        }
    }

    @Test
    void neitherChanceNorWhatIsTrulyBlackOrWhiteMakesEqualSharesUnequal() {
        for (String scene : SCENES.keySet()) {
            for (int side : new int[] {1, 3, 9, 20, 33, 64, 150}) {
                for (double each : new double[] {0, 0.002, 0.02, 0.1, 0.25, 0.35, 0.45}) {
                    for (int seed = 0; seed < 3; seed++) {
                        NoiseShares found = shares(scene, side, each, each, seed);
                        assertThat(found.black())
                                .as("%s, side %d, %s each", scene, side, each)
                                .isEqualTo(found.white());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grey, 0, 0.05",
        "grey, 0.5, 0",
        "grey, 0.05, 0.15",
        "white disc, 0, 0.3",
        "half black, 0.1, 0",
        "half black, 0, 0.5",
        "half black, 0.04, 0.36"
    })
    void unequalSharesAreMeasuredApartFromTrueRegions(String scene, double black, double white) {
        NoiseShares found = shares(scene, 256, black, white, 1);
        assertThat(new double[] {found.black(), found.white()})
                .containsExactly(new double[] {black, white}, within(0.02));
    }
}
