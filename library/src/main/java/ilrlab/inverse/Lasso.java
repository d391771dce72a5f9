package ilrlab.inverse;

import ilrlab.description.Description;
import ilrlab.inverse.map.ForwardMap;
import ilrlab.inverse.map.MatrixMap;
import ilrlab.matrix.Matrix;
import ilrlab.problem.Definition;
import ilrlab.problem.Measure;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Minimise ½|Ax − b|² + τ|x|₁, by solving min(z, ∇q(z)) = 0 for z = (u, v) ≥ 0. The unknowns and the gradient are
 * scaled so that this is monotone. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Lasso.of(matrix, observed).tau(0.1).solve(Solver.of("ilr")).x()}</pre>
 */
public final class Lasso {
    @Internal
    public static final String KIND = "lasso";

    /** The default τ, as a share of {@link #largestTau}. */
    public static final double DEFAULT_SHARE = 0.005;

    private final Observation seen;
    private final String name;
    private final boolean rescaled;
    private Description description;
    private double tau;
    private double change;
    private @Nullable Measure measure;
    private double @Nullable [] reference;
    private double @Nullable [] start;
    private @Nullable Equation equation;

    /** The description holds all but τ and the reference. */
    Lasso(String name, Observation seen, boolean rescaled, Description description) {
        this.name = name;
        this.seen = seen;
        this.rescaled = rescaled;
        this.description = description;
        tau = DEFAULT_SHARE * seen.largestTau;
    }

    public static Lasso of(Matrix a, double[] observed) {
        if (observed.length != a.rows()) {
            throw new InputException("The matrix has " + a.rows() + " rows, but there are " + observed.length
                    + " observed values." + (observed.length == a.columns() ? " Its transpose would fit." : ""));
        }
        double[] b = observed.clone();
        ForwardMap map = new MatrixMap(a);
        return new Lasso(
                "a lasso of " + a.rows() + " × " + a.columns(),
                new Observation(map, b, Scaling.of(map), null),
                true,
                Description.of(KIND).with("A", a).with("b", b));
    }

    @Internal
    public static Problem rebuilt(Description description) {
        return of(description.matrix("A"), description.array("b")).completed(description);
    }

    /** With the τ and the reference of a description. */
    Problem completed(Description described) {
        Lasso lasso = tau(described.number("tau"));
        return (described.names().contains("reference") ? lasso.reference(described.array("reference")) : lasso)
                .problem();
    }

    public Lasso tau(double weight) {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new InputException("τ must be finite and at least 0, not " + Numbers.exact(weight) + ".");
        }
        return with(changed -> changed.tau = weight);
    }

    /** The true x, from which the mean squared error is measured. */
    public Lasso reference(double[] truth) {
        double[] copy = checked(truth, "The reference");
        return with(changed -> {
            changed.reference = copy;
            changed.measure = new Measure("MSE", x -> meanSquaredError(x, copy));
            changed.description = description.with("reference", copy);
        });
    }

    /** Starts from this x, such as the answer for a larger τ. */
    public Lasso from(double[] x) {
        double[] copy = checked(x, "The start");
        return with(changed -> changed.start = copy);
    }

    /**
     * Has {@link #solve} also stop once an iteration changes the objective by less than this share, as many papers do. That
     * can be far from the answer. It takes the place of the solver's own stopping rule.
     */
    public Lasso stopAtChange(double share) {
        if (!(share > 0 && share < 1)) {
            throw new InputException("The change to stop at is a share between 0 and 1, such as 1e-5, not "
                    + Numbers.exact(share) + ".");
        }
        return with(changed -> changed.change = share);
    }

    Lasso measuredBy(Measure ofX) {
        return with(changed -> changed.measure = ofX);
    }

    public double tau() {
        return tau;
    }

    /** |Aᵀb|∞. From this τ on, the answer is 0. */
    public double largestTau() {
        return seen.largestTau;
    }

    /** The length of x. */
    public int unknowns() {
        return seen.map.columns();
    }

    /** b. */
    public double[] observed() {
        return seen.b.clone();
    }

    public Optional<double[]> reference() {
        return Optional.ofNullable(reference).map(double[]::clone);
    }

    /** A x. */
    public double[] times(double[] x) {
        return seen.map.times(checked(x, "x"));
    }

    /** Aᵀ y. */
    public double[] transposeTimes(double[] y) {
        if (y.length != seen.b.length) {
            throw new InputException("y has " + y.length + " values, but A has " + seen.b.length + " rows.");
        }
        return seen.map.transposeTimes(y);
    }

    /** ½|Ax − b|² + τ|x|₁. */
    public double objective(double[] x) {
        double[] misfit = times(x);
        Arrays.setAll(misfit, row -> misfit[row] - seen.b[row]);
        return LassoFunction.objective(x, misfit, tau);
    }

    /** The equation in z, for profiles and tunings. It has twice as many unknowns as x. */
    public Problem problem() {
        return problem(equation()::compile);
    }

    /** The x that a point of {@link #problem} stands for. */
    public double[] x(double[] z) {
        return equation().x(z);
    }

    public Estimate solve(Solver solver) {
        History.Recorder recorder = new History.Recorder(equation(), measure, change);
        Solver watched = solver.watchedBy(recorder);
        Solution solution = (change > 0 ? watched.stopWhen(recorder) : watched).solve(problem(recorder::compile));
        double[] x = x(solution.x());
        double objective = objective(x);
        double score = measure == null ? Double.NaN : measure.of(x);
        return new Estimate(this, solution, x, objective, score, recorder.finish(solution, objective, score));
    }

    private Problem problem(Function<Sweeper, TiledFunction> compiler) {
        Equation scaled = equation();
        Measure ofX = measure;
        Measure ofZ = ofX == null ? null : new Measure(ofX.name(), z -> ofX.of(scaled.x(z)));
        return Problem.of(Definition.of(
                        name, 2 * unknowns(), compiler, seen.map::workers, description.with("tau", tau), ofZ))
                .on(Sets.nonneg())
                .from(Start.of(scaled.z(start == null ? seen.guess : start))
                        .named(start == null ? "the data" : "a given x"));
    }

    private synchronized Equation equation() {
        if (equation == null) {
            equation = new Equation(seen, tau, rescaled);
        }
        return equation;
    }

    private static double meanSquaredError(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += (a[j] - b[j]) * (a[j] - b[j]);
        }
        return sum / a.length;
    }

    private double[] checked(double[] x, String what) {
        if (x.length != unknowns()) {
            throw new InputException(what + " has " + x.length + " values, but A has " + unknowns() + " columns.");
        }
        if (!Arrays.stream(x).allMatch(Double::isFinite)) {
            throw new InputException(what + " must be finite.");
        }
        return x.clone();
    }

    private Lasso with(Consumer<Lasso> edit) {
        Lasso changed = new Lasso(name, seen, rescaled, description);
        changed.tau = tau;
        changed.change = change;
        changed.measure = measure;
        changed.reference = reference;
        changed.start = start;
        edit.accept(changed);
        return changed;
    }

    @Override
    public String toString() {
        return name + ", tau = " + Numbers.rounded(tau, 4);
    }
}
