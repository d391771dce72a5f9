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
    RESIDUAL;

    static RunColumn of(Metric metric) {
        return valueOf(metric.name());
    }

    /** Empty for the residual, which is no cost. */
    Optional<Metric> metric() {
        return this == RESIDUAL ? Optional.empty() : Optional.of(Metric.valueOf(name()));
    }

    boolean isIn(Results results) {
        return metric().map(results.metrics()::contains)
                .orElseGet(() -> results.runs().stream().anyMatch(run -> !Double.isNaN(run.residual())));
    }

    Cell head() {
        return switch (this) {
            case ITERATIONS -> Cell.of("iter.");
            case EVALUATIONS -> Cell.of("eval.");
            case SECONDS -> Cell.of("sec.");
            case COST -> Cell.of("cost");
            case RESIDUAL -> Cell.maths("‖F‖", "\\|F\\|");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
