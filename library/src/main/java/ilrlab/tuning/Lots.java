package ilrlab.tuning;

import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded orders, in which an item's lot does not depend on what other items there are. */
final class Lots {
    /** Earlier draws chose the held-out problems and the settings. */
    private static final long FIRST_DRAW = 2L << Integer.SIZE;

    private Lots() {}

    static int[] shuffled(int[] items, long seed) {
        return sorted(items, item -> SeededRandom.uniform(seed, FIRST_DRAW + item));
    }

    /** By rising key; equal ones keep their order. */
    static int[] sorted(int[] items, IntToDoubleFunction key) {
        double[] keys = Arrays.stream(items).mapToDouble(key).toArray();
        return IntStream.range(0, items.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> keys[k]))
                .mapToInt(k -> items[k])
                .toArray();
    }
}
