package ilrlab.chart;

import ilrlab.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;

/** Places and labels for one axis of a static chart. A log axis is drawn as a linear one of exponents. */
public final class Ticks {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    static final int MOST_TICKS = 9;
    private static final int LARGEST_WRITTEN_OUT = 16;
    private static final double MARGIN = 0.02;

    private final Axis axis;
    private final double low;
    private final double high;
    private final int mostTicks;

    public Ticks(Axis axis, DoubleStream values) {
        this(axis, values, MOST_TICKS);
    }

    Ticks(Axis axis, DoubleStream values, int mostTicks) {
        this.mostTicks = mostTicks;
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
        high = top > low ? top : low + Math.max(1, Math.abs(low) / 8);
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

    /** Whole powers of ten would give it two ticks or fewer. */
    boolean hasFewDecades() {
        return axis.scale() == Axis.Scale.LOG && axis.hasRange() && high - low <= DecadeAxis.FEW_DECADES;
    }

    public NumberAxis axis() {
        NumberAxis drawn = StaticChart.styled(hasFewDecades() ? new DecadeAxis(low, high) : new FittingAxis(this));
        drawn.setLabel(axis.title());
        double margin = (axis.hasRange() ? MARGIN / 4 : MARGIN) * (high - low);
        drawn.setRange(low - margin, high + margin);
        return drawn;
    }

    double step() {
        return step(mostTicks);
    }

    /** For an axis with room for so many ticks; but one tick alone gives no scale. */
    double stepWithin(int room) {
        return IntStream.rangeClosed(Math.max(room, 1), mostTicks)
                .mapToDouble(this::step)
                .filter(step -> Math.floor(high / step) > Math.ceil(low / step))
                .findFirst()
                .orElse(step());
    }

    /** 1, 2 or 5 times a power of ten. */
    private double step(int most) {
        double least = Math.max((high - low) / most, axis.scale() == Axis.Scale.LINEAR ? 0 : 1);
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private double place(double value) {
        return switch (axis.scale()) {
            case LOG -> StrictMath.log10(value);
            case LOG2 -> StrictMath.log10(value) / StrictMath.log10(2);
            default -> value;
        };
    }

    String label(double place) {
        if (!axis.scale().isLogarithmic()) {
            return linearLabel(Math.abs(place) < 1e-9 * (high - low) ? 0 : place);
        }
        long exponent = Math.round(place);
        boolean binary = axis.scale() == Axis.Scale.LOG2;
        if (binary && exponent >= 0 && Math.rint(high) <= LARGEST_WRITTEN_OUT) {
            return Long.toString(1L << exponent);
        }
        return exponent == 0 ? "1" : (binary ? "2" : "10") + superscript(exponent);
    }

    /** Very large and very small numbers share one power of ten. */
    private String linearLabel(double value) {
        int exponent = (int) Math.floor(StrictMath.log10(Math.max(Math.abs(low), Math.abs(high))));
        if (value == 0 || (exponent > -4 && exponent < 6)) {
            return Numbers.rounded(value, 10);
        }
        return Numbers.rounded(
                        new BigDecimal(value).scaleByPowerOfTen(-exponent).doubleValue(), 10) + "×10"
                + superscript(exponent);
    }

    private static String superscript(long exponent) {
        StringBuilder raised = new StringBuilder();
        Long.toString(exponent).chars().forEach(c -> raised.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return raised.toString();
    }
}
