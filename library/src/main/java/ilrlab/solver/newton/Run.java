package ilrlab.solver.newton;

/** Newton steps of one kind from one point, for as long as they gain. */
final class Run {
    /** However they gain, at most this many steps and n more may pass before the residual has halved. */
    private static final int MOST_SLOW_STEPS = 200;

    /** An x that the next step would change by less than this share needs no refining. */
    private static final double SETTLED = 1e-8;

    /** Refining goes on while each step is at most this share of the last. At a singular root it is a half or more. */
    private static final double CONTRACTION = 0.4;

    private final Walk walk;
    private final Broyden broyden;
    private final Steps steps;
    private final int patience;
    private double milestone;
    private int setbacks;
    private long slowSteps;

    /** It ends after {@code patience} steps that gain nothing, unless the residual halves in between. */
    Run(Walk walk, Broyden broyden, Steps steps, int patience) {
        this.walk = walk;
        this.broyden = broyden;
        this.steps = steps;
        this.patience = patience;
        milestone = walk.here.residual;
        broyden.forget();
    }

    /** Moves the walk by one step, or returns false and is over. */
    boolean advance() {
        if (setbacks >= patience
                || slowSteps >= MOST_SLOW_STEPS + (long) walk.equations.n
                || !Double.isFinite(walk.here.residual)
                || !(broyden.step() || stepAfresh())) {
            return false;
        }
        slowSteps++;
        setbacks += steps.gains(walk.ratio()) ? 0 : 1;
        if (walk.here.residual <= milestone / 2) {
            milestone = walk.here.residual;
            setbacks = 0;
            slowSteps = 0;
        }
        return true;
    }

    private boolean stepAfresh() {
        boolean cheap = walk.jacobian.colours().orElse(Integer.MAX_VALUE) <= Jacobian.FEW_COLOURS;
        int tries = cheap ? Spacing.values().length : 1;
        for (int left = tries; left > 0; left--) {
            walk.jacobian.moveTo(walk.here, setbacks > 0 && left == tries);
            Steps.Move move = steps.take(walk);
            if (move == Steps.Move.WHOLE) {
                broyden.note();
            }
            if (move != Steps.Move.NONE) {
                return true;
            }
            walk.jacobian.changeSpacing();
        }
        return false;
    }

    /** In an ill-conditioned system a small |F| says little of x. So where factors show that x is still off, it goes on. */
    void refine() {
        double tolerance = walk.equations.tolerance;
        double last = Double.POSITIVE_INFINITY;
        while (walk.correction(walk.here.f).orElse(0)
                > Math.max(tolerance * Math.sqrt(walk.equations.n), SETTLED * walk.vectors.norm(walk.here.x))) {
            walk.jacobian.moveTo(walk.here, false);
            double length = walk.aim(0);
            if (!(length < CONTRACTION * last) || walk.tryShare(1) > tolerance) {
                return;
            }
            walk.accept();
            last = length;
        }
    }
}
