package ilrlab.sweep;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/** Guesses how long a sweep has yet to go, from the time that its finished part took. Weights are {@link Task#weight}s. */
public final class TimeLeft {
    /** Before this a cold JVM would be taken for the rule. */
    private static final double LEAST_SECONDS = 2;

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    private final LongSupplier nanos;
    private long since;
    private double left;
    private double solved;

    public TimeLeft(double weight) {
        this(weight, System::nanoTime);
    }

    TimeLeft(double weight, LongSupplier nanos) {
        this.nanos = nanos;
        since = nanos.getAsLong();
        left = weight;
    }

    /** For a search that learns as it goes how much it has yet to do. */
    public void expect(double weightLeft) {
        left = weightLeft;
    }

    /** A task of this weight has finished. One that came whole from a store says nothing of the pace. */
    public void finished(double weight, List<Outcome> outcomes) {
        left -= weight;
        solved += outcomes.stream().allMatch(Outcome::stored) ? 0 : weight;
        notBegun();
    }

    /** Time that passes before anything has been solved, as while a cluster starts, says nothing of the pace. */
    public void notBegun() {
        if (solved == 0) {
            since = nanos.getAsLong();
        }
    }

    /** Empty while it is too early to say. */
    public OptionalDouble seconds() {
        double taken = (double) (nanos.getAsLong() - since) / 1e9;
        return solved > 0 && taken >= LEAST_SECONDS
                ? OptionalDouble.of(taken * Math.max(left, 0) / solved)
                : OptionalDouble.empty();
    }

    /** The end of a progress line, such as {@code ", about 4 min left"}; empty while it is too early to say. */
    public String phrase() {
        return seconds().stream()
                .mapToObj(time -> ", about " + rounded(time) + " left")
                .findAny()
                .orElse("");
    }

    private static String rounded(double seconds) {
        if (seconds <= 55) {
            return (seconds <= 10 ? Math.max(1, (int) Math.ceil(seconds)) : 5 * (int) Math.ceil(seconds / 5)) + " s";
        }
        long tenMinutes = Math.round(seconds / (10 * MINUTE));
        return seconds < 1.5 * HOUR
                ? Math.round(seconds / MINUTE) + " min"
                : tenMinutes / 6 + " h" + (tenMinutes % 6 == 0 ? "" : " " + tenMinutes % 6 * 10 + " min");
    }
}
