package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.vector.Sweeper;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What depends on all of x, and so is found before the rows are. Unless it {@code varies} with x, once serves a whole solve. */
sealed interface Uniform {
    /** A computed vector, or else x, at a fixed place counted from 0. */
    record Component(Expr.@Nullable Data data, int place) implements Uniform {}

    record Sum(TileProgram terms, Sweeper sweeper, double divisor, boolean varies) implements Uniform {}

    /** Writes the program's values to an array. */
    record Fill(TileProgram terms, Sweeper sweeper, Expr.Data out, boolean varies) implements Uniform {}

    /** Work on whole arrays, which is given x. */
    record Step(Consumer<double[]> work, boolean varies) implements Uniform {}
}
