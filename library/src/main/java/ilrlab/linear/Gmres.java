package ilrlab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Restarted GMRES, preconditioned on the right. Each cycle stays orthogonal to what the last few have gained, so a restart
 * loses little (de Sturler's GCRO, truncated to the newest).
 */
public final class Gmres {
    private static final int DEPTH = 20;
    private static final int KEPT = 8;

    /** The most that it takes. */
    public static final int VECTORS = DEPTH + 2 * KEPT + 5;

    /** A cycle that leaves more of the residual than this has stagnated. */
    private static final double STAGNANT = 0.9999;

    /** An image with less than this share across the others would only magnify errors. */
    private static final double DEPENDENT = 1e-3;

    private final Vectors vectors;
    private final Supplier<double[]> newVector;
    private final Meter meter;
    private final List<double[]> basis = new ArrayList<>();

    // The corrections of the last cycles and their images, which are orthonormal. One more place is for the next.
    private final List<double[]> corrections = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private int kept;

    /** The residual, and a vector on its way to or from the preconditioner. */
    private final List<double[]> scratch = new ArrayList<>();

    /** Takes its vectors when it first needs them. */
    public Gmres(Vectors vectors, Supplier<double[]> newVector, Meter meter) {
        this.vectors = vectors;
        this.newVector = newVector;
        this.meter = meter;
    }

    /** The next solve has nothing in common with the last. */
    public void forget() {
        kept = 0;
    }

    /**
     * Solves until the residual is the share {@code accuracy} of the right side, and returns the share that is left. It
     * begins with the corrections of the last solve.
     */
    public double solve(
            LinearMap matrix, LinearMap roughInverse, double[] right, double[] out, double accuracy, int mostProducts) {
        double[] residual = vector(scratch, 0);
        LinearMap.IDENTITY.apply(right, residual);
        Arrays.fill(out, 0);
        int inherited = kept;
        kept = 0;
        for (int k = 0; k < inherited; k++) {
            Collections.swap(corrections, k, kept);
            if (renew(matrix)) {
                apply(out, residual);
            }
        }
        double whole = vectors.norm(right);
        double left = vectors.norm(residual);
        for (int products = 0; products < mostProducts && left > accuracy * whole; products += DEPTH) {
            vectors.scale(vector(basis, 0), 1 / left, residual);
            if (!cycle(matrix, roughInverse, new Hessenberg(DEPTH, left), accuracy * whole)) {
                break;
            }
            apply(out, residual);
            double before = left;
            left = vectors.norm(residual);
            if (!(left < STAGNANT * before)) {
                break;
            }
        }
        return left / whole;
    }

    /** Gives the correction in the free place its image under a new matrix. Returns whether that adds anything. */
    private boolean renew(LinearMap matrix) {
        double[] correction = corrections.get(kept);
        double[] image = images.get(kept);
        matrix.apply(correction, image);
        double whole = vectors.norm(image);
        double[] along = new double[kept];
        orthogonalise(image, images, kept, along);
        return vectors.norm(image) > DEPENDENT * whole && finish(along);
    }

    /** Takes from the new correction what was taken from its image, and scales both. */
    private boolean finish(double[] along) {
        double[] correction = corrections.get(kept);
        double[] image = images.get(kept);
        for (int k = 0; k < kept; k++) {
            vectors.combine(correction, 1, correction, -along[k], corrections.get(k));
        }
        double scale = 1 / vectors.norm(image);
        vectors.scale(image, scale, image);
        vectors.scale(correction, scale, correction);
        return Double.isFinite(vectors.norm(correction));
    }

    /** Puts a correction and its image in the free place. Returns whether it has found one. */
    private boolean cycle(LinearMap matrix, LinearMap roughInverse, Hessenberg small, double target) {
        double[] between = vector(scratch, 1);
        double[][] alongImages = new double[DEPTH][kept];
        for (int j = 0; j < DEPTH && small.residual() > target; j++) {
            double[] next = vector(basis, j + 1);
            roughInverse.apply(basis.get(j), between);
            matrix.apply(between, next);
            double[] column = new double[j + 2];
            orthogonalise(next, images, kept, alongImages[j]);
            orthogonalise(next, basis, j + 1, column);
            double length = vectors.norm(next);
            column[j + 1] = length;
            if (!small.append(column)) {
                break;
            }
            vectors.scale(next, length > 0 ? 1 / length : 0, next);
        }
        if (small.columns() == 0) {
            return false;
        }
        double[] weights = small.weights();
        sumOfBasis(weights, between);
        roughInverse.apply(between, vector(corrections, kept));
        sumOfBasis(small.image(), vector(images, kept));
        double[] along = new double[kept];
        for (int j = 0; j < weights.length; j++) {
            for (int k = 0; k < kept; k++) {
                along[k] += alongImages[j][k] * weights[j];
            }
        }
        return finish(along);
    }

    private void orthogonalise(double[] vector, List<double[]> against, int count, double[] coefficients) {
        for (int k = 0; k < count; k++) {
            coefficients[k] = vectors.dot(against.get(k), vector);
            vectors.combine(vector, 1, vector, -coefficients[k], against.get(k));
        }
        meter.spend(2L * count * vector.length);
    }

    private void sumOfBasis(double[] weights, double[] out) {
        vectors.scale(out, weights[0], basis.get(0));
        for (int j = 1; j < weights.length; j++) {
            vectors.combine(out, 1, out, weights[j], basis.get(j));
        }
    }

    /** Adds the new correction to the solution, and keeps it in place of the oldest. */
    private void apply(double[] solution, double[] residual) {
        double share = vectors.dot(images.get(kept), residual);
        vectors.combine(solution, 1, solution, share, corrections.get(kept));
        vectors.combine(residual, 1, residual, -share, images.get(kept));
        if (kept < KEPT) {
            kept++;
        } else {
            Collections.rotate(corrections, -1);
            Collections.rotate(images, -1);
        }
    }

    private double[] vector(List<double[]> list, int index) {
        if (index == list.size()) {
            list.add(newVector.get());
        }
        return list.get(index);
    }
}
