package ilrlab.solver.driver;

import ilrlab.problem.ConvexSet;
import ilrlab.problem.Problem;
import ilrlab.solver.Status;
import ilrlab.solver.driver.DrivenStepper.Outcome;
import org.jspecify.annotations.Nullable;

/** Runs a stepper from its start to a verdict. */
public final class Driver {
    private static final int LONG_ENOUGH_TO_JUDGE = 100;

    private final Problem problem;
    private final Settings settings;
    private final Tally tally;
    private final DrivenStepper stepper;
    private double residual;
    private double halfwayResidual;
    private double leastResidual = Double.POSITIVE_INFINITY;

    public Driver(Problem problem, Settings settings, Tally tally, DrivenStepper stepper) {
        this.problem = problem;
        this.settings = settings;
        this.tally = tally;
        this.stepper = stepper;
    }

    /** Leaves the result in the stepper's x: the last iterate, or after a failure a better one that was kept. */
    public Ending run() {
        ConvexSet set = problem.set();
        boolean outside = !set.contains(stepper.x());
        boolean projected = outside && !settings.publishedLoop;
        if (projected) {
            set.project(stepper.x());
        }
        Status status = start(projected || !outside);
        double startResidual = residual;
        try {
            while (status == null) {
                status = tally.iterations() >= settings.maxIterations ? Status.MAX_ITERATIONS : iterate();
            }
        } catch (Tally.Halt halt) {
            status = halt.status;
        }
        stepper.settle();
        Ending.Work work = tally.work();
        boolean levelledOff = work.iterations() >= LONG_ENOUGH_TO_JUDGE && residual > 0.9 * halfwayResidual;
        boolean goesBack = status != Status.CONVERGED && tally.best.residual() < residual;
        String advice = new Advice(
                        problem, stepper, startResidual, leastResidual, residual, work.iterations(), goesBack)
                .on(status, levelledOff, tally.slopes, settings.tolerance);
        if (goesBack) {
            tally.best.copyTo(stepper.x());
            residual = tally.best.residual();
        }
        tally.best.release();
        stepper.release();
        return new Ending(status, residual, work, projected, advice, tally.trace.finish());
    }

    /** Null, here and below, while the solve goes on. */
    private @Nullable Status start(boolean inSet) {
        stepper.start();
        tally.countEvaluation();
        arrive();
        if (!Double.isFinite(stepper.squaredResidual())) {
            return Status.NOT_FINITE;
        }
        return inSet && isDone() ? Status.CONVERGED : null;
    }

    private @Nullable Status iterate() {
        if (stepper.leapsToRoot()) {
            arrive();
            return Status.CONVERGED;
        }
        tally.beginIteration();
        Outcome outcome = stepper.iterate();
        if (outcome == Outcome.LINE_SEARCH_FAILED || outcome == Outcome.NOT_FINITE) {
            return outcome == Outcome.NOT_FINITE ? Status.NOT_FINITE : Status.LINE_SEARCH_FAILED;
        }
        arrive();
        if (outcome != Outcome.WENT_ON && isDone()) {
            return Status.CONVERGED;
        }
        return outcome == Outcome.STALLED ? Status.STALLED : null;
    }

    private boolean isDone() {
        return residual <= settings.tolerance || settings.rule.holds(tally.iterations(), residual, stepper.x());
    }

    private void arrive() {
        int iteration = tally.iterations();
        residual = tally.norm(stepper.squaredResidual(), stepper.f());
        leastResidual = Math.min(leastResidual, residual);
        if (iteration == settings.maxIterations / 2) {
            halfwayResidual = residual;
        }
        tally.trace.add(iteration, tally.evaluations(), residual);
        settings.watcher.arrived(iteration, tally.evaluations(), residual, stepper.x());
        settings.progress.reached(iteration, tally.evaluations(), residual);
    }
}
