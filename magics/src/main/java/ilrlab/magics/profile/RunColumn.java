package ilrlab.magics.profile;

import ilrlab.latex.Cell;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import java.util.Locale;
import java.util.Optional;

/** What a paper's table can say of a run, in the order that papers have them. */
public enum RunColumn {
    ITERATIONS,
    EVALUATIONS,
    SECONDS,
    COST,
    RESIDUAL,
    /** A column for each of the problems' own figures of merit. */
    MEASURE;

    static RunColumn of(Metric metric) {
        return valueOf(metric.name());
    }

    /** Empty for what is no cost. */
    Optional<Metric> metric() {
        return this == RESIDUAL || this == MEASURE ? Optional.empty() : Optional.of(Metric.valueOf(name()));
    }

    boolean isIn(Results results) {
        if (this == MEASURE) {
            return !results.measures().isEmpty();
        }
        return metric().map(results.metrics()::contains)
                .orElseGet(() -> results.runs().stream().anyMatch(run -> !Double.isNaN(run.residual())));
    }

    Cell head() {
        return switch (this) {
            case ITERATIONS -> Cell.of("iter.");
            case EVALUATIONS -> Cell.of("eval.");
            case SECONDS -> Cell.of("sec.");
            case COST, MEASURE -> Cell.of(toString());
            case RESIDUAL -> Cell.maths("‖F‖", "\\|F\\|");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
