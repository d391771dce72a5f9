package ilrlab.study;

import ilrlab.problem.ConvexSet;
import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates F at points of the set, compares them in pairs, and keeps what tells against the problem. */
final class Evidence {
    /** A point of the set and its finite F. */
    static final class Sample {
        final double[] x;
        final double[] f;

        private Sample(double[] x, double[] f) {
            this.x = x;
            this.f = f;
        }
    }

    /** Far above the rounding of F, which may come from terms much larger than F itself. */
    private static final double NOISE = 1e-11;

    /** Closer points than this, for their size, say more about rounding than about F. */
    private static final double RESOLUTION = 1e-7;

    private final Evaluator function;
    private final ConvexSet set;
    private final List<Diagnosis.Pair> pairs = new ArrayList<>();
    private Diagnosis.@Nullable Witness witness;
    private Diagnosis.@Nullable Singularity singularity;
    private long witnessComplexity = Long.MAX_VALUE;
    private double typicalValue;
    private long evaluations;

    Evidence(Evaluator function, ConvexSet set) {
        this.function = function;
        this.set = set;
    }

    /** Takes over the array, and projects it. Empty where F is not finite, and after an interrupt. */
    Optional<Sample> sample(double[] x) {
        if (Thread.currentThread().isInterrupted()) {
            return Optional.empty();
        }
        set.project(x);
        double[] f = function.at(x);
        evaluations++;
        for (int i = 0; i < f.length; i++) {
            if (!Double.isFinite(f[i])) {
                singularity = singularity == null ? new Diagnosis.Singularity(x, i + 1, f[i]) : singularity;
                return Optional.empty();
            }
        }
        if (typicalValue == 0) {
            typicalValue = Arrays.stream(f).map(Math::abs).max().orElse(0);
        }
        return Optional.of(new Sample(x, f));
    }

    void compare(Sample u, Sample v) {
        double product = 0;
        double squaredDistance = 0;
        double noise = 0;
        double size = 0;
        double[] change = new double[u.x.length];
        for (int i = 0; i < change.length; i++) {
            double move = u.x[i] - v.x[i];
            change[i] = u.f[i] - v.f[i];
            product += change[i] * move;
            squaredDistance += move * move;
            noise += Math.abs(move) * (Math.abs(u.f[i]) + Math.abs(v.f[i]) + typicalValue);
            size = move == 0 ? size : Math.max(size, Math.abs(u.x[i]));
        }
        double distance = Math.sqrt(squaredDistance);
        double stretch = Sums.norm(change) / distance;
        if (!(distance > RESOLUTION * size) || !Double.isFinite(product / squaredDistance + stretch)) {
            return;
        }
        boolean violates = product < -NOISE * noise;
        pairs.add(new Diagnosis.Pair(
                distance, (violates ? product : Math.max(product, 0)) / squaredDistance, stretch, violates));
        if (violates && complexity(u.x, v.x) < witnessComplexity) {
            witness = new Diagnosis.Witness(u.x, v.x, product);
            witnessComplexity = complexity(u.x, v.x);
        }
    }

    /** The witness that is kept is the easiest to check by hand: nearly constant points that differ in few places. */
    private static long complexity(double[] u, double[] v) {
        return IntStream.range(0, u.length)
                .mapToLong(i -> (u[i] == v[i] ? 0 : 1) + (u[i] == u[0] ? 0 : 1))
                .sum();
    }

    Diagnosis diagnosis(Problem problem, double radius, int samples, long seed, boolean interrupted) {
        return new Diagnosis(
                problem,
                Optional.ofNullable(witness),
                Optional.ofNullable(singularity),
                pairs,
                evaluations,
                radius,
                samples,
                seed,
                interrupted);
    }
}
