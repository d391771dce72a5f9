package ilrlab.study;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run's costs in a third of the room that {@link Map#of} takes, for studies of a million runs. Immutable. */
@SuppressWarnings("EnumOrdinal") // The numbers never leave the class.
final class Costs extends AbstractMap<Metric, Double> {
    private static final Metric[] METRICS = Metric.values();

    private final double[] values = new double[METRICS.length];

    /** A bit for each metric. */
    private final int known;

    Costs(Map<Metric, Double> costs) {
        int bits = 0;
        for (Map.Entry<Metric, Double> cost : costs.entrySet()) {
            values[cost.getKey().ordinal()] = cost.getValue();
            bits |= 1 << cost.getKey().ordinal();
        }
        known = bits;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Metric metric && (known & (1 << metric.ordinal())) != 0;
    }

    @Override
    public @Nullable Double get(@Nullable Object key) {
        return key instanceof Metric metric && containsKey(metric) ? values[metric.ordinal()] : null;
    }

    @Override
    public Set<Map.Entry<Metric, Double>> entrySet() {
        Map<Metric, Double> all = new EnumMap<>(Metric.class);
        Arrays.stream(METRICS).filter(this::containsKey).forEach(metric -> all.put(metric, values[metric.ordinal()]));
        return Collections.unmodifiableMap(all).entrySet();
    }
}
