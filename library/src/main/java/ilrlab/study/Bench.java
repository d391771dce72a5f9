package ilrlab.study;

import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.sweep.TimeLeft;
import ilrlab.text.Numbers;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one study into tasks, and their outcomes into its results. Solves are numbered by round, then by method. An instance
 * serves once.
 */
final class Bench {
    /** A larger solve keeps the cores busy by itself, and several would crowd the heap. */
    private static final int LARGEST_SMALL_CASE = 250_000;

    private final Study study;
    private final List<Solver> solvers;
    private final List<String> labels;
    private final boolean asPublished;
    private final Study.Listener listener;
    private final Rounds rounds;
    private final @Nullable Run[] runs;
    private final Map<Integer, Published.Comparison> comparisons = new TreeMap<>();
    private final TimeLeft timeLeft;
    private int finishedSolves;
    private int fromStore;

    Bench(Study study, List<Solver> solvers, boolean asPublished, Study.Listener listener) {
        this.study = study;
        this.solvers = solvers;
        this.asPublished = asPublished;
        this.listener = listener;
        labels = solvers.stream().map(solver -> solver.method().toString()).toList();
        rounds = new Rounds(study);
        runs = new Run[rounds.count() * solvers.size()];
        timeLeft = new TimeLeft(solvers.size()
                * Sums.total(
                        study.cases().stream().mapToDouble(problem -> study.seeds(problem) * Task.weight(problem))));
    }

    Results run(Runner runner) {
        if (study.isTimed()) {
            new Pass(solves().filter(solve -> solve % solvers.size() == 0), solvers.size(), 1).run(runner);
        } else {
            List<Problem> small = study.cases().stream().filter(Bench::isSmall).toList();
            int atOnce = solvers.stream()
                    .mapToInt(solver -> Batch.atOnce(solver, small))
                    .min()
                    .orElse(1);
            if (atOnce > 1) {
                new Pass(solves().filter(solve -> isSmall(rounds.caseOf(solve / solvers.size()))), 1, atOnce)
                        .run(runner);
            }
            new Pass(solves().filter(solve -> runs[solve] == null), 1, 1).run(runner);
        }
        return results(runner.notes());
    }

    private IntStream solves() {
        return IntStream.range(0, runs.length);
    }

    private static boolean isSmall(Problem problem) {
        return problem.size() <= LARGEST_SMALL_CASE;
    }

    private Results results(List<String> notes) {
        List<Run> means = new ArrayList<>();
        Map<Run, List<Run>> bySeed = new HashMap<>();
        for (int place = 0; place < study.cases().size(); place++) {
            int[] own = rounds.of(place).toArray();
            for (int method = 0; method < solvers.size(); method++) {
                List<Run> seeds = finishedRuns(own, method);
                if (seeds.size() < own.length) {
                    continue;
                }
                Run run = seeds.size() == 1
                        ? seeds.get(0)
                        : Run.meanOf(seeds, seeds.get(0).on());
                means.add(run);
                if (seeds.size() > 1) {
                    bySeed.put(run, seeds);
                }
            }
        }
        return new Results(
                means,
                bySeed,
                List.copyOf(comparisons.values()),
                study.cases().size() * solvers.size(),
                new Results.Origin(study, study.isTimed(), fromStore, notes));
    }

    private List<Run> finishedRuns(int[] ofRounds, int method) {
        return IntStream.of(ofRounds)
                .mapToObj(round -> runs[round * solvers.size() + method])
                .filter(Objects::nonNull)
                .toList();
    }

    private void keep(int solve, Case on, Outcome outcome) {
        int method = solve % solvers.size();
        int round = solve / solvers.size();
        runs[solve] =
                Run.of(labels.get(method), on, outcome, rounds.caseOf(round).measure());
        fromStore += outcome.stored() ? 1 : 0;
        if (asPublished && !outcome.threw()) {
            Published.compare(solvers.get(method), rounds.problem(round), outcome)
                    .ifPresent(comparison -> comparisons.put(solve, comparison));
        }
    }

    /** One batch, whose tasks each have the same number of neighbouring solves. */
    private final class Pass implements Runner.Listener {
        private final int[] firstSolves;
        private final int width;
        private final int atOnce;
        private final Supplier<String> line = this::line;

        /** The solves of the task in hand that have started on this thread. */
        private int started;

        private int solving;
        private int iteration;
        private double residual;

        Pass(IntStream firstSolves, int width, int atOnce) {
            this.firstSolves = firstSolves.toArray();
            this.width = width;
            this.atOnce = atOnce;
        }

        void run(Runner runner) {
            if (firstSolves.length > 0 && !Thread.currentThread().isInterrupted()) {
                runner.run(new Batch(firstSolves.length, this::task, atOnce), this);
            }
        }

        private Task task(int index) {
            Problem problem = rounds.problem(firstSolves[index] / solvers.size());
            int method = firstSolves[index] % solvers.size();
            List<Solver> own = solvers.subList(method, method + width);
            return new Task(
                    asPublished ? Published.problem(problem) : problem,
                    asPublished
                            ? own.stream()
                                    .map(solver -> Published.solver(solver, problem))
                                    .toList()
                            : own,
                    CutOff.NONE,
                    study.isTimed() ? rounds.count() : 0);
        }

        @Override
        public void starting(int task, int solver) {
            solving = firstSolves[task] + solver;
            announce(finishedSolves + started++, solving, rounds.name(solving / solvers.size()));
        }

        private void announce(int before, int solve, Case on) {
            listener.starting(
                    before, runs.length, solvers.get(solve % solvers.size()).method(), on);
        }

        @Override
        public void finished(int task, List<Outcome> outcomes) {
            if (atOnce > 1 && outcomes.get(0).threw()) {
                // It is tried again alone, since it may have lacked only the memory that the others held.
                return;
            }
            int round = firstSolves[task] / solvers.size();
            Case on = rounds.name(round);
            for (int k = 0; k < width; k++) {
                Outcome outcome = outcomes.get(k);
                if (!outcome.interrupted()) {
                    if (started == 0) {
                        announce(finishedSolves, firstSolves[task] + k, on);
                    }
                    keep(firstSolves[task] + k, on, outcome);
                    finishedSolves++;
                }
            }
            timeLeft.finished(width * Task.weight(rounds.caseOf(round)), outcomes);
            if (started == 0) {
                working();
            }
            started = 0;
        }

        @Override
        public void reached(int iterate, double norm) {
            iteration = iterate;
            residual = norm;
            working();
        }

        @Override
        public void working() {
            listener.working(line);
        }

        @Override
        public void waiting(String why) {
            timeLeft.notBegun();
            listener.working(() -> line() + ", " + why);
        }

        private String line() {
            String count = "Run " + Math.min(finishedSolves + Math.max(started, 1), runs.length) + " of " + runs.length
                    + timeLeft.phrase();
            // While a case's methods are timed again in turn, the last to start need not be the one that runs.
            String method = width > 1 && started == width ? "" : labels.get(solving % solvers.size()) + " ";
            return started == 0
                    ? count
                    : count + ", " + method + "on " + rounds.name(solving / solvers.size()) + ": iteration " + iteration
                            + ", |F| = " + Numbers.scientific(residual);
        }
    }
}
