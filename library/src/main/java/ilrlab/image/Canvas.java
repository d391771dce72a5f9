package ilrlab.image;

import ilrlab.vector.Crew;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;

/** An image's shape and the threads that work on it. Work is cut by rows, in a way that no thread count can show in. */
record Canvas(int width, int height, Crew crew) {
    /** Work on the rows from {@code from} up to {@code to}. */
    @FunctionalInterface
    interface Band {
        void run(int worker, int from, int to);
    }

    /** The models' constants are for grey levels from 0 to this. */
    static final double WHITE = 255;

    static final int BAND_ROWS = 16;

    int pixels() {
        return width * height;
    }

    Canvas on(Crew other) {
        return new Canvas(width, height, other);
    }

    void forBands(Band band) {
        forEach(
                (height - 1) / BAND_ROWS + 1,
                (worker, index) -> band.run(worker, index * BAND_ROWS, Math.min(height, (index + 1) * BAND_ROWS)));
    }

    /** Throws {@link CancellationException} soon after the calling thread is interrupted. */
    void forEach(int jobs, Crew.Job job) {
        Thread caller = Thread.currentThread();
        crew.runAll(jobs, (worker, index) -> {
            if (!caller.isInterrupted()) {
                job.run(worker, index);
            }
        });
        checkInterrupt();
    }

    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The restoration was interrupted");
        }
    }

    /** A sum over the rows, taken in their order. */
    double sumOverRows(IntToDoubleFunction row) {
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
}
