package ilrlab.solver.projection;

import ilrlab.method.Iteration;
import ilrlab.method.Method;
import ilrlab.method.Trial;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.util.function.ToDoubleFunction;

/** Backtracks along the direction to a point z = x + t d whose F(z) separates x from the roots. */
final class Search implements Trial {
    private final Method method;
    private final ToDoubleFunction<Trial> weight;
    private final boolean ownWeight;
    private final Products products;

    private final Tally tally;
    private final Workspace vectors;
    private final StepPolicy policy;
    private final TrialPoints points;

    // Of x and the direction: |F|², |d|² and F·d. Of the last trial: t, |F(z)|² and F(z)·d.
    private double squaredResidual;
    private double squaredLength;
    private double slope;
    private double step;
    private double trialSquare;
    private double trialSlope;
    private double firstStep;

    Search(Task task, Workspace vectors, Products products, StepPolicy policy) {
        this.products = products;
        ownWeight = task.method().parts().search().isEmpty();
        weight = task.method().parts().weight();
        method = task.method();

        tally = task.tally();
        this.vectors = vectors;
        this.policy = policy;
        points = new TrialPoints(task, vectors);
    }

    /** Makes this combination the direction, at a point with that |F|². Returns whether it is fit to search along. */
    boolean aim(Terms direction, double square, Schedule schedule) {
        firstStep = policy.firstStep(schedule.eta);
        points.aim(direction, firstStep, schedule.rho);
        squaredResidual = square;
        squaredLength = points.square();
        slope = points.slope();
        return (slope < 0 || !policy.demandsProgress()) && Double.isFinite(squaredLength);
    }

    /** Returns whether a trial passed. */
    boolean run(Schedule schedule) {
        boolean passed = backtrack(schedule);
        points.endSearch();
        return passed;
    }

    private boolean backtrack(Schedule schedule) {
        for (step = firstStep; ; step *= schedule.rho) {
            tally.countTrial();
            points.evaluate(step, schedule.rho);
            trialSquare = points.square();
            trialSlope = points.slope();
            tally.sawSlopes(slope, trialSlope, Math.sqrt(squaredResidual) * Math.sqrt(squaredLength));
            if (staysAtX()) {
                return false;
            }
            if (Double.isFinite(trialSquare)
                    && (-trialSlope >= schedule.sigma * step * weight() * squaredLength
                            || policy.takesUntested(step))) {
                policy.accepted(step, trialSquare / squaredResidual);
                return true;
            }
        }
    }

    private double weight() {
        double value = weight.applyAsDouble(this);
        if (!ownWeight) {
            return value;
        }
        if (value < 0) {
            throw new InputException(method + " needs a weight of at least 0, but at k = " + number()
                    + " its formula gives " + Numbers.rounded(value, 6) + ".");
        }
        return Double.isNaN(value) ? normFz() : value;
    }

    private boolean staysAtX() {
        // z = x gives the very sums that x gave, so the vectors need comparing only then.
        if (trialSquare == squaredResidual && trialSlope == slope && policy.demandsProgress()) {
            vectors.storeTrialPoint(step);
            return vectors.otherPointIsX();
        }
        return step < Double.MIN_NORMAL;
    }

    /** -F·d / |F|². */
    double descent() {
        return -slope / squaredResidual;
    }

    /** |d| / |F|. */
    double length() {
        return Math.sqrt(squaredLength / squaredResidual);
    }

    double firstStep() {
        return firstStep;
    }

    long trials() {
        return points.trials();
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public double ff() {
        return squaredResidual;
    }

    @Override
    public double fd() {
        return slope;
    }

    @Override
    public double dd() {
        return squaredLength;
    }

    @Override
    public double zz() {
        return trialSquare;
    }

    @Override
    public double dz() {
        return trialSlope;
    }

    @Override
    public double fz() {
        points.store();
        return products.withTrialResidual();
    }

    @Override
    public Iteration iteration() {
        return products;
    }
}
