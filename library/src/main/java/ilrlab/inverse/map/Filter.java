package ilrlab.inverse.map;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Weighted sums over a window, at each place where the window lies wholly inside a plane. Only non-zero weights cost time.
 * Where its lower half mirrors the upper, the rows that share weights are added first.
 */
final class Filter {
    private static final double[] PAIR = {1, 1};

    /** Narrower rows gain less than the adding costs. */
    private static final int LEAST_FOLDED_WIDTH = 5;

    private final int height;
    private final int stride;
    private final boolean folds;
    private final double[] weights;
    private final int[] offsets;
    private final int[][] pairOffsets;
    private final double[][] foldOfWorker;
    private final Plane target;
    private final Crew crew;

    Filter(double[][] window, Plane source, Crew crew) {
        this.crew = crew;
        height = window.length;
        stride = source.width();
        int width = window[0].length;
        folds = height > 1
                && width >= LEAST_FOLDED_WIDTH
                && IntStream.range(0, height).allMatch(row -> Arrays.equals(window[row], window[height - 1 - row]));
        int rows = folds ? (height + 1) / 2 : height;
        int[] places = IntStream.range(0, rows * width)
                .filter(at -> window[at / width][at % width] != 0)
                .toArray();
        weights = Arrays.stream(places)
                .mapToDouble(at -> window[at / width][at % width])
                .toArray();
        offsets = Arrays.stream(places)
                .map(at -> at / width * stride + at % width)
                .toArray();
        pairOffsets = IntStream.range(0, height / 2)
                .mapToObj(row -> new int[] {row * stride, (height - 1 - row) * stride})
                .toArray(int[][]::new);
        foldOfWorker = new double[crew.workers()][folds ? rows * stride : 0];
        target = source.grown(1 - height, 1 - width);
    }

    Plane target() {
        return target;
    }

    void apply(double[] source, double[] out, int outAt) {
        MatrixKernels kernels = MatrixKernels.forFilters((long) weights.length * target.size());
        int width = target.width();
        target.forEachRow(crew, (worker, row) -> {
            double[] rows = folds ? folded(kernels, source, row * stride, foldOfWorker[worker]) : source;
            kernels.filter(weights, offsets, rows, folds ? 0 : row * stride, out, outAt + row * width, width);
        });
    }

    private double[] folded(MatrixKernels kernels, double[] source, int at, double[] fold) {
        for (int row = 0; row < height / 2; row++) {
            kernels.filter(PAIR, pairOffsets[row], source, at, fold, row * stride, stride);
        }
        int middle = height / 2 * stride;
        System.arraycopy(source, at + middle, fold, middle, height % 2 * stride);
        return fold;
    }
}
