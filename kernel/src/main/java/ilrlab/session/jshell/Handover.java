package ilrlab.session.jshell;

import org.jspecify.annotations.Nullable;

/** Passes a value from outside, such as a magic's, to the Java that assigns it. */
public final class Handover {
    private static volatile @Nullable Object offered;

    /** Returns the Java expression that takes the value. It names only types, which no variable can hide. */
    static String offer(Object value) {
        offered = value;
        return "(" + value.getClass().getCanonicalName() + ") new " + Handover.class.getName() + "().take()";
    }

    public @Nullable Object take() {
        Object value = offered;
        offered = null;
        return value;
    }
}
