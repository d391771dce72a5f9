package ilrlab.inverse;

import ilrlab.inverse.map.ForwardMap;
import ilrlab.matrix.Matrix;
import ilrlab.vector.Crew;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sums;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;

/** F(z) = min(z, step ∇q(z)) for z = (u, v), where q(z) = ½|Ax − b|² + τ Σ factor (u + v) and x = factor (u − v). */
final class LassoFunction implements TiledFunction {
    private final int n;
    private final double[] b;
    private final double tau;
    private final double[] factors;
    private final double step;
    private final Matrix.Misfit products;
    private final Sweeper halves;
    private final double[] x;
    private final double[] misfit;
    private final double[] gradient;
    private final Sweeper.Pass joining = this::join;
    private double[] z = {};

    LassoFunction(ForwardMap map, double[] b, double tau, double[] factors, double step, Crew crew) {
        n = map.columns();
        this.b = b;
        this.tau = tau;
        this.factors = factors;
        this.step = step;
        products = map.misfit(crew);
        halves = new Sweeper(n, crew);
        x = new double[n];
        misfit = new double[b.length];
        gradient = new double[n];
    }

    @Override
    public int reach() {
        return WHOLE;
    }

    @Override
    public void prepare(double[] point, double[] out) {
        z = point;
        halves.run(joining, 0);
        products.apply(x, b, misfit, gradient);
    }

    private void join(Tile tile) {
        int from = tile.from();
        tile.kernels().combine(1, z, from, -1, z, n + from, Kernels.NO_SHIFT, x, from, tile.length());
        tile.kernels().multiply(1, factors, from, x, from, Kernels.NO_SHIFT, x, from, tile.length());
    }

    @Override
    public void evaluate(Tile tile, double[] point, int origin, double[] out) {
        int from = tile.from();
        int ofU = Math.min(Math.max(n - from, 0), tile.length());
        int ofV = tile.length() - ofU;
        Kernels kernels = ofU > 0 && ofV > 0 ? Kernels.scalar() : tile.kernels();
        if (ofU > 0) {
            slopes(kernels, 1, from, out, from, ofU);
        }
        if (ofV > 0) {
            slopes(kernels, -1, from + ofU - n, out, from + ofU, ofV);
        }
        tile.kernels().min(point, from - origin, out, from, out, from, tile.length());
    }

    private void slopes(Kernels kernels, int sign, int from, double[] out, int at, int length) {
        kernels.affine(sign, gradient, from, tau, out, at, length);
        kernels.multiply(step, factors, from, out, at, Kernels.NO_SHIFT, out, at, length);
    }

    /** ½|Ax − b|² + τ|x|₁. It needs no product at the point where F was last evaluated. */
    double objective(double[] point) {
        for (int j = 0; j < n; j++) {
            if (factors[j] * (point[j] - point[n + j]) != x[j]) {
                prepare(point, point);
                break;
            }
        }
        return objective(x, misfit, tau);
    }

    static double objective(double[] x, double[] misfit, double tau) {
        double sizes = 0;
        for (double value : x) {
            sizes += Math.abs(value);
        }
        return Sums.squares(misfit) / 2 + tau * sizes;
    }
}
