package ilrlab.solver.auto;

import ilrlab.solver.driver.DrivenStepper;
import ilrlab.solver.driver.Heap;
import ilrlab.solver.driver.Tally;
import ilrlab.solver.driver.Task;
import ilrlab.solver.newton.Newton;
import ilrlab.solver.newton.Point;
import ilrlab.solver.projection.ProjectionStepper;
import ilrlab.solver.projection.Workspace;
import ilrlab.vector.Portable;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Decides when Newton steps have the turn. They get it when the cheap steps are slow, and keep it while they halve the least
 * residual at a like cost. Each turn that fails earns the cheap steps a longer one, so neither can starve the other.
 */
final class NewtonTurns {
    /** The cheap steps are slow if so many evaluations leave more than this share of the residual. */
    private static final int WINDOW = 60;

    private static final double GAIN = 0.1;

    /** A halving may cost this many times what the cheap steps last paid for one, and a few Jacobians. */
    private static final int HANDICAP = 4;

    // The most that it may cost, in evaluations. A small system has so many components' worth more.
    private static final long KRYLOV_ALLOWANCE = 300;
    private static final long STORED_ALLOWANCE = 3000;
    private static final long SMALL_ALLOWANCE = 50_000_000;

    /** The cheap steps' turn after one that fails is at most this, doubled for each failure before. */
    private static final long LONGEST_WAIT = 500;

    /** Once only rounding is left, they have this long to chance on the tolerance. */
    private static final long LAST_CHANCE = 200;

    /** Of series in a row that bring no such gain. */
    private static final int MOST_SERIES = 3;

    /** The least residual at some time, and the evaluations and the Newton steps' work until then. */
    private record Mark(double best, long evaluations, long work) {}

    private final Task task;
    private final Tally tally;
    private final Workspace safe;
    private final Runnable onTurn;
    private @Nullable Newton newton;

    private double startResidual = Double.NaN;
    private double safeResidual;
    private double best = Double.POSITIVE_INFINITY;

    /** The last such gain, or the end of a turn if that is later. */
    private Mark milestone = new Mark(best, 0, 0);

    /** The last halving within a turn, or its beginning. */
    private Mark halving = milestone;

    private double bestAtSeries = best;
    private int series;
    private boolean hasTurn;
    private double cheapHalvingCost;
    private int failedTurns;
    private long notBefore;

    /** {@code onTurn} lets the cheap steps give up their vectors. */
    NewtonTurns(Task task, Workspace safe, Runnable onTurn) {
        this.task = task;
        this.safe = safe;
        this.onTurn = onTurn;
        tally = task.tally();
    }

    /** Takes note of a safe point's residual. */
    void reached(double residual) {
        startResidual = Double.isNaN(startResidual) ? residual : startResidual;
        safeResidual = residual;
        best = Math.min(best, residual);
        if (best <= GAIN * milestone.best()) {
            milestone = mark(best);
        }
    }

    private Mark mark(double residual) {
        return new Mark(residual, tally.evaluations(), newton == null ? 0 : newton.work());
    }

    /** A record, if it is their turn and they find one. Where the cheap steps are {@code stuck}, it always is. */
    @Nullable
    Point seekRecord(boolean stuck) {
        try {
            return hasTurn || ((stuck || isSlow()) && takeTurn()) ? search(stuck) : null;
        } catch (OutOfMemoryError e) {
            newton = null;
            throw Heap.tooSmall(safe.x().length, ProjectionStepper.VECTORS + Newton.vectors(safe.x().length));
        }
    }

    private long cheapEvaluations() {
        return tally.evaluations() - milestone.evaluations();
    }

    private boolean isSlow() {
        return cheapEvaluations() >= WINDOW && tally.evaluations() >= notBefore;
    }

    private Newton newton() {
        if (newton == null) {
            newton = new Newton(task, startResidual, safe.x(), safe.f());
        }
        return newton;
    }

    private boolean takeTurn() {
        // A series that was broken off goes on, unless the cheap steps have left it behind.
        boolean leftBehind = best <= halving.best() / 4;
        if (leftBehind || best <= GAIN * bestAtSeries) {
            series = 0;
        }
        if (!leftBehind && newton().isOver() && (series == MOST_SERIES || newton().isAtRounding())) {
            return false;
        }
        onTurn.run();
        if (leftBehind || newton().isOver()) {
            bestAtSeries = best;
            newton().begin(safe.x(), safeResidual, 1 << series++);
        }
        cheapHalvingCost = (double) (cheapEvaluations() + 1) * Portable.log(2) / Portable.log(milestone.best() / best);
        halving = mark(best);
        hasTurn = true;
        return true;
    }

    private @Nullable Point search(boolean stuck) {
        Newton steps = newton();
        while (!steps.isOver() && (stuck || steps.work() - halving.work() < allowance())) {
            Point point = steps.advance();
            if (Accelerator.isRecord(point.residual(), best, task.settings().tolerance)) {
                if (point.residual() <= halving.best() / 2) {
                    halving = mark(point.residual());
                    failedTurns = 0;
                }
                return point;
            }
        }
        hasTurn = false;
        milestone = mark(best);
        long wasted = Math.min(steps.work() - halving.work(), LONGEST_WAIT);
        notBefore = tally.evaluations() + (wasted << Math.min(failedTurns++, Integer.SIZE));
        return null;
    }

    private double allowance() {
        OptionalInt colours = newton().colours();
        long jacobians = (long) HANDICAP * colours.orElse(0);
        long most = colours.isPresent()
                ? STORED_ALLOWANCE + SMALL_ALLOWANCE / safe.x().length
                : Math.max(KRYLOV_ALLOWANCE, halving.evaluations());
        return (double) jacobians + Math.min(HANDICAP * cheapHalvingCost, (double) most);
    }

    DrivenStepper.Finding finding() {
        if (newton != null && newton.isAtRounding()) {
            return DrivenStepper.Finding.ONLY_ROUNDING_LEFT;
        }
        return newton != null && newton.hasFailedFromStart()
                ? DrivenStepper.Finding.NEWTON_FAILED_TOO
                : DrivenStepper.Finding.NONE;
    }

    /** Whether the tolerance is below what rounding allows. */
    boolean isHopeless() {
        return finding() == DrivenStepper.Finding.ONLY_ROUNDING_LEFT && cheapEvaluations() >= LAST_CHANCE;
    }

    void release() {
        if (newton != null) {
            newton.release();
        }
    }
}
