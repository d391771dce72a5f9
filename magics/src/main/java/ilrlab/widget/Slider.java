package ilrlab.widget;

import ilrlab.study.Span;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import java.util.function.DoubleFunction;

/** A slider over real or whole numbers. It starts in the middle. Each setter returns a changed copy. */
public final class Slider<T extends Number> extends Control<T> {
    private static final int LEAST_STEPS = 50;
    private static final int DIGITS_ON_A_LOG_SCALE = 3;

    /** A browser adds up its steps with rounding errors, which this many digits leave out. */
    private static final int DIGITS = 13;

    private final Span span;
    private final boolean whole;
    private final DoubleFunction<T> box;

    /** NaN where they were not given. */
    private final double start;

    private final double step;

    private Slider(Span span, boolean whole, DoubleFunction<T> box, double start, double step) {
        super(span.name());
        this.span = span;
        this.whole = whole;
        this.box = box;
        this.start = start;
        this.step = step;
    }

    @Internal
    public static Slider<Double> of(Span span) {
        return new Slider<>(span, false, Double::valueOf, Double.NaN, Double.NaN);
    }

    @Internal
    public static Slider<Integer> whole(Span span) {
        return new Slider<>(span, true, value -> (int) value, Double.NaN, Double.NaN);
    }

    /** Starts at this value. */
    public Slider<T> from(double value) {
        if (!(value >= span.low() && value <= span.high()) || (whole && value != Math.rint(value))) {
            throw new InputException("The slider " + span + (whole ? " of whole numbers" : "") + " cannot start at "
                    + Numbers.exact(value) + ".");
        }
        return new Slider<>(span, whole, box, value, step);
    }

    /** Moves by this much; on a log scale, by this many powers of ten. */
    public Slider<T> step(double size) {
        if (!(size > 0 && size <= length()) || (whole && !span.logarithmic() && size != Math.rint(size))) {
            throw new InputException("The slider " + span + (whole ? " of whole numbers" : "")
                    + " cannot move in steps of " + Numbers.exact(size) + ".");
        }
        return new Slider<>(span, whole, box, start, size);
    }

    /** Moves evenly in the logarithm. */
    public Slider<T> log() {
        return new Slider<>(new Span(name(), span.low(), span.high(), true), whole, box, start, step);
    }

    @Internal
    public Span span() {
        return span;
    }

    @Internal
    public boolean isWhole() {
        return whole;
    }

    /** In the unit of its steps. */
    private double length() {
        return span.logarithmic() ? StrictMath.log10(span.high() / span.low()) : span.high() - span.low();
    }

    /** Unless it was given, a power of ten, so that the values have few digits. */
    @Internal
    public double step() {

        return !Double.isNaN(step)
                ? step
                : whole && !span.logarithmic()
                        ? 1
                        : Double.parseDouble("1e" + (int) Math.floor(StrictMath.log10(length() / LEAST_STEPS)));
    }

    @Internal
    @Override
    public double start() {
        if (!Double.isNaN(start)) {
            return start;
        }
        return held(
                span.logarithmic()
                        ? Math.sqrt(span.low()) * Math.sqrt(span.high())
                        : span.low() + step() * Math.rint((span.high() - span.low()) / 2 / step()));
    }

    @Internal
    @Override
    public double held(double position) {
        int digits = span.logarithmic()
                ? Math.max(DIGITS_ON_A_LOG_SCALE, 1 - (int) Math.floor(StrictMath.log10(step())))
                : DIGITS;
        double rounded = Math.abs(position) < 1e-9 * step() && !span.logarithmic()
                ? 0
                : Double.parseDouble(Numbers.rounded(position, digits));
        return position == start
                ? start
                : Math.max(span.low(), Math.min(whole ? Math.rint(position) : rounded, span.high()));
    }

    @Internal
    @Override
    public T valueAt(double position) {
        return box.apply(position);
    }
}
