package ilrlab.image;

import ilrlab.image.detect.Marks;
import ilrlab.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a restoration took for noise.
 *
 * @param levels the impulses' values as the picture's file has them, if they have one or two
 * @param share of the samples
 */
public record Finding(Kind kind, List<Double> levels, double share) {
    public enum Kind {
        NONE,
        /** Salt and pepper: 0 and full scale. */
        EXTREME,
        /** One or two other levels. */
        LEVELS,
        RANDOM,
        /** Rare, and brighter than their neighbours or else black. */
        HOT,
        /** Salt and pepper that lossy compression has moved from their levels. */
        SMEARED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int FLOAT_DIGITS = 7;

    public Finding {
        levels = List.copyOf(levels);
    }

    static Finding of(Marks marks, Picture noisy) {
        double impulses = marks.impulses();
        if (impulses == 0) {
            return new Finding(Kind.NONE, List.of(), 0);
        }
        SortedMap<Integer, Double> values = new TreeMap<>();
        if (marks.kind == Kind.EXTREME || marks.kind == Kind.LEVELS) {
            for (int channel = 0; channel < noisy.channels(); channel++) {
                for (int pixel = 0; pixel < noisy.pixels() && values.size() < 2; pixel++) {
                    if (marks.masks[channel][pixel] == 1) {
                        values.putIfAbsent(noisy.sample(channel, pixel), noisy.value(channel, pixel));
                    }
                }
            }
        }
        return new Finding(marks.kind, List.copyOf(values.values()), impulses / noisy.channels() / noisy.pixels());
    }

    /** Such as "impulses at 16 and 235". */
    @Override
    public String toString() {
        String at = levels.stream()
                .map(level -> Numbers.rounded(level, FLOAT_DIGITS))
                .collect(Collectors.joining(" and ", " at ", ""));
        return switch (kind) {
            case NONE -> "no noise";
            case EXTREME -> (levels.size() == 1 ? "impulses" : "salt and pepper") + at;
            case LEVELS -> "impulses" + at;
            case RANDOM -> "random-valued impulses";
            case HOT -> "hot or dead pixels";
            case SMEARED -> "smeared salt and pepper";
        };
    }
}
