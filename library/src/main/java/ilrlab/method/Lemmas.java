package ilrlab.method;

/**
 * What a method's lemmas promise of every direction, whatever the line search does: F·d ≤ -descent·|F|² and
 * |d| ≤ length·|F|. The first gives |d| ≥ descent·|F| too. Where nothing is promised they are 0 and infinity.
 */
public record Lemmas(double descent, double length) {
    public static final Lemmas NONE = new Lemmas(0, Double.POSITIVE_INFINITY);

    /** Sums of many terms are not exact, and some directions lie on their bound. */
    private static final double ROUNDING = 1e-8;

    /** The first direction, -F, has both ratios 1, and counts too. */
    public Lemmas {
        descent = Math.max(0, Math.min(descent, 1));
        length = Math.max(length, 1);
    }

    public static Lemmas ofDescent(double descent) {
        return new Lemmas(descent, Double.POSITIVE_INFINITY);
    }

    /** Whether a direction with these values of -F·d/|F|² and |d|/|F| breaks the promise. */
    public boolean areBrokenBy(double descentRatio, double lengthRatio) {
        return (descent > 0 && descentRatio < descent - ROUNDING * Math.max(1, lengthRatio))
                || lengthRatio > length * (1 + ROUNDING);
    }
}
