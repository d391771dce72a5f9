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

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. No vector is passed to a method of ours: wherever the JIT declined to inline that
 * method, the vector would be allocated on the heap.
 */
final class SimdKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> BITS = SPECIES.withLanes(long.class);

    /** JDK 17 may lose the exact class of a reinterpreted vector, or of one at the end of a long chain, and then it allocates. A cast to these restores the class. */
    private static final Class<? extends DoubleVector> DOUBLES =
            DoubleVector.zero(SPECIES).getClass();

    private static final Class<? extends LongVector> LONGS =
            LongVector.zero(BITS).getClass();
    private static final int WIDTH = SPECIES.length();
    private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    private static final long WITH_SIGN = -1L;
    private static final long WITHOUT_SIGN = Long.MAX_VALUE;

    SimdKernels() {
        if (WIDTH < 2) {
            throw new UnsupportedOperationException("This processor has no vectors of doubles");
        }
    }

    @Override
    public void count(double first, double[] out, int outAt, int length) {
        DoubleVector next = DoubleVector.fromArray(SPECIES, LANE_NUMBERS, 0).add(first);
        for (int j = 0; j < length; j += WIDTH) {
            next.intoArray(out, outAt + j);
            next = next.add((double) WIDTH);
        }
    }

    @Override
    public void affine(double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j).mul(scale).add(shift).intoArray(out, outAt + j);
        }
    }

    @Override
    public void combine(
            double aScale,
            double[] a,
            int aAt,
            double bScale,
            double[] b,
            int bAt,
            double[] out,
            int outAt,
            int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .mul(aScale)
                    .add(DoubleVector.fromArray(SPECIES, b, bAt + j).mul(bScale))
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .mul(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void divide(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .div(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void min(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .min(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void max(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .max(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void abs(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j).abs().intoArray(out, outAt + j);
        }
    }

    @Override
    public void sqrt(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j).sqrt().intoArray(out, outAt + j);
        }
    }

    @Override
    public void exp(double[] a, int aAt, double[] out, int outAt, int length) {
        expInRange(a, aAt, out, outAt, length);
        if (!allWithin(0, EXP_LIMIT, WITHOUT_SIGN, a, aAt, length)) {
            for (int j = 0; j < length; j++) {
                if (!Portable.expInRange(a[aAt + j])) {
                    out[outAt + j] = Portable.exp(a[aAt + j]);
                }
            }
        }
    }

    private static void expInRange(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector shifted = x.mul(LOG2_E).add(ROUNDER);
            DoubleVector k = shifted.sub(ROUNDER);
            DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
            DoubleVector r2 = r.mul(r);
            DoubleVector even =
                    r2.mul(E8).add(E6).mul(r2).add(E4).mul(r2).add(E2).mul(r2).add(E0);
            DoubleVector odd =
                    r2.mul(E9).add(E7).mul(r2).add(E5).mul(r2).add(E3).mul(r2).add(E1);
            DoubleVector reduced = odd.mul(r).add(even).mul(r2).add(r).add(1.0);
            LongVector exponent =
                    LONGS.cast(shifted.reinterpretAsLongs()).lanewise(VectorOperators.LSHL, FRACTION_BITS);
            LongVector scaled =
                    LONGS.cast(DOUBLES.cast(reduced).reinterpretAsLongs()).add(exponent);
            DOUBLES.cast(scaled.reinterpretAsDoubles()).intoArray(out, outAt + j);
        }
    }

    @Override
    public void log(double[] a, int aAt, double[] out, int outAt, int length) {
        logInRange(a, aAt, out, outAt, length);
        if (!allWithin(Double.MIN_NORMAL, Double.MAX_VALUE, WITH_SIGN, a, aAt, length)) {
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
            LongVector moved = LONGS.cast(x.reinterpretAsLongs()).add(ONE_BITS - SQRT_HALF_BITS);
            LongVector exponent =
                    moved.lanewise(VectorOperators.LSHR, FRACTION_BITS).add(ROUNDER_BITS - EXPONENT_BIAS);
            LongVector fraction = moved.and(FRACTION).add(SQRT_HALF_BITS);
            DoubleVector k = DOUBLES.cast(exponent.reinterpretAsDoubles()).sub(ROUNDER);
            DoubleVector f = DOUBLES.cast(fraction.reinterpretAsDoubles()).sub(1.0);
            DoubleVector s = f.div(f.add(2.0));
            DoubleVector s2 = s.mul(s);
            DoubleVector s4 = s2.mul(s2);
            DoubleVector even = s4.mul(L6).add(L4).mul(s4).add(L2).mul(s4).add(L0);
            DoubleVector odd = s4.mul(L5).add(L3).mul(s4).add(L1);
            DoubleVector halfSquare = f.mul(f).mul(0.5);
            DoubleVector small =
                    even.mul(s2).add(odd.mul(s4)).add(halfSquare).mul(s).add(k.mul(LN2_LOW));
            DOUBLES.cast(small.sub(halfSquare).add(f).add(k.mul(LN2_HIGH))).intoArray(out, outAt + j);
        }
    }

    @Override
    public void sinCos(double[] a, int aAt, double[] sin, int sinAt, double[] cos, int cosAt, int length) {
        reduceAngles(a, aAt, sin, sinAt, cos, cosAt, length);
        sinCosOfReduced(sin, sinAt, cos, cosAt, length);
        if (!allWithin(0, TRIG_LIMIT, WITHOUT_SIGN, a, aAt, length)) {
            for (int j = 0; j < length; j++) {
                if (!Portable.trigInRange(a[aAt + j])) {
                    sin[sinAt + j] = Portable.sin(a[aAt + j]);
                    cos[cosAt + j] = Portable.cos(a[aAt + j]);
                }
            }
        }
    }

    private static void reduceAngles(
            double[] a, int aAt, double[] sin, int sinAt, double[] cos, int cosAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, a, aAt + j);
            DoubleVector shifted = x.mul(TWO_OVER_PI).add(ROUNDER);
            DoubleVector k = shifted.sub(ROUNDER);
            DoubleVector first = x.sub(k.mul(HALF_PI_1));
            DoubleVector second = k.mul(HALF_PI_2);
            DoubleVector head = first.sub(second);
            DoubleVector tail = first.sub(head).sub(second).sub(k.mul(HALF_PI_3));
            DOUBLES.cast(head.add(tail).sub(k.mul(HALF_PI_4))).intoArray(sin, sinAt + j);
            shifted.intoArray(cos, cosAt + j);
        }
    }

    /** On entry sin holds the reduced angles and cos their quadrants. One loop for both halves is too big for the JIT. */
    private static void sinCosOfReduced(double[] sin, int sinAt, double[] cos, int cosAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector r = DoubleVector.fromArray(SPECIES, sin, sinAt + j);
            LongVector quadrant =
                    LONGS.cast(DoubleVector.fromArray(SPECIES, cos, cosAt + j).reinterpretAsLongs());
            DoubleVector r2 = r.mul(r);
            DoubleVector sinSeries = r2.mul(S5)
                    .add(S4)
                    .mul(r2)
                    .add(S3)
                    .mul(r2)
                    .add(S2)
                    .mul(r2)
                    .add(S1)
                    .mul(r2)
                    .add(S0);
            DoubleVector cosSeries = r2.mul(C5)
                    .add(C4)
                    .mul(r2)
                    .add(C3)
                    .mul(r2)
                    .add(C2)
                    .mul(r2)
                    .add(C1)
                    .mul(r2)
                    .add(C0);
            LongVector sinR = LONGS.cast(sinSeries.mul(r2.mul(r)).add(r).reinterpretAsLongs());
            LongVector cosR =
                    LONGS.cast(cosSeries.mul(r2).sub(0.5).mul(r2).add(1.0).reinterpretAsLongs());
            // In odd quadrants the two change places; bit 1 of the quadrant gives the sign.
            LongVector swap = sinR.lanewise(VectorOperators.XOR, cosR)
                    .and(LongVector.zero(BITS).sub(quadrant.and(1L)));
            LongVector sinSign = quadrant.and(2L).lanewise(VectorOperators.LSHL, 62);
            LongVector cosSign = quadrant.add(1L).and(2L).lanewise(VectorOperators.LSHL, 62);
            LongVector sinBits = sinR.lanewise(VectorOperators.XOR, swap).lanewise(VectorOperators.XOR, sinSign);
            LongVector cosBits = cosR.lanewise(VectorOperators.XOR, swap).lanewise(VectorOperators.XOR, cosSign);
            DOUBLES.cast(sinBits.reinterpretAsDoubles()).intoArray(sin, sinAt + j);
            DOUBLES.cast(cosBits.reinterpretAsDoubles()).intoArray(cos, cosAt + j);
        }
    }

    /** Whether every element's bits, after the mask, lie between those of two positive numbers. NaN never does. */
    private static boolean allWithin(double low, double high, long mask, double[] a, int aAt, int length) {
        LongVector lows = LongVector.broadcast(BITS, Double.doubleToRawLongBits(low));
        LongVector highs = LongVector.broadcast(BITS, Double.doubleToRawLongBits(high));
        LongVector signs = LongVector.zero(BITS);
        for (int j = 0; j < length; j += WIDTH) {
            LongVector bits = LONGS.cast(
                            DoubleVector.fromArray(SPECIES, a, aAt + j).reinterpretAsLongs())
                    .and(mask);
            signs = signs.or(bits.sub(lows).or(highs.sub(bits)));
        }
        return signs.reduceLanes(VectorOperators.OR) >= 0;
    }

    @Override
    public void clampedStep(
            double[] x, double scale, double[] v, double low, double high, double[] out, int at, int length) {
        DoubleVector lows = DoubleVector.broadcast(SPECIES, low);
        DoubleVector highs = DoubleVector.broadcast(SPECIES, high);
        for (int j = at; j < at + length; j += WIDTH) {
            DoubleVector moved = DoubleVector.fromArray(SPECIES, x, j)
                    .add(DoubleVector.fromArray(SPECIES, v, j).mul(scale));
            DoubleVector raised = moved.blend(lows, moved.lt(lows));
            raised.blend(highs, highs.lt(raised)).intoArray(out, j);
        }
    }

    @Override
    public void direction(
            double fScale, double dScale, double yScale, double[] f, double[] g, double[] d, int at, int length) {
        for (int j = at; j < at + length; j += WIDTH) {
            DoubleVector fj = DoubleVector.fromArray(SPECIES, f, j);
            DoubleVector y = fj.sub(DoubleVector.fromArray(SPECIES, g, j));
            fj.mul(fScale)
                    .add(DoubleVector.fromArray(SPECIES, d, j).mul(dScale))
                    .add(y.mul(yScale))
                    .intoArray(d, j);
        }
    }

    @Override
    public void sum(double[] a, int aAt, int length, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, lanes, lane);
            for (int j = lane; j < length; j += LANES) {
                sum = sum.add(DoubleVector.fromArray(SPECIES, a, aAt + j));
            }
            sum.intoArray(lanes, lane);
        }
    }

    @Override
    public void squareAndDot(double[] a, double[] b, int at, int length, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector aa = DoubleVector.fromArray(SPECIES, lanes, lane);
            DoubleVector ab = DoubleVector.fromArray(SPECIES, lanes, LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector aj = DoubleVector.fromArray(SPECIES, a, j);
                DoubleVector bj = DoubleVector.fromArray(SPECIES, b, j);
                aa = aa.add(aj.mul(aj));
                ab = ab.add(aj.mul(bj));
            }
            aa.intoArray(lanes, lane);
            ab.intoArray(lanes, LANES + lane);
        }
    }

    @Override
    public void commonProducts(
            double[] f, double[] g, double[] d, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector ff = DoubleVector.fromArray(SPECIES, lanes, lane);
            DoubleVector fd = DoubleVector.fromArray(SPECIES, lanes, LANES + lane);
            DoubleVector fy = DoubleVector.fromArray(SPECIES, lanes, 2 * LANES + lane);
            DoubleVector fs = DoubleVector.fromArray(SPECIES, lanes, 3 * LANES + lane);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, lanes, 4 * LANES + lane);
            DoubleVector yy = DoubleVector.fromArray(SPECIES, lanes, 5 * LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector fj = DoubleVector.fromArray(SPECIES, f, j);
                DoubleVector gj = DoubleVector.fromArray(SPECIES, g, j);
                DoubleVector dj = DoubleVector.fromArray(SPECIES, d, j);
                DoubleVector y = fj.sub(gj);
                DoubleVector s =
                        DoubleVector.fromArray(SPECIES, x, j).sub(DoubleVector.fromArray(SPECIES, previous, j));
                ff = ff.add(fj.mul(fj));
                fd = fd.add(fj.mul(dj));
                fy = fy.add(fj.mul(y));
                fs = fs.add(fj.mul(s));
                dy = dy.add(dj.mul(y));
                yy = yy.add(y.mul(y));
            }
            ff.intoArray(lanes, lane);
            fd.intoArray(lanes, LANES + lane);
            fy.intoArray(lanes, 2 * LANES + lane);
            fs.intoArray(lanes, 3 * LANES + lane);
            dy.intoArray(lanes, 4 * LANES + lane);
            yy.intoArray(lanes, 5 * LANES + lane);
        }
    }

    @Override
    public void rareProducts(
            double[] f, double[] g, double[] d, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector fg = DoubleVector.fromArray(SPECIES, lanes, lane);
            DoubleVector gy = DoubleVector.fromArray(SPECIES, lanes, LANES + lane);
            DoubleVector gs = DoubleVector.fromArray(SPECIES, lanes, 2 * LANES + lane);
            DoubleVector ds = DoubleVector.fromArray(SPECIES, lanes, 3 * LANES + lane);
            DoubleVector ys = DoubleVector.fromArray(SPECIES, lanes, 4 * LANES + lane);
            DoubleVector ss = DoubleVector.fromArray(SPECIES, lanes, 5 * LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector fj = DoubleVector.fromArray(SPECIES, f, j);
                DoubleVector gj = DoubleVector.fromArray(SPECIES, g, j);
                DoubleVector dj = DoubleVector.fromArray(SPECIES, d, j);
                DoubleVector y = fj.sub(gj);
                DoubleVector s =
                        DoubleVector.fromArray(SPECIES, x, j).sub(DoubleVector.fromArray(SPECIES, previous, j));
                fg = fg.add(fj.mul(gj));
                gy = gy.add(gj.mul(y));
                gs = gs.add(gj.mul(s));
                ds = ds.add(dj.mul(s));
                ys = ys.add(y.mul(s));
                ss = ss.add(s.mul(s));
            }
            fg.intoArray(lanes, lane);
            gy.intoArray(lanes, LANES + lane);
            gs.intoArray(lanes, 2 * LANES + lane);
            ds.intoArray(lanes, 3 * LANES + lane);
            ys.intoArray(lanes, 4 * LANES + lane);
            ss.intoArray(lanes, 5 * LANES + lane);
        }
    }
}
