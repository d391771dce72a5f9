package ilrlab.vector;

/** One thread's guess whether the next tile has only small arguments. After each wrong one it waits longer. */
final class Guess {
    private static final int SHORTEST_WAIT = 4;
    private static final int LONGEST_WAIT = 128;

    private int wait;
    private int nextWait = SHORTEST_WAIT;

    boolean isSmall() {
        return wait == 0 || --wait == 0;
    }

    /** Returns what it was told. */
    boolean learn(boolean wasSmall) {
        if (!wasSmall) {
            wait = nextWait;
            nextWait = Math.min(2 * nextWait, LONGEST_WAIT);
        } else if (nextWait > SHORTEST_WAIT) {
            nextWait--;
        }
        return wasSmall;
    }
}
