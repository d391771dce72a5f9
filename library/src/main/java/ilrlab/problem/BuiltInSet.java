package ilrlab.problem;

import ilrlab.description.Description;
import java.util.OptionalInt;

/** A set whose projection is ours, and so keeps no state. */
interface BuiltInSet extends ConvexSet {
    /** {@link SetDescriptions} reads it. */
    Description description();

    /** The size that this set fixes, if it does. */
    default OptionalInt size() {
        return OptionalInt.empty();
    }

    /** Refuses an n at which the set has no points. */
    default void checkSize(int n) {}
}
