package ilrlab.study;

import ilrlab.cluster.Cluster;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suite;
import ilrlab.solver.Solver;
import ilrlab.sweep.Runner;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import ilrlab.vector.Sums;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Every method on every case. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Study.of(Suites.named("xia2025")).methods("ilr, auto").run()}</pre>
 */
public final class Study {
    /**
     * Hears of each run on the caller's thread: before it starts, or once it is finished if it comes from another thread or a
     * store. Every seed counts as a run.
     */
    @FunctionalInterface
    public interface Listener {
        void starting(int finished, int planned, Method method, Case on);

        /** Hears often of how far the study is, and must be cheap. */
        @Internal
        default void working(Supplier<String> line) {}
    }

    public static final int MAX_RUNS = 2_000_000;
    public static final int MAX_REPEATS = 1000;

    private final List<Problem> cases;
    private List<Method> methods = List.of();
    private Solver settings = Solver.of("ilr");
    private boolean asPublished;
    private int repeats = 1;
    private boolean timed = true;
    private Venue venue = Venue.LOCAL;

    private Study(List<Problem> cases) {
        this.cases = List.copyOf(cases);
    }

    /** Each problem is one case, with its own size and start. The methods are ilr and auto until others are set. */
    public static Study of(List<Problem> cases) {
        return new Study(cases).methods("ilr, auto");
    }

    /** The paper's cases and methods. */
    public static Study of(Suite suite) {
        return of(suite.problems().stream()
                        .flatMap(problem -> grid(List.of(problem), suite.sizes(problem), suite.starts()).stream())
                        .toList())
                .methods(String.join(",", suite.methods()));
    }

    /** Every problem at every size from every start. An empty list, or a formula or start that fixes n, leaves its own. */
    public static List<Problem> grid(List<Problem> problems, List<Integer> sizes, List<Start> starts) {
        checkCount(
                (double) problems.size() * Math.max(sizes.size(), 1) * Math.max(starts.size(), 1), "starts or methods");
        List<Problem> cases = new ArrayList<>();
        for (Problem problem : problems) {
            List<Problem> started = starts.isEmpty()
                    ? List.of(problem)
                    : starts.stream().map(problem::from).toList();
            started.stream().filter(one -> sizes.isEmpty() || one.fixesSize()).forEach(cases::add);
            sizes.stream()
                    .distinct()
                    .forEach(n ->
                            started.stream().filter(one -> !one.fixesSize()).forEach(one -> cases.add(one.size(n))));
        }
        return cases;
    }

    public Study methods(List<Method> chosen) {
        checkLabels(chosen);
        return with(changed -> changed.methods = List.copyOf(chosen));
    }

    /** A table needs a name of its own for each. */
    @Internal
    public static void checkLabels(List<Method> chosen) {
        Set<String> labels = new HashSet<>();
        for (Method method : chosen) {
            if (!labels.add(method.toString())) {
                throw new InputException("The method " + method + " is named twice; give one a label, as in New="
                        + method.spelling() + ".");
            }
        }
    }

    public Study methods(Method... chosen) {
        return methods(List.of(chosen));
    }

    /** The methods as they are typed, parted by commas. */
    public Study methods(String chosen) {
        return methods(Methods.parseAll(chosen, Variables.NONE));
    }

    /** Takes the tolerance and the limits from this solver; its method does not matter. */
    public Study settings(Solver solver) {
        return with(changed -> changed.settings = solver);
    }

    /** See {@link Published}. */
    public Study asPublished() {
        return with(changed -> changed.asPublished = true);
    }

    /**
     * Solves each case that has a random start this many times, with the start's seed and those after it. Its run holds
     * the means, and is converged only if every seed is. The default is 1.
     */
    public Study repeat(int times) {
        if (times < 1 || times > MAX_REPEATS) {
            throw new InputException("The number of repeats must be from 1 to " + MAX_REPEATS + ", not " + times + ".");
        }
        return with(changed -> changed.repeats = times);
    }

    /**
     * Solves each run once, and small cases on all the settings' threads at once; your own Java only if you have set them. The
     * results are the same, but their seconds are rough.
     */
    public Study untimed() {
        return with(changed -> changed.timed = false);
    }

    boolean isTimed() {
        return timed;
    }

    /**
     * Keeps each finished run in this folder, and solves only what it lacks. Runs of your own Java are not kept; {@link
     * Results#notes} says so.
     */
    public Study store(Path folder) {
        return venue(venue.store(folder));
    }

    public Study store(String folder) {
        return store(FileNames.path(folder));
    }

    /** Solves on Apache Spark, with the same counts and digests. Your own Java cannot go there, and is refused. */
    public Study cluster(Cluster cluster) {
        return venue(venue.cluster(cluster));
    }

    /** The master as {@link Cluster#of} takes it. */
    public Study cluster(String master) {
        return cluster(Cluster.of(master));
    }

    @Internal
    public Study venue(Venue place) {
        return with(changed -> changed.venue = place);
    }

    public int repeats() {
        return repeats;
    }

    /** The starts from which a case is solved: its own, and if that is random one more for each further repeat. */
    public List<Start> starts(Problem problem) {
        Start start = problem.start();
        return start.isRandom()
                ? IntStream.range(0, repeats).mapToObj(k -> later(start, k)).toList()
                : List.of(start);
    }

    static Start later(Start random, int seeds) {
        return random.withSeed(random.seed().orElseThrow() + seeds);
    }

    int seeds(Problem problem) {
        return problem.start().isRandom() ? repeats : 1;
    }

    public List<Problem> cases() {
        return cases;
    }

    /** The {@link Edition} of its solvers. */
    public int edition() {
        return settings.edition();
    }

    /** A solver for each method. */
    public List<Solver> solvers() {
        return methods.stream()
                .map(method -> (asPublished ? settings.publishedLoop() : settings).method(method))
                .toList();
    }

    public Results run() {
        return run((finished, planned, method, on) -> {});
    }

    /**
     * Runs one solve at a time, so that none competes with another for the cores, and repeats it for a fair time, unless the
     * study is {@link #untimed}. A run that throws is kept as a failure. An interrupt ends the study with the runs that
     * have finished, and leaves the thread's flag set.
     */
    public Results run(Listener listener) {
        checkCount(solves(), repeats > 1 ? "starts, methods or repeats" : "starts or methods");
        cases.forEach(
                problem -> methods.forEach(method -> settings.method(method).check(problem)));
        List<Solver> solvers =
                methods.stream().map(settings.edition(edition())::method).toList();
        try (Runner runner = venue.open()) {
            return new Bench(settings(settings.bare()).venue(venue.warning(null)), solvers, asPublished, listener)
                    .run(runner);
        }
    }

    /** Counts every seed. A double holds any such product. */
    private double solves() {
        return methods.size() * Sums.total(cases.stream().mapToDouble(this::seeds));
    }

    private Study with(Consumer<Study> change) {
        Study changed = new Study(cases);
        changed.methods = methods;
        changed.settings = settings;
        changed.asPublished = asPublished;
        changed.repeats = repeats;
        changed.timed = timed;
        changed.venue = venue;
        change.accept(changed);
        return changed;
    }

    private static void checkCount(double runs, String choices) {
        if (runs > MAX_RUNS) {
            throw new InputException("That is " + Numbers.exact(runs) + " runs or more, and the limit is " + MAX_RUNS
                    + "; choose fewer problems, sizes, " + choices + ".");
        }
    }
}
