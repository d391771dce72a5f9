package ilrlab.study;

import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one study into tasks, and their outcomes into its results. An instance serves once. */
final class Bench implements Runner.Listener {
    private final Study study;
    private final List<Solver> solvers;
    private final List<String> labels;
    private final boolean asPublished;
    private final Study.Listener listener;
    private final List<Case> names = new ArrayList<>();

    /** A round is one case from one seed. This has the first of each case, and then the number of all. */
    private final int[] firstRounds;

    /** By round, then by method. */
    private final @Nullable Run[] runs;

    private final Map<Integer, Published.Comparison> comparisons = new TreeMap<>();
    private int begun;

    Bench(Study study, List<Solver> solvers, boolean asPublished, Study.Listener listener) {
        this.study = study;
        this.solvers = solvers;
        this.asPublished = asPublished;
        this.listener = listener;
        labels = solvers.stream().map(solver -> solver.method().toString()).toList();
        firstRounds = new int[study.cases().size() + 1];
        Map<Case, Integer> seen = new HashMap<>();
        for (Problem problem : study.cases()) {
            int copy = seen.merge(Case.of(problem), 1, Integer::sum);
            firstRounds[names.size() + 1] = firstRounds[names.size()] + study.seeds(problem);
            names.add(Case.of(copy == 1 ? problem : problem.named(problem.name() + " #" + copy)));
        }
        runs = new Run[rounds() * solvers.size()];
    }

    Results run(Runner runner) {
        runner.run(new Batch(rounds(), this::task, 1), this);
        List<Run> means = new ArrayList<>();
        Map<Run, List<Run>> bySeed = new HashMap<>();
        for (int place = 0; place < names.size(); place++) {
            for (int method = 0; method < solvers.size(); method++) {
                List<Run> seeds = fromEverySeed(place, method);
                if (seeds.size() == 1) {
                    means.add(seeds.get(0));
                } else if (!seeds.isEmpty()) {
                    Run mean = Run.meanOf(seeds, names.get(place));
                    means.add(mean);
                    bySeed.put(mean, seeds);
                }
            }
        }
        return new Results(means, bySeed, List.copyOf(comparisons.values()), names.size() * solvers.size(), study);
    }

    /** Empty unless the method got through them all. */
    private List<Run> fromEverySeed(int place, int method) {
        List<Run> seeds = IntStream.range(firstRounds[place], firstRounds[place + 1])
                .mapToObj(round -> runs[round * solvers.size() + method])
                .filter(Objects::nonNull)
                .toList();
        return seeds.size() == firstRounds[place + 1] - firstRounds[place] ? seeds : List.of();
    }

    private int rounds() {
        return firstRounds[names.size()];
    }

    private int placeOf(int round) {
        int found = Arrays.binarySearch(firstRounds, round);
        return found >= 0 ? found : -found - 2;
    }

    private Problem problem(int round) {
        int place = placeOf(round);
        Problem problem = study.cases().get(place);
        Start start = problem.start();
        return round == firstRounds[place] ? problem : problem.from(Study.later(start, round - firstRounds[place]));
    }

    private Case name(int round) {
        Case on = names.get(placeOf(round));
        return new Case(on.problem(), on.n(), problem(round).start().label());
    }

    private Task task(int round) {
        Problem problem = problem(round);
        return asPublished
                ? new Task(
                        Published.problem(problem),
                        solvers.stream()
                                .map(solver -> Published.solver(solver, problem))
                                .toList(),
                        CutOff.NONE,
                        rounds())
                : new Task(problem, solvers, CutOff.NONE, rounds());
    }

    @Override
    public void starting(int round, int method) {
        listener.starting(begun++, runs.length, solvers.get(method).method(), name(round));
    }

    @Override
    public void finished(int round, List<Outcome> outcomes) {
        Case on = name(round);
        for (int method = 0; method < outcomes.size(); method++) {
            Outcome outcome = outcomes.get(method);
            int solve = round * solvers.size() + method;
            if (!outcome.interrupted()) {
                runs[solve] = Run.of(labels.get(method), on, outcome);
            }
            if (asPublished && !outcome.interrupted() && !outcome.threw()) {
                Published.compare(solvers.get(method), problem(round), outcome)
                        .ifPresent(comparison -> comparisons.put(solve, comparison));
            }
        }
    }
}
