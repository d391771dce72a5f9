package ilrlab.solver.projection;

import static ilrlab.vector.Kernels.NO_SHIFT;

import ilrlab.method.SolveScope;
import ilrlab.problem.Box;
import ilrlab.problem.ConvexSet;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Task;
import ilrlab.vector.Body;
import ilrlab.vector.FusedPass;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The five vectors of a solve and the fused passes over them. Once the direction is formed, the last iterate and its F
 * are dead, so their arrays take the trial point and its F, and then the next iterate and its F.
 */
public final class Workspace {

    private final Sweeper sweeper;
    private final TiledFunction function;
    private final ConvexSet set;
    private final @Nullable Box box;
    private final int n;
    private final int reach;
    private final double[] direction;
    private final double[][] windows;
    private final Combinations combinations;
    private double[] x;
    private double[] f;
    private double[] otherX;
    private double[] otherF;

    // The arguments of the pass under way. The passes are fields so that starting one allocates nothing.
    private double[] terms = {};
    private boolean onlyF;
    private boolean hasExtraTerms;
    private double scale;
    private double[] along;
    private final Sweeper.Pass directionPass = this::directionTile;
    private final Sweeper.Pass stepPass = this::stepTile;

    private final Sweeper.Pass clampPass = this::clampTile;
    private final FusedPass iteratePass;
    private final Sweeper.Pass basePass = this::baseTile;
    private final Sweeper.Pass rarePass = this::rareTile;

    /** Takes over the start's array. */
    Workspace(Task task, double[] start) {
        sweeper = task.sweeper();
        function = task.function();
        set = task.set();
        box = set instanceof Box bounds ? bounds : null;
        n = start.length;
        reach = function.reach();
        x = start;
        f = SpareVectors.take(n);
        otherX = SpareVectors.take(n);
        otherF = SpareVectors.take(n);
        direction = SpareVectors.take(n);
        along = direction;
        windows = new double[sweeper.workers()][Tile.MAX_LENGTH];
        combinations = new Combinations(sweeper, this, task.method().parts());

        Sweeper.Pass iterate = this::iterateTile;

        iteratePass = new FusedPass(
                sweeper,
                function,
                this::describeIterate,
                clampsInPass() ? this::clampAndIterateTile : iterate,
                iterate);
    }

    private boolean clampsInPass() {
        return box != null && reach == 0;
    }

    Combinations combinations() {
        return combinations;
    }

    /** Lets all vectors but x be used again. */
    void release() {
        SpareVectors.giveBack(f, otherX, otherF, direction);
        combinations.release();
    }

    public double[] x() {
        return x;
    }

    public double[] f() {
        return f;
    }

    /** The trial point or the proposed iterate, whichever was made last. */
    public double[] otherX() {
        return otherX;
    }

    double[] direction() {
        return direction;
    }

    public double[] otherF() {
        return otherF;
    }

    /** The pass that replaces d with the combination. Its sums are d·d and d·F. */
    Sweeper.Pass directionPass(Terms coefficients) {
        terms = coefficients.of;
        onlyF = !coefficients.usesFrom(SolveScope.G);
        hasExtraTerms = coefficients.usesFrom(SolveScope.Z);
        if (hasExtraTerms) {
            combinations.prepare(terms);
        }
        return directionPass;
    }

    private void directionTile(Tile tile) {
        Kernels kernels = tile.kernels();
        int at = tile.from();
        int length = tile.length();
        if (onlyF) {
            // The old d may not be finite, so it cannot just be multiplied by 0.
            kernels.affine(terms[SolveScope.F], f, at, NO_SHIFT, direction, at, length);
            kernels.squareAndDot(direction, f, at, length, tile.lanes());
            return;
        }
        double dScale = terms[SolveScope.D];
        if (hasExtraTerms) {
            kernels.combine(
                    dScale, direction, at, 1, combinations.extraTerms(tile, terms), 0, NO_SHIFT, direction, at, length);
            dScale = 1;
        }
        if (terms[SolveScope.G] != 0) {
            kernels.combine(dScale, direction, at, terms[SolveScope.G], otherF, at, NO_SHIFT, direction, at, length);
            dScale = 1;
        }
        if (terms[SolveScope.S] != 0) {
            double[] s = windows[tile.worker()];
            kernels.combine(1, x, at, -1, otherX, at, NO_SHIFT, s, 0, length);
            kernels.combine(dScale, direction, at, terms[SolveScope.S], s, 0, NO_SHIFT, direction, at, length);
            dScale = 1;
        }
        kernels.direction(
                terms[SolveScope.F], dScale, terms[SolveScope.Y], f, otherF, direction, at, length, tile.lanes());
    }

    /** Stores z = x + step d, and returns it. */
    double[] storeTrialPoint(double step) {
        scale = step;
        along = direction;
        sweeper.run(stepPass, 0);
        return otherX;
    }

    /** Proposes P[x + length F(z)]; see {@link #propose}. */
    void proposeAlongTrialResidual(double length) {
        propose(length, otherF);
    }

    /** Proposes P[z]; see {@link #propose}. */
    void proposeTrialPoint(double step) {
        propose(step, direction);
    }

    /** Makes the next iterate and evaluates F there. The sums are those of {@link Kernels#commonProducts}. */
    private void propose(double length, double[] vector) {
        scale = length;
        along = vector;
        otherF = combinations.exchangeZ(otherF);
        if (clampsInPass()) {
            iteratePass.sweep(6);
            return;
        }
        if (box != null) {
            sweeper.run(clampPass, 0);
        } else {
            sweeper.run(stepPass, 0);
            set.project(otherX);
        }
        function.prepareIfWhole(otherX, otherF);
        iteratePass.sweep(6);
    }

    private void describeIterate(Body body) {
        Body.Value last = body.array(() -> x).at(0);
        Body.Array next = body.array(() -> otherX);
        IntFunction<Body.Value> point = next::at;
        if (box != null && clampsInPass()) {
            Body.Value moved = last.plus(body.array(() -> along).at(0).times(body.number(() -> scale)));
            Body.Value clamped = body.clamp(moved, box.low(), box.high());
            next.set(clamped);
            point = offset -> clamped;
        }
        Body.Value value = function.describe(body, point);
        body.array(() -> otherF).set(value);
        Body.Value d = body.array(() -> direction).at(0);
        Body.Value y = value.minus(body.array(() -> f).at(0));
        body.dot(value, value);
        body.dot(value, d);
        body.dot(value, y);
        body.dot(value, point.apply(0).minus(last));
        body.dot(d, y);
        body.dot(y, y);
    }

    private void stepTile(Tile tile) {
        int at = tile.from();
        tile.kernels().combine(1, x, at, scale, along, at, NO_SHIFT, otherX, at, tile.length());
    }

    private void clampTile(Tile tile) {
        Box bounds = Objects.requireNonNull(box);
        tile.kernels().clampedStep(x, scale, along, bounds.low(), bounds.high(), otherX, tile.from(), tile.length());
    }

    private void iterateTile(Tile tile) {
        function.evaluate(tile, otherX, 0, otherF);
        tile.kernels().commonProducts(otherF, f, direction, otherX, x, tile.from(), tile.length(), tile.lanes());
    }

    private void clampAndIterateTile(Tile tile) {
        clampTile(tile);
        iterateTile(tile);
    }

    /** Makes the other point the iterate, and the iterate the last one. */
    void accept() {
        double[] lastX = x;
        double[] lastF = f;
        x = otherX;
        f = otherF;
        otherX = lastX;
        otherF = lastF;
    }

    /** Puts these arrays in the place of x and F, with no copy. */
    void standAt(double[] point, double[] value) {
        x = point;
        f = value;
    }

    /** Evaluates F at x, which has been changed. The sums are those of {@link Kernels#commonProducts}. */
    void evaluateAgain() {
        function.prepareIfWhole(x, f);
        sweeper.run(basePass, 6);
    }

    private void baseTile(Tile tile) {
        function.evaluate(tile, x, 0, f);
        tile.kernels().commonProducts(f, otherF, direction, x, otherX, tile.from(), tile.length(), tile.lanes());
    }

    /** Makes a copy of this point the iterate. The last direction and iterate then mean nothing. */
    public void jumpTo(double[] point, double[] value) {
        System.arraycopy(point, 0, x, 0, n);
        System.arraycopy(value, 0, f, 0, n);
    }

    /** As {@link #jumpTo}, without the copy: these four arrays take the places of ours. */
    public void takeOver(double[] point, double[] value, double[] sparePoint, double[] spareValue) {
        x = point;
        f = value;
        otherX = sparePoint;
        otherF = spareValue;
    }

    /** The sums are those of {@link Kernels#rareProducts}. */
    void sumRareProducts() {
        sweeper.run(rarePass, 6);
    }

    private void rareTile(Tile tile) {
        tile.kernels().rareProducts(f, otherF, direction, x, otherX, tile.from(), tile.length(), tile.lanes());
    }

    boolean otherPointIsX() {
        for (int i = 0; i < n; i++) {
            if (otherX[i] != x[i]) {
                return false;
            }
        }
        return true;
    }
}
