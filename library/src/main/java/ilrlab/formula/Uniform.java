package ilrlab.formula;

import ilrlab.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** What depends on all of x, and so is found before the rows are. */
sealed interface Uniform {
    /** A computed vector, or else x, at a fixed place counted from 0. */
    record Component(Expr.@Nullable Data data, int place) implements Uniform {}

    /** Unless it {@code varies} with x, one pass serves a whole solve. */
    record Sum(TileProgram terms, double divisor, boolean varies) implements Uniform {}

    /** The program's values, after the step. */
    record Vector(TileProgram terms, Step step, Expr.Data result, boolean varies) implements Uniform {}

    /** Makes a vector of another. */
    interface Step {
        void apply(double[] values, double[] result);
    }
}
