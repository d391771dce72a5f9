package ilrlab.image.plane;

import ilrlab.text.Internal;
import ilrlab.vector.Crew;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** An image's shape and the threads that work on it. Work is cut by rows, in a way that no thread count can show in. */
@Internal
public record Canvas(int width, int height, Crew crew) {
    /** Work on the rows from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Band {
        void run(int worker, int from, int to);
    }

    /** The models' constants are for grey levels from 0 to this. */
    public static final double WHITE = 255;

    public static final int BAND_ROWS = 16;

    private static final int TILE = 32;

    public int pixels() {
        return width * height;
    }

    public Canvas on(Crew other) {
        return new Canvas(width, height, other);
    }

    public void forBands(Band band) {
        forEach(
                (height - 1) / BAND_ROWS + 1,
                (worker, index) -> band.run(worker, index * BAND_ROWS, Math.min(height, (index + 1) * BAND_ROWS)));
    }

    /** Throws {@link CancellationException} soon after the calling thread is interrupted. */
    public void forEach(int jobs, Crew.Job job) {
        Thread caller = Thread.currentThread();
        crew.runAll(jobs, (worker, index) -> {
            if (!caller.isInterrupted()) {
                job.run(worker, index);
            }
        });
        checkInterrupt();
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The restoration was interrupted");
        }
    }

    /** A sum over the rows, taken in their order. */
    public double sumOverRows(IntToDoubleFunction row) {
        double[] sums = new double[height];
        forBands((worker, from, to) -> {
            for (int y = from; y < to; y++) {
                sums[y] = row.applyAsDouble(y);
            }
        });
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    /** The share of the pixels that pass the test, in each whole tile of 32 x 32. */
    public double[] sharesByTile(IntPredicate test) {
        int tileWidth = Math.min(TILE, width);
        int tileHeight = Math.min(TILE, height);
        int across = width / tileWidth;
        double[] shares = new double[across * (height / tileHeight)];
        Arrays.setAll(shares, tile -> {
            int count = 0;
            for (int row = 0; row < tileHeight; row++) {
                int first = (tile / across * tileHeight + row) * width + tile % across * tileWidth;
                for (int pixel = first; pixel < first + tileWidth; pixel++) {
                    count += test.test(pixel) ? 1 : 0;
                }
            }
            return (double) count / (tileWidth * tileHeight);
        });
        return shares;
    }

    /** Sorts them. */
    public static double median(double[] shares) {
        Arrays.sort(shares);
        return (shares[shares.length / 2] + shares[(shares.length - 1) / 2]) / 2;
    }
}
