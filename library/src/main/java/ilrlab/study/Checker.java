package ilrlab.study;

import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;

/**
 * Samples a problem's set for a breach of what the methods assume. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Checker.standard().seed(2).check(problem).monotone()}</pre>
 */
public final class Checker {
    public static final int DEFAULT_SAMPLES = 64;
    public static final int MAX_SAMPLES = 10_000;

    /** The points, their values, the witness and the work. */
    private static final int VECTORS = 14;

    private final int samples;
    private final long seed;
    private final OptionalDouble radius;

    private Checker(int samples, long seed, OptionalDouble radius) {
        this.samples = samples;
        this.seed = seed;
        this.radius = radius;
    }

    public static Checker standard() {
        return new Checker(DEFAULT_SAMPLES, 1, OptionalDouble.empty());
    }

    /** The number of base points. Each is compared with about 25 others. */
    public Checker samples(int count) {
        if (count < 1 || count > MAX_SAMPLES) {
            throw new InputException("The number of samples must be from 1 to " + MAX_SAMPLES + ", not " + count + ".");
        }
        return new Checker(count, seed, radius);
    }

    public Checker seed(long value) {
        return new Checker(samples, value, radius);
    }

    /** How far from 0 and from the start to look, in each component. By default 10, or the start's largest if more. */
    public Checker radius(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("The radius must be finite and more than 0, not " + Numbers.exact(value) + ".");
        }
        return new Checker(samples, seed, OptionalDouble.of(value));
    }

    public Diagnosis check(Problem problem) {
        return check(problem, finished -> {});
    }

    /** An interrupt ends it with what it has found, and leaves the thread's flag set. */
    public Diagnosis check(Problem problem, IntConsumer samplesFinished) {
        double megabytes = (double) problem.size() * Double.BYTES * VECTORS / (1 << 20);
        if (megabytes > (double) (Runtime.getRuntime().maxMemory() >> 20)) {
            throw new InputException("A check at n = " + problem.size() + " needs " + Math.round(megabytes)
                    + " MB, which is more than the heap; choose a smaller n.");
        }
        double[] start = problem.startPoint();
        double reach = radius.orElseGet(
                () -> Math.max(10, Arrays.stream(start).map(Math::abs).max().orElse(0)));
        try (Evaluator function = new Evaluator(problem)) {
            Evidence evidence = new Evidence(function, problem.set());
            Probe probe = new Probe(evidence, start, reach, seed);
            int sample = 0;
            while (sample < samples && !Thread.currentThread().isInterrupted()) {
                probe.explore(sample++);
                samplesFinished.accept(sample);
            }
            return evidence.diagnosis(
                    problem, reach, samples, seed, Thread.currentThread().isInterrupted());
        }
    }
}
