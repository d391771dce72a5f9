package ilrlab.study;

import ilrlab.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What sampling found out about a problem. A witness is a proof; the lack of one is not.
 *
 * @param witness a pair that breaks monotonicity
 * @param notFinite a point of the set at which F is not finite
 * @param pairs every pair that was compared
 * @param radius how far from 0 and from the start the samples lie in each component, before they are projected
 */
public record Diagnosis(
        Problem problem,
        Optional<Witness> witness,
        Optional<Singularity> notFinite,
        List<Pair> pairs,
        long evaluations,
        double radius,
        int samples,
        long seed,
        boolean interrupted) {
    /**
     * Two points u and v of the set.
     *
     * @param distance |u - v|
     * @param slope (F(u) - F(v))·(u - v) / |u - v|², which a monotone F keeps at 0 or above
     * @param stretch |F(u) - F(v)| / |u - v|
     * @param violates whether the slope is negative by more than rounding explains
     */
    public record Pair(double distance, double slope, double stretch, boolean violates) {}

    /** Points with (F(u) - F(v))·(u - v) below 0. */
    public static final class Witness {
        private final double[] u;
        private final double[] v;
        private final double product;

        Witness(double[] u, double[] v, double product) {
            this.u = u;
            this.v = v;
            this.product = product;
        }

        public double[] u() {
            return u.clone();
        }

        public double[] v() {
            return v.clone();
        }

        public double product() {
            return product;
        }
    }

    /** A point, and the first component of F that is not finite there. */
    public static final class Singularity {
        private final double[] x;
        private final int component;
        private final double value;

        Singularity(double[] x, int component, double value) {
            this.x = x;
            this.component = component;
            this.value = value;
        }

        public double[] x() {
            return x.clone();
        }

        /** From 1, as in a formula. */
        public int component() {
            return component;
        }

        public double value() {
            return value;
        }
    }

    public Diagnosis {
        pairs = List.copyOf(pairs);
    }

    /** False if a pair was found that breaks monotonicity. True is no proof. */
    public boolean monotone() {
        return witness.isEmpty();
    }

    /** The greatest stretch seen, which no Lipschitz constant on the sampled region can be below. NaN with no pairs. */
    public double lipschitz() {
        return pairs.stream().mapToDouble(Pair::stretch).max().orElse(Double.NaN);
    }

    /** The least slope seen, which no constant of strong monotonicity can be above. */
    public double leastSlope() {
        return pairs.stream().mapToDouble(Pair::slope).min().orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return (monotone() ? "No breach of monotonicity" : "Not monotone") + " in " + pairs.size() + " pairs";
    }
}
