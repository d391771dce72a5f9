package ilrlab.tuning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Runs settings on ever more cases, the cheap ones first, and drops some after each round: those far behind, and those
 * for which the round's share of the work does not suffice. Races share a table, and so their runs. But only the {@link
 * Purpose#OVERALL} race looks at a run that it did not ask for, so no other learns anything from cases that are not its own.
 */
final class Race {
    /** The shares are of the work of all the race's settings on all its cases. Their runs overlap, to about a seventh in all. */
    enum Purpose {
        /** Needs only a winner, and stops when it has one. */
        FOLD(0.065, 1),
        /** Takes its winner through all its cases. */
        SPLIT(0.17, 2),
        /** The same, but it comes last: its share includes what the others spent, and their runs are free. */
        OVERALL(0.17, 2);

        private final double share;
        private final int leastSurvivors;

        Purpose(double share, int leastSurvivors) {
            this.share = share;
            this.leastSurvivors = leastSurvivors;
        }
    }

    /** After each round this many times as many cases have been run. */
    private static final double GROWTH = 1.7;

    /** With fewer cases than this, a first round of two would take most of the work. */
    private static final int FEW_CASES = 20;

    /** A round that would reach this far along the course goes to its end. */
    private static final double NEARLY_ALL = 0.8;

    /** How far, in log cost, the cases still to come may turn the standing: this times sqrt(1/m - 1/M), after m of M. */
    private static final double REACH = 1.8;

    /** Once the sample is fair, the reach is at most this many standard deviations of a setting's gaps to the leader. */
    private static final double DEVIATIONS = 3;

    private static final int LEAST_FAIR_SAMPLE = 6;

    /** A setting that could at best pass the leader by this much, in log cost, is not worth its runs. */
    private static final double NEGLIGIBLE = 0.01;

    private final Scoreboard costs;
    private final int[] cases;
    private final Course course;
    private final Purpose purpose;

    /** How many cases have been run after each round. */
    private final int[] ends;

    /** The survivors, the leader first; then the others, the last to be dropped first. The method as given runs for free. */
    private final int[] standing;

    private int survivors;
    private int round;
    private boolean over;
    private double allowance;
    private double spent;

    /** {@code problemOf} has the same number for the cases of one problem. */
    Race(Scoreboard costs, int[] settings, int[] cases, int[] problemOf, long seed, Purpose purpose) {
        this.costs = costs;
        this.cases = cases;
        this.purpose = purpose;
        course = new Course(costs, cases, problemOf, seed);
        ends = IntStream.concat(
                        DoubleStream.iterate(
                                        cases.length < FEW_CASES ? 1 : 2,
                                        end -> end < NEARLY_ALL * cases.length,
                                        end -> GROWTH * end)
                                .mapToInt(end -> (int) Math.round(end)),
                        IntStream.of(cases.length))
                .distinct()
                .toArray();
        // Shuffled, or ties would all go to one corner of a grid.
        standing = IntStream.concat(IntStream.of(Scoreboard.GIVEN), Arrays.stream(Lots.shuffled(settings, seed)))
                .toArray();
        survivors = standing.length;
    }

    /** Runs the races side by side, with one batch for a round of them all. False if it was interrupted. */
    static boolean run(List<Race> races, BooleanSupplier solveWanted) {
        while (races.stream().anyMatch(race -> !race.over)) {
            races.stream().filter(race -> !race.over).forEach(Race::advance);
            if (!solveWanted.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Judges the last round, and asks for the runs of the next. */
    private void advance() {
        int done = round == 0 ? 0 : ends[round - 1];
        if (round > 0) {
            int[] last = course.stretch(round == 1 ? 0 : ends[round - 2], done);
            others(survivors).forEach(setting -> spent += (double) costs.work(setting, last));
            IntToDoubleFunction guess = course.guessFrom(done);
            sortSurvivors(guess);
            if (round == 1) {
                allowance = purpose.share * workOfAll(last);
            }
            if (round < ends.length) {
                int hopeful = setAsideHopeless(guess, done);
                int kept = Math.min(hopeful, affordable(done));
                survivors = Math.min(survivors, Math.max(kept, purpose.leastSurvivors));
            }
        }
        over = round == ends.length || (purpose == Purpose.FOLD && survivors == 1);
        if (!over) {
            int[] next = course.stretch(done, ends[round++]);
            others(survivors).forEach(setting -> costs.want(setting, next));
        }
    }

    /**
     * A guess at the work of all the settings on all the cases. The first were chosen for being cheap for the method as
     * given, which flatters it; the square root takes that off.
     */
    private double workOfAll(int[] first) {
        int settings = standing.length - 1;
        return settings * costs.usualWork(cases) * Math.sqrt(spent / (settings * costs.usualWork(first)));
    }

    /** Moves the hopeless behind the other survivors, and counts those. */
    private int setAsideHopeless(IntToDoubleFunction guess, int done) {
        int leader = standing[0];
        int[] seen = course.stretch(0, done);
        boolean fair = done >= LEAST_FAIR_SAMPLE && course.meetsEveryProblem(done);
        double unknown = Math.sqrt(1.0 / done - 1.0 / course.length());
        BitSet hopeless = new BitSet();
        Arrays.stream(standing, 1, survivors).forEach(setting -> {
            double reach = fair ? Math.min(REACH, DEVIATIONS * deviation(setting, leader, seen)) : REACH;
            hopeless.set(
                    setting, guess.applyAsDouble(setting) - guess.applyAsDouble(leader) + NEGLIGIBLE > reach * unknown);
        });
        sortSurvivors(setting -> hopeless.get(setting) ? 1 : 0);
        return survivors - hopeless.cardinality();
    }

    private double deviation(int setting, int other, int[] seen) {
        double sum = 0;
        double squares = 0;
        for (int place : seen) {
            double gap = costs.logCost(setting, place) - costs.logCost(other, place);
            sum += gap;
            squares += gap * gap;
        }
        return Math.sqrt(Math.max(0, squares - sum * sum / seen.length) / seen.length);
    }

    private void sortSurvivors(IntToDoubleFunction key) {
        System.arraycopy(Lots.sorted(Arrays.copyOf(standing, survivors), key), 0, standing, 0, survivors);
    }

    /** The rounds to come share evenly what is left. A setting is taken to keep its pace beside the method as given. */
    private int affordable(int done) {
        int[] seen = course.stretch(0, done);
        int[] next = course.stretch(done, ends[round]);
        double left =
                Math.max(0, allowance - (purpose == Purpose.OVERALL ? spentByAll() : spent)) / (ends.length - round);
        int count = 0;
        for (; count < survivors; count++) {
            int setting = standing[count];
            boolean borrows = purpose == Purpose.OVERALL || setting == Scoreboard.GIVEN;
            int[] unpaid = Arrays.stream(next)
                    .filter(place -> !(borrows && costs.has(setting, place)))
                    .toArray();
            left -= (double) costs.work(setting, seen) / costs.usualWork(seen) * costs.usualWork(unpaid);
            if (left < 0) {
                break;
            }
        }
        return count;
    }

    private double spentByAll() {
        return costs.usualWork(cases)
                + (double) IntStream.range(1, costs.settings())
                        .mapToLong(setting -> costs.work(setting, cases))
                        .sum();
    }

    /** Of a race that is over. It may be the method as given. */
    int winner() {
        return survivors == 1 ? standing[0] : costs.cheapest(finalists(), cases);
    }

    /** Those that were never dropped, in the order in which they were added. */
    int[] finalists() {
        return others(survivors).sorted().toArray();
    }

    /** The first few, dropped or not. */
    int[] leaders(int count) {
        return others(standing.length).limit(count).toArray();
    }

    /** The first of the standing, without the method as given. */
    private IntStream others(int count) {
        return Arrays.stream(standing, 0, count).filter(setting -> setting != Scoreboard.GIVEN);
    }
}
