package ilrlab.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** One curve of a chart. */
public final class Series {
    /** How the points are joined. */
    public enum Shape {
        LINE,
        LINE_AND_MARKERS,
        MARKERS,
        /** Level from each point to the next, as a distribution function is. */
        STEPS,
        /** Large markers, for points with a name of their own. */
        DOTS,
        CROSSES,
        /** Lines that break wherever a coordinate is NaN. */
        STROKES,
        /** A lightly filled polygon. */
        AREA;

        boolean hasMarkers() {
            return this == LINE_AND_MARKERS || !hasLines();
        }

        boolean hasLines() {
            return this != MARKERS && this != DOTS && this != CROSSES;
        }

        /** Whether it is a function's graph, which keeps its look when it is thinned. */
        boolean isCurve() {
            return this == LINE || this == LINE_AND_MARKERS || this == STEPS;
        }

        /** In pixels. */
        int markerSize() {
            return (this == DOTS || this == CROSSES) ? 11 : 5;
        }

        /** In pixels. */
        float lineWidth() {
            return (this == STROKES || this == AREA) ? 1.5f : 2;
        }
    }

    final String name;
    final Shape shape;
    final Pen pen;
    final double[] x;
    final double[] y;

    public Series(String name, Shape shape, Pen pen, double[] x, double[] y) {
        this.name = name;
        this.shape = shape;
        this.pen = pen;
        this.x = x.clone();
        this.y = y.clone();
    }

    Series select(IntStream points) {
        int[] kept = points.toArray();
        return new Series(
                name,
                shape,
                pen,
                Arrays.stream(kept).mapToDouble(k -> x[k]).toArray(),
                Arrays.stream(kept).mapToDouble(k -> y[k]).toArray());
    }

    /** The same curve with each step as two straight lines. */
    Series withCorners() {
        if (shape != Shape.STEPS || x.length == 0) {
            return this;
        }
        int points = 2 * x.length - 1;
        return new Series(
                name,
                Shape.LINE,
                pen,
                IntStream.range(0, points).mapToDouble(k -> x[(k + 1) / 2]).toArray(),
                IntStream.range(0, points).mapToDouble(k -> y[k / 2]).toArray());
    }

    /** About {@code most} points: both ends, and the lowest and highest of each stretch between, so no spike is lost. */
    Series thinned(int most) {
        if (x.length <= most) {
            return this;
        }
        int stretch = 2 * x.length / most + 1;
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(x.length - 1);
        for (int from = 0; from < x.length; from += stretch) {
            int lowest = from;
            int highest = from;
            for (int k = from; k < Math.min(from + stretch, x.length); k++) {
                lowest = y[k] < y[lowest] ? k : lowest;
                highest = y[k] > y[highest] ? k : highest;
            }
            kept.set(lowest);
            kept.set(highest);
        }
        return select(kept.stream());
    }
}
