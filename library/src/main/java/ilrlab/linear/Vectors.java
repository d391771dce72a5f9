package ilrlab.linear;

import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;

/** Operations on whole vectors, each one pass of a sweeper. An output may be one of the inputs. */
public final class Vectors {
    private final Sweeper sweeper;

    public Vectors(Sweeper sweeper) {
        this.sweeper = sweeper;
    }

    /** out = p·a + q·b */
    public void combine(double[] out, double p, double[] a, double q, double[] b) {
        sweeper.run(
                tile -> {
                    int at = tile.from();
                    tile.kernels().combine(p, a, at, q, b, at, Kernels.NO_SHIFT, out, at, tile.length());
                },
                0);
    }

    /** out = p·a */
    public void scale(double[] out, double p, double[] a) {
        sweeper.run(
                tile -> tile.kernels().affine(p, a, tile.from(), Kernels.NO_SHIFT, out, tile.from(), tile.length()), 0);
    }

    public double dot(double[] a, double[] b) {
        sweeper.run(tile -> tile.kernels().squareAndDot(a, b, tile.from(), tile.length(), tile.lanes()), 2);
        return sweeper.sum(1);
    }

    public double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }
}
