package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.util.OptionalInt;

/** a·x is at most b. */
final class HalfSpace implements BuiltInSet {
    private static final double FEW_ULPS = 0x1p-50;

    /** Each step gains 15 digits or so, and the doubles span 630. */
    private static final int MAX_STEPS = 50;

    private final Components normal;
    private final double bound;

    /** A power of two that brings the normal near 1, so that its square neither overflows nor vanishes. */
    private final double scale;

    HalfSpace(Components normal, double bound) {
        this.normal = normal;
        this.bound = bound;
        double largest = normal.largest();
        scale = largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
        if (!Double.isFinite(largest) || !Double.isFinite(bound * scale)) {
            throw new InputException("halfspace(a, b) needs a, b and b/|a| to be finite, not " + label() + ".");
        }
        if (largest == 0 && bound < 0) {
            throw new InputException(label() + " is empty: where a is 0, b must be at least 0.");
        }
    }

    @Override
    public void project(double[] x) {
        Total excess = excess(x);
        if (!(excess.value() > 0)) {
            return;
        }
        Total square = new Total(0);
        for (int i = 0; i < x.length; i++) {
            square.add(scaled(i) * scaled(i));
        }
        // From far away a step misses the plane by its own rounding, which the next takes out.
        int steps = 0;
        do {
            double length = excess.value() / square.value();
            for (int i = 0; i < x.length; i++) {
                x[i] -= length * scaled(i);
            }
            excess = excess(x);
        } while (++steps < MAX_STEPS && Double.isFinite(excess.value()) && !excess.isZero(FEW_ULPS));
    }

    @Override
    public boolean contains(double[] x) {
        return excess(x).isAtMostZero(ROUNDING);
    }

    private double scaled(int index) {
        return normal.get(index) * scale;
    }

    /** a·x − b, scaled. */
    private Total excess(double[] x) {
        checkSize(x.length);
        Total excess = new Total(-bound * scale);
        for (int i = 0; i < x.length; i++) {
            excess.add(scaled(i) * x[i]);
        }
        return excess;
    }

    @Override
    public void checkSize(int n) {
        int size = size().orElse(n);
        if (size != n) {
            throw new InputException("The a of halfspace(a, b) has " + size + " components, but n is " + n + ".");
        }
    }

    @Override
    public OptionalInt size() {
        return normal.size();
    }

    @Override
    public Description description() {
        return Description.of("halfspace").with("normal", normal.description()).with("bound", bound);
    }

    @Override
    public String label() {
        return "halfspace(" + normal.label() + ", " + Numbers.exact(bound) + ")";
    }

    @Override
    public String latex() {
        String product = size().isPresent()
                ? normal.latex("a") + " \\cdot x"
                : (normal.get(0) == 1 ? "" : normal.latex("a")) + "\\textstyle\\sum_i x_i";
        return product + " \\le " + Latex.number(bound);
    }
}
