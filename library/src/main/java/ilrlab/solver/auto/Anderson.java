package ilrlab.solver.auto;

import static ilrlab.vector.Kernels.NO_SHIFT;

import ilrlab.problem.Box;
import ilrlab.problem.ConvexSet;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Task;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;
import java.util.Arrays;

/**
 * A sequence of projected spectral steps with Anderson acceleration. It promises nothing by itself; see
 * {@link Accelerator}. Each step combines the last few secant pairs (s, y) so as to cancel as much of F as they can.
 */
final class Anderson {
    private static final int DEPTH = 5;

    /** Its own two points and their F, and the pairs. */
    static final int VECTORS = 4 + 2 * DEPTH;

    /** A y whose part across the newer ones is smaller than this, squared and relative, adds only noise. */
    private static final double DEPENDENT = 1e-10;

    /** A move is at most this many times the longest s. Where F is flat, the pairs would fling x far past the root. */
    private static final double MAX_EXTRAPOLATION = 3;

    private final Task task;
    private final Sweeper sweeper;
    private final TiledFunction function;
    private final ConvexSet set;
    private final double[][] s = new double[DEPTH][];
    private final double[][] y = new double[DEPTH][];

    // By slot: |s|, y·y, y·F, and the pairs' weights in the step under way.
    private final double[] lengths = new double[DEPTH];
    private final double[][] gram = new double[DEPTH][DEPTH];
    private final double[] alongF = new double[DEPTH];
    private final double[] weights = new double[DEPTH];
    private final double[][] cholesky = new double[DEPTH][DEPTH];
    private final double[] solved = new double[DEPTH];
    private final Sweeper.Pass stepPass = this::stepTile;
    private final Sweeper.Pass measurePass = this::measureTile;
    private double[] x;
    private double[] f;
    private double[] nextX;
    private double[] nextF;
    private int pairs;
    private int newest;
    private double stepScale;
    private double share;
    private boolean projects;
    private double residual;

    Anderson(Task task) {
        this.task = task;
        sweeper = task.sweeper();
        function = task.function();
        set = task.set();
        int n = sweeper.size();
        x = SpareVectors.take(n);
        f = SpareVectors.take(n);
        nextX = SpareVectors.take(n);
        nextF = SpareVectors.take(n);
        Arrays.setAll(s, slot -> SpareVectors.take(n));
        Arrays.setAll(y, slot -> SpareVectors.take(n));
    }

    /** Lets the vectors be used again. */
    void release() {
        SpareVectors.giveBack(s);
        SpareVectors.giveBack(y);
        SpareVectors.giveBack(x, f, nextX, nextF);
    }

    /** Forgets all pairs, and goes on from a copy of this point. */
    void restart(double[] point, double[] value) {
        System.arraycopy(point, 0, x, 0, x.length);
        System.arraycopy(value, 0, f, 0, f.length);

        pairs = 0;
    }

    double[] x() {
        return x;
    }

    double[] f() {
        return f;
    }

    /** |F| after the last step. */
    double residual() {
        return residual;
    }

    /** Takes one step, and returns |F|² there. What the pairs leave of -F is scaled by {@code scale}. */
    double step(double scale, boolean projected) {
        stepScale = scale;
        projects = projected;
        fitWeights();
        share = 1;
        sweeper.run(stepPass, 2);
        double allowed = MAX_EXTRAPOLATION * longestPair();
        if (pairs > 0 && sweeper.sum(0) > allowed * allowed) {
            share = allowed / Math.sqrt(sweeper.sum(0));
            sweeper.run(stepPass, 2);
        }
        if (projected && !(set instanceof Box)) {
            set.project(nextX);
        }
        function.prepareIfWhole(nextX, nextF);
        newest = (newest + 1) % DEPTH;
        pairs = Math.min(pairs + 1, DEPTH);
        sweeper.run(measurePass, 4 + 2 * pairs);
        for (int age = 0; age < pairs; age++) {
            int slot = slot(age);
            gram[slot][newest] = sweeper.sum(4 + 2 * age);
            gram[newest][slot] = gram[slot][newest];
            alongF[slot] = sweeper.sum(5 + 2 * age);
        }
        lengths[newest] = Math.sqrt(sweeper.sum(2));
        residual = Math.sqrt(sweeper.sum(0));
        double[] lastX = x;
        double[] lastF = f;
        x = nextX;
        f = nextF;
        nextX = lastX;
        nextF = lastF;
        return sweeper.sum(0);
    }

    boolean inSet() {
        return projects || set.contains(x);
    }

    /** Evaluates F at the projection of x, and returns |F|² there. The sequence itself does not move. */
    double probeProjection() {
        System.arraycopy(x, 0, nextX, 0, x.length);
        set.project(nextX);
        return task.evaluate(nextX, nextF);
    }

    double[] probeX() {
        return nextX;
    }

    double[] probeF() {
        return nextF;
    }

    /** Of the step just taken. */
    Secant secant() {
        return new Secant(sweeper.sum(2), sweeper.sum(3), gram[newest][newest]);
    }

    private double longestPair() {
        double longest = 0;
        for (int age = 0; age < pairs; age++) {
            longest = Math.max(longest, lengths[slot(age)]);
        }
        return longest;
    }

    private int slot(int age) {
        return (newest - age + DEPTH) % DEPTH;
    }

    /** Least squares by Cholesky, newest pair first, dropping the pairs from the first dependent one on. */
    private void fitWeights() {
        for (int row = 0; row < pairs; row++) {
            double remaining = gram[slot(row)][slot(row)];
            double right = alongF[slot(row)];
            for (int column = 0; column < row; column++) {
                double entry = gram[slot(row)][slot(column)];
                for (int k = 0; k < column; k++) {
                    entry -= cholesky[row][k] * cholesky[column][k];
                }
                cholesky[row][column] = entry / cholesky[column][column];
                remaining -= cholesky[row][column] * cholesky[row][column];
                right -= cholesky[row][column] * solved[column];
            }
            if (!(remaining > DEPENDENT * gram[slot(row)][slot(row)])) {
                pairs = row;
                break;
            }
            cholesky[row][row] = Math.sqrt(remaining);
            solved[row] = right / cholesky[row][row];
        }
        for (int row = pairs - 1; row >= 0; row--) {
            double weight = solved[row];
            for (int later = row + 1; later < pairs; later++) {
                weight -= cholesky[later][row] * weights[slot(later)];
            }
            weights[slot(row)] = weight / cholesky[row][row];
        }
    }

    private void stepTile(Tile tile) {
        Kernels kernels = tile.kernels();
        int at = tile.from();
        int length = tile.length();
        // The move is summed on its own, where x cannot round its terms away.
        double[] move = nextF;
        kernels.affine(-stepScale, f, at, NO_SHIFT, move, at, length);
        for (int age = 0; age < pairs; age++) {
            int slot = slot(age);
            kernels.combine(1, move, at, stepScale * weights[slot], y[slot], at, NO_SHIFT, move, at, length);
            kernels.combine(1, move, at, -weights[slot], s[slot], at, NO_SHIFT, move, at, length);
        }
        kernels.squareAndDot(move, move, at, length, tile.lanes());
        if (projects && set instanceof Box box) {
            kernels.clampedStep(x, share, move, box.low(), box.high(), nextX, at, length);
        } else {
            kernels.combine(1, x, at, share, move, at, NO_SHIFT, nextX, at, length);
        }
    }

    private void measureTile(Tile tile) {
        Kernels kernels = tile.kernels();
        int at = tile.from();
        int length = tile.length();
        function.evaluate(tile, nextX, 0, nextF);
        kernels.combine(1, nextX, at, -1, x, at, NO_SHIFT, s[newest], at, length);
        kernels.combine(1, nextF, at, -1, f, at, NO_SHIFT, y[newest], at, length);
        kernels.twoDots(nextF, nextF, nextF, at, length, tile.lanes(), 0);
        kernels.twoDots(s[newest], s[newest], y[newest], at, length, tile.lanes(), 2);
        for (int age = 0; age < pairs; age++) {
            kernels.twoDots(y[slot(age)], y[newest], nextF, at, length, tile.lanes(), 4 + 2 * age);
        }
    }
}
