package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;

/** The same bounds on every component. The solver projects onto a box within its update pass. */
@Internal
public record Box(double low, double high) implements BuiltInSet {
    public Box {
        if (isEmpty(low, high)) {
            throw new InputException("box(" + Numbers.exact(low) + ", " + Numbers.exact(high)
                    + ") is empty: box(lo, hi) needs lo <= hi, with a finite number between them.");
        }
    }

    static boolean isEmpty(double low, double high) {
        return !(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY;
    }

    static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    @Override
    public void project(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = clamp(x[i], low, high);
        }
    }

    @Override
    public boolean contains(double[] x) {
        for (double value : x) {
            if (!(value >= low && value <= high)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Description description() {
        return Description.of("box").with("low", low).with("high", high);
    }

    @Override
    public String label() {
        if (Double.isInfinite(high) && (low == 0 || Double.isInfinite(low))) {
            return low == 0 ? "nonneg" : "free";
        }
        return "box(" + Numbers.exact(low) + ", " + Numbers.exact(high) + ")";
    }

    @Override
    public String latex() {
        if (Double.isInfinite(high)) {
            return Double.isInfinite(low) ? "x \\in \\mathbb{R}^n" : "x_i \\ge " + Latex.number(low);
        }
        return (Double.isInfinite(low) ? "" : Latex.number(low) + " \\le ") + "x_i \\le " + Latex.number(high);
    }
}
