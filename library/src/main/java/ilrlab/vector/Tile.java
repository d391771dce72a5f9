package ilrlab.vector;

import ilrlab.loop.Loop;

/** The stretch of a vector that one thread is working on. Each thread has one, which moves from tile to tile. */
public final class Tile {
    /** A few tiles of this length fit the L1 cache together. */
    public static final int MAX_LENGTH = Loop.MAX_LENGTH;

    /** Of all the turns of a pass together. */
    static final int MAX_SUMS = 16;

    /** How often a pass may go over each tile while that is in the cache. */
    public static final int MAX_TURNS = 8;

    /** Keeps the lanes of two threads off each other's cache lines. */
    private static final int PADDING = 16;

    private final int worker;
    private final double[][] lanes = new double[MAX_TURNS][MAX_SUMS * Kernels.LANES + PADDING];
    private Kernels kernels = Kernels.scalar();
    private int from;
    private int length;
    private int turn;

    Tile(int worker) {
        this.worker = worker;
    }

    void moveTo(int from, int length, Kernels kernels) {
        this.from = from;
        this.length = length;
        this.kernels = kernels;
    }

    void beginTurn(int number) {
        turn = number;
    }

    /** How often this pass has been over the tile before. Each turn has sums of its own. */
    public int turn() {
        return turn;
    }

    /** The thread's number within its sweeper, from 0, for indexing scratch space. */
    public int worker() {
        return worker;
    }

    public int from() {
        return from;
    }

    public int length() {
        return length;
    }

    public Kernels kernels() {
        return kernels;
    }

    /** The partial sums that summing kernels add to. */
    public double[] lanes() {
        return lanes[turn];
    }
}
