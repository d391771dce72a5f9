package ilrlab.vector;

/**
 * The constants that the scalar and the SIMD elementary functions share. Each polynomial is a Chebyshev fit, made in
 * 80-digit arithmetic, on the reduced range.
 */
final class Polynomials {
    /** Adding this rounds to a whole number and leaves that number in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = 0x4338000000000000L;

    static final int FRACTION_BITS = 52;

    /** ln 2 in two parts; the first has so few bits that its product with an exponent is exact. */
    static final double LN2_HIGH = 0x1.62e42fefa2000p-1;

    static final double LN2_LOW = 0x1.9ef35793c7673p-41;
    static final double LOG2_E = 1.4426950408889634;

    /** Up to this size of its argument, exp is a normal number. */
    static final double EXP_LIMIT = 708;

    // (exp(r) - 1 - r) / r^2 for |r| <= ln(2)/2
    static final double E0 = 0.5000000000000001;
    static final double E1 = 0.16666666666666669;
    static final double E2 = 0.04166666666662413;
    static final double E3 = 0.008333333333330062;
    static final double E4 = 0.0013888888917213717;
    static final double E5 = 0.00019841269863053618;
    static final double E6 = 2.4801521295954376e-05;
    static final double E7 = 2.7557268459997064e-06;
    static final double E8 = 2.7620088445409746e-07;
    static final double E9 = 2.510038549551032e-08;

    static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long FRACTION = 0x000fffffffffffffL;
    static final long EXPONENT_BIAS = 1023;

    // (2 atanh(s)/s - 2) / s^2 in powers of s^2, for |s| <= 3 - 2 sqrt(2)
    static final double L0 = 0.666666666666667;
    static final double L1 = 0.3999999999989938;
    static final double L2 = 0.28571428626031065;
    static final double L3 = 0.2222221112572281;
    static final double L4 = 0.18182889786191042;
    static final double L5 = 0.15331699633543858;
    static final double L6 = 0.14616721179861816;

    /** Up to this size of the angle, a quadrant number times a 33-bit part of pi/2 is exact. */
    static final double TRIG_LIMIT = 0x1p20;

    static final double TWO_OVER_PI = 0.6366197723675814;
    static final double HALF_PI_1 = 0x1.921fb54400000p+0;
    static final double HALF_PI_2 = 0x1.0b4611a600000p-34;
    static final double HALF_PI_3 = 0x1.3198a2e000000p-69;
    static final double HALF_PI_4 = 0x1.b839a252049c1p-104;

    // (sin(r)/r - 1) / r^2 in powers of r^2, for |r| <= pi/4
    static final double S0 = -0.16666666666666666;
    static final double S1 = 0.008333333333330946;
    static final double S2 = -0.0001984126983675497;
    static final double S3 = 2.755731610068303e-06;
    static final double S4 = -2.5051131455427946e-08;
    static final double S5 = 1.591810123027412e-10;

    // (cos(r) - 1 + r^2/2) / r^4 in powers of r^2, for |r| <= pi/4
    static final double C0 = 0.041666666666666664;
    static final double C1 = -0.0013888888888887395;
    static final double C2 = 2.4801587298763433e-05;
    static final double C3 = -2.7557317270560326e-07;
    static final double C4 = 2.0876146024689747e-09;
    static final double C5 = -1.1382614868556325e-11;

    private Polynomials() {}
}
