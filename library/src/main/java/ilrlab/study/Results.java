package ilrlab.study;

import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The runs of a study, or those read from a file. Immutable. */
public final class Results {
    /** How the runs came about. */
    record Origin(@Nullable Study study, boolean timed, int fromStore, List<String> notes) {
        static final Origin GIVEN = new Origin(null, true, 0, List.of());
    }

    private final List<Run> runs;
    private final List<Published.Comparison> comparisons;
    private final Map<Run, List<Run>> bySeed;
    private final int planned;
    private final Origin origin;
    private final List<Case> cases;
    private final List<String> methods;
    private final Map<Case, Map<String, Run>> byCase = new LinkedHashMap<>();

    Results(
            List<Run> runs,
            Map<Run, List<Run>> bySeed,
            List<Published.Comparison> comparisons,
            int planned,
            Origin origin) {
        this.origin = origin;
        this.bySeed = Map.copyOf(bySeed);
        this.runs = List.copyOf(runs);
        this.comparisons = List.copyOf(comparisons);
        this.planned = planned;
        methods = runs.stream().map(Run::method).distinct().toList();
        for (Run run : runs) {
            if (byCase.computeIfAbsent(run.on(), key -> new HashMap<>(2)).put(run.method(), run) != null) {
                throw new InputException("There are two runs of " + InputException.quote(run.method()) + " on "
                        + InputException.quote(run.on().toString()) + ".");
            }
        }
        if (interrupted()) {
            // A method that never got to run a case has not failed it.
            byCase.values().removeIf(onCase -> onCase.size() < methods.size());
        }
        cases = List.copyOf(byCase.keySet());
    }

    /** A method with no run on a case counts as having failed it. */
    public static Results of(List<Run> runs) {
        return new Results(runs, Map.of(), List.of(), runs.size(), Origin.GIVEN);
    }

    /** The study that made the runs; empty if they were read or given. */
    public Optional<Study> study() {
        return Optional.ofNullable(origin.study());
    }

    /** False if the study was {@link Study#untimed}, so that its seconds are too rough to compare. */
    public boolean timed() {
        return origin.timed();
    }

    /** How many runs came from the {@link Study#store}. Every seed counts as one. */
    public int fromStore() {
        return origin.fromStore();
    }

    /** What the store has to say. It may differ each time that the study is run. */
    public List<String> notes() {
        return List.copyOf(origin.notes());
    }

    public List<Run> runs() {
        return runs;
    }

    /** The runs of which this one holds the means, in the order of their seeds; or itself, if it was not repeated. */
    public List<Run> bySeed(Run run) {
        return bySeed.getOrDefault(run, List.of(run));
    }

    public List<String> methods() {
        return methods;
    }

    /** The cases that profiles count: all, or after an interrupt those that every method finished. */
    public List<Case> cases() {
        return cases;
    }

    public Optional<Run> run(String method, Case on) {
        return Optional.ofNullable(byCase.getOrDefault(on, Map.of()).get(method));
    }

    /** Empty for a failure. */
    public OptionalDouble cost(String method, Case on, Metric metric) {
        return run(method, on).map(run -> run.costOfSolving(metric)).orElse(OptionalDouble.empty());
    }

    /** The share of the cases that the method solves. */
    public double solved(String method) {
        return (double) cases().stream()
                        .filter(on -> run(method, on).filter(Run::converged).isPresent())
                        .count()
                / Math.max(byCase.size(), 1);
    }

    /** The runs of these methods alone. */
    public Results only(List<String> chosen) {
        List<String> kept = chosen.stream()
                .map(method -> methods.contains(method)
                        ? method
                        : Names.constant("method", method, methods.toArray(String[]::new)))
                .toList();
        List<Run> theirs =
                runs.stream().filter(run -> kept.contains(run.method())).toList();
        int theirPlanned = interrupted() && !kept.isEmpty()
                ? planned / methods.size() * Set.copyOf(kept).size()
                : theirs.size();
        return new Results(theirs, bySeed, List.of(), theirPlanned, new Origin(null, timed(), 0, List.of()));
    }

    /** Our counts beside the printed ones, if the study ran as published. */
    public List<Published.Comparison> comparisons() {
        return comparisons;
    }

    public int planned() {
        return planned;
    }

    public boolean interrupted() {
        return runs.size() < planned;
    }

    /** The metrics that some run has. */
    public List<Metric> metrics() {
        return Arrays.stream(Metric.values())
                .filter(metric -> runs.stream().anyMatch(run -> run.costs().containsKey(metric)))
                .toList();
    }

    /** The names of the {@link Run#measures} that some run has. */
    public List<String> measures() {
        return runs.stream()
                .flatMap(run -> run.measures().keySet().stream().sorted())
                .distinct()
                .toList();
    }

    public Profile profile(Metric metric) {
        return new Profile(this, metric);
    }

    @Override
    public String toString() {
        return runs.size() + " runs of " + methods.size() + " methods on " + byCase.size() + " cases";
    }
}
