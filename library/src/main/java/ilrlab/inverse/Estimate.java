package ilrlab.inverse;

import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import ilrlab.vector.Sums;

/** What a method made of a {@link Lasso}, whether or not it converged. Immutable. */
public final class Estimate {
    private final Lasso lasso;
    private final Solution solution;
    private final double[] x;
    private final double objective;
    private final double measure;
    private final History history;

    Estimate(Lasso lasso, Solution solution, double[] x, double objective, double measure, History history) {
        this.lasso = lasso;
        this.solution = solution;
        this.x = x;
        this.objective = objective;
        this.measure = measure;
        this.history = history;
    }

    public Lasso lasso() {
        return lasso;
    }

    /** The solve in z, with its status and counts. */
    public Solution solution() {
        return solution;
    }

    /** The signal; of an image, its wavelet coefficients. */
    public double[] x() {
        return x.clone();
    }

    public double objective() {
        return objective;
    }

    /** A signal's mean squared error, or an image's PSNR. NaN with no reference. */
    public double measure() {
        return measure;
    }

    /** |x − reference| / |reference|. NaN with no reference signal. */
    public double relativeError() {
        return lasso.reference()
                .map(truth -> Math.sqrt(measure * x.length) / Sums.norm(truth))
                .orElse(Double.NaN);
    }

    public History history() {
        return history;
    }

    @Override
    public String toString() {
        return solution + ", objective " + Numbers.rounded(objective, 6)
                + solution.problem()
                        .measure()
                        .map(known -> ", " + known.name() + " " + Numbers.rounded(measure, 4))
                        .orElse("");
    }
}
