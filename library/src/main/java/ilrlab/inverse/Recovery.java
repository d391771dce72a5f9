package ilrlab.inverse;

import ilrlab.description.Description;
import ilrlab.inverse.map.ForwardMap;
import ilrlab.inverse.map.MatrixMap;
import ilrlab.matrix.Matrix;
import ilrlab.problem.Problem;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.vector.Crew;
import ilrlab.vector.SeededRandom;
import ilrlab.vector.Sweeper;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The papers' experiment: spikes of ±1, seen through a Gaussian matrix with orthonormal rows, with Gaussian noise.
 * Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Recovery.ofLength(4096).spikes(64).seed(2).lasso().solve(Solver.of("ilr")).measure()}</pre>
 */
public final class Recovery {
    @Internal
    public static final String KIND = "recovery";

    public static final int DEFAULT_LENGTH = 4096;
    public static final double DEFAULT_NOISE = 1e-3;

    /** Of the matrix. */
    public static final int MAX_ENTRIES = 1 << 28;

    /** Each part of the experiment draws from its own stretch of the seed's sequence. */
    private static final long STRETCH = 1L << 40;

    private final int n;
    private final int measurements;
    private final int spikes;
    private final double noise;
    private final long seed;

    private Recovery(int n, int measurements, int spikes, double noise, long seed) {
        require(n >= 1, "The signal's length must be at least 1", n);
        require(measurements >= 1 && measurements <= n, "The measurements must be from 1 to n = " + n, measurements);
        require(spikes >= 1 && spikes <= n, "The spikes must be from 1 to n = " + n, spikes);
        require(noise >= 0 && Double.isFinite(noise), "The noise is a standard deviation, at least 0", noise);
        this.n = n;
        this.measurements = measurements;
        this.spikes = spikes;
        this.noise = noise;
        this.seed = seed;
    }

    /** With n/4 measurements, n/32 spikes, noise of 0.001 and the seed 1. */
    public static Recovery ofLength(int n) {
        return new Recovery(n, Math.max(1, n / 4), Math.max(1, n / 32), DEFAULT_NOISE, 1);
    }

    @Internal
    public static Problem rebuilt(Description description) {
        return new Recovery(
                        description.integer("n"),
                        description.integer("measurements"),
                        description.integer("spikes"),
                        description.number("noise"),
                        description.whole("seed"))
                .lasso()
                .completed(description);
    }

    public Recovery measurements(int count) {
        return new Recovery(n, count, spikes, noise, seed);
    }

    public Recovery spikes(int count) {
        return new Recovery(n, measurements, count, noise, seed);
    }

    /** Its standard deviation in each measurement. */
    public Recovery noise(double deviation) {
        return new Recovery(n, measurements, spikes, deviation, seed);
    }

    /** Decides the matrix, the spikes and the noise. */
    public Recovery seed(long value) {
        return new Recovery(n, measurements, spikes, noise, value);
    }

    public int length() {
        return n;
    }

    public int measurements() {
        return measurements;
    }

    public int spikes() {
        return spikes;
    }

    public double noise() {
        return noise;
    }

    public long seed() {
        return seed;
    }

    public double[] signal() {
        int[] places = IntStream.range(0, n).toArray();
        double[] signal = new double[n];
        for (int k = 0; k < spikes; k++) {
            int drawn = k + (int) ((n - k) * SeededRandom.uniform(seed, 4 * STRETCH + 2L * k));
            signal[places[drawn]] = SeededRandom.uniform(seed, 4 * STRETCH + 2L * k + 1) < 0.5 ? -1 : 1;
            places[drawn] = places[k];
        }
        return signal;
    }

    /** Draws it anew at each call. */
    public Matrix matrix() {
        return matrix(share -> {});
    }

    /** Draws the experiment. The signal is its reference. */
    public Lasso lasso() {
        return lasso(share -> {});
    }

    /** An interrupt ends it with a {@link CancellationException}. */
    @Internal
    public Lasso lasso(DoubleConsumer shareDrawn) {
        ForwardMap map = new MatrixMap(matrix(shareDrawn));
        double[] signal = signal();
        double[] b = map.times(signal);
        Arrays.setAll(b, row -> b[row] + noise * SeededRandom.normal(seed, STRETCH + row));
        Description description = Description.of(KIND)
                .with("n", n)
                .with("measurements", measurements)
                .with("spikes", spikes)
                .with("noise", noise)
                .with("seed", seed);
        return new Lasso(toString(), new Observation(map, b, Scaling.none(n), null), false, description)
                .reference(signal);
    }

    private Matrix matrix(DoubleConsumer shareDrawn) {
        double[] entries = allocate();
        try (Crew crew =
                new Crew(Sweeper.workers(entries.length, Runtime.getRuntime().availableProcessors()))) {
            crew.runAll(measurements, (worker, row) -> {
                for (int at = row * n; at < (row + 1) * n; at++) {
                    entries[at] = SeededRandom.normal(seed, at);
                }
            });
            return Matrix.orthonormal(measurements, n, entries, crew, share -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("Interrupted while the matrix was drawn.");
                }
                shareDrawn.accept(share);
            });
        }
    }

    private double[] allocate() {
        long entries = (long) measurements * n;
        String matrix = "A matrix of " + measurements + " × " + n;
        if (entries > MAX_ENTRIES) {
            throw new InputException(matrix + " is past the limit of " + MAX_ENTRIES
                    + " entries; choose a smaller n, or fewer measurements.");
        }
        try {
            return new double[(int) entries];
        } catch (OutOfMemoryError e) {
            throw new InputException(matrix + " needs " + (entries >> 17)
                    + " MB free; choose a smaller n, or a larger heap with ILR_JAVA_OPTS=-Xmx4g.");
        }
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new InputException(rule + ", not " + Numbers.exact(value) + ".");
        }
    }

    /** As {@code --problem} takes it. */
    @Override
    public String toString() {
        return "recover(n=" + n + ", measurements=" + measurements + ", spikes=" + spikes + ", noise="
                + Numbers.exact(noise) + ", seed=" + seed + ")";
    }
}
