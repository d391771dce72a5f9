package ilrlab.image;

import ilrlab.vector.Kernels;
import ilrlab.vector.Stencils;
import java.util.Arrays;

/** The Gaussian model of one patch, learnt from the patches most like it nearby. One thread reuses one of these. */
final class PatchModel {
    static final int SIDE = Stencils.PATCH_SIDE;
    static final int SIZE = SIDE * SIDE;

    /** How far the search goes each way. */
    static final int REACH = 10;

    /** Stands beyond the image's edge, where no patch can be near. */
    static final double OUTSIDE = 1e15;

    /** The length of a matrix's row: the next multiple of the vector length, padded with zeros. */
    static final int ROW = 40;

    /** The length of a row of candidates, likewise. */
    static final int CANDIDATES_ROW = 24;

    private static final int NEIGHBOURS = 60;
    private static final double RIDGE = 20;
    private static final int PLACE_BITS = 9;
    private static final int SPAN = 2 * REACH + 1;

    /** Q = sqrt(tr C / 36) C⁻¹. */
    final double[] precision = new double[SIZE * ROW];

    final double[] mean = new double[ROW];

    private final double[] distances = new double[SPAN * CANDIDATES_ROW];
    private final long[] keys = new long[SPAN * SPAN];
    private final double[] patches = new double[NEIGHBOURS * ROW];
    private final double[] factor = new double[SIZE * ROW];
    private final double[] inverse = new double[SIZE * ROW];
    private final double[] work = new double[ROW];
    private final double[] equalShares = new double[NEIGHBOURS];
    private int count;

    /** Learns from the patch whose top left is at {@code at} in an image with a margin of {@link #OUTSIDE}. */
    void fit(Stencils stencils, double[] image, int at, int stride) {
        findNeighbours(stencils, image, at, stride);
        gather(stencils, image, at, stride);
        for (int neighbour = 0; neighbour < count * ROW; neighbour += ROW) {
            for (int k = 0; k < SIZE; k++) {
                patches[neighbour + k] -= mean[k];
            }
        }
        invert(stencils, cholesky(stencils));
    }

    /** Sets {@link #mean} to the mean of the same neighbours in this image, which may be another channel. */
    void gather(Stencils stencils, double[] image, int at, int stride) {
        for (int neighbour = 0; neighbour < count; neighbour++) {
            int place = (int) keys[neighbour] & ((1 << PLACE_BITS) - 1);
            int from = at + (place / CANDIDATES_ROW - REACH) * stride + place % CANDIDATES_ROW - REACH;
            for (int row = 0; row < SIDE; row++) {
                System.arraycopy(image, from + row * stride, patches, neighbour * ROW + row * SIDE, SIDE);
            }
        }
        Arrays.fill(equalShares, 1.0 / count);
        stencils.weightedSum(equalShares, 0, 1, patches, 0, ROW, count, mean, 0, ROW);
    }

    private void findNeighbours(Stencils stencils, double[] image, int at, int stride) {
        int candidates = 0;
        for (int row = 0; row < SPAN; row++) {
            stencils.patchDistances(
                    image,
                    at,
                    at + (row - REACH) * stride - REACH,
                    stride,
                    distances,
                    row * CANDIDATES_ROW,
                    CANDIDATES_ROW);
        }
        for (int row = 0; row < SPAN; row++) {
            for (int place = row * CANDIDATES_ROW; place < row * CANDIDATES_ROW + SPAN; place++) {
                // Positive doubles sort as their bits do. The place in the lowest bits makes every key different.
                keys[candidates] = (Double.doubleToRawLongBits(distances[place]) & -(1L << PLACE_BITS)) | place;
                candidates += distances[place] < OUTSIDE ? 1 : 0;
            }
        }
        count = Math.min(NEIGHBOURS, candidates);
        moveLeastToFront(candidates);
    }

    /** Quickselect, with a partition that has no branch to mispredict. */
    private void moveLeastToFront(int candidates) {
        int from = 0;
        int to = candidates;
        while (from < count && to > count) {
            int middle = (from + to) >>> 1;
            // The candidate in the very middle is the patch itself, which would be the worst pivot.
            middle = to - from > 8 ? middle + (to - from) / 8 : middle;
            long pivot = keys[middle];
            keys[middle] = keys[to - 1];
            int smaller = from;
            for (int k = from; k < to - 1; k++) {
                long key = keys[k];
                keys[k] = keys[smaller];
                keys[smaller] = key;
                smaller += (int) ((key - pivot) >>> 63);
            }
            keys[to - 1] = keys[smaller];
            keys[smaller] = pivot;
            if (smaller < count) {
                from = smaller + 1;
            } else {
                to = smaller;
            }
        }
    }

    /** Makes C = UᵀU row by row, and returns the trace of C. Only the entries from the diagonal on mean anything. */
    private double cholesky(Stencils stencils) {
        double trace = 0;
        double share = 1.0 / count;
        for (int i = 0; i < SIZE; i++) {
            int first = i & -Kernels.LANES;
            int row = i * ROW;
            stencils.weightedSum(patches, i, ROW, patches, first, ROW, count, factor, row + first, ROW - first);
            stencils.weightedSum(factor, i, ROW, factor, first, ROW, i, work, first, ROW - first);
            double variance = factor[row + i] * share + RIDGE;
            trace += variance;
            double root = Math.sqrt(variance - work[i]);
            double reciprocal = 1 / root;
            for (int j = i + 1; j < SIZE; j++) {
                factor[row + j] = (factor[row + j] * share - work[j]) * reciprocal;
            }
            factor[row + i] = reciprocal;
        }
        return trace;
    }

    /** C⁻¹ = VᵀV with V = U⁻ᵀ, which is lower triangular. The diagonal of U is held as its reciprocal. */
    private void invert(Stencils stencils, double trace) {
        for (int i = 0; i < SIZE; i++) {
            int row = i * ROW;
            stencils.weightedSum(factor, i, ROW, inverse, 0, ROW, i, work, 0, (i & -Kernels.LANES) + Kernels.LANES);
            double reciprocal = factor[row + i];
            for (int j = 0; j < i; j++) {
                inverse[row + j] = -work[j] * reciprocal;
            }
            inverse[row + i] = reciprocal;
        }
        double scale = Math.sqrt(trace / SIZE);
        for (int i = 0; i < SIZE; i++) {
            int row = i * ROW;
            stencils.weightedSum(
                    inverse, row + i, ROW, inverse, row, ROW, SIZE - i, work, 0, (i & -Kernels.LANES) + Kernels.LANES);
            for (int j = 0; j <= i; j++) {
                precision[row + j] = work[j] * scale;
                precision[j * ROW + i] = work[j] * scale;
            }
        }
    }
}
