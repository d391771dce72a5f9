package ilrlab.solver.projection;

import ilrlab.method.Method;
import ilrlab.solver.Explanation;
import ilrlab.solver.driver.DrivenStepper;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.solver.driver.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Hyperplane projection (Solodov and Svaiter): move ahead by the inertia, form a direction, search along it for a point z whose F(z) separates x
 * from the roots, step towards that hyperplane, and project onto the set.
 */
public class ProjectionStepper implements DrivenStepper {
    /** Five in the workspace, and one for a Java operator's argument or a copy of the solution. */
    public static final int VECTORS = 6;

    private final Task task;
    private final Method method;
    private final Tally tally;
    private final StepPolicy policy;
    private final Workspace vectors;
    private final Products products;
    private final Search search;
    private final Schedule schedule;
    private final @Nullable Inertia inertia;
    private final Terms terms = new Terms();
    private double squaredResidual;

    /** Whether the last direction led to x, so that the method can build on it. */
    private boolean conjugate;

    private boolean stoodStill;

    /** Takes over the start's array. */
    public ProjectionStepper(Task task, double[] start, StepPolicy policy) {
        this.task = task;
        this.policy = policy;
        method = task.method();
        tally = task.tally();
        vectors = new Workspace(task, start);
        products = new Products(method, vectors, task.sweeper());
        search = new Search(task, vectors, products, policy);
        schedule = new Schedule(method);
        inertia = method.parts().hasInertia() ? new Inertia(task, vectors, products) : null;
    }

    /** How many n-vectors a solve needs. */
    public static int vectors(Method method) {
        return VECTORS + Combinations.vectors(method.parts()) + (method.parts().hasInertia() ? Inertia.VECTORS : 0);
    }

    @Override
    public void start() {
        squaredResidual = task.evaluate(vectors.x(), vectors.f());
    }

    @Override
    public boolean leapsToRoot() {
        if (inertia == null) {
            return false;
        }
        if (!conjugate) {
            inertia.rest();
            return false;
        }
        inertia.lean();
        if (!inertia.isLeaning()
                || tally.norm(products.ff(), vectors.f()) > task.settings().tolerance
                || !task.set().contains(vectors.x())) {
            return false;
        }
        inertia.movedOn();
        squaredResidual = products.ff();
        return true;
    }

    @Override
    public void settle() {
        if (inertia != null) {
            inertia.withdraw();
        }
    }

    private boolean isLeaning() {
        return inertia != null && inertia.isLeaning();
    }

    @Override
    public Outcome iterate() {
        boolean restarted = aim();
        if (!search.run(schedule)) {
            return conjugate || isLeaning() ? restart() : Outcome.LINE_SEARCH_FAILED;
        }
        report(restarted);
        double enough = task.settings().publishedLoop ? 0 : task.settings().tolerance;
        if (tally.norm(search.zz(), vectors.otherF()) <= enough
                && task.set().contains(vectors.storeTrialPoint(search.step()))) {
            return moveOn(search.zz(), Outcome.MOVED);
        }
        return update(schedule.gamma);
    }

    /** Forms the direction. Returns whether -F had to take the place of the method's. */
    private boolean aim() {
        if (conjugate) {
            method.direction().form(products, terms.clear());
        } else {
            products.beginAfresh(tally.iterations() - 1, squaredResidual);
        }
        schedule.set(products);
        boolean restarted = conjugate && !search.aim(terms, products.ff(), schedule);
        if (restarted) {
            tally.countRestart();
            conjugate = false;
        }
        if (!conjugate) {
            terms.clear().f(-1);
            search.aim(terms, products.ff(), schedule);
        }
        vectors.combinations().renewKept();
        return restarted;
    }

    /** The direction barely descends; -F may yet. */
    private Outcome restart() {
        tally.countRestart();
        return stay();
    }

    private Outcome stay() {
        settle();
        conjugate = false;
        return Outcome.WENT_ON;
    }

    private void report(boolean restarted) {
        tally.stepTaken(search.step(), search.descent(), search.length());
        Watcher watcher = task.settings().watcher;
        if (!watcher.equals(Watcher.NOBODY)) {
            watcher.searched(
                    new Explanation.Search(
                            terms.combination(),
                            restarted,
                            search.descent(),
                            search.length(),
                            search.firstStep(),
                            search.step(),
                            search.trials(),
                            inertia == null ? 0 : inertia.factor(),
                            schedule.rho,
                            schedule.gamma),
                    vectors.x(),
                    vectors.direction(),
                    vectors.otherF());
        }
    }

    private Outcome update(double gamma) {
        if (search.zz() == 0) {
            vectors.proposeTrialPoint(search.step());
        } else {
            // F(z)·(x - z) is -t F(z)·d.
            vectors.proposeAlongTrialResidual(gamma * (search.step() * search.dz() / search.zz()));
        }
        tally.countEvaluation();
        products.advance(tally.iterations(), search);
        if (!Double.isFinite(products.ff()) || !Double.isFinite(products.fs())) {
            return policy.retreatsFrom(search.step()) ? stay() : Outcome.NOT_FINITE;
        }
        // After a step that does not move, y and s are 0, so the next direction is another and deserves its turn.
        boolean still = products.fs() == 0 && !isLeaning() && vectors.otherPointIsX();
        boolean stalled = still && (stoodStill || !conjugate);
        stoodStill = still;
        conjugate = true;
        return moveOn(products.ff(), stalled ? Outcome.STALLED : Outcome.MOVED);
    }

    private Outcome moveOn(double square, Outcome outcome) {
        vectors.accept();
        if (inertia != null) {
            inertia.movedOn();
        }
        squaredResidual = square;
        return outcome;
    }

    /** For a stepper that is built on this one, and moves the iterate itself. */
    protected final Workspace vectors() {
        return vectors;
    }

    /** Goes on from the point that has been put into the workspace, which has this |F|². */
    protected final void resumeAt(double square) {
        conjugate = false;
        squaredResidual = square;
    }

    @Override
    public double[] x() {
        return vectors.x();
    }

    @Override
    public double[] f() {
        return vectors.f();
    }

    @Override
    public double squaredResidual() {
        return squaredResidual;
    }

    @Override
    public double[] otherX() {
        return vectors.otherX();
    }

    @Override
    public double[] otherF() {
        return vectors.otherF();
    }

    @Override
    public void release() {
        vectors.release();
        if (inertia != null) {
            inertia.release();
        }
    }
}
