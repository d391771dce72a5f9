package ilrlab.problem;

import ilrlab.text.InputException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A map F written in Java, such as {@code (x, out) -> { out[0] = x[0] + x[1] - 3; out[1] = x[1] - x[0]; }}. */
@FunctionalInterface
public interface Operator {
    /**
     * Sets every component of {@code out} to that of F(x). The solver calls this once for each evaluation, always on
     * its caller's thread, and reuses both arrays.
     */
    void apply(double[] x, double[] out);

    /** F as a function that returns a new array. */
    static Operator of(Function<double[], double[]> function) {
        return (x, out) -> {
            double[] value = function.apply(x);
            if (value == null || value.length != out.length) {
                throw new InputException("The operator returned "
                        + (value == null ? "null" : value.length + " components") + ", but n is " + out.length + ".");
            }
            System.arraycopy(value, 0, out, 0, out.length);
        };
    }

    /** F with the same function of one number in every component. */
    static Operator componentwise(DoubleUnaryOperator function) {
        return (x, out) -> {
            for (int i = 0; i < x.length; i++) {
                out[i] = function.applyAsDouble(x[i]);
            }
        };
    }
}
