package ilrlab.tuning;

import ilrlab.method.Method;
import ilrlab.text.Internal;
import ilrlab.tuning.Race.Purpose;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Carries out one search, and makes its three kinds of choice: on the tuning cases, in each fold, and overall. None sees a
 * case on which it is then judged. That is why a fold chooses only among settings that were proposed without its cases.
 */
@Internal
public final class Contest {
    /** How many leaders the later proposals lie around. */
    private static final int PARENTS = 3;

    /** A grid's folds need no runs of their own. */
    private static final int MAX_GRID_FOLDS = 50;

    private static final int MAX_RACE_FOLDS = 10;

    private final Scorer scorer;
    private final Scoreboard costs;
    private final Split split;
    private final UnaryOperator<List<Method>> proposals;
    private final long seed;
    private final boolean races;
    private final Folds folds;
    private int[] candidates = {};
    private int[] foldChoices = {};

    /** {@code proposals} gives the next settings for the leaders so far, and none once the budget is spent. */
    public Contest(Scorer scorer, Split split, UnaryOperator<List<Method>> proposals, boolean races, long seed) {
        this.scorer = scorer;
        this.split = split;
        this.proposals = proposals;
        this.races = races;
        this.seed = seed;
        costs = scorer.costs();
        folds = new Folds(split.open(), split.problemOf(), races ? MAX_RACE_FOLDS : MAX_GRID_FOLDS, seed);
    }

    /** Ends early, with what it has, if the thread is interrupted. */
    public void run() {
        if (races) {
            race();
        } else {
            tryAll();
        }
    }

    public Folds folds() {
        return folds;
    }

    /** The settings that compete on the tuning cases, and have run on them all. */
    public int[] candidates() {
        return candidates;
    }

    /** Of a grid that was interrupted, only the settings that were finished. */
    public int[] tried() {
        return races ? IntStream.range(1, costs.settings()).toArray() : candidates;
    }

    /** The setting for each fold; none if it came to no choice. */
    public int[] foldChoices() {
        return foldChoices;
    }

    private void tryAll() {
        int[] blind = propose(candidates);
        for (int[] batch = blind; batch.length > 0; batch = propose(leaders(PARENTS))) {
            Arrays.stream(batch).forEach(setting -> costs.want(setting, split.open()));
            boolean whole = scorer.solveWanted();
            candidates = IntStream.range(1, costs.settings())
                    .takeWhile(setting -> costs.hasAll(setting, split.open()))
                    .toArray();
            if (!whole) {
                break;
            }
        }
        int[] unguided = Arrays.copyOf(candidates, Math.min(blind.length, candidates.length));
        foldChoices = IntStream.range(0, candidates.length == 0 ? 0 : folds.count())
                .map(fold -> costs.cheapest(guides(fold) ? unguided : candidates, folds.outside(fold)))
                .toArray();
    }

    /** Whether the fold's cases had a say in the later proposals. */
    private boolean guides(int fold) {
        return Arrays.stream(split.tuning()).anyMatch(place -> folds.foldOf(place) == fold);
    }

    /** The cheapest candidates on the tuning cases. */
    public int[] leaders(int count) {
        return Arrays.stream(Lots.sorted(candidates, setting -> costs.cost(setting, split.tuning())))
                .limit(count)
                .toArray();
    }

    private void race() {
        // Where the overall race has the same cases, it makes the choice on the tuning cases too.
        boolean apart = split.tuning().length < split.open().length;
        Purpose purpose = apart ? Purpose.SPLIT : Purpose.FOLD;
        int[] blind = propose(candidates);
        List<Race> ofFolds = IntStream.range(0, folds.count())
                .mapToObj(fold -> race(blind, folds.outside(fold), Purpose.FOLD))
                .toList();
        Race ofSplit = race(blind, split.tuning(), purpose);
        if (!Race.run(Stream.concat(ofFolds.stream(), Stream.of(ofSplit)).toList(), scorer::solveWanted)) {
            return;
        }
        foldChoices = ofFolds.stream().mapToInt(Race::winner).toArray();
        IntStream.range(0, folds.count()).forEach(fold -> costs.want(foldChoices[fold], folds.inside(fold)));
        for (int[] batch = propose(ofSplit.leaders(PARENTS));
                batch.length > 0;
                batch = propose(ofSplit.leaders(PARENTS))) {
            ofSplit = race(
                    IntStream.concat(Arrays.stream(ofSplit.leaders(PARENTS)), Arrays.stream(batch))
                            .toArray(),
                    split.tuning(),
                    purpose);
            if (!Race.run(List.of(ofSplit), scorer::solveWanted)) {
                return;
            }
        }
        if (apart) {
            candidates = ofSplit.finalists();
            costs.want(ofSplit.winner(), split.open());
        }
        int[] all = IntStream.range(1, costs.settings()).toArray();
        Race.run(List.of(race(all, split.open(), Purpose.OVERALL)), scorer::solveWanted);
        if (!apart) {
            candidates = Arrays.stream(all)
                    .filter(setting -> costs.hasAll(setting, split.tuning()))
                    .toArray();
        }
    }

    private Race race(int[] settings, int[] cases, Purpose purpose) {
        return new Race(costs, settings, cases, split.problemOf(), seed, purpose);
    }

    private int[] propose(int[] leaders) {
        return proposals.apply(Arrays.stream(leaders).mapToObj(scorer::method).toList()).stream()
                .mapToInt(scorer::add)
                .toArray();
    }
}
