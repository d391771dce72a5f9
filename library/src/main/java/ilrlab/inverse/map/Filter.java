package ilrlab.inverse.map;

import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Weighted sums over a window, at each place where the window lies wholly inside a plane. Only non-zero weights cost time. */
final class Filter {
    private final double[] weights;
    private final int[] offsets;
    private final int stride;
    private final Plane target;

    Filter(double[][] window, Plane source) {
        int width = window[0].length;
        int[] places = IntStream.range(0, window.length * width)
                .filter(at -> window[at / width][at % width] != 0)
                .toArray();
        stride = source.width();
        weights = Arrays.stream(places)
                .mapToDouble(at -> window[at / width][at % width])
                .toArray();
        offsets = Arrays.stream(places)
                .map(at -> at / width * stride + at % width)
                .toArray();
        target = source.grown(1 - window.length, 1 - width);
    }

    Plane target() {
        return target;
    }

    void apply(double[] source, double[] out, int outAt, Crew crew) {
        MatrixKernels kernels = MatrixKernels.forFilters((long) weights.length * target.size());
        int width = target.width();
        target.forEachRow(
                crew,
                (worker, row) ->
                        kernels.filter(weights, offsets, source, row * stride, out, outAt + row * width, width));
    }
}
