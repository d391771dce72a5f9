package ilrlab.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PortableTest {
    private static void assertWithinTwoUlp(DoubleUnaryOperator ours, DoubleUnaryOperator strict, double x) {
        double expected = strict.applyAsDouble(x);
        double actual = ours.applyAsDouble(x);
        if (!(Math.abs(actual - expected) <= 2 * Math.ulp(expected))) {
            assertThat(Double.valueOf(actual)).as("at %s", x).isEqualTo(Double.valueOf(expected));
        }
    }

    private static void assertAllWithinTwoUlp(double x) {
        assertWithinTwoUlp(Portable::exp, StrictMath::exp, x);
        assertWithinTwoUlp(Portable::log, StrictMath::log, x);
        assertWithinTwoUlp(Portable::sin, StrictMath::sin, x);
        assertWithinTwoUlp(Portable::cos, StrictMath::cos, x);
    }

    @Property(seed = "1", tries = 200)
    void everyFunctionIsWithinTwoUlpOfStrictMath(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int draw = 0; draw < 1000; draw++) {
            assertAllWithinTwoUlp(random.nextDouble(-4, 4));
            assertAllWithinTwoUlp(random.nextDouble(-760, 760));
            assertAllWithinTwoUlp(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 24)));
            assertAllWithinTwoUlp(1 + Math.scalb(random.nextDouble(-1, 1), random.nextInt(-52, 0)));
            assertAllWithinTwoUlp(Double.longBitsToDouble(random.nextLong()));
        }
    }

    @Test
    void sineAndCosineKeepTheirDigitsNextToEveryZeroInRange() {
        for (int k = 1; k * (Math.PI / 2) < 0x1p20; k++) {
            double zero = k * (Math.PI / 2);
            for (double x : new double[] {Math.nextDown(zero), zero, Math.nextUp(zero)}) {
                assertWithinTwoUlp(Portable::sin, StrictMath::sin, x);
                assertWithinTwoUlp(Portable::cos, StrictMath::cos, x);
            }
        }
    }

    @Test
    void edgeValuesAgreeWithStrictMath() {
        for (double x : KernelsTest.EDGES) {
            assertAllWithinTwoUlp(x);
        }
    }

    @Test
    void theValuesThatMakeExactRootsAreExact() {
        assertThat(new double[] {Portable.exp(0), Portable.log(1), Portable.sin(0), Portable.cos(0)})
                .containsExactly(1, 0, 0, 1);
    }
}
