package ilrlab.method;

import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.vector.Portable;
import java.util.Arrays;
import java.util.List;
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
    BLEND;

    private static final double CAP = 1.25;

    public static LineSearch named(String name) {
        List<String> names = Arrays.stream(values()).map(LineSearch::toString).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Names.unknown("line search", name, names));
        }
        return values()[index];
    }

    /** W for |F(z)| in iteration k, counted from 0. */
    public double weight(double trialResidual, int k) {
        return switch (this) {
            case RESIDUAL -> trialResidual;
            case PLAIN -> 1;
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
