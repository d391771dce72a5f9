package ilrlab.solver;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The work vectors of the last solve, kept for the next: fresh memory costs as much as several iterations. */
final class SpareVectors {
    private static final int COUNT = 4;

    /** Soft, so that they never stand in the way of a user's own arrays. */
    private static final AtomicReference<SoftReference<double[][]>> SPARE = new AtomicReference<>();

    private SpareVectors() {}

    /** Four vectors of length n, with any contents. */
    static double[][] take(int n) {
        double[][] spare = takeSpare(n);
        return spare != null ? spare : new double[COUNT][n];
    }

    private static double @Nullable [][] takeSpare(int n) {
        SoftReference<double[][]> kept = SPARE.getAndSet(null);
        double[][] vectors = kept == null ? null : kept.get();
        return vectors != null && vectors[0].length == n ? vectors : null;
    }

    static void giveBack(double[]... vectors) {
        SPARE.set(new SoftReference<>(vectors));
    }
}
