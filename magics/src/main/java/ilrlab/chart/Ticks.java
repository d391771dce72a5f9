package ilrlab.chart;

import ilrlab.text.Numbers;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Places and labels for one axis of a static chart. A log axis is drawn as a linear one of exponents. */
final class Ticks {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final Axis axis;
    private final double low;
    private final double high;

    Ticks(Axis axis, DoubleStream values) {
        this.axis = axis;
        double[] sorted = (axis.hasRange() ? DoubleStream.of(axis.low(), axis.high()) : values)
                .map(this::place)
                .sorted()
                .toArray();
        double least = sorted.length == 0 ? 0 : sorted[0];
        double most = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        boolean toDecades = axis.scale() == Axis.Scale.LOG && !axis.hasRange();
        low = toDecades ? Math.floor(least) : least;
        double top = toDecades ? Math.ceil(most) : most;
        high = top > low ? top : low + Math.max(1, Math.ulp(low) * 16);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    double[] places(double[] values) {
        return Arrays.stream(values).map(this::place).toArray();
    }

    private double place(double value) {
        return axis.scale() == Axis.Scale.LOG ? StrictMath.log10(value) : value;
    }

    String label(double place) {
        if (axis.scale() == Axis.Scale.LINEAR) {
            return Numbers.rounded(Math.abs(place) < 1e-9 * (high - low) ? 0 : place, 6);
        }
        long whole = Math.round(place);
        if (Math.abs(place - (double) whole) > 1e-6) {
            // XChart spreads its ticks out until no two neighbours have the same label, so they end up whole.
            return " ";
        }
        if (axis.scale() == Axis.Scale.COUNT) {
            return Long.toString(whole);
        }
        StringBuilder power = new StringBuilder("10");
        Long.toString(whole).chars().forEach(c -> power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return whole == 0 ? "1" : power.toString();
    }
}
