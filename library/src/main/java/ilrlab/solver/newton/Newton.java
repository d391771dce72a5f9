package ilrlab.solver.newton;

import ilrlab.linear.Gmres;
import ilrlab.linear.SparseSolver;
import ilrlab.solver.driver.Task;
import ilrlab.vector.SeededRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a root by a series of runs. No one kind of step suits every F, and the point that has been reached may lie by a
 * least |F| that is no root; so when a run ends, the next takes another kind, or another origin.
 */
public final class Newton {
    /** Up to this n, a series ends with runs from scattered points. */
    private static final int SMALL = 100;

    private static final int SCATTERED_RUNS = 12;

    // A jump in F looks like rounding, so the residual must also be near the least, and far below the start's.
    private static final double NEAR_LEAST = 10;
    private static final double ROUNDING_GAIN = 1e-4;

    private enum Origin {
        GIVEN,
        /** Where the last run ended. */
        REACHED,
        START,
        SCATTERED
    }

    private record Plan(Origin origin, Supplier<Steps> steps, int patience) {}

    private final Supplier<double[]> start;
    private final double startResidual;
    private final Equations equations;
    private final Walk walk;
    private final Broyden broyden;
    private final double[] given;

    private final Deque<Plan> plans = new ArrayDeque<>();
    private @Nullable Run run;
    private long draws;
    private double least = Double.POSITIVE_INFINITY;
    private boolean atRounding;
    private boolean beganAtStart;
    private boolean failedFromStart;

    /** May evaluate F near this point, to learn its structure. */
    public Newton(Task task, double startResidual, double[] x, double[] f) {
        this.startResidual = startResidual;
        start = task.start();
        equations = new Equations(task);
        walk = new Walk(equations, new Jacobian(equations, task.function().diagonals(), new Point(x, f)));
        broyden = new Broyden(walk);
        given = equations.vector();
    }

    /** About the most n-vectors that it takes: its own, those of GMRES, a few diagonals and their factors, and a wide band. */
    public static int vectors(int n) {
        return 35 + Gmres.VECTORS + Math.min(n, SparseSolver.MOST_WIDE_ENTRIES / n);
    }

    /** The evaluations that a Jacobian takes; empty where the steps are Krylov's. */
    public OptionalInt colours() {
        return walk.jacobian.colours();
    }

    /** All so far, with the linear algebra reckoned in evaluations. */
    public long work() {
        return equations.work();
    }

    /** Begins a series from this point, unless it is worse than the start. Its runs have {@code persistence} times their usual patience. */
    public void begin(double[] x, double residual, int persistence) {
        int n = equations.n;
        System.arraycopy(residual <= startResidual ? x : start.get(), 0, given, 0, n);
        run = null;
        atRounding = false;
        plans.clear();
        plans.add(new Plan(Origin.GIVEN, DampedSteps::new, 4 * persistence));
        plans.add(new Plan(Origin.REACHED, BoldSteps::new, 6 * persistence));
        plans.add(new Plan(Origin.START, DampedSteps::new, 8 * persistence));
        plans.add(new Plan(Origin.GIVEN, ShiftedSteps::new, 30 * persistence));
        plans.add(new Plan(Origin.START, () -> new DoglegSteps(n, false), 15 * persistence));
        plans.add(new Plan(Origin.START, BoldSteps::new, 10 * persistence));
        plans.add(new Plan(Origin.START, ShiftedSteps::new, 30 * persistence));
        plans.add(new Plan(Origin.START, () -> new DoglegSteps(n, true), 15 * persistence));
        for (int k = 0; n <= SMALL && k < SCATTERED_RUNS; k++) {
            plans.add(new Plan(
                    Origin.SCATTERED,
                    k % 2 == 0 ? DampedSteps::new : () -> new DoglegSteps(n, false),
                    8 * persistence));
        }
    }

    public boolean isOver() {
        return run == null && plans.isEmpty();
    }

    /** Takes a step, or begins a run. Returns the point of the set where it then stands, which the next call may change. */
    public Point advance() {
        Run current = run;
        if (current == null) {
            Plan plan = plans.remove();
            goTo(plan.origin());
            beganAtStart = plan.origin() == Origin.START;
            current = new Run(walk, broyden, plan.steps().get(), plan.patience());
            run = current;
        } else if (!current.advance()) {
            run = null;
            failedFromStart |= beganAtStart;
            atRounding = walk.here.residual <= Math.min(NEAR_LEAST * least, ROUNDING_GAIN * startResidual)
                    && walk.isAtRounding();
            if (atRounding) {
                plans.clear();
            }
        } else if (walk.here.residual <= equations.tolerance) {
            current.refine();
        }
        least = Math.min(least, walk.here.residual);
        return walk.here;
    }

    /** Whether the last run ended where only rounding is left of F, so that no other could do better. */
    public boolean isAtRounding() {
        return atRounding;
    }

    public boolean hasFailedFromStart() {
        return failedFromStart;
    }

    private void goTo(Origin origin) {
        walk.startAt(
                switch (origin) {
                    case GIVEN -> given;
                    case REACHED -> walk.here.x;
                    case START -> start.get();
                    case SCATTERED -> scattered(start.get());
                });
    }

    /** Each component moves by up to a few times its size, or is drawn in towards 0. */
    private double[] scattered(double[] x) {
        double spread = Math.scalb(1.0, (int) (5 * draw()) - 2);
        double share = draw() < 0.5 ? 1 : 0;
        for (int j = 0; j < x.length; j++) {
            x[j] = share * x[j] + spread * Math.max(1, share * Math.abs(x[j])) * (2 * draw() - 1);
        }
        return x;
    }

    private double draw() {
        return SeededRandom.uniform(1, draws++);
    }

    public void release() {
        equations.release();
    }
}
