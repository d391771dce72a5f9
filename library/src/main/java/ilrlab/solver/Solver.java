package ilrlab.solver;

import ilrlab.description.Description;
import ilrlab.method.Method;
import ilrlab.method.MethodDescriptions;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.solver.driver.DrivenStepper;
import ilrlab.solver.driver.Driver;
import ilrlab.solver.driver.Ending;
import ilrlab.solver.driver.Heap;
import ilrlab.solver.driver.Settings;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.solver.driver.Watcher;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.vector.Crew;
import ilrlab.vector.Edition;
import ilrlab.vector.Sweeper;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Solves a {@link Problem} with a {@link Method}. Immutable and safe to share; each setter returns a changed copy:
 *
 * <pre>{@code Solver.of("ilr(gamma=1.8)").tolerance(1e-8).solve(problem)}</pre>
 */
public final class Solver {
    public static final double DEFAULT_TOLERANCE = Settings.DEFAULT_TOLERANCE;
    public static final int DEFAULT_MAX_ITERATIONS = Settings.DEFAULT_MAX_ITERATIONS;

    private final Settings settings;

    private Solver(Settings settings) {
        this.settings = settings;
    }

    public static Solver of(Method method) {
        return new Solver(new Settings(method));
    }

    /** The method as it is typed, such as {@code ilr} or {@code ilr(mu=0.05)}. */
    public static Solver of(String method) {
        return of(Methods.parse(method));
    }

    public Solver method(Method method) {
        return with(changed -> changed.method = method);
    }

    /** Stops when |F| is at most this. */
    public Solver tolerance(double tolerance) {
        require(tolerance >= 0 && Double.isFinite(tolerance), "The tolerance must be finite and at least 0", tolerance);
        return with(changed -> changed.tolerance = tolerance);
    }

    public Solver maxIterations(int iterations) {
        require(iterations >= 0, "The limit on iterations must be at least 0", iterations);
        return with(changed -> changed.maxIterations = iterations);
    }

    /** Checked before every evaluation. There is no limit by default. */
    public Solver maxSeconds(double seconds) {
        require(seconds > 0, "The time limit must be more than 0 seconds", seconds);
        return with(changed -> changed.maxSeconds = seconds);
    }

    /** At most this many, and never more than there are processors. It does not change the result. */
    public Solver threads(int threads) {
        require(threads >= 1, "The number of threads must be at least 1", threads);
        return with(changed -> {
            changed.threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
            changed.threadsGiven = true;
        });
    }

    /** Gives the bits of this {@link Edition}, whichever is in use. */
    public Solver edition(int edition) {
        Edition.checked(edition);
        return with(changed -> changed.edition = OptionalInt.of(edition));
    }

    /** The edition that was set, or else the one in use. */
    public int edition() {
        return settings.edition.orElseGet(Edition::current);
    }

    /** Whether the solution keeps a row for each iteration, as it does by default. It does not change the result. */
    public Solver trace(boolean keep) {
        return with(changed -> changed.keepsTrace = keep);
    }

    /** Also stops, as converged, at an iterate that meets this rule; see {@link Solution#stoppedByRule}. */
    public Solver stopWhen(StoppingRule rule) {
        return with(changed -> changed.rule = rule);
    }

    public Solver onProgress(Progress progress) {
        return with(changed -> changed.progress = progress);
    }

    /**
     * The loop that gives the papers' tables: the start is not projected, and a trial point ends the solve only if it
     * is an exact root.
     */
    public Solver publishedLoop() {
        return with(changed -> changed.publishedLoop = true);
    }

    @Internal
    public Solver watchedBy(Watcher watcher) {
        return with(changed -> changed.watcher = watcher);
    }

    public int maxIterations() {
        return settings.maxIterations;
    }

    /** Infinite if there is no limit. */
    public double maxSeconds() {
        return settings.maxSeconds;
    }

    @Internal
    public Progress progress() {
        return settings.progress;
    }

    public boolean usesPublishedLoop() {
        return settings.publishedLoop;
    }

    /** The same limits and edition without the callbacks, which a result must not keep alive. */
    @Internal
    public Solver bare() {
        return with(changed -> {
            changed.progress = (iteration, evaluations, residual) -> {};
            changed.rule = Settings.NO_RULE;
            changed.edition = OptionalInt.of(edition());
            changed.watcher = Watcher.NOBODY;
        });
    }

    /** All of it that decides a result, in the edition that it would use now. */
    @Internal
    public Description description() {
        Description description = Description.of("solver")
                .with("method", MethodDescriptions.of(settings.method))
                .with("tolerance", settings.tolerance)
                .with("iterations", settings.maxIterations)
                .with("seconds", settings.maxSeconds)
                .with("published", settings.publishedLoop)
                .with("edition", edition());
        return settings.rule.equals(Settings.NO_RULE)
                ? description
                : description.with("rule", Description.impossible("its stopping rule is written in Java"));
    }

    @Internal
    public static Solver rebuilt(Description description, Function<Description, Method> methods) {
        Solver solver = of(methods.apply(description.part("method")))
                .tolerance(description.number("tolerance"))
                .maxIterations(description.integer("iterations"))
                .maxSeconds(description.number("seconds"))
                .edition(description.integer("edition"));
        return description.flag("published") ? solver.publishedLoop() : solver;
    }

    public Method method() {
        return settings.method;
    }

    /** How many n-vectors of doubles the heap must hold for a solve. */
    @Internal
    public int vectorsNeeded() {
        return Steppers.vectors(settings.method);
    }

    public int threads() {
        return settings.threads;
    }

    public double tolerance() {
        return settings.tolerance;
    }

    /**
     * An exception from a Java operator, projection or direction passes through. An interrupt of the calling thread
     * ends the solve with {@link Status#INTERRUPTED}, and leaves the thread's flag set.
     *
     * @throws InputException if the problem does not fit the heap, or its parts do not fit together
     */
    public Solution solve(Problem problem) {
        check(problem);
        return Edition.during(edition(), () -> {
            try (Sweeper sweeper = new Sweeper(problem.size(), new Crew(problem.workers(settings.threads)))) {
                return solve(problem, sweeper);
            }
        });
    }

    private Solution solve(Problem problem, Sweeper sweeper) {
        Tally tally;
        DrivenStepper stepper;
        try {
            double[] start = problem.startPoint();
            tally = new Tally(settings);
            stepper = Steppers.of(
                    new Task(sweeper, problem.compile(sweeper), problem.set(), problem::startPoint, settings, tally),
                    start);
        } catch (OutOfMemoryError e) {
            throw Heap.tooSmall(problem.size(), vectorsNeeded());
        }
        Ending ending = new Driver(problem, settings, tally, stepper).run();
        return new Solution(problem, bare(), stepper.x(), ending);
    }

    /**
     * How many solves of these problems may run at once. The user's own Java may keep state, so it runs one solve at a
     * time unless the threads were set.
     */
    @Internal
    public int solvesAtOnce(List<Problem> problems) {
        boolean callsUser = settings.method.parts().callsUser()
                || !settings.rule.equals(Settings.NO_RULE)
                || problems.stream().anyMatch(Problem::callsJava);
        return callsUser && !settings.threadsGiven ? 1 : settings.threads;
    }

    /** Makes and touches the work vectors of a solve of this size, so that no timed solve pays for fresh memory. */
    @Internal
    public void reserveMemory(int n) {
        try {
            SpareVectors.stock(n, vectorsNeeded());
        } catch (OutOfMemoryError e) {
            // The solve may need fewer, and else will say so.
        }
    }

    /** Refuses, at no cost, a problem that does not fit the heap or whose set is wrong. */
    @Internal
    public void check(Problem problem) {
        Heap.check(problem.size(), vectorsNeeded());
        Objects.requireNonNull(problem.set());
    }

    private Solver with(Consumer<Settings> change) {
        Settings changed = settings.copy();
        change.accept(changed);
        return new Solver(changed);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new InputException(rule + ", not " + Numbers.exact(value) + ".");
        }
    }
}
