package ilrlab.tuning;

import ilrlab.text.Internal;
import ilrlab.vector.Portable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What each setting costs on each case, as far as that is known, and the runs that are wanted next. */
@Internal
public final class Scoreboard {
    /** The setting of the method as it was given. The others follow in the order in which they were added. */
    public static final int GIVEN = 0;

    /** Primitive, so that a million runs take 24 MB. */
    private static final class Row {
        /** NaN until the case has been run. */
        final double[] logCosts;

        final double[] measures;
        final long[] work;
        final BitSet solved = new BitSet();

        Row(int cases) {
            logCosts = new double[cases];
            measures = new double[cases];
            work = new long[cases];
            Arrays.fill(logCosts, Double.NaN);
            Arrays.fill(measures, Double.NaN);
        }
    }

    private final int[] sizes;
    private final double[] usualWork;
    private final List<Row> rows = new ArrayList<>();
    private final BitSet wanted = new BitSet();

    /** {@code sizes} has the n of each case. */
    Scoreboard(int[] sizes) {
        this.sizes = sizes;
        usualWork = new double[sizes.length];
    }

    int addSetting() {
        rows.add(new Row(sizes.length));
        return rows.size() - 1;
    }

    int settings() {
        return rows.size();
    }

    int size(int place) {
        return sizes[place];
    }

    void put(int setting, int place, double cost, boolean solved, long evaluations, double measure) {
        Row row = rows.get(setting);
        row.logCosts[place] = Portable.log(cost);
        row.solved.set(place, solved);
        row.work[place] = evaluations * sizes[place];
        row.measures[place] = measure;
    }

    void putUsualEvaluations(int place, long evaluations) {
        usualWork[place] = (double) Math.max(1, evaluations) * sizes[place];
    }

    /** Asks for those of these runs that have not been made. */
    public void want(int setting, int[] cases) {
        Arrays.stream(cases)
                .filter(place -> !has(setting, place))
                .forEach(place -> wanted.set(setting * sizes.length + place));
    }

    /** Each is setting times the number of cases, plus case. They are wanted no more. */
    int[] takeWanted() {
        int[] runs = wanted.stream().toArray();
        wanted.clear();
        return runs;
    }

    public boolean has(int setting, int place) {
        return !Double.isNaN(logCost(setting, place));
    }

    public boolean hasAll(int setting, int[] cases) {
        return Arrays.stream(cases).allMatch(place -> has(setting, place));
    }

    double logCost(int setting, int place) {
        return rows.get(setting).logCosts[place];
    }

    /** The geometric mean. */
    public double cost(int setting, int[] cases) {
        double logarithms = 0;
        for (int place : cases) {
            logarithms += logCost(setting, place);
        }
        return Portable.exp(logarithms / cases.length);
    }

    /** For each case, over these settings. */
    public double[] meanLogCosts(int[] settings) {
        double[] means = new double[sizes.length];
        for (int setting : settings) {
            Arrays.setAll(means, place -> means[place] + logCost(setting, place) / settings.length);
        }
        return means;
    }

    public int solved(int setting, int[] cases) {
        return (int) Arrays.stream(cases).filter(rows.get(setting).solved::get).count();
    }

    /** NaN unless each of these runs came to a point that was measured. */
    public double meanMeasure(int setting, int[] cases) {
        double sum = 0;
        for (int place : cases) {
            sum += rows.get(setting).measures[place];
        }
        return sum / cases.length;
    }

    /** The first of the cheapest among those settings that ran on all these cases; {@link #GIVEN} unless it is beaten. */
    int cheapest(int[] settings, int[] cases) {
        int best = GIVEN;
        double least = cost(GIVEN, cases);
        for (int setting : settings) {
            double cost = cost(setting, cases);
            if (cost < least) {
                best = setting;
                least = cost;
            }
        }
        return best;
    }

    /** Evaluations times n, of those of these runs that have been made. */
    long work(int setting, int[] cases) {
        return Arrays.stream(cases)
                .mapToLong(place -> rows.get(setting).work[place])
                .sum();
    }

    /** Of all the runs. */
    public long work() {
        return rows.stream().flatMapToLong(row -> Arrays.stream(row.work)).sum();
    }

    public int runs() {
        return (int) rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.logCosts))
                .filter(logCost -> !Double.isNaN(logCost))
                .count();
    }

    /** What to expect of one setting on these cases: the work of the method as given, had it been cut off as others are. */
    double usualWork(int... cases) {
        double sum = 0;
        for (int place : cases) {
            sum += usualWork[place];
        }
        return sum;
    }
}
