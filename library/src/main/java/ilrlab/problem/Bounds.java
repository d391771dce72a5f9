package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.util.OptionalInt;

/** Bounds of its own for each component, on one side at least. */
final class Bounds implements BuiltInSet {
    private final Components low;
    private final Components high;
    private final int size;
    private final String label;
    private final String latex;

    Bounds(Components low, Components high) {
        this(
                low,
                high,
                "box(" + low.label() + ", " + high.label() + ")",
                low.latex("\\ell") + " \\le x \\le " + high.latex("u"));
    }

    /** Stored notebooks have printed this label for two Java arrays. */
    Bounds(double[] low, double[] high) {
        this(Components.of(low), Components.of(high), "per-component bounds", "\\ell_i \\le x_i \\le u_i");
    }

    private Bounds(Components low, Components high, String label, String latex) {
        size = low.size().orElseGet(() -> high.size().orElseThrow());
        if (high.size().orElse(size) != size) {
            throw new InputException(
                    "There are " + size + " lower bounds but " + high.size().orElseThrow() + " upper bounds.");
        }
        for (int i = 0; i < size; i++) {
            if (Box.isEmpty(low.get(i), high.get(i))) {
                throw new InputException("The bounds of component " + (i + 1) + " leave no room: "
                        + Numbers.exact(low.get(i)) + " to " + Numbers.exact(high.get(i)) + ".");
            }
        }
        this.low = low;
        this.high = high;
        this.label = label;
        this.latex = latex;
    }

    @Override
    public void project(double[] x) {
        checkSize(x.length);
        for (int i = 0; i < x.length; i++) {
            x[i] = Box.clamp(x[i], low.get(i), high.get(i));
        }
    }

    @Override
    public boolean contains(double[] x) {
        checkSize(x.length);
        for (int i = 0; i < x.length; i++) {
            if (!(x[i] >= low.get(i) && x[i] <= high.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void checkSize(int n) {
        if (n != size) {
            throw new InputException("The bounds have " + size + " components, but n is " + n + ".");
        }
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(size);
    }

    @Override
    public Description description() {
        return Description.of("bounds").with("low", low.description()).with("high", high.description());
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String latex() {
        return latex;
    }
}
