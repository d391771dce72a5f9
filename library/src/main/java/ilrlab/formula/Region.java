package ilrlab.formula;

import ilrlab.text.Internal;
import java.util.function.Consumer;

/** What {@code proj} needs of a problem's set. */
@Internal
public sealed interface Region {
    Region FREE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The same bounds on every component, so that the projection can be part of a formula's loop. */
    record Interval(double low, double high) implements Region {}

    /** {@code projection} works in place. It is {@code separable} if it takes each component by itself. */
    record Other(Consumer<double[]> projection, boolean separable) implements Region {}
}
