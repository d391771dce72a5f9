package ilrlab.sweep;

import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Progress;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.vector.Simd;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Makes the solves of one task on the calling thread, and times them if it asks for that. An instance serves once. */
final class Solves {
    private static final long WARM_UP_NANOS = 400_000_000;
    private static final int WARM_UP_SIZE = 203;
    private static final int WARM_UP_ITERATIONS = 50;

    /** Ends a solve from its progress. */
    private static final class Cut extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Outcome outcome;

        Cut(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    private final Task task;
    private final int index;
    private final Runner.Listener listener;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<Integer, Timing> timings = new LinkedHashMap<>();

    Solves(Task task, int index, Runner.Listener listener) {
        this.task = task;
        this.index = index;
        this.listener = listener;
    }

    List<Outcome> run() {
        if (task.timed()) {
            return runAndTime();
        }
        task.solvers().forEach(solver -> outcomes.add(next(solver)));
        return outcomes;
    }

    private List<Outcome> runAndTime() {
        task.solvers().forEach(solver -> solver.reserveMemory(task.problem().size()));
        long together = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
        int adoptions = Simd.adoptions();
        for (Solver solver : task.solvers()) {
            Outcome first = next(solver);
            Timing timing = timings.get(outcomes.size());
            if (!first.interrupted() && (timing == null || timing.isSettled())) {
                first = first.timed(timing == null ? first.seconds() : timing.seconds(), together);
                listener.settled(index, outcomes.size(), first);
            }
            outcomes.add(first);
        }
        Timing.repeatInTurn(List.copyOf(timings.values()), adoptions, task.timedAmong());
        timings.forEach((place, timing) -> outcomes.set(
                place,
                outcomes.get(place)
                        .timed(
                                timing.seconds(),
                                isInterrupted() ? outcomes.get(place).timing() : together)));
        return outcomes;
    }

    private Outcome next(Solver given) {
        if (isInterrupted()) {
            return Outcome.INTERRUPTED;
        }
        listener.starting(index, outcomes.size());
        Solver solver = followed(given);
        Problem problem = task.problem();
        try {
            Solution solution = solver.solve(problem);
            if (solution.status() == Status.INTERRUPTED) {
                return Outcome.INTERRUPTED;
            }
            Outcome outcome = Outcome.of(solution);
            if (task.timed() && solution.converged()) {
                timings.put(outcomes.size(), Timing.of(solution, () -> solver.solve(problem)));
            }
            return outcome;
        } catch (Cut cut) {
            return cut.outcome;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            return isInterrupted() ? Outcome.INTERRUPTED : Outcome.error(e);
        }
    }

    private Solver followed(Solver solver) {
        Progress own = solver.progress();
        CutOff cutOff = task.cutOff();
        return solver.trace(false).onProgress((iterations, evaluations, residual) -> {
            if (!cutOff.allows(iterations, evaluations)) {
                throw new Cut(Outcome.cutOff(iterations, evaluations, residual));
            }
            own.reached(iterations, evaluations, residual);
            listener.reached(iterations, residual);
        });
    }

    static void warmUp(List<Solver> solvers) {
        List<Problem> problems = Suites.named("xia2025").problems();
        List<Solver> brief = solvers.stream()
                .map(solver -> Solver.of(solver.method()).maxIterations(WARM_UP_ITERATIONS))
                .toList();
        long start = System.nanoTime();
        for (int round = 0; System.nanoTime() - start < WARM_UP_NANOS && !isInterrupted(); round++) {
            Problem problem =
                    problems.get(round % problems.size()).size(WARM_UP_SIZE).from("1/i");
            new Task(problem, brief, CutOff.NONE, 0).run();
        }
    }

    private static boolean isInterrupted() {
        return Thread.currentThread().isInterrupted();
    }
}
