package ilrlab.inverse;

import ilrlab.inverse.map.ForwardMap;
import ilrlab.text.InputException;
import ilrlab.vector.Sums;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A, b and what follows from them alone, which lassos with different τ share. */
final class Observation {
    final ForwardMap map;
    final double[] b;
    final Scaling scaling;

    /** The x from which solves start. */
    final double[] guess;

    /** |Aᵀb|∞ */
    final double largestTau;

    /** Keeps the arrays. With no guess, it is the gradient step from 0, which for orthonormal rows is Aᵀb. */
    Observation(ForwardMap map, double[] b, Scaling scaling, double @Nullable [] given) {
        this.map = map;
        this.b = b;
        this.scaling = scaling;
        double[] back = map.transposeTimes(b);
        largestTau = Arrays.stream(back).map(Math::abs).max().orElseThrow();
        if (!Double.isFinite(largestTau + Sums.squares(b))) {
            throw new InputException("The matrix and the data must be finite, and small enough to square.");
        }
        if (given == null) {
            Arrays.setAll(back, j -> scaling.step * scaling.factors[j] * (scaling.factors[j] * back[j]));
        }
        guess = given == null ? back : given;
    }
}
