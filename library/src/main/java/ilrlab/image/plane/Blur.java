package ilrlab.image.plane;

import ilrlab.text.Internal;
import ilrlab.vector.Portable;
import ilrlab.vector.Stencils;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A separable filter, with the border repeated. */
@Internal
public final class Blur {
    /** Writes the input's row y to {@code row}, from {@code at} on. */
    @FunctionalInterface
    public interface Source {
        void row(int y, double[] row, int at);
    }

    private final double[] taps;
    private final int radius;

    private Blur(double[] taps) {
        this.taps = taps;
        radius = taps.length / 2;
    }

    /** Cut off at four standard deviations. */
    public static Blur gaussian(double sigma) {
        return gaussian(sigma, (int) (4 * sigma + 0.5));
    }

    public static Blur gaussian(double sigma, int radius) {
        double[] taps = new double[2 * radius + 1];
        double total = 0;
        for (int k = 0; k < taps.length; k++) {
            double distance = (k - radius) / sigma;
            taps[k] = Portable.exp(-0.5 * distance * distance);
            total += taps[k];
        }
        for (int k = 0; k < taps.length; k++) {
            taps[k] /= total;
        }
        return new Blur(taps);
    }

    /** The sum over a window of this odd side. */
    public static Blur box(int side) {
        double[] taps = new double[side];
        Arrays.fill(taps, 1);
        return new Blur(taps);
    }

    public double[] of(Canvas canvas, IntToDoubleFunction pixel) {
        int width = canvas.width();
        double[] out = new double[canvas.pixels()];
        into(out, canvas, (y, row, at) -> {
            for (int x = 0; x < width; x++) {
                row[at + x] = pixel.applyAsDouble(y * width + x);
            }
        });
        return out;
    }

    public void into(double[] out, Canvas canvas, Source source) {
        int width = canvas.width();
        int height = canvas.height();
        // Each job redoes the rows that it shares with its neighbours, so that no image-sized buffer is needed.
        int rows = Math.max(8 * radius, Canvas.BAND_ROWS);
        double[][] padded = new double[canvas.crew().workers()][width + 2 * radius];
        double[][] across =
                new double[canvas.crew().workers()][Math.multiplyExact(Math.min(rows, height) + 2 * radius, width)];
        canvas.forEach((height - 1) / rows + 1, (worker, job) -> {
            Stencils stencils = Stencils.current();
            double[] row = padded[worker];
            int from = job * rows;
            int to = Math.min(height, from + rows);
            for (int y = from - radius; y < to + radius; y++) {
                source.row(Math.min(Math.max(y, 0), height - 1), row, radius);
                Arrays.fill(row, 0, radius, row[radius]);
                Arrays.fill(row, radius + width, row.length, row[radius + width - 1]);
                stencils.weightedSum(
                        taps, 0, 1, row, 0, 1, taps.length, across[worker], (y - from + radius) * width, width);
            }
            for (int y = from; y < to; y++) {
                stencils.weightedSum(
                        taps, 0, 1, across[worker], (y - from) * width, width, taps.length, out, y * width, width);
            }
        });
    }
}
