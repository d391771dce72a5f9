package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.text.InputException;
import ilrlab.vector.Simd;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes the solves of one study, one at a time, and times them. An instance serves once. */
final class Bench {
    /** For the JIT to compile the loop, before anything is timed. */
    private static final long WARM_UP_NANOS = 400_000_000;

    private static final int WARM_UP_SIZE = 203;

    private final Study study;
    private final List<Method> methods;
    private final Solver settings;
    private final boolean asPublished;
    private final Study.Listener listener;
    private final int plannedSolves;
    private final List<Published.Comparison> comparisons = new ArrayList<>();
    private int finishedSolves;

    Bench(Study study, List<Method> methods, Solver settings, boolean asPublished, Study.Listener listener) {
        this.study = study;
        this.methods = methods;
        this.settings = settings;
        this.asPublished = asPublished;
        this.listener = listener;
        plannedSolves = (int) study.solves();
    }

    Results run() {
        List<Run> runs = new ArrayList<>();
        Map<Run, List<Run>> bySeed = new HashMap<>();
        Map<Case, Integer> seen = new HashMap<>();
        warmUp();
        for (Problem problem : study.cases()) {
            int copy = seen.merge(Case.of(problem), 1, Integer::sum);
            Case on = Case.of(copy == 1 ? problem : problem.named(problem.name() + " #" + copy));
            for (List<Run> seeds : fromEverySeed(problem, on)) {
                if (seeds.size() == 1) {
                    runs.add(seeds.get(0));
                } else {
                    Run mean = Run.meanOf(seeds, on);
                    runs.add(mean);
                    bySeed.put(mean, seeds);
                }
            }
            if (Thread.currentThread().isInterrupted()) {
                break;
            }
        }
        return new Results(runs, bySeed, comparisons, study.cases().size() * methods.size(), study);
    }

    /** The runs of each method that got through all the seeds. The methods take turns within a seed. */
    private List<List<Run>> fromEverySeed(Problem problem, Case on) {
        methods.forEach(method -> settings.method(method).reserveMemory(problem.size()));
        List<Start> starts = study.starts(problem);
        List<List<Run>> rounds = new ArrayList<>();
        for (Start start : starts) {
            rounds.add(everyMethod(problem.from(start), new Case(on.problem(), on.n(), start.label())));
        }
        // An interrupt cuts one round short, and leaves the later ones empty.
        return IntStream.range(0, rounds.get(rounds.size() - 1).size())
                .mapToObj(method ->
                        rounds.stream().map(round -> round.get(method)).toList())
                .toList();
    }

    private List<Run> everyMethod(Problem problem, Case on) {
        List<Run> runs = new ArrayList<>();
        int adoptions = Simd.adoptions();
        Map<Integer, Timing> timings = new LinkedHashMap<>();
        for (int k = 0; k < methods.size() && !Thread.currentThread().isInterrupted(); k++) {
            listener.starting(finishedSolves++, plannedSolves, methods.get(k), on);
            Run run = measure(methods.get(k), problem, on, timing -> timings.put(runs.size(), timing));
            if (!Thread.currentThread().isInterrupted() || run.converged()) {
                runs.add(run);
            }
        }
        Timing.repeatInTurn(List.copyOf(timings.values()), adoptions, plannedSolves / methods.size());
        timings.forEach((place, timing) -> runs.set(place, runs.get(place).taking(timing.seconds())));
        return runs;
    }

    private Run measure(Method method, Problem problem, Case on, Consumer<Timing> toRepeat) {
        try {
            Solution solution = solve(method, problem);
            if (solution.converged()) {
                toRepeat.accept(Timing.of(solution, () -> solve(method, problem)));
            }
            if (asPublished && solution.status() != Status.INTERRUPTED) {
                Published.compare(solution).ifPresent(comparisons::add);
            }
            Map<Metric, Double> costs = Map.of(
                    Metric.ITERATIONS,
                    (double) solution.iterations(),
                    Metric.EVALUATIONS,
                    (double) solution.evaluations(),
                    Metric.SECONDS,
                    solution.seconds());
            return new Run(
                    method.toString(),
                    on,
                    solution.status().toString(),
                    costs,
                    solution.residual(),
                    (solution.converged() && 2 * solution.restarts() > solution.iterations())
                            ? Run.MOSTLY_RESTARTED
                            : solution.advice());
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            return new Run(
                    method.toString(),
                    on,
                    Run.ERROR,
                    Map.of(),
                    Double.NaN,
                    e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    private Solution solve(Method method, Problem problem) {
        Solver solver = settings.method(method).trace(false);
        return asPublished ? Published.solve(solver, problem) : solver.solve(problem);
    }

    private void warmUp() {
        List<Problem> problems = Suites.named("xia2025").problems();
        Bench warmer = new Bench(study, methods, Solver.of("ilr").maxIterations(50), false, listener);
        long start = System.nanoTime();
        for (int round = 0;
                System.nanoTime() - start < WARM_UP_NANOS
                        && !Thread.currentThread().isInterrupted();
                round++) {
            Problem problem =
                    problems.get(round % problems.size()).size(WARM_UP_SIZE).from("1/i");
            methods.forEach(method -> warmer.measure(method, problem, Case.of(problem), timing -> {}));
        }
    }
}
