package ilrlab.inverse.map;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * An orthonormal, periodic wavelet transform of a plane, in place. Each level splits the top left corner into four, with
 * the coarse part at the top left again. A last odd row or column stays as it is. One caller at a time may use it.
 */
public final class WaveletTransform {
    static final int LEVELS = 3;
    static final int BANDS = 4 * LEVELS + 1;
    private static final int TAPS = 4;

    private final int stride;
    private final Crew crew;
    private final List<Plane> corners = new ArrayList<>();
    private final double[] between;
    private final int[][] offsetsOfWorker;

    /** The weights of samples 2k - 1 to 2k + 2 in coarse and in detail coefficient k. */
    private final double[] low;

    private final double[] high;

    /** The weights of two coarse and two detail coefficients in an even and in an odd sample. */
    private final double[] even;

    private final double[] odd;

    /** {@code low} has four weights. */
    WaveletTransform(double[] low, Plane plane, Crew crew) {
        this.low = low.clone();
        this.crew = crew;
        high = new double[] {low[3], -low[2], low[1], -low[0]};
        even = new double[] {low[3], high[3], low[1], high[1]};
        odd = new double[] {low[2], high[2], low[0], high[0]};
        stride = plane.width();
        for (int level = 0; level < LEVELS && Math.min(plane.height(), stride) >> level >= 2; level++) {
            corners.add(new Plane((plane.height() >> level) & -2, (stride >> level) & -2));
        }
        between = new double[plane.size()];
        // The rest keeps two threads off each other's cache lines.
        offsetsOfWorker = new int[crew.workers()][TAPS + 32];
    }

    /** The band of a coefficient: 0 for the coarse part, and four for each level, of which the last is what stays as it is. */
    public static int band(Plane plane, int at) {
        int row = at / plane.width();
        int column = at % plane.width();
        for (int level = 0; level < LEVELS; level++) {
            int rows = plane.height() >> (level + 1);
            int columns = plane.width() >> (level + 1);
            if (row >= 2 * rows || column >= 2 * columns) {
                return 4 * level + 4;
            }
            if (row >= rows || column >= columns) {
                return 4 * level + (row >= rows ? 2 : 0) + (column >= columns ? 1 : 0);
            }
        }
        return 0;
    }

    /** From samples to coefficients. The plane begins at {@code at}. */
    void analyse(double[] plane, int at) {
        for (Plane corner : corners) {
            MatrixKernels kernels = MatrixKernels.forFilters((long) TAPS * corner.size());
            int half = corner.height() / 2;
            corner.forEachRow(crew, (worker, row) -> {
                int[] offsets = offsetsOfWorker[worker];
                for (int k = 0; k < TAPS; k++) {
                    offsets[k] = Math.floorMod(2 * (row % half) - 1 + k, corner.height()) * stride;
                }
                kernels.filter(row < half ? low : high, offsets, plane, at, between, row * stride, corner.width());
            });
            corner.forEachRow(crew, (worker, row) -> split(row * stride, plane, at + row * stride, corner.width()));
        }
    }

    /** The inverse, which is also the transpose. */
    void synthesise(double[] plane, int at) {
        for (int level = corners.size() - 1; level >= 0; level--) {
            Plane corner = corners.get(level);
            MatrixKernels kernels = MatrixKernels.forFilters((long) TAPS * corner.size());
            int half = corner.height() / 2;
            corner.forEachRow(crew, (worker, row) -> merge(plane, at + row * stride, row * stride, corner.width()));
            corner.forEachRow(crew, (worker, row) -> {
                int[] offsets = offsetsOfWorker[worker];
                for (int k = 0; k < TAPS; k++) {
                    offsets[k] = (Math.floorMod((row + 1) / 2 - 1 + k / 2, half) + k % 2 * half) * stride;
                }
                kernels.filter(
                        row % 2 == 0 ? even : odd, offsets, between, 0, plane, at + row * stride, corner.width());
            });
        }
    }

    private void split(int from, double[] plane, int to, int width) {
        double[] row = between;
        double h0 = low[0];
        double h1 = low[1];
        double h2 = low[2];
        double h3 = low[3];
        int half = width / 2;
        double before = row[from + width - 1];
        double first = row[from];
        for (int k = 0; k < half; k++) {
            double second = row[from + 2 * k + 1];
            double after = row[k + 1 < half ? from + 2 * k + 2 : from];
            plane[to + k] = (h0 * before + h1 * first) + (h2 * second + h3 * after);
            plane[to + half + k] = (h3 * before - h2 * first) + (h1 * second - h0 * after);
            before = second;
            first = after;
        }
    }

    private void merge(double[] plane, int from, int to, int width) {
        double[] row = between;
        double h0 = low[0];
        double h1 = low[1];
        double h2 = low[2];
        double h3 = low[3];
        int half = width / 2;
        double coarseBefore = plane[from + half - 1];
        double detailBefore = plane[from + width - 1];
        for (int k = 0; k < half; k++) {
            double coarse = plane[from + k];
            double detail = plane[from + half + k];
            row[to + (k == 0 ? width : 2 * k) - 1] =
                    (h2 * coarseBefore + h1 * detailBefore) + (h0 * coarse + h3 * detail);
            row[to + 2 * k] = (h3 * coarseBefore - h0 * detailBefore) + (h1 * coarse - h2 * detail);
            coarseBefore = coarse;
            detailBefore = detail;
        }
    }
}
