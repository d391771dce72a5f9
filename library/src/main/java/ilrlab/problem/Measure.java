package ilrlab.problem;

import java.util.function.ToDoubleFunction;

/**
 * How good a solution is for the purpose behind its equation, such as the error of a recovered signal. Profiles and
 * tunings show it as a further column.
 */
public record Measure(String name, ToDoubleFunction<double[]> function) {
    /** Leaves x as it is. Several threads may ask at once. */
    public double of(double[] x) {
        return function.applyAsDouble(x);
    }
}
