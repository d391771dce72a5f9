package ilrlab.solver.newton;

/**
 * Implicit Euler steps along x' = -F, which grow into Newton's while the linear model holds. For a monotone F the shifted
 * Jacobian is never singular, and the step is no longer than the radius.
 */
final class ShiftedSteps implements Steps {
    private static final int MOST_TRIALS = 10;
    private static final double GROWTH = 3;

    // The error of the linear model, beside |F|.
    private static final double GOOD = 0.25;
    private static final double POOR = 0.75;

    private double radius = Double.NaN;

    @Override
    public Move take(Walk walk) {
        double residual = walk.here.residual;
        double tried = Double.isNaN(radius) ? 0.1 * walk.extent() : radius;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            double shift = residual / tried;
            double length = walk.aim(shift);
            if (Double.isFinite(length) && Double.isFinite(walk.tryShare(1))) {
                walk.vectors.combine(walk.scratch, 1, walk.trial.f, shift, walk.step);
                double error = walk.vectors.norm(walk.scratch) / residual;
                if (error <= POOR || walk.trial.residual < residual) {
                    radius = tried * (error <= GOOD ? GROWTH : error <= POOR ? 1 : 1 / GROWTH);
                    walk.accept();
                    return Move.PARTIAL;
                }
            }
            tried = (length < tried ? length : tried) / GROWTH;
        }
        return Move.NONE;
    }
}
