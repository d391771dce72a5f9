package ilrlab.image;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * How signed, wide and floating values become levels: linearly, from {@code low} at 0 to {@code high} at full scale.
 * The picture's own values go from {@code black} to {@code white}. Far values and infinities share the end levels, NaN has
 * level 0, and room is left between them and the picture, so that they stand out even in its darkest part. The end levels
 * stand for {@code least} and {@code greatest}, the finite extremes, so that a speck in a region of "no data" is given
 * that region's value.
 */
record Window(double black, double white, double low, double high, double least, double greatest) {
    static final int FULL_SCALE = Character.MAX_VALUE;

    /** Values more than this many spans from the picture's own would leave it too few levels. */
    private static final double FAR = 4;

    /** The room, in spans, that sets such values apart from the picture's own. */
    private static final double ROOM = 0.25;

    /** Floating values from 0 to 1 are taken for shares of white, unless they span less than this. */
    private static final double LEAST_UNIT_SPAN = 1.0 / 16;

    /** The least and the greatest of some numbers; empty at first. */
    private static final class Extent {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;

        void add(double value) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }

        double span() {
            return greatest - least;
        }
    }

    static Window between(double black, double white) {
        return new Window(black, white, black, white, black, white);
    }

    static Window of(SampleType type, long[][] channels, int width) {
        Extent all = within(type, channels, -Double.MAX_VALUE, Double.MAX_VALUE);
        if (!(all.span() > 0)) {
            double only = all.span() == 0 ? all.least : 0;
            double half = Math.max(Math.abs(only) / 2, 1);
            return type.kind() == SampleType.Kind.FLOATING && only >= 0 && only <= 1
                    ? between(0, 1)
                    : between(only - half, only + half);
        }
        Extent own = ofBlocks(type, channels, width, all);
        Extent near = own.span() > 0
                ? within(type, channels, own.least - FAR * own.span(), own.greatest + FAR * own.span())
                : all;
        if (type.kind() == SampleType.Kind.FLOATING
                && all.least >= 0
                && all.greatest <= 1
                && near.span() >= LEAST_UNIT_SPAN) {
            for (Extent unit : List.of(all, near)) {
                unit.add(0);
                unit.add(1);
            }
        }
        boolean below = all.least < near.least || any(type, channels, value -> !(value > Double.NEGATIVE_INFINITY));
        boolean above = all.greatest > near.greatest || any(type, channels, value -> value == Double.POSITIVE_INFINITY);
        double room = ROOM * near.greatest - ROOM * near.least;
        return new Window(
                near.least,
                near.greatest,
                below ? Math.max(near.least - room, -Double.MAX_VALUE) : near.least,
                above ? Math.min(near.greatest + room, Double.MAX_VALUE) : near.greatest,
                all.least,
                all.greatest);
    }

    private static boolean any(SampleType type, long[][] channels, DoublePredicate test) {
        return Arrays.stream(channels)
                .anyMatch(channel ->
                        Arrays.stream(channel).mapToDouble(type::value).anyMatch(test));
    }

    private static Extent within(SampleType type, long[][] channels, double from, double to) {
        Extent extent = new Extent();
        for (long[] channel : channels) {
            for (long pattern : channel) {
                double value = type.value(pattern);
                if (value >= from && value <= to && Double.isFinite(value)) {
                    extent.add(value);
                }
            }
        }
        return extent;
    }

    /** The values that whole blocks of 2 x 2 reach, as specks do not. Dense specks do, so the extremes are left out. */
    private static Extent ofBlocks(SampleType type, long[][] channels, int width, Extent all) {
        Extent own = new Extent();
        double[] above = new double[width];
        double[] row = new double[width];
        for (long[] channel : channels) {
            Arrays.fill(above, Double.NaN);
            for (int first = 0; first < channel.length; first += width) {
                for (int x = 0; x < width; x++) {
                    row[x] = type.value(channel[first + x]);
                }
                for (int x = 1; x < width; x++) {
                    double least = Math.min(Math.min(row[x - 1], row[x]), Math.min(above[x - 1], above[x]));
                    double greatest = Math.max(Math.max(row[x - 1], row[x]), Math.max(above[x - 1], above[x]));
                    if (least > all.least && greatest < all.greatest) {
                        own.least = Math.min(own.least, greatest);
                        own.greatest = Math.max(own.greatest, least);
                    }
                }
                System.arraycopy(row, 0, above, 0, width);
            }
        }
        return own;
    }

    char level(double value) {
        // In halves, since the span of two doubles may overflow.
        double share = (value / 2 - low / 2) / (high / 2 - low / 2);
        return (char) Math.round(Math.min(Math.max(share, 0), 1) * FULL_SCALE);
    }

    /** Of a level that may be a fraction, or beyond the ends. */
    double linear(double level) {
        return (1 - level / FULL_SCALE) * low + level / FULL_SCALE * high;
    }

    double value(int level) {
        return level == 0 ? least : level == FULL_SCALE ? greatest : linear(level);
    }
}
