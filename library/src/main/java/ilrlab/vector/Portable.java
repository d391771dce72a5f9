package ilrlab.vector;

import static ilrlab.vector.Polynomials.C0;
import static ilrlab.vector.Polynomials.C1;
import static ilrlab.vector.Polynomials.C2;
import static ilrlab.vector.Polynomials.C3;
import static ilrlab.vector.Polynomials.C4;
import static ilrlab.vector.Polynomials.C5;
import static ilrlab.vector.Polynomials.E0;
import static ilrlab.vector.Polynomials.E1;
import static ilrlab.vector.Polynomials.E2;
import static ilrlab.vector.Polynomials.E3;
import static ilrlab.vector.Polynomials.E4;
import static ilrlab.vector.Polynomials.E5;
import static ilrlab.vector.Polynomials.E6;
import static ilrlab.vector.Polynomials.E7;
import static ilrlab.vector.Polynomials.E8;
import static ilrlab.vector.Polynomials.E9;
import static ilrlab.vector.Polynomials.EXPONENT_BIAS;
import static ilrlab.vector.Polynomials.EXP_LIMIT;
import static ilrlab.vector.Polynomials.FRACTION;
import static ilrlab.vector.Polynomials.FRACTION_BITS;
import static ilrlab.vector.Polynomials.HALF_PI_1;
import static ilrlab.vector.Polynomials.HALF_PI_2;
import static ilrlab.vector.Polynomials.HALF_PI_3;
import static ilrlab.vector.Polynomials.HALF_PI_4;
import static ilrlab.vector.Polynomials.L0;
import static ilrlab.vector.Polynomials.L1;
import static ilrlab.vector.Polynomials.L2;
import static ilrlab.vector.Polynomials.L3;
import static ilrlab.vector.Polynomials.L4;
import static ilrlab.vector.Polynomials.L5;
import static ilrlab.vector.Polynomials.L6;
import static ilrlab.vector.Polynomials.LN2_HIGH;
import static ilrlab.vector.Polynomials.LN2_LOW;
import static ilrlab.vector.Polynomials.LOG2_E;
import static ilrlab.vector.Polynomials.ONE_BITS;
import static ilrlab.vector.Polynomials.ROUNDER;
import static ilrlab.vector.Polynomials.ROUNDER_BITS;
import static ilrlab.vector.Polynomials.S0;
import static ilrlab.vector.Polynomials.S1;
import static ilrlab.vector.Polynomials.S2;
import static ilrlab.vector.Polynomials.S3;
import static ilrlab.vector.Polynomials.S4;
import static ilrlab.vector.Polynomials.S5;
import static ilrlab.vector.Polynomials.SQRT_HALF_BITS;
import static ilrlab.vector.Polynomials.TRIG_LIMIT;
import static ilrlab.vector.Polynomials.TWO_OVER_PI;

/**
 * exp, log, sin and cos with the same bits on every JVM and processor, within 2 ulp of {@link StrictMath}. Formulas
 * use these. Use them in a Java operator too where its result must be reproducible: {@link Math} promises no bits.
 */
public final class Portable {
    // SimdKernels does these operations in this order, lane by lane. Change both or neither. There is no fused
    // multiply-add, since a processor without one would need a very slow emulation to give the same bits.

    private Portable() {}

    public static double exp(double x) {
        if (!expInRange(x)) {
            // A line search from a far start overflows in most of its trials, so that must be quick.
            return x > 710 ? Double.POSITIVE_INFINITY : x < -746 ? 0 : StrictMath.exp(x);
        }
        double shifted = x * LOG2_E + ROUNDER;
        double k = shifted - ROUNDER;
        double r = (x - k * LN2_HIGH) - k * LN2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (r * E1 + E0) + (r * E3 + E2) * r2;
        double high = (r * E5 + E4) + (r * E7 + E6) * r2;
        double series = ((r * E9 + E8) * r4 + high) * r4 + low;
        double reduced = (series * r2 + r) + 1;
        return Double.longBitsToDouble(bits(reduced) + (bits(shifted) << FRACTION_BITS));
    }

    public static double log(double x) {
        if (!logInRange(x)) {
            return StrictMath.log(x);
        }
        // x = 2^k (1 + f), with 1 + f between sqrt(1/2) and sqrt(2)
        long moved = bits(x) + (ONE_BITS - SQRT_HALF_BITS);
        double k = Double.longBitsToDouble((moved >>> FRACTION_BITS) + (ROUNDER_BITS - EXPONENT_BIAS)) - ROUNDER;
        double f = Double.longBitsToDouble((moved & FRACTION) + SQRT_HALF_BITS) - 1;
        double s = f / (f + 2);
        double s2 = s * s;
        double s4 = s2 * s2;
        double even = ((s4 * L6 + L4) * s4 + L2) * s4 + L0;
        double odd = (s4 * L5 + L3) * s4 + L1;
        double halfSquare = f * f * 0.5;
        double small = ((even * s2 + odd * s4) + halfSquare) * s + k * LN2_LOW;
        return ((small - halfSquare) + f) + k * LN2_HIGH;
    }

    public static double sin(double x) {
        return trigInRange(x) ? turnedSine(x, 0) : StrictMath.sin(x);
    }

    public static double cos(double x) {
        return trigInRange(x) ? turnedSine(x, 1) : StrictMath.cos(x);
    }

    /** sin(x + quarterTurns pi/2). */
    private static double turnedSine(double x, int quarterTurns) {
        double shifted = x * TWO_OVER_PI + ROUNDER;
        double k = shifted - ROUNDER;
        double first = x - k * HALF_PI_1;
        double second = k * HALF_PI_2;
        double head = first - second;
        double tail = ((first - head) - second) - k * HALF_PI_3;
        double r = (head + tail) - k * HALF_PI_4;
        double r2 = r * r;
        long quadrant = bits(shifted) + quarterTurns;
        double value;
        if ((quadrant & 1) == 0) {
            double series = ((((r2 * S5 + S4) * r2 + S3) * r2 + S2) * r2 + S1) * r2 + S0;
            value = series * (r2 * r) + r;
        } else {
            double series = ((((r2 * C5 + C4) * r2 + C3) * r2 + C2) * r2 + C1) * r2 + C0;
            value = (series * r2 - 0.5) * r2 + 1;
        }
        return (quadrant & 2) == 0 ? value : -value;
    }

    static boolean expInRange(double x) {
        return Math.abs(x) <= EXP_LIMIT;
    }

    static boolean logInRange(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
    }

    static boolean trigInRange(double x) {
        return Math.abs(x) <= TRIG_LIMIT;
    }

    private static long bits(double x) {
        return Double.doubleToRawLongBits(x);
    }
}
