package ilrlab.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves with a run of like matrices: by factorising where the band is narrow, else by the first {@link Way} that works,
 * which it then keeps to. Its limits are fixed numbers, so that free memory cannot change a result.
 */
public final class SparseSolver {
    /** A band is narrow if its factors have at most this many entries for each of the matrix. */
    private static final int NARROW = 20;

    /** The most entries in the factors of a band that is not narrow: 256 MB. */
    public static final int MOST_WIDE_ENTRIES = 1 << 25;

    private static final long MOST_ENTRIES = 1 << 30;
    private static final int MOST_PRODUCTS = 300;

    /** A way that leaves more of the residual than this, and than was asked for, has failed. */
    private static final double FAILED = 0.1;

    private enum Way {
        MODIFIED_ILU,
        WIDE_BAND,
        ILU,
        DOMINANT_ILU
    }

    private final Vectors vectors;
    private final Gmres gmres;
    private final Meter meter;
    private Way way = Way.MODIFIED_ILU;
    private @Nullable BandLu factors;

    public SparseSolver(Vectors vectors, Gmres gmres, Meter meter) {
        this.vectors = vectors;
        this.gmres = gmres;
        this.meter = meter;
    }

    /** Leaves at most the share {@code accuracy} of the right side, if it can. */
    public void solve(SparseRows matrix, double[] right, double[] out, double accuracy) {
        factors = null;
        Band band = Band.of(matrix, narrow(matrix));
        if (band.entries() <= narrow(matrix)) {
            factorise(matrix, band).apply(right, out);
            return;
        }
        Arrays.fill(out, 0);
        double[] attempt = new double[out.length];
        double[] rest = new double[out.length];
        double least = 1;
        List<Way> ways = List.of(Way.values());
        int first = ways.indexOf(way);
        for (int tried = 0; tried < ways.size() && least > Math.max(accuracy, FAILED); tried++) {
            Way next = ways.get((first + tried) % ways.size());
            if (next != Way.WIDE_BAND) {
                gmres.forget();
                gmres.solve(matrix, incomplete(matrix, next), right, attempt, accuracy, MOST_PRODUCTS);
                // With unstable factors, the residual that GMRES reckons is not the true one.
                matrix.apply(attempt, rest);
                vectors.combine(rest, 1, rest, -1, right);
                double left = vectors.norm(rest) / vectors.norm(right);
                if (left < least) {
                    least = left;
                    way = next;
                    LinearMap.IDENTITY.apply(attempt, out);
                }
            } else if (band.entries() <= MOST_WIDE_ENTRIES) {
                way = next;
                factorise(matrix, band).apply(right, out);
                return;
            }
        }
    }

    /** A preconditioner for a matrix that is like this one. */
    public LinearMap roughInverse(SparseRows matrix) {
        Band band = Band.of(matrix, narrow(matrix));
        return band.entries() <= narrow(matrix)
                ? new BandLu(matrix, band, meter)
                : incomplete(matrix, Way.MODIFIED_ILU);
    }

    private static long narrow(SparseRows matrix) {
        return Math.min((long) NARROW * matrix.entries(), MOST_ENTRIES);
    }

    /** The inverse of the last matrix, if that was factorised. */
    public Optional<LinearMap> inverse() {
        return Optional.ofNullable(factors);
    }

    /** Lets go of the factors. */
    public void forget() {
        factors = null;
    }

    private BandLu factorise(SparseRows matrix, Band band) {
        factors = new BandLu(matrix, band, meter);
        return factors;
    }

    private LinearMap incomplete(SparseRows matrix, Way chosen) {
        // Keeping all would bring pivots near 0. On a grid, the best share falls short of 1 by a multiple of h².
        double kept = chosen == Way.MODIFIED_ILU ? Math.max(0, 1 - 50.0 / matrix.size()) : 0;
        return new IncompleteLu(matrix, kept, chosen == Way.DOMINANT_ILU ? 1 : 0, meter);
    }
}
