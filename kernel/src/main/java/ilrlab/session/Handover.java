package ilrlab.session;

import org.jspecify.annotations.Nullable;

/** Passes a value from outside, such as a magic's, to the Java that assigns it. */
public final class Handover {
    private static volatile @Nullable Object offered;

    private Handover() {}

    /** Returns the Java expression that takes the value. */
    static String offer(Object value) {
        offered = value;
        return "(" + value.getClass().getCanonicalName() + ") " + Handover.class.getName() + ".take()";
    }

    public static @Nullable Object take() {
        Object value = offered;
        offered = null;
        return value;
    }
}
