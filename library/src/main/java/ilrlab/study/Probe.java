package ilrlab.study;

import ilrlab.study.Evidence.Sample;
import ilrlab.text.Numbers;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Chooses the pairs of a check. Between random points of many components, a few that fall are hidden by the many that
 * rise. So from each base point it also follows the falling components, and the worst direction of a small block.
 */
final class Probe {
    private static final double[] SCALES = {0.3, 1, 0.1, 0.01};
    private static final int BLOCK = 12;
    private static final int POWER_STEPS = 4;
    private static final int RETREATS = 3;

    private final Evidence evidence;
    private final double[] start;
    private final double radius;
    private final long seed;
    private final int n;
    private long draws;
    private Optional<Sample> lastBase = Optional.empty();

    Probe(Evidence evidence, double[] start, double radius, long seed) {
        this.evidence = evidence;
        this.start = start;
        this.radius = radius;
        this.seed = seed;
        n = start.length;
    }

    void explore(int number) {
        double scale = radius * SCALES[number / 4 % SCALES.length];
        // Two digits keep a witness short.
        double level = Double.parseDouble(Numbers.rounded(scale * draw(), 2));
        double[] point = switch (number % 4) {
            case 0 -> vector(i -> start[i] + (number == 0 ? 0 : scale * draw()));
            case 1 -> vector(i -> level);
            case 2 -> vector(i -> scale * draw());
            default -> vector(i -> Math.abs(level));
        };
        finiteNear(point).ifPresent(base -> {
            lastBase.ifPresent(last -> evidence.compare(base, last));
            lastBase = Optional.of(base);
            around(base, StrictMath.pow(10, Math.floor(StrictMath.log10(scale / 30))), number);
        });
    }

    /** F is often finite inside a set and not on its edge, which is where projected points land. */
    private Optional<Sample> finiteNear(double[] point) {
        Optional<Sample> found = evidence.sample(point);
        for (int retreat = 1; retreat <= RETREATS && found.isEmpty() && lastBase.isPresent(); retreat++) {
            double[] inside = lastBase.get().x;
            double share = (double) retreat / (RETREATS + 1);
            found = evidence.sample(vector(i -> point[i] + share * (inside[i] - point[i])));
        }
        return found;
    }

    private void around(Sample base, double step, int number) {
        int size = Math.min(BLOCK, n);
        int place = number / 16 % 3;
        worstInBlock(base, step, place == 0 ? 0 : place == 1 ? n - size : (int) (Math.abs(draw()) * (n - size)), size);
        move(base, i -> step);
        move(base, i -> i % 2 == 0 ? step : -step);
        Optional<Sample> moved = move(base, i -> step * draw());
        moved.ifPresent(v -> move(base, i -> (v.f[i] - base.f[i]) * (v.x[i] - base.x[i]) < 0 ? v.x[i] - base.x[i] : 0));
        // Moving along the change in F, again and again, finds the direction that F stretches most.
        for (int power = 0; power < POWER_STEPS && moved.isPresent(); power++) {
            double[] f = moved.get().f;
            double largest =
                    Arrays.stream(vector(i -> Math.abs(f[i] - base.f[i]))).max().orElse(0);
            moved = (largest > 0 && Double.isFinite(largest))
                    ? move(base, i -> step * ((f[i] - base.f[i]) / largest))
                    : Optional.empty();
        }
    }

    /** Takes differences for a block of the Jacobian, and moves along the lowest eigenvector of its symmetric part. */
    private void worstInBlock(Sample base, double step, int from, int size) {
        double[][] symmetric = new double[size][size];
        for (int column = 0; column < size; column++) {
            int moved = from + column;
            Optional<Sample> v = move(base, i -> i == moved ? step : 0)
                    .filter(found -> found.x[moved] != base.x[moved])
                    .or(() -> move(base, i -> i == moved ? -step : 0))
                    .filter(found -> found.x[moved] != base.x[moved]);
            for (int row = 0; row < size && v.isPresent(); row++) {
                double derivative = (v.get().f[from + row] - base.f[from + row]) / (v.get().x[moved] - base.x[moved]);
                symmetric[row][column] += derivative;
                symmetric[column][row] += derivative;
            }
        }
        double[] worst = Eigen.lowestVector(symmetric);
        for (double length : new double[] {step, -step / 10}) {
            move(
                    base,
                    i -> (i >= from && i < from + size && Double.isFinite(worst[i - from]))
                            ? length * worst[i - from]
                            : 0);
        }
    }

    private Optional<Sample> move(Sample base, IntToDoubleFunction by) {
        Optional<Sample> moved = evidence.sample(vector(i -> base.x[i] + by.applyAsDouble(i)));
        moved.ifPresent(v -> evidence.compare(base, v));
        return moved;
    }

    private double[] vector(IntToDoubleFunction component) {
        double[] vector = new double[n];
        Arrays.setAll(vector, component);
        return vector;
    }

    /** Uniform between -1 and 1. */
    private double draw() {
        return 2 * SeededRandom.uniform(seed, draws++) - 1;
    }
}
