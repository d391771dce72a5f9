package ilrlab.sweep;

import ilrlab.solver.Solution;
import ilrlab.vector.Simd;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Times the methods of one case fairly. They are run again in turn, each round starting with another, so that a slow spell
 * of the machine falls on all alike. Noise only ever adds time, so a figure is the geometric mean of the faster half.
 */
final class Timing {
    /** The relative error that is good enough for a whole study. Its cases even out each other's. */
    private static final double PRECISION = 0.025;

    /** What a study may spend on getting there, beyond the least number of timings. */
    private static final double SPARE_SECONDS = 15;

    /** Runs are timed five times if they are shorter than the first, three times if than the second, and so on. */
    private static final double SHORT_SECONDS = 0.3;

    private static final double MEDIUM_SECONDS = 2;
    private static final double LONG_SECONDS = 20;
    private static final int MOST_TIMINGS = 400;

    /** The clock's own grain. */
    private static final double LEAST_SECONDS = 1e-9;

    private final DoubleSupplier again;
    private final List<Double> sorted = new ArrayList<>();
    private boolean outdated;
    private boolean repeatable = true;

    /** {@code again} does the same work once more and gives its seconds, or NaN if it cannot. */
    Timing(double firstSeconds, DoubleSupplier again) {
        this.again = again;
        sorted.add(Math.max(firstSeconds, LEAST_SECONDS));
    }

    /** {@code solve} gives {@code first} again. */
    static Timing of(Solution first, Supplier<Solution> solve) {
        long evaluations = first.evaluations();
        return new Timing(first.seconds(), () -> {
            try {
                Solution again = solve.get();
                // Java that keeps state may do other work the second time.
                return again.converged() && again.evaluations() == evaluations ? again.seconds() : Double.NaN;
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                return Double.NaN;
            }
        });
    }

    double seconds() {
        return StrictMath.exp(Sums.mean(logarithms().limit(fasterHalf()).toArray()));
    }

    /** Whether the first timing is so long that it will be the only one. */
    boolean isSettled() {
        return sorted.get(0) >= LONG_SECONDS;
    }

    /** Ends early at an interrupt. {@code adoptionsBefore} is {@link Simd#adoptions} from before the first runs. */
    static void repeatInTurn(List<Timing> methods, int adoptionsBefore, int casesOfStudy) {
        double precision = PRECISION * Math.sqrt(casesOfStudy);
        double spare = SPARE_SECONDS / casesOfStudy;
        int adoptions = adoptionsBefore;
        for (int round = 1; ; round++) {
            boolean unsteady =
                    spare > 0 && methods.stream().anyMatch(method -> method.isQuick() && method.error() > precision);
            if (!unsteady && methods.stream().noneMatch(Timing::hasTooFew)) {
                return;
            }
            if (awaitWantedCode() != adoptions) {
                adoptions = Simd.adoptions();
                methods.forEach(method -> method.outdated = method.isQuick());
            }
            for (int turn = 0; turn < methods.size(); turn++) {
                Timing next = methods.get((round + turn) % methods.size());
                if (next.hasTooFew()) {
                    next.repeat();
                } else if (unsteady && next.isQuick()) {
                    spare -= next.repeat();
                }
            }
        }
    }

    /** SIMD code that the runs have asked for must not arrive between one method's timing and another's. */
    private static int awaitWantedCode() {
        try {
            Simd.awaitWanted();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Simd.adoptions();
    }

    private boolean canRepeat() {
        return repeatable
                && sorted.size() < MOST_TIMINGS
                && !Thread.currentThread().isInterrupted();
    }

    private boolean isQuick() {
        return canRepeat() && sorted.get(0) < MEDIUM_SECONDS;
    }

    private boolean hasTooFew() {
        double least = sorted.get(0);
        int wanted = least < SHORT_SECONDS ? 5 : least < MEDIUM_SECONDS ? 3 : least < LONG_SECONDS ? 2 : 1;
        return canRepeat() && (outdated || sorted.size() < wanted);
    }

    private int fasterHalf() {
        return Math.max(1, sorted.size() / 2);
    }

    private DoubleStream logarithms() {
        return sorted.stream().mapToDouble(StrictMath::log);
    }

    /** The relative standard error of {@link #seconds}. As for any trimmed mean, what is left out counts as its bound. */
    private double error() {
        double bound = StrictMath.log(sorted.get(sorted.size() / 2));
        double[] held = logarithms().map(value -> Math.min(value, bound)).toArray();
        double mean = Sums.mean(held);
        return Math.sqrt(Sums.squares(
                        Arrays.stream(held).map(value -> value - mean).toArray()))
                / fasterHalf();
    }

    /** Returns the seconds that it took. */
    private double repeat() {
        double taken = again.getAsDouble();
        repeatable = !Double.isNaN(taken);
        if (!repeatable) {
            return 0;
        }
        if (outdated) {
            sorted.clear();
            outdated = false;
        }
        sorted.add(Math.max(taken, LEAST_SECONDS));
        Collections.sort(sorted);
        return taken;
    }
}
