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
import static ilrlab.vector.SimdKernels.SPECIES;
import static ilrlab.vector.SimdKernels.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Portable}'s functions on the Vector API. Each runs its polynomial on every lane, and then lets Portable redo
 * the rare lanes that are out of its range.
 */
final class SimdFunctions {
    private static final VectorSpecies<Long> BITS = SPECIES.withLanes(long.class);

    /** Just under pi/4: up to here an angle is its own reduction. */
    private static final double SMALL_ANGLE = 0.785;

    /** Just under ln(2)/2, likewise. */
    private static final double SMALL_EXPONENT = 0.346;

    /** The bit that is set in every double of size 2 or more, and in NaN. */
    private static final long AT_LEAST_TWO = 1L << 62;

    private SimdFunctions() {}

    static void exp(double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        if (allSmall(SMALL_EXPONENT, a, aAt, length)) {
            expOfSmall(scale, a, aAt, shift, out, outAt, length);
            return;
        }
        expInRange(scale, a, aAt, shift, out, outAt, length);
        if (!allBelow(EXP_LIMIT, a, aAt, length)) {
            for (int j = 0; j < length; j++) {
                if (!Portable.expInRange(a[aAt + j])) {
                    out[outAt + j] = Portable.exp(a[aAt + j]) * scale + shift;
                }
            }
        }
    }

    private static void expOfSmall(
            double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector r = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low = r.mul(E1).add(E0).add(r.mul(E3).add(E2).mul(r2));
            DoubleVector high = r.mul(E5).add(E4).add(r.mul(E7).add(E6).mul(r2));
            DoubleVector series = r.mul(E9).add(E8).mul(r4).add(high).mul(r4).add(low);
            series.mul(r2).add(r).add(1.0).mul(scale).add(shift).intoArray(out, outAt + j);
        }
    }

    private static void expInRange(
            double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector shifted = x.mul(LOG2_E).add(ROUNDER);
            DoubleVector k = shifted.sub(ROUNDER);
            DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low = r.mul(E1).add(E0).add(r.mul(E3).add(E2).mul(r2));
            DoubleVector high = r.mul(E5).add(E4).add(r.mul(E7).add(E6).mul(r2));
            DoubleVector series = r.mul(E9).add(E8).mul(r4).add(high).mul(r4).add(low);
            DoubleVector reduced = series.mul(r2).add(r).add(1.0);
            LongVector exponent = shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
            LongVector scaled = reduced.reinterpretAsLongs().add(exponent);
            scaled.reinterpretAsDoubles().mul(scale).add(shift).intoArray(out, outAt + j);
        }
    }

    static void log(double[] a, int aAt, double[] out, int outAt, int length) {
        logInRange(a, aAt, out, outAt, length);
        if (!allPositiveAndNormal(a, aAt, length)) {
            for (int j = 0; j < length; j++) {
                if (!Portable.logInRange(a[aAt + j])) {
                    out[outAt + j] = Portable.log(a[aAt + j]);
                }
            }
        }
    }

    private static void logInRange(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, aAt + j);
            LongVector moved = x.reinterpretAsLongs().add(ONE_BITS - SQRT_HALF_BITS);
            LongVector exponent =
                    moved.lanewise(VectorOperators.LSHR, FRACTION_BITS).add(ROUNDER_BITS - EXPONENT_BIAS);
            LongVector fraction = moved.and(FRACTION).add(SQRT_HALF_BITS);
            DoubleVector k = exponent.reinterpretAsDoubles().sub(ROUNDER);
            DoubleVector f = fraction.reinterpretAsDoubles().sub(1.0);
            DoubleVector s = f.div(f.add(2.0));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector even = s4.mul(L6).add(L4).mul(s4).add(L2).mul(s4).add(L0);
            DoubleVector odd = s4.mul(L5).add(L3).mul(s4).add(L1);
            DoubleVector halfSquare = f.mul(f).mul(0.5);
            DoubleVector small =
                    even.mul(s2).add(odd.mul(s4)).add(halfSquare).mul(s).add(k.mul(LN2_LOW));
            small.sub(halfSquare).add(f).add(k.mul(LN2_HIGH)).intoArray(out, outAt + j);
        }
    }

    static void sin(double[] a, int aAt, double[] out, int outAt, int length) {
        if (allSmall(SMALL_ANGLE, a, aAt, length)) {
            sinOfSmall(a, aAt, out, outAt, length);
        } else {
            turnedSine(0, a, aAt, out, outAt, length);
        }
    }

    static void cos(double[] a, int aAt, double[] out, int outAt, int length) {
        if (allSmall(SMALL_ANGLE, a, aAt, length)) {
            cosOfSmall(a, aAt, out, outAt, length);
        } else {
            turnedSine(1, a, aAt, out, outAt, length);
        }
    }

    private static boolean allSmall(double limit, double[] a, int aAt, int length) {
        return Math.abs(a[aAt]) < limit && allBelow(limit, a, aAt, length);
    }

    private static void sinOfSmall(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            // The full reduction turns -0 into 0, and so does this.
            DoubleVector r = DoubleVector.fromArray(SPECIES, a, aAt + j).add(0.0);
            DoubleVector r2 = r.mul(r);
            r2.mul(S5)
                    .add(S4)
                    .mul(r2)
                    .add(S3)
                    .mul(r2)
                    .add(S2)
                    .mul(r2)
                    .add(S1)
                    .mul(r2)
                    .add(S0)
                    .mul(r2.mul(r))
                    .add(r)
                    .intoArray(out, outAt + j);
        }
    }

    private static void cosOfSmall(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector r = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector r2 = r.mul(r);
            r2.mul(C5)
                    .add(C4)
                    .mul(r2)
                    .add(C3)
                    .mul(r2)
                    .add(C2)
                    .mul(r2)
                    .add(C1)
                    .mul(r2)
                    .add(C0)
                    .mul(r2)
                    .sub(0.5)
                    .mul(r2)
                    .add(1.0)
                    .intoArray(out, outAt + j);
        }
    }

    /** In two loops, since one would be too big for the JIT. */
    private static void turnedSine(long quarterTurns, double[] a, int aAt, double[] out, int outAt, int length) {
        reduceAngles(a, aAt, out, outAt, length);
        sineOfReduced(quarterTurns, a, aAt, out, outAt, length);
        if (!allBelow(TRIG_LIMIT, a, aAt, length)) {
            for (int j = 0; j < length; j++) {
                if (!Portable.trigInRange(a[aAt + j])) {
                    out[outAt + j] = quarterTurns == 0 ? Portable.sin(a[aAt + j]) : Portable.cos(a[aAt + j]);
                }
            }
        }
    }

    private static void reduceAngles(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector k = x.mul(TWO_OVER_PI).add(ROUNDER).sub(ROUNDER);
            DoubleVector first = x.sub(k.mul(HALF_PI_1));
            DoubleVector second = k.mul(HALF_PI_2);
            DoubleVector head = first.sub(second);
            DoubleVector tail = first.sub(head).sub(second).sub(k.mul(HALF_PI_3));
            head.add(tail).sub(k.mul(HALF_PI_4)).intoArray(out, outAt + j);
        }
    }

    private static void sineOfReduced(long quarterTurns, double[] a, int aAt, double[] out, int outAt, int length) {
        LongVector turns = LongVector.broadcast(BITS, quarterTurns);
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector shifted =
                    DoubleVector.fromArray(SPECIES, a, aAt + j).mul(TWO_OVER_PI).add(ROUNDER);
            LongVector quadrant = shifted.reinterpretAsLongs().add(turns);
            DoubleVector r = DoubleVector.fromArray(SPECIES, out, outAt + j);
            DoubleVector r2 = r.mul(r);
            DoubleVector sin = r2.mul(S5)
                    .add(S4)
                    .mul(r2)
                    .add(S3)
                    .mul(r2)
                    .add(S2)
                    .mul(r2)
                    .add(S1)
                    .mul(r2)
                    .add(S0)
                    .mul(r2.mul(r))
                    .add(r);
            DoubleVector cos = r2.mul(C5)
                    .add(C4)
                    .mul(r2)
                    .add(C3)
                    .mul(r2)
                    .add(C2)
                    .mul(r2)
                    .add(C1)
                    .mul(r2)
                    .add(C0)
                    .mul(r2)
                    .sub(0.5)
                    .mul(r2)
                    .add(1.0);
            // Odd quadrants take the cosine, and bit 1 of the quadrant is the sign.
            LongVector sinBits = sin.reinterpretAsLongs();
            LongVector odd = LongVector.zero(BITS).sub(quadrant.and(1L));
            LongVector change = sinBits.lanewise(VectorOperators.XOR, cos.reinterpretAsLongs())
                    .and(odd);
            LongVector sign = quadrant.and(2L).lanewise(VectorOperators.LSHL, 62);
            LongVector result = sinBits.lanewise(VectorOperators.XOR, change).lanewise(VectorOperators.XOR, sign);
            result.reinterpretAsDoubles().intoArray(out, outAt + j);
        }
    }

    /** True only if every |a| is below the limit; next to the limit it may be false all the same. */
    private static boolean allBelow(double limit, double[] a, int aAt, int length) {
        double scale = Math.nextUp(2 / limit);
        LongVector seen = LongVector.zero(BITS);
        for (int j = 0; j < length; j += WIDTH) {
            seen = seen.or(
                    DoubleVector.fromArray(SPECIES, a, aAt + j).mul(scale).reinterpretAsLongs());
        }
        return (seen.reduceLanes(VectorOperators.OR) & AT_LEAST_TWO) == 0;
    }

    private static boolean allPositiveAndNormal(double[] a, int aAt, int length) {
        LongVector lowest = LongVector.broadcast(BITS, Double.doubleToRawLongBits(Double.MIN_NORMAL));
        LongVector highest = LongVector.broadcast(BITS, Double.doubleToRawLongBits(Double.MAX_VALUE));
        LongVector signs = LongVector.zero(BITS);
        for (int j = 0; j < length; j += WIDTH) {
            LongVector bits = DoubleVector.fromArray(SPECIES, a, aAt + j).reinterpretAsLongs();
            signs = signs.or(bits.sub(lowest).or(highest.sub(bits)));
        }
        return signs.reduceLanes(VectorOperators.OR) >= 0;
    }
}
