package ilrlab.elementary;

import static ilrlab.elementary.Elementary.ACOSH;
import static ilrlab.elementary.Elementary.ASIN;
import static ilrlab.elementary.Elementary.ASINH;
import static ilrlab.elementary.Elementary.ATAN;
import static ilrlab.elementary.Elementary.ATANH;
import static ilrlab.elementary.Elementary.CBRT;
import static ilrlab.elementary.Elementary.CEIL;
import static ilrlab.elementary.Elementary.COSH;
import static ilrlab.elementary.Elementary.EXPM1;
import static ilrlab.elementary.Elementary.FLOOR;
import static ilrlab.elementary.Elementary.LOG;
import static ilrlab.elementary.Elementary.LOG10;
import static ilrlab.elementary.Elementary.LOG2;
import static ilrlab.elementary.Elementary.MOD;
import static ilrlab.elementary.Elementary.POW;
import static ilrlab.elementary.Elementary.SIGN;
import static ilrlab.elementary.Elementary.SIN;
import static ilrlab.elementary.Elementary.SINH;
import static ilrlab.elementary.Elementary.TAN;
import static ilrlab.elementary.Elementary.TANH;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    private static final Set<Elementary> EXACT = EnumSet.of(SIGN, FLOOR, CEIL, MOD);
    private static final Set<Elementary> NOT_IN_STRICT_MATH = EnumSet.of(LOG2, ASINH, ACOSH, ATANH);
    private static final MathContext DIGITS = new MathContext(40);
    private static final double[] EDGES = DoubleStream.of(
                    0,
                    Double.MIN_NORMAL,
                    1e-200,
                    1e-20,
                    0.1,
                    0.5,
                    0.6,
                    1,
                    1.5,
                    2,
                    3,
                    20,
                    40,
                    708,
                    709.5,
                    710.4,
                    745,
                    746,
                    0x1p20,
                    0x1p25,
                    0x1p51,
                    0x1p52,
                    0x1p53,
                    0x1p511,
                    0x1p1022,
                    0x1p1023,
                    Double.MAX_VALUE,
                    Double.NaN)
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
            .flatMap(x -> DoubleStream.of(x, -x))
            .toArray();

    private interface Visitor {
        void visit(double x, double y);
    }

    private static double draw(SplittableRandom random) {
        double unit = 2 * random.nextDouble() - 1;
        return switch (random.nextInt(7)) {
            case 0 -> unit;
            case 1 -> 4 * unit;
            case 2 -> 760 * unit;
            case 3 -> Math.scalb(unit, random.nextInt(90) - 60);
            case 4 -> 1 + Math.scalb(unit, -random.nextInt(52));
            case 5 -> Math.rint(40 * unit);
            default -> Double.longBitsToDouble(random.nextLong());
        };
    }

    private static void sweep(int draws, Visitor visitor) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < draws; i++) {
            visitor.visit(draw(random), draw(random));
        }
    }

    private static double strict(Elementary function, double x, double y) {
        return switch (function) {
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case EXPM1 -> StrictMath.expm1(x);
            case LOG1P -> StrictMath.log1p(x);
            case TAN -> StrictMath.tan(x);
            case TANH -> StrictMath.tanh(x);
            case ATAN -> StrictMath.atan(x);
            case LOG10 -> StrictMath.log10(x);
            case CBRT -> StrictMath.cbrt(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case FLOOR -> StrictMath.floor(x);
            case CEIL -> StrictMath.ceil(x);
            case POW -> StrictMath.pow(x, y);
            case SIGN -> Math.signum(x);
            case MOD -> Fallbacks.mod(x, y);
            case BELOW -> x < y ? 1 : 0;
            case UPTO -> x <= y ? 1 : 0;
            case EQUAL -> x == y ? 1 : 0;
            case WHERE -> x > 0 ? y : -0.0;
            case UNLESS -> x > 0 ? -0.0 : y;
            case LOG2, ASINH, ACOSH, ATANH -> throw new IllegalArgumentException(function.name());
        };
    }

    /** log x for a positive x: StrictMath's value, corrected by a step of Newton's method. */
    private static BigDecimal preciseLog(BigDecimal x) {
        BigDecimal guess = new BigDecimal(StrictMath.log(x.doubleValue()));
        BigDecimal small = guess.divide(BigDecimal.valueOf(-4096), DIGITS);
        BigDecimal inverse = BigDecimal.ONE;
        for (int n = 24; n > 0; n--) {
            inverse = BigDecimal.ONE.add(inverse.multiply(small).divide(BigDecimal.valueOf(n), DIGITS));
        }
        BigDecimal miss = x.multiply(inverse.pow(4096, DIGITS)).subtract(BigDecimal.ONE);
        return guess.add(miss).subtract(miss.pow(2).multiply(new BigDecimal("0.5")), DIGITS);
    }

    /** Zeros, infinities and NaN must be the very same. */
    private static void assertClose(Elementary function, double x, double y, double expected) {
        double actual = function.apply(x, y);
        boolean rounded = !EXACT.contains(function) && Double.isFinite(expected) && expected != 0;
        if (Double.compare(actual, expected) != 0
                && !(rounded && Math.abs(actual - expected) <= 2 * Math.ulp(expected))) {
            assertThat(Double.valueOf(actual)).as("%s(%s, %s)", function, x, y).isEqualTo(Double.valueOf(expected));
        }
    }

    private static void assertExact(Elementary function, double x, double y, double expected) {
        if (Double.compare(function.apply(x, y), expected) != 0) {
            assertThat(Double.valueOf(function.apply(x, y)))
                    .as("%s(%s, %s)", function, x, y)
                    .isEqualTo(Double.valueOf(expected));
        }
    }

    private static void assertInside(Elementary function, double... arguments) throws ReflectiveOperationException {
        Class<?>[] types = new Class<?>[function.arity()];
        Arrays.fill(types, double.class);
        Object[] boxed = Arrays.stream(arguments).boxed().toArray();
        String name = function.name().toLowerCase(Locale.ROOT);
        Method outside = function.owner().getDeclaredMethod(name + "Outside", types);
        Method core = function.owner().getDeclaredMethod(name + "Core", types);
        assertThat((Long) outside.invoke(null, boxed))
                .as("%s%s", name, Arrays.toString(arguments))
                .isNotNegative();
        assertExact(function, arguments[0], arguments[arguments.length - 1], (Double) core.invoke(null, boxed));
    }

    @Test
    void sweepsAndEdgesAgreeWithStrictMath() {
        for (Elementary function : EnumSet.complementOf(EnumSet.copyOf(NOT_IN_STRICT_MATH))) {
            // sin(-0) is +0, as it was in release 0.1.0.
            Visitor check =
                    (x, y) -> assertClose(function, x, y, function == SIN && x == 0 ? 0 : strict(function, x, y));
            sweep(100_000, check);
            for (double x : EDGES) {
                for (double y : EDGES) {
                    check.visit(x, y);
                }
            }
        }
    }

    @Test
    void whatStrictMathLacksAgreesWithFortyDigits() {
        BigDecimal one = BigDecimal.ONE;
        BigDecimal ln2 = preciseLog(BigDecimal.valueOf(2));
        Visitor check = (x, y) -> {
            if (!(x > 1e-18 && x < 1e300)) {
                return;
            }
            BigDecimal big = new BigDecimal(x);
            assertClose(LOG2, x, y, preciseLog(big).divide(ln2, DIGITS).doubleValue());
            assertClose(
                    ASINH,
                    x,
                    y,
                    preciseLog(big.add(big.pow(2).add(one).sqrt(DIGITS))).doubleValue());
            if (x > 1) {
                assertClose(
                        ACOSH,
                        x,
                        y,
                        preciseLog(big.add(big.pow(2).subtract(one).sqrt(DIGITS)))
                                .doubleValue());
            } else if (x < 1) {
                assertClose(
                        ATANH,
                        x,
                        y,
                        preciseLog(one.add(big).divide(one.subtract(big), DIGITS))
                                        .doubleValue()
                                / 2);
            }
        };
        sweep(4000, check);
        Arrays.stream(EDGES).forEach(x -> check.visit(x, 0));
    }

    @Test
    void whatStrictMathLacksHasItsLimits() {
        double infinity = Double.POSITIVE_INFINITY;
        for (Elementary function : NOT_IN_STRICT_MATH) {
            assertExact(function, Double.NaN, 0, Double.NaN);
            assertExact(function, infinity, 0, function == ATANH ? Double.NaN : infinity);
            assertExact(function, -infinity, 0, function == ASINH ? -infinity : Double.NaN);
        }
        for (double tiny : new double[] {0, -0.0, Double.MIN_VALUE, -1e-200}) {
            assertExact(ASINH, tiny, 0, tiny);
            assertExact(ATANH, tiny, 0, tiny);
            assertExact(ACOSH, tiny, 0, Double.NaN);
        }
        assertExact(LOG2, 0, 0, -infinity);
        assertExact(ACOSH, 1, 0, 0);
        assertExact(ATANH, -1, 0, -infinity);
    }

    @Test
    void powersKeepTheirDigitsNextToOverflow() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 100_000; i++) {
            double x = random.nextDouble(0.5, 2);
            double y = random.nextDouble(-750, 750) / StrictMath.log(x);
            assertClose(POW, x, y, StrictMath.pow(x, y));
        }
    }

    @Test
    void theTangentKeepsItsDigitsNextToEveryZeroAndPole() {
        for (int k = 1; k * (Math.PI / 2) < 0x1p20; k++) {
            double x = k * (Math.PI / 2);
            assertClose(TAN, x, 0, StrictMath.tan(x));
        }
    }

    @Test
    void remaindersAreExactNextToMultiples() {
        sweep(100_000, (x, y) -> {
            double multiple = Math.rint(x) * y;
            for (double near : new double[] {Math.nextDown(multiple), multiple, Math.nextUp(multiple)}) {
                assertExact(MOD, near, y, Fallbacks.mod(near, y));
            }
        });
        assertExact(MOD, -1, 3, 2);
        assertExact(MOD, 1, -3, -2);
    }

    @Test
    void resultsThatAreDoublesAreExact() {
        for (int k = -1074; k <= 1023; k++) {
            assertExact(LOG2, Math.scalb(1.0, k), 0, k);
            assertExact(POW, 2, k, Math.scalb(1.0, k));
        }
        for (int k = -307; k <= 308; k++) {
            assertExact(LOG10, Double.parseDouble("1e" + k), 0, k);
        }
        for (double n = 1; n < 20_000; n++) {
            assertExact(CBRT, n * n * n, 0, n);
            assertExact(POW, n * n, 0.5, n);
            double power = 1;
            for (int k = 0; k < 53 && Math.abs(power) < 0x1p53; k++) {
                assertExact(POW, -n, k, power);
                power *= -n;
            }
        }
        sweep(200_000, (x, y) -> assertExact(POW, x, 1, x));
    }

    @Test
    void oddFunctionsAreOddAndEvenOnesEven() {
        for (Elementary function : EnumSet.of(TAN, TANH, ATAN, CBRT, SINH, ASIN, ASINH, ATANH, SIGN)) {
            sweep(10_000, (x, y) -> assertExact(function, -x, y, -function.apply(x, y)));
        }
        sweep(10_000, (x, y) -> assertExact(COSH, -x, y, COSH.apply(x, y)));
    }

    @Test
    void ordinaryArgumentsAreInsideTheCores() throws ReflectiveOperationException {
        for (double x : new double[] {0, -0.0, 1e-300, -1e-300, 0.3, -0.9}) {
            for (Elementary function : EnumSet.complementOf(EnumSet.of(LOG, LOG2, LOG10, ACOSH, POW, MOD))) {
                assertInside(function, Arrays.copyOf(new double[] {x}, function.arity()));
            }
            assertInside(POW, x, 5);
            assertInside(MOD, x, -0.7);
        }
        for (Elementary function : EnumSet.of(LOG, LOG2, LOG10, ACOSH, TANH, ATAN)) {
            assertInside(function, 1);
            assertInside(function, 1e100);
        }
        assertInside(EXPM1, -1e300);
        assertInside(POW, -0.0, 0.7);
        assertInside(POW, -3, -7);
    }

    private static String digest(Elementary function) {
        long[] hash = {0};
        sweep(
                50_000,
                (x, y) -> hash[0] = Long.rotateLeft(hash[0], 7) * 31 + Double.doubleToLongBits(function.apply(x, y)));
        return String.format(Locale.ROOT, "%s %016x\n", function, hash[0]);
    }

    @Test
    void theBitsAreThoseRecorded() {
        assertThat(EnumSet.range(Elementary.EXP, MOD).stream()
                        .map(ElementaryTest::digest)
                        .collect(Collectors.joining()))
                .isEqualTo("""
                EXP a43b8035368e4842
                LOG ae85a6ddcbf2759f
                SIN 70d69270316bb3b2
                COS a4b90a0cd6c85521
                EXPM1 91840ab26af08b05
                LOG1P 223f635a7dd2a885
                TAN a7174507a93ab990
                TANH 971014c45253c0a4
                ATAN 23bf41e91a08ea4f
                POW d0cd5a908aa2a9fa
                LOG10 99ad793489b8d8a9
                LOG2 15b762c74875cf1d
                CBRT 7fe19cbe8c420cae
                SINH f517b916c43d3847
                COSH 90573f88d733a2da
                ASIN f3b7d9d9da9483ee
                ACOS edc261bc3785a6a3
                ASINH ab168a0d60f1a131
                ACOSH 32189fed185acc39
                ATANH b3bcacf5e9aee9e6
                SIGN e49f33a40ebe1acb
                FLOOR 001710988aed3890
                CEIL c85ee2288fd16ff8
                MOD 9f27bed17ac9851f
                """);
    }
}
