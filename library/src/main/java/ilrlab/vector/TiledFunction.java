package ilrlab.vector;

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
}
