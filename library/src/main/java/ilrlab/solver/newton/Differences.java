package ilrlab.solver.newton;

import ilrlab.linear.LinearMap;
import ilrlab.linear.SparseRows;
import ilrlab.linear.Vectors;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The Jacobian at a point by forward differences: all its entries, a colour at a time, or its product with a vector. */
final class Differences {
    /** How many rows of a matrix are clearly wrong, and which is the worst. */
    record Misfit(int rows, int worstRow) {}

    /** The relative error of such a row. */
    private static final double WRONG = 1e-3;

    private final Equations equations;
    private final Point nearby;
    private final double[] steps;

    Differences(Equations equations) {
        this.equations = equations;
        nearby = equations.point();
        steps = equations.vector();
    }

    SparseRows matrix(Point at, Diagonals diagonals, Spacing spacing) {
        chooseSteps(at.x, spacing);
        double[][] entries = new double[diagonals.offsets.length][];
        Arrays.setAll(entries, k -> new double[equations.n - Math.abs(diagonals.offsets[k])]);
        for (int colour = 0; colour < diagonals.colours; colour++) {
            // Where F is undefined on one side, the other may do.
            if (!fill(entries, at, diagonals, colour, 1)) {
                fill(entries, at, diagonals, colour, -1);
            }
        }
        return SparseRows.ofDiagonals(equations.n, diagonals.offsets, entries);
    }

    /** Each step goes the way that leaves the set least. */
    private void chooseSteps(double[] x, Spacing spacing) {
        double meanSize = meanSize(x);
        Arrays.setAll(steps, j -> spacing.step(x[j], meanSize));
        double[] ahead = nearby.x;
        double[] behind = nearby.f;
        equations.vectors.combine(ahead, 1, x, 1, steps);
        if (equations.set.contains(ahead)) {
            return;
        }
        equations.vectors.combine(behind, 1, x, -1, steps);
        equations.set.project(ahead);
        equations.set.project(behind);
        for (int j = 0; j < x.length; j++) {
            if (Math.abs(behind[j] - (x[j] - steps[j])) < Math.abs(ahead[j] - (x[j] + steps[j]))) {
                steps[j] = -steps[j];
            }
        }
    }

    static double meanSize(double[] x) {
        double sum = 0;
        for (double component : x) {
            sum += Math.abs(component);
        }
        return sum / x.length;
    }

    /** Sets the colour's entries that are still 0. Returns whether all were finite. */
    private boolean fill(double[][] entries, Point at, Diagonals diagonals, int colour, int side) {
        int n = equations.n;
        System.arraycopy(at.x, 0, nearby.x, 0, n);
        for (int j = colour; j < n; j += diagonals.colours) {
            nearby.x[j] += side * steps[j];
        }
        equations.evaluate(nearby);
        boolean finite = true;
        for (int k = 0; k < entries.length; k++) {
            for (int j = colour; j < n; j += diagonals.colours) {
                int i = j - diagonals.offsets[k];
                if (i >= 0 && i < n && entries[k][Math.min(i, j)] == 0) {
                    double slope = (nearby.f[i] - at.f[i]) / (nearby.x[j] - at.x[j]);
                    finite &= Double.isFinite(slope);
                    entries[k][Math.min(i, j)] = Double.isFinite(slope) ? slope : 0;
                }
            }
        }
        return finite;
    }

    /** Tests the matrix that was made last on an irregular move. */
    Misfit misfit(Point at, SparseRows matrix) {
        for (int j = 0; j < equations.n; j++) {
            nearby.x[j] = at.x[j] + steps[j] * irregular(j);
        }
        equations.evaluate(nearby);
        double[] move = nearby.x;
        double[] foretold = steps;
        equations.vectors.combine(move, 1, nearby.x, -1, at.x);
        matrix.apply(move, foretold);
        int rows = 0;
        int row = 0;
        double worst = WRONG;
        for (int i = 0; i < equations.n; i++) {
            double change = nearby.f[i] - at.f[i];
            double error = Math.abs(change - foretold[i]) / (Math.abs(change) + matrix.absoluteProduct(i, move));
            rows += error > WRONG ? 1 : 0;
            if (error > worst) {
                worst = error;
                row = i;
            }
        }
        return new Misfit(rows, row);
    }

    /** F where these columns have been moved, by enough to show any dependence. The next call overwrites it. */
    double[] moved(Point at, IntStream columns) {
        double meanSize = meanSize(at.x);
        System.arraycopy(at.x, 0, nearby.x, 0, equations.n);
        columns.forEach(j -> nearby.x[j] -= Spacing.COARSE.step(at.x[j], meanSize) * irregular(j));
        equations.evaluate(nearby);
        return nearby.f;
    }

    /** A factor near 1 that keeps the effects of two columns from cancelling. */
    private static double irregular(int column) {
        return 0.5 + SeededRandom.uniform(1, column);
    }

    /** The Jacobian plus a multiple of the identity, at one evaluation a product. */
    LinearMap products(Point at, Spacing spacing, double shift) {
        Vectors vectors = equations.vectors;
        double meanSize = meanSize(at.x);
        double length = spacing.step(meanSize, meanSize) * Math.sqrt(equations.n);
        return (vector, out) -> {
            double step = length / vectors.norm(vector);
            vectors.combine(nearby.x, 1, at.x, step, vector);
            equations.evaluate(nearby);
            if (!Double.isFinite(nearby.residual)) {
                step = -step;
                vectors.combine(nearby.x, 1, at.x, step, vector);
                equations.evaluate(nearby);
            }
            vectors.combine(out, 1, nearby.f, -1, at.f);
            vectors.combine(out, 1 / step, out, shift, vector);
        };
    }
}
