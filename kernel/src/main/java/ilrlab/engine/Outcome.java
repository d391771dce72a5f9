package ilrlab.engine;

import org.jspecify.annotations.Nullable;

/** How a piece of work ended. */
public record Outcome(@Nullable Object value, @Nullable Throwable thrown) {
    static final Outcome NOTHING = new Outcome(null, null);
}
