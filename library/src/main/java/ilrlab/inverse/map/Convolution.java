package ilrlab.inverse.map;

import ilrlab.vector.Crew;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Blurs a plane, or does the transpose. It pads a copy, and filters that. One caller at a time may use it. */
final class Convolution {
    private final Plane source;
    private final Plane padded;
    private final int top;
    private final int left;
    private final boolean periodic;
    private final Crew crew;
    private final List<Filter> filters = new ArrayList<>();
    private final List<double[]> inputs = new ArrayList<>();

    /** {@code top} rows and {@code left} columns go before the source: its other end if periodic, and else zeros. */
    private Convolution(double[][] window, Plane source, Plane target, int top, int left, boolean periodic, Crew crew) {
        this.source = source;
        this.top = top;
        this.left = left;
        this.periodic = periodic;
        this.crew = crew;
        padded = target.grown(window.length - 1, window[0].length - 1);
        Plane input = padded;
        for (double[][] factor : factors(window)) {
            Filter filter = new Filter(factor, input, crew);
            filters.add(filter);
            inputs.add(new double[input.size()]);
            input = filter.target();
        }
    }

    /** From the scene to the image. The kernel's centre is entry (rows / 2, columns / 2), as in SciPy and MATLAB. */
    static Convolution blur(double[][] kernel, Plane scene, Plane image, Crew crew) {
        boolean periodic = scene.equals(image);
        int top = periodic ? (kernel.length - 1) / 2 : 0;
        int left = periodic ? (kernel[0].length - 1) / 2 : 0;
        return new Convolution(turned(kernel), scene, image, top, left, periodic, crew);
    }

    static Convolution transposed(double[][] kernel, Plane scene, Plane image, Crew crew) {
        boolean periodic = scene.equals(image);
        int top = periodic ? kernel.length / 2 : kernel.length - 1;
        int left = periodic ? kernel[0].length / 2 : kernel[0].length - 1;
        return new Convolution(kernel, image, scene, top, left, periodic, crew);
    }

    private static double[][] turned(double[][] kernel) {
        int width = kernel[0].length;
        double[][] turned = new double[kernel.length][width];
        for (int row = 0; row < kernel.length; row++) {
            double[] opposite = kernel[kernel.length - 1 - row];
            Arrays.setAll(turned[row], column -> opposite[width - 1 - column]);
        }
        return turned;
    }

    /** A row and a column if the window is their product, as a Gaussian is; else the window itself. */
    private static List<double[][]> factors(double[][] window) {
        double[] middle = window[window.length / 2];
        double centre = middle[middle.length / 2];
        double[][] column = new double[window.length][1];
        boolean separates = centre != 0 && window.length > 1 && middle.length > 1;
        for (int row = 0; row < window.length && separates; row++) {
            column[row][0] = window[row][middle.length / 2] / centre;
            for (int k = 0; k < middle.length; k++) {
                separates &= Math.abs(window[row][k] - column[row][0] * middle[k]) <= 1e-15 * Math.abs(centre);
            }
        }
        return separates ? List.of(new double[][] {middle}, column) : List.<double[][]>of(window);
    }

    void apply(double[] from, int fromAt, double[] out, int outAt) {
        padded.forEachRow(crew, (worker, row) -> pad(from, fromAt, row));
        for (int k = 0; k < filters.size(); k++) {
            boolean last = k == filters.size() - 1;
            filters.get(k).apply(inputs.get(k), last ? out : inputs.get(k + 1), last ? outAt : 0);
        }
    }

    private void pad(double[] from, int fromAt, int row) {
        int width = source.width();
        int start = fromAt + Math.floorMod(row - top, source.height()) * width;
        int at = row * padded.width();
        if (periodic) {
            for (int column = 0; column < padded.width(); ) {
                int within = Math.floorMod(column - left, width);
                int length = Math.min(width - within, padded.width() - column);
                System.arraycopy(from, start + within, inputs.get(0), at + column, length);
                column += length;
            }
        } else if (row >= top && row < top + source.height()) {
            System.arraycopy(from, start, inputs.get(0), at + left, width);
        }
    }
}
