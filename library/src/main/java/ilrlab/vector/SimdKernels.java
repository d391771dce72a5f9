package ilrlab.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. No vector is passed to a method of ours: wherever the JIT declined to inline that
 * method, the vector would be allocated on the heap.
 */
final class SimdKernels implements Kernels {
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();
    private static final double[] LANE_NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};

    SimdKernels() {
        if (WIDTH < 2) {
            throw new UnsupportedOperationException("This processor has no vectors of doubles");
        }
        // A kind of vector that first appears later would throw away all the vector code compiled by then.
        DoubleVector zero = DoubleVector.zero(SPECIES);
        zero.blend(zero.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 1).reinterpretAsDoubles(), zero.lt(zero));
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
            double shift,
            double[] out,
            int outAt,
            int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .mul(aScale)
                    .add(DoubleVector.fromArray(SPECIES, b, bAt + j).mul(bScale))
                    .add(shift)
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void multiply(
            double scale, double[] a, int aAt, double[] b, int bAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .mul(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .mul(scale)
                    .add(shift)
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void divide(
            double scale, double[] a, int aAt, double[] b, int bAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .div(DoubleVector.fromArray(SPECIES, b, bAt + j))
                    .mul(scale)
                    .add(shift)
                    .intoArray(out, outAt + j);
        }
    }

    @Override
    public void divideBy(
            double scale, double[] a, int aAt, double divisor, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j += WIDTH) {
            DoubleVector.fromArray(SPECIES, a, aAt + j)
                    .div(divisor)
                    .mul(scale)
                    .add(shift)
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
    public int width() {
        return WIDTH;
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
            double fScale,
            double dScale,
            double yScale,
            double[] f,
            double[] g,
            double[] d,
            int at,
            int length,
            double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector dd = DoubleVector.fromArray(SPECIES, lanes, lane);
            DoubleVector df = DoubleVector.fromArray(SPECIES, lanes, LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector fj = DoubleVector.fromArray(SPECIES, f, j);
                DoubleVector y = fj.sub(DoubleVector.fromArray(SPECIES, g, j));
                DoubleVector dj = fj.mul(fScale)
                        .add(DoubleVector.fromArray(SPECIES, d, j).mul(dScale))
                        .add(y.mul(yScale));
                dj.intoArray(d, j);
                dd = dd.add(dj.mul(dj));
                df = df.add(dj.mul(fj));
            }
            dd.intoArray(lanes, lane);
            df.intoArray(lanes, LANES + lane);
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
    public void twoDots(double[] a, double[] b, double[] c, int at, int length, double[] lanes, int first) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector ab = DoubleVector.fromArray(SPECIES, lanes, first * LANES + lane);
            DoubleVector ac = DoubleVector.fromArray(SPECIES, lanes, (first + 1) * LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector aj = DoubleVector.fromArray(SPECIES, a, j);
                ab = ab.add(aj.mul(DoubleVector.fromArray(SPECIES, b, j)));
                ac = ac.add(aj.mul(DoubleVector.fromArray(SPECIES, c, j)));
            }
            ab.intoArray(lanes, first * LANES + lane);
            ac.intoArray(lanes, (first + 1) * LANES + lane);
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

    @Override
    public void secantProducts(
            double[] f, double[] g, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            DoubleVector ff = DoubleVector.fromArray(SPECIES, lanes, lane);
            DoubleVector ss = DoubleVector.fromArray(SPECIES, lanes, LANES + lane);
            DoubleVector sy = DoubleVector.fromArray(SPECIES, lanes, 2 * LANES + lane);
            DoubleVector yy = DoubleVector.fromArray(SPECIES, lanes, 3 * LANES + lane);
            for (int j = at + lane; j < at + length; j += LANES) {
                DoubleVector fj = DoubleVector.fromArray(SPECIES, f, j);
                DoubleVector y = fj.sub(DoubleVector.fromArray(SPECIES, g, j));
                DoubleVector s =
                        DoubleVector.fromArray(SPECIES, x, j).sub(DoubleVector.fromArray(SPECIES, previous, j));
                ff = ff.add(fj.mul(fj));
                ss = ss.add(s.mul(s));
                sy = sy.add(s.mul(y));
                yy = yy.add(y.mul(y));
            }
            ff.intoArray(lanes, lane);
            ss.intoArray(lanes, LANES + lane);
            sy.intoArray(lanes, 2 * LANES + lane);
            yy.intoArray(lanes, 3 * LANES + lane);
        }
    }
}
