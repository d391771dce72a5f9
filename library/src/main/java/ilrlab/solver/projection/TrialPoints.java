package ilrlab.solver.projection;

import static ilrlab.vector.Kernels.NO_SHIFT;

import ilrlab.solver.driver.Task;
import ilrlab.vector.Body;
import ilrlab.vector.FusedPass;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;

/**
 * Forms d, and evaluates F at the points z = x + t d of a search; z itself may never leave the cache. Where fetching the
 * vectors is much of the cost, one sweep serves d and as many steps as the last searches have needed. A formula has no
 * effects, so a step that the search never comes to leaves no trace.
 */
final class TrialPoints {
    /** Shorter vectors stay in the caches, and the steps taken in vain would cost more than is saved. */
    private static final int LEAST_SIZE_TO_LOOK_AHEAD = 400_000;

    private final Sweeper sweeper;
    private final TiledFunction function;
    private final Workspace vectors;
    private final int reach;
    private final boolean looksAhead;
    private final double[][] windows;
    private final FusedPass pass;
    private final Sweeper.Pass bothPasses = this::directionAndTrialTile;
    private Sweeper.Pass directionPass = tile -> {};
    private Sweeper.Pass trialPass = tile -> {};

    // The turns of the last sweep, each with two sums. The workspace has the F(z) of the last turn.
    private final double[] steps = new double[Tile.MAX_TURNS];
    private final double[] sums = new double[2 * Tile.MAX_TURNS];
    private int swept;
    private int current;

    private long trials;
    private long lastTrials;
    private long expectedTrials;

    TrialPoints(Task task, Workspace vectors) {
        sweeper = task.sweeper();
        function = task.function();
        this.vectors = vectors;
        reach = function.reach();
        looksAhead =
                function.canBeFused() && reach != TiledFunction.WHOLE && sweeper.size() >= LEAST_SIZE_TO_LOOK_AHEAD;
        windows = new double[sweeper.workers()][Tile.MAX_LENGTH + 2 * TiledFunction.MAX_LOCAL_REACH];
        Sweeper.Pass tileProgram = this::runTile;
        pass = new FusedPass(sweeper, function, this::describe, tileProgram, tileProgram);
    }

    /** Replaces d with the combination, for a search whose steps are {@code first} times the powers of {@code rho}. */
    void aim(Terms direction, double first, double rho) {
        directionPass = vectors.directionPass(direction);
        trials = 0;
        // With neighbours, a trial needs d beyond the tile.
        int ahead = looksAhead && reach == 0 ? (int) Math.min(expectedTrials, Tile.MAX_TURNS - 1) : 0;
        if (ahead > 0) {
            plan(1, ahead, first, rho);
        }
        sweep(ahead > 0 ? bothPasses : directionPass, 1 + ahead);
    }

    /** Goes on to the search's next step. */
    void evaluate(double step, double rho) {
        if (++current >= swept) {
            evaluate(step, rho, looksAhead ? (int) Math.max(1, Math.min(expectedTrials - trials, Tile.MAX_TURNS)) : 1);
        }
        trials++;
    }

    /** d·d after {@link #aim}, and then F(z)·F(z). */
    double square() {
        return sums[2 * current];
    }

    /** F·d after {@link #aim}, and then F(z)·d. */
    double slope() {
        return sums[2 * current + 1];
    }

    /** Those of this search so far. */
    long trials() {
        return trials;
    }

    /** Sees to it that the workspace has the F(z) of the present step. */
    void store() {
        if (current < swept - 1) {
            evaluate(steps[current], 1, 1);
        }
    }

    void endSearch() {
        store();
        expectedTrials = lastTrials == 0 ? trials : Math.min(trials, lastTrials);
        lastTrials = trials;
    }

    private void evaluate(double step, double rho, int count) {
        if (reach == TiledFunction.WHOLE) {
            function.prepare(vectors.storeTrialPoint(step), vectors.otherF());
        }
        plan(0, count, step, rho);
        sweep(trialPass, count);
    }

    private void plan(int firstTurn, int count, double step, double rho) {
        for (int turn = firstTurn; turn < firstTurn + count; turn++) {
            steps[turn] = turn == firstTurn ? step : steps[turn - 1] * rho;
        }
        trialPass = pass.ready(firstTurn + count);
    }

    private void sweep(Sweeper.Pass work, int turns) {
        sweeper.run(work, 2, turns);
        for (int sum = 0; sum < 2 * turns; sum++) {
            sums[sum] = sweeper.sum(sum);
        }
        swept = turns;
        current = 0;
    }

    private void directionAndTrialTile(Tile tile) {
        (tile.turn() == 0 ? directionPass : trialPass).run(tile);
    }

    private void describe(Body body) {
        Body.Array from = body.array(reach == TiledFunction.WHOLE ? vectors::otherX : vectors::x);
        Body.Array d = body.array(vectors::direction);
        Body.Value t = body.numberByTurn(turn -> steps[turn]);
        Body.Value value = function.describe(
                body,
                reach == TiledFunction.WHOLE
                        ? from::at
                        : offset -> from.at(offset).plus(d.at(offset).times(t)));
        body.array(vectors::otherF).set(value);
        body.dot(value, value);
        body.dot(value, d.at(0));
    }

    private void runTile(Tile tile) {
        double[] direction = vectors.direction();
        int from = tile.from();
        int end = from + tile.length();
        if (reach == TiledFunction.WHOLE) {
            function.evaluate(tile, vectors.otherX(), 0, vectors.otherF());
        } else {
            double[] x = vectors.x();
            double step = steps[tile.turn()];
            double[] z = windows[tile.worker()];
            int origin = from - reach;
            tile.kernels().combine(1, x, from, step, direction, from, NO_SHIFT, z, reach, tile.length());
            for (int i = Math.max(origin, 0); i < from; i++) {
                z[i - origin] = x[i] + direction[i] * step;
            }
            for (int i = end; i < Math.min(end + reach, x.length); i++) {
                z[i - origin] = x[i] + direction[i] * step;
            }
            function.evaluate(tile, z, origin, vectors.otherF());
        }
        tile.kernels().squareAndDot(vectors.otherF(), direction, from, tile.length(), tile.lanes());
    }
}
