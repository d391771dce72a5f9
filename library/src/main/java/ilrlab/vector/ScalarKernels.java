package ilrlab.vector;

/** The kernels as plain loops: the definition of every result, and what runs where the Vector API cannot. */
final class ScalarKernels implements Kernels {
    static final Kernels INSTANCE = new ScalarKernels();

    private ScalarKernels() {}

    @Override
    public void count(double first, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = first + j;
        }
    }

    @Override
    public void affine(double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = a[aAt + j] * scale + shift;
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
        for (int j = 0; j < length; j++) {
            out[outAt + j] = a[aAt + j] * aScale + b[bAt + j] * bScale + shift;
        }
    }

    @Override
    public void multiply(
            double scale, double[] a, int aAt, double[] b, int bAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = a[aAt + j] * b[bAt + j] * scale + shift;
        }
    }

    @Override
    public void divide(
            double scale, double[] a, int aAt, double[] b, int bAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = a[aAt + j] / b[bAt + j] * scale + shift;
        }
    }

    @Override
    public void divideBy(
            double scale, double[] a, int aAt, double divisor, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = a[aAt + j] / divisor * scale + shift;
        }
    }

    @Override
    public void min(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Math.min(a[aAt + j], b[bAt + j]);
        }
    }

    @Override
    public void max(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Math.max(a[aAt + j], b[bAt + j]);
        }
    }

    @Override
    public void abs(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Math.abs(a[aAt + j]);
        }
    }

    @Override
    public void sqrt(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Math.sqrt(a[aAt + j]);
        }
    }

    @Override
    public void exp(double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Portable.exp(a[aAt + j]) * scale + shift;
        }
    }

    @Override
    public void log(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Portable.log(a[aAt + j]);
        }
    }

    @Override
    public void sin(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Portable.sin(a[aAt + j]);
        }
    }

    @Override
    public void cos(double[] a, int aAt, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Portable.cos(a[aAt + j]);
        }
    }

    @Override
    public void clampedStep(
            double[] x, double scale, double[] v, double low, double high, double[] out, int at, int length) {
        for (int j = at; j < at + length; j++) {
            double moved = x[j] + v[j] * scale;
            double raised = moved < low ? low : moved;
            out[j] = raised > high ? high : raised;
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
        for (int j = at; j < at + length; j++) {
            d[j] = (f[j] * fScale + d[j] * dScale) + (f[j] - g[j]) * yScale;
        }
        squareAndDot(d, f, at, length, lanes);
    }

    @Override
    public void sum(double[] a, int aAt, int length, double[] lanes) {
        for (int j = 0; j < length; j++) {
            lanes[j & (LANES - 1)] += a[aAt + j];
        }
    }

    @Override
    public void twoDots(double[] a, double[] b, double[] c, int at, int length, double[] lanes, int first) {
        for (int j = at; j < at + length; j++) {
            int lane = first * LANES + ((j - at) & (LANES - 1));
            lanes[lane] += a[j] * b[j];
            lanes[LANES + lane] += a[j] * c[j];
        }
    }

    @Override
    public void commonProducts(
            double[] f, double[] g, double[] d, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int j = at; j < at + length; j++) {
            int lane = (j - at) & (LANES - 1);
            double y = f[j] - g[j];
            double s = x[j] - previous[j];
            lanes[lane] += f[j] * f[j];
            lanes[LANES + lane] += f[j] * d[j];
            lanes[2 * LANES + lane] += f[j] * y;
            lanes[3 * LANES + lane] += f[j] * s;
            lanes[4 * LANES + lane] += d[j] * y;
            lanes[5 * LANES + lane] += y * y;
        }
    }

    @Override
    public void rareProducts(
            double[] f, double[] g, double[] d, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int j = at; j < at + length; j++) {
            int lane = (j - at) & (LANES - 1);
            double y = f[j] - g[j];
            double s = x[j] - previous[j];
            lanes[lane] += f[j] * g[j];
            lanes[LANES + lane] += g[j] * y;
            lanes[2 * LANES + lane] += g[j] * s;
            lanes[3 * LANES + lane] += d[j] * s;
            lanes[4 * LANES + lane] += y * s;
            lanes[5 * LANES + lane] += s * s;
        }
    }

    @Override
    public void secantProducts(
            double[] f, double[] g, double[] x, double[] previous, int at, int length, double[] lanes) {
        for (int j = at; j < at + length; j++) {
            int lane = (j - at) & (LANES - 1);
            double y = f[j] - g[j];
            double s = x[j] - previous[j];
            lanes[lane] += f[j] * f[j];
            lanes[LANES + lane] += s * s;
            lanes[2 * LANES + lane] += s * y;
            lanes[3 * LANES + lane] += y * y;
        }
    }
}
