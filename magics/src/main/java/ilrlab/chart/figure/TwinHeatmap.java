package ilrlab.chart.figure;

import ilrlab.chart.Axis;
import ilrlab.chart.Shades;
import ilrlab.display.Json;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a heatmap trace, in Plotly's default colours. */
final class TwinHeatmap {
    private static final List<Double> STOPS = List.of(0.0, 0.35, 0.5, 0.6, 0.7, 1.0);
    private static final List<String> COLOURS =
            List.of("#050aac", "#6a89f7", "#bebebe", "#dcaa84", "#e6915a", "#b20a1c");

    private TwinHeatmap() {}

    static Shades draw(TwinTrace trace, TwinCanvas canvas) {
        double[] across = edges(canvas.x.places(trace.items("x")), canvas.x);
        double[] up = edges(canvas.y.places(trace.items("y")), canvas.y);
        double[][] values = trace.items("z").stream()
                .map(row -> TwinTrace.numbers(Json.items(row)))
                .toArray(double[][]::new);
        NoTwin.unless(
                values.length == up.length - 1
                        && Arrays.stream(values).allMatch(row -> row.length == across.length - 1),
                "not one x for each column and one y for each row");
        DoubleSummaryStatistics range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        NoTwin.unless(range.getCount() > 0, "a heatmap of nothing");
        double spare = range.getMin() == range.getMax() ? 0.5 : 0;
        Shades shades = new Shades(
                Axis.of("", Axis.Scale.LINEAR).between(range.getMin() - spare, range.getMax() + spare), STOPS, COLOURS);
        NoTwin.unless(shades.getLowerBound() < shades.getUpperBound(), "values too large to tell apart");
        canvas.add(trace, (graphics, pixels) -> {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            for (int row = 0; row < values.length; row++) {
                for (int column = 0; column < values[row].length; column++) {
                    if (!Double.isNaN(values[row][column])) {
                        graphics.setPaint(shades.getPaint(values[row][column]));
                        graphics.fill(pixels.box(across[column], up[row], across[column + 1], up[row + 1]));
                    }
                }
            }
        });
        return shades;
    }

    /** Halfway between the centres, and as far again at the ends. */
    private static double[] edges(double[] centres, TwinAxis axis) {
        int cells = centres.length;
        NoTwin.unless(
                cells > (axis.isLogarithmic() ? 1 : 0)
                        && Arrays.stream(centres).allMatch(Double::isFinite)
                        && IntStream.range(1, cells)
                                .allMatch(k ->
                                        Math.signum(centres[k] - centres[k - 1]) * Math.signum(centres[1] - centres[0])
                                                > 0),
                "cells out of order");
        double[] edges = new double[cells + 1];
        for (int k = 1; k < cells; k++) {
            edges[k] = (centres[k - 1] + centres[k]) / 2;
        }
        edges[0] = cells == 1 ? centres[0] - 0.5 : 2 * centres[0] - edges[1];
        edges[cells] = 2 * centres[cells - 1] - edges[cells - 1];
        axis.include(edges[0], false);
        axis.include(edges[cells], false);
        return edges;
    }
}
