package ilrlab.study;

import ilrlab.cluster.Cluster;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.sweep.Runner;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.text.Variables;
import ilrlab.tuning.Contest;
import ilrlab.tuning.Headway;
import ilrlab.tuning.Scoreboard;
import ilrlab.tuning.Scorer;
import ilrlab.tuning.Split;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded search over a method's parameters, whose result does not depend on the number of threads. Immutable; each
 * setter returns a changed copy:
 *
 * <pre>{@code Tuner.of(Solver.of("ilr"), cases).vary("gamma=1:1.9").budget(20).run().recommended()}</pre>
 */
public final class Tuner {
    /** How the runs are spent. */
    public enum Search {
        /** Every setting runs on every case. */
        GRID,
        /** Hopeless settings are dropped on few and cheap cases, which as a rule leaves under a fifth of the work. */
        RACE;

        public static Search named(String name) {
            return Names.constant("search", name, values());
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final int DEFAULT_BUDGET = 100;
    public static final int MAX_BUDGET = 10_000;
    public static final int MAX_RUNS = 1_000_000;

    /** This many of the best on the tuning cases get a score on the held-out ones. */
    @Internal
    public static final int LEADERS = 10;

    /** A race makes about this share of the grid's runs, by their weight. It serves only to tell the time left. */
    private static final double RACED_SHARE = 0.17;

    private final Solver solver;
    private final List<Problem> cases;
    private List<Span> spans = List.of();
    private int budget = DEFAULT_BUDGET;
    private long seed = 1;
    private Metric metric = Metric.EVALUATIONS;
    private Search search = Search.GRID;
    private @Nullable Predicate<Problem> heldOut;
    private Venue venue = Venue.LOCAL;

    private Tuner(Solver solver, List<Problem> cases) {
        this.solver = solver;
        this.cases = List.copyOf(cases);
    }

    /**
     * Tunes the solver's method, with its tolerance and limits. Its threads run that many solves at once; but where
     * the direction, F, the set or a stopping rule is your own Java, only if you have set them.
     */
    public static Tuner of(Solver solver, List<Problem> cases) {
        return new Tuner(solver, cases);
    }

    /** One more parameter, as in {@code gamma=1:1.9} or {@code mu=0.001:1:log}. */
    public Tuner vary(String range) {
        return vary(Span.parse(range, Variables.NONE));
    }

    public Tuner vary(Span span) {
        // This refuses an unknown name, and an end that the parameter cannot take.
        solver.method().with(span.name(), span.low()).with(span.name(), span.high());
        if (spans.stream().anyMatch(other -> other.name().equalsIgnoreCase(span.name()))) {
            throw new InputException(span.name() + " is varied twice.");
        }
        return with(changed ->
                changed.spans = Stream.concat(spans.stream(), Stream.of(span)).toList());
    }

    /** Try at most this many settings. */
    public Tuner budget(int settings) {
        if (settings < 2 || settings > MAX_BUDGET) {
            throw new InputException("The budget must be from 2 to " + MAX_BUDGET + ", not " + settings + ".");
        }
        return with(changed -> changed.budget = settings);
    }

    public Tuner search(Search kind) {
        return with(changed -> changed.search = kind);
    }

    /** Decides which problems are held out, the search over three or more parameters, and the ties of a race. */
    public Tuner seed(long value) {
        return with(changed -> changed.seed = value);
    }

    public Tuner metric(Metric cost) {
        if (cost != Metric.EVALUATIONS && cost != Metric.ITERATIONS) {
            throw new InputException(
                    "Tune by evaluations or iterations; a search by " + cost + " could not be repeated.");
        }
        return with(changed -> changed.metric = cost);
    }

    /**
     * These cases have no say in any choice. By default the seed holds out a third of the problems from {@link Tuning#best}
     * alone, or of the cases if there is only one problem; equal ones stay together.
     */
    public Tuner holdOut(Predicate<Problem> chosen) {
        return with(changed -> changed.heldOut = chosen);
    }

    /** Keeps each finished run in this folder, and solves only what it lacks, as {@link Study#store} does. */
    public Tuner store(Path folder) {
        return venue(venue.store(folder));
    }

    public Tuner store(String folder) {
        return store(FileNames.path(folder));
    }

    /** Solves on Apache Spark, as {@link Study#cluster} does. */
    public Tuner cluster(Cluster cluster) {
        return venue(venue.cluster(cluster));
    }

    public Tuner cluster(String master) {
        return cluster(Cluster.of(master));
    }

    @Internal
    public Tuner venue(Venue place) {
        return with(changed -> changed.venue = place);
    }

    public Tuning run() {
        return run(finished -> {});
    }

    /**
     * An interrupt ends it with the settings that have been tried, and leaves the thread's flag set.
     *
     * @throws CancellationException if the interrupt comes before the method as given has been measured
     */
    public Tuning run(IntConsumer settingsFinished) {
        return runWatched(headway -> settingsFinished.accept(headway.settings()));
    }

    @Internal
    public Tuning runWatched(Consumer<Headway> watcher) {
        Split split = new Split(cases, heldOut, seed);
        check(split);
        Proposals proposals = new Proposals(solver.method(), spans, budget, search, seed);
        Headway headway = new Headway(
                split.at(split.open()), proposals.planned(), search == Search.RACE ? RACED_SHARE : 1, watcher);
        try (Runner runner = venue.open()) {
            Scorer scorer = new Scorer(solver, cases, metric == Metric.ITERATIONS, runner, headway);
            Contest contest = new Contest(scorer, split, proposals::next, search == Search.RACE, seed);
            contest.run();
            Scoreboard costs = scorer.costs();
            BitSet tested = new BitSet();
            for (int leader : contest.leaders(search == Search.RACE ? 1 : spans.size() == 1 ? budget : LEADERS)) {
                tested.set(leader);
                costs.want(leader, split.heldOut());
            }
            boolean interrupted = !scorer.solveWanted();
            Findings findings = new Findings(scorer, split);
            return new Tuning(
                    spans,
                    metric,
                    seed,
                    budget,
                    split.at(split.tuning()),
                    split.at(split.heldOut()),
                    solver.bare(),
                    findings.candidate(Scoreboard.GIVEN, true),
                    Arrays.stream(contest.candidates())
                            .mapToObj(setting -> findings.candidate(setting, tested.get(setting)))
                            .toList(),
                    interrupted,
                    search,
                    findings.overall(contest.tried()),
                    findings.validation(contest.folds(), contest.foldChoices()),
                    new Tuning.Work(costs.runs(), costs.work()),
                    runner.notes());
        }
    }

    private void check(Split split) {
        if (spans.isEmpty()) {
            throw new InputException("Name a parameter to vary, as in gamma=1:1.9. "
                    + solver.method().name() + " has "
                    + String.join(", ", solver.method().values().keySet()) + ".");
        }
        if (split.tuning().length == 0) {
            throw new InputException("No case is left to tune on.");
        }
        if (spans.size() == 2 && budget < 4) {
            throw new InputException("Two parameters need a budget of at least 4.");
        }
        if ((long) budget * cases.size() > MAX_RUNS) {
            throw new InputException(budget + " settings on " + cases.size() + " cases are more than the limit of "
                    + MAX_RUNS + " runs; lower the budget, or choose fewer cases.");
        }
        cases.forEach(solver::check);
    }

    private Tuner with(Consumer<Tuner> change) {
        Tuner changed = new Tuner(solver, cases);
        changed.spans = spans;
        changed.budget = budget;
        changed.seed = seed;
        changed.metric = metric;
        changed.search = search;
        changed.heldOut = heldOut;
        changed.venue = venue;
        change.accept(changed);
        return changed;
    }
}
