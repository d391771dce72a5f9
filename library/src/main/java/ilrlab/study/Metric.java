package ilrlab.study;

import ilrlab.text.Names;
import java.util.Locale;

/** What a run costs. */
public enum Metric {
    ITERATIONS,
    EVALUATIONS,
    SECONDS,
    /** The numbers of a results file that does not say what they measure. */
    COST;

    public static Metric named(String name) {
        return Names.constant("metric", name, values());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
