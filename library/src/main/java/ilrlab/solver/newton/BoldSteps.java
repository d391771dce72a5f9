package ilrlab.solver.newton;

/** Takes Newton's step even if |F| rises. Across kinks that is an active-set method, which a search would only hold back. */
final class BoldSteps implements Steps {
    /** A step goes at most this many times the extent of x. */
    private static final double REACH = 100;

    private static final int MOST_TRIALS = 8;

    @Override
    public Move take(Walk walk) {
        double length = walk.aim(0);
        double share = Math.min(1, REACH * walk.extent() / length);
        for (int trials = 0; trials < MOST_TRIALS && length > 0 && Double.isFinite(length); trials++) {
            if (Double.isFinite(walk.tryShare(share))) {
                walk.accept();
                return share == 1 ? Move.WHOLE : Move.PARTIAL;
            }
            share /= 4;
        }
        return Move.NONE;
    }

    /** The edge of an active set may move by one unknown a step. */
    @Override
    public boolean gains(double ratio) {
        return ratio < 1 - 1e-6;
    }
}
