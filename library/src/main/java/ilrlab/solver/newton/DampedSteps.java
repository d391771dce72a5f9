package ilrlab.solver.newton;

/**
 * Backtracks along Newton's step until |F| falls, or else the next step would be shorter (Deuflhard's natural test, which no
 * scaling of the equations can mislead).
 */
final class DampedSteps implements Steps {
    private static final double DECREASE = 1e-4;
    private static final int MOST_TRIALS = 10;

    /** Once the whole step has failed, a trial goes at most this many times the extent of x. */
    private static final double REACH = 2;

    @Override
    public Move take(Walk walk) {
        double length = walk.aim(0);
        double share = 1;
        for (int trials = 0; trials < MOST_TRIALS && length > 0 && Double.isFinite(length); trials++) {
            double ratio = walk.tryShare(share) / walk.here.residual;
            if (ratio < 1 - DECREASE * share
                    || (Double.isFinite(ratio)
                            && walk.correction(walk.trial.f).orElse(length) < (1 - share / 2) * length)) {
                walk.accept();
                return share == 1 ? Move.WHOLE : Move.PARTIAL;
            }
            double leastOfParabola = share / (ratio * ratio - 1 + 2 * share);
            share = Math.min(share * Math.max(0.2, Math.min(leastOfParabola, 0.5)), REACH * walk.extent() / length);
        }
        return Move.NONE;
    }
}
