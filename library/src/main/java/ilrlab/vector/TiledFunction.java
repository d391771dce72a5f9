package ilrlab.vector;

import java.util.Optional;
import java.util.function.IntFunction;

/** A map from n-vectors to n-vectors that is evaluated tile by tile, so that a pass can do other work on each tile. */
public interface TiledFunction {
    /** The greatest reach at which a caller makes its argument tile by tile. */
    int MAX_LOCAL_REACH = 32;

    /** The reach of a function that needs all of its argument at once. */
    int WHOLE = Integer.MAX_VALUE;

    /** Component i reads x no further than this from i: at most {@link #MAX_LOCAL_REACH}, or else {@link #WHOLE}. */
    int reach();

    /** Does the work that needs all of x. Called before each pass, outside it, when the reach is {@link #WHOLE}. */
    void prepare(double[] x, double[] out);

    default void prepareIfWhole(double[] x, double[] out) {
        if (reach() == WHOLE) {
            prepare(x, out);
        }
    }

    /** Writes the tile's components to their places in {@code out}. Component i of the argument is x[i - origin]. */
    void evaluate(Tile tile, double[] x, int origin, double[] out);

    /** Each j - i, ascending, for which component i may depend on x[j]. Empty if that is not known, or may be any. */
    default Optional<int[]> diagonals() {
        return Optional.empty();
    }

    /** Whether it has the two methods below, by which a {@link FusedPass} makes it part of a loop. */
    default boolean canBeFused() {
        return false;
    }

    /** Adds a regular component to the body. {@code x} gives the argument's component this far from it. */
    default Body.Value describe(Body body, IntFunction<Body.Value> x) {
        throw new UnsupportedOperationException();
    }

    /** Whether all these components are as described, and read nothing past the ends of the vector. */
    default boolean isRegular(int from, int length) {
        return false;
    }
}
