package ilrlab.baseline;

import ilrlab.stepper.Space;
import ilrlab.stepper.Stepper;

/**
 * Projected steps x ← P[y - λF(y)] from a point y that Nesterov's momentum carries ahead, as in FISTA. The momentum
 * starts afresh when a step goes uphill (O'Donoghue and Candès). y is the iterate, so it is projected too.
 */
public final class Nesterov implements Stepper {
    /** Beyond this, λ times the slope of F makes the momentum unstable. */
    private static final double STABLE = 4.0 / 3;

    private final Space space;
    private final double longest;
    private final double[] move;
    private final double[] ahead;
    private final double[] aheadF;
    private double[] x;
    private double[] next;
    private double lambda;
    private double t = 1;

    public Nesterov(Space space) {
        this.space = space;
        longest = space.parameter("eta");
        lambda = longest;
        x = space.vector();
        next = space.vector();
        move = space.vector();
        ahead = space.vector();
        aheadF = space.vector();
        space.scale(x, 1, space.x());
    }

    @Override
    public void step() {
        while (!accepts(propose())) {
            lambda /= 2;
            t = 1;
            space.scale(x, 1, space.x());
        }
        double[] spare = x;
        x = next;
        next = spare;
        space.moveTo(ahead, aheadF);
    }

    /** Returns |F| at the point ahead. */
    private double propose() {
        space.combine(next, 1, space.x(), -lambda, space.f());
        space.project(next);
        space.combine(move, 1, next, -1, x);
        double climb = space.dot(move, space.f());
        if (climb == 0 && space.distance(next, space.x()) == 0 && space.norm(move) == 0) {
            throw space.stalled();
        }
        if (climb > 0) {
            t = 1;
            lambda = Math.min(2 * lambda, longest);
        }
        double following = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
        space.combine(ahead, 1, next, (t - 1) / following, move);
        space.project(ahead);
        t = following;
        return space.evaluate(ahead, aheadF);
    }

    private boolean accepts(double residual) {
        return residual <= space.residual()
                || lambda * space.distance(aheadF, space.f()) <= STABLE * space.distance(ahead, space.x());
    }
}
