package ilrlab.study;

import ilrlab.problem.Measure;
import ilrlab.solver.Status;
import ilrlab.sweep.Outcome;
import ilrlab.text.Internal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * One method on one case. If a study repeats a random start, the numbers are means over the seeds.
 *
 * @param status a solver's status; {@link #ERROR} if it threw; or a word from a user's results
 * @param costs what is known of the cost, also of a run that failed
 * @param remark why it failed, if that is known; or {@link #MOSTLY_RESTARTED}
 * @param measures by its name, the problem's own figure of merit for the last iterate, such as PSNR; mostly empty
 */
public record Run(
        String method,
        Case on,
        String status,
        Map<Metric, Double> costs,
        double residual,
        String remark,
        Map<String, Double> measures) {
    public static final String CONVERGED = Status.CONVERGED.toString();
    public static final String ERROR = Outcome.ERROR;

    @Internal
    public static final String MOSTLY_RESTARTED = "-F took the place of most of its directions";

    public Run {
        costs = costs instanceof Costs ? costs : new Costs(costs);
        measures = Map.copyOf(measures);
    }

    public Run(String method, Case on, String status, Map<Metric, Double> costs, double residual, String remark) {
        this(method, on, status, costs, residual, remark, Map.of());
    }

    static Run of(String method, Case on, Outcome outcome, Optional<Measure> measure) {
        Map<Metric, Double> costs = outcome.threw()
                ? Map.of()
                : Map.of(
                        Metric.ITERATIONS,
                        (double) outcome.iterations(),
                        Metric.EVALUATIONS,
                        (double) outcome.evaluations(),
                        Metric.SECONDS,
                        outcome.seconds());
        boolean mostlyRestarted = outcome.converged() && 2L * outcome.counts().restarts() > outcome.iterations();
        return new Run(
                method,
                on,
                outcome.status(),
                costs,
                outcome.residual(),
                mostlyRestarted ? MOSTLY_RESTARTED : outcome.remark(),
                measure.isEmpty() || Double.isNaN(outcome.measure())
                        ? Map.of()
                        : Map.of(measure.get().name(), outcome.measure()));
    }

    public boolean converged() {
        return status.equals(CONVERGED);
    }

    /** Empty for a failure. */
    public OptionalDouble costOfSolving(Metric metric) {
        Double cost = costs.get(metric);
        return converged() && cost != null ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }

    /** The means of one method's runs. The status and remark are those of the first run that went worst. */
    static Run meanOf(List<Run> runs, Case on) {
        Map<Metric, Double> means = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            if (runs.stream().allMatch(run -> run.costs.containsKey(metric))) {
                means.put(metric, mean(runs, run -> run.costs.getOrDefault(metric, Double.NaN)));
            }
        }
        Run worst = runs.stream()
                .min(Comparator.comparing(Run::converged)
                        .thenComparing(run -> !run.status.equals(ERROR))
                        .thenComparing(run -> run.converged() && run.remark.isEmpty()))
                .orElseThrow();
        Map<String, Double> measures = worst.measures.keySet().stream()
                .filter(name -> runs.stream().allMatch(run -> run.measures.containsKey(name)))
                .collect(Collectors.toMap(
                        name -> name, name -> mean(runs, run -> run.measures.getOrDefault(name, Double.NaN))));
        return new Run(worst.method, on, worst.status, means, mean(runs, Run::residual), worst.remark, measures);
    }

    /** Adds in order: a stream's sum may have other bits on another JDK. */
    private static double mean(List<Run> runs, ToDoubleFunction<Run> value) {
        return runs.stream().mapToDouble(value).reduce(0, Double::sum) / runs.size();
    }

    /** Stored notebooks have printed runs, from before there were measures. */
    @Override
    public String toString() {
        return "Run[method=" + method + ", on=" + on + ", status=" + status + ", costs=" + costs + ", residual="
                + residual + ", remark=" + remark + (measures.isEmpty() ? "" : ", measures=" + measures) + "]";
    }
}
