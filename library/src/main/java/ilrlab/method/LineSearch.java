package ilrlab.method;

import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.vector.Portable;
import java.util.Locale;

/** The weight W in the test -F(z)·d ≥ σ t W |d|², which a trial point z = x + t d must pass. */
public enum LineSearch {
    /** W = |F(z)|. */
    RESIDUAL,
    /** W = 1. */
    PLAIN,
    /** W = |F(z)| / max(|F(z)|, 1.25). */
    CAPPED,
    /** W = m + (1 - m)|F(z)| with m = exp(-(k+1)²). */
    BLEND,
    /** W = -F·d / (t|d|²): the trial must keep the share σ of the slope at x, whatever the scale of F and x. */
    RELATIVE;

    private static final double CAP = 1.25;

    public static LineSearch named(String name) {
        return Names.constant("line search", name, values());
    }

    /** W in iteration k, counted from 0. {@code slopePerLength} is -F·d / (t|d|²). */
    @Internal
    public double weight(double trialResidual, int k, double slopePerLength) {
        return switch (this) {
            case RESIDUAL -> trialResidual;
            case PLAIN -> 1;
            case RELATIVE -> slopePerLength;
            case CAPPED -> trialResidual / Math.max(trialResidual, CAP);
            case BLEND -> {
                double m = Portable.exp(-(k + 1.0) * (k + 1.0));
                yield m + (1 - m) * trialResidual;
            }
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
