package ilrlab.inverse;

import ilrlab.text.InputException;
import ilrlab.vector.Sums;
import ilrlab.vector.Sweeper;
import java.util.Arrays;

/** A lasso as F(z) = 0, in the unit of z that suits the default tolerance. */
final class Equation {
    /** Far from the root |F| is about step τ |factors|. The unit makes that this much, so that a small τ is solved as closely as a large one. */
    private static final double TYPICAL_RESIDUAL = 4e-3;

    /** Line searches have absolute constants, so the start's length stays between these. */
    private static final double SHORTEST_START = 4;

    private static final double LONGEST_START = 1e4;

    private final Observation seen;
    private final double tau;
    private final double[] factors;
    private final double step;

    /** Unless {@code rescaled}, z has the unit of x. */
    Equation(Observation seen, double tau, boolean rescaled) {
        this.seen = seen;
        this.tau = tau;
        double unit = rescaled ? unit(seen, tau) : 1;
        factors =
                Arrays.stream(seen.scaling.factors).map(factor -> unit * factor).toArray();
        step = seen.scaling.step / unit / unit;
    }

    /** A power of two, which scales exactly. */
    private static double unit(Observation seen, double tau) {
        double[] scaled = new double[seen.guess.length];
        Arrays.setAll(scaled, j -> seen.guess[j] / seen.scaling.factors[j]);
        double length = Sums.norm(scaled);
        double wanted = seen.scaling.step * tau * typical(seen.scaling.factors) / TYPICAL_RESIDUAL;
        return length > 0
                ? Math.scalb(
                        1.0,
                        Math.getExponent(Math.max(Math.min(wanted, length / SHORTEST_START), length / LONGEST_START)))
                : 1;
    }

    /** The length that they would have if all were their harmonic mean, which the hardly seen unknowns do not sway. */
    private static double typical(double[] factors) {
        double sum = 0;
        for (double factor : factors) {
            sum += 1 / factor;
        }
        return factors.length / sum * Math.sqrt(factors.length);
    }

    LassoFunction compile(Sweeper sweeper) {
        if (sweeper.size() != 2 * factors.length) {
            throw new InputException("This problem has n = " + 2 * factors.length + ", twice its " + factors.length
                    + " unknowns, not " + sweeper.size() + ".");
        }
        return new LassoFunction(seen.map, seen.b, tau, factors, step, sweeper.crew());
    }

    double[] x(double[] z) {
        int n = factors.length;
        if (z.length != 2 * n) {
            throw new InputException("A point of this problem has " + 2 * n + " components, not " + z.length + ".");
        }
        double[] x = new double[n];
        Arrays.setAll(x, j -> factors[j] * (z[j] - z[n + j]));
        return x;
    }

    double[] z(double[] x) {
        int n = factors.length;
        double[] z = new double[2 * n];
        Arrays.setAll(z, j -> j < n ? Math.max(x[j] / factors[j], 0) : Math.max(-x[j - n] / factors[j - n], 0));
        return z;
    }
}
