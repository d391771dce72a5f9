package ilrlab.chart.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;

/** Draws a figure's bar traces, or its histograms: side by side, stacked or overlaid. */
final class TwinBars {
    /** A trace's bars. {@code room} is what one has if it stands alone. */
    private record Row(TwinTrace trace, List<Value> values, double room) {}

    private record Value(double position, double size) {}

    /** In places on the axes. */
    private record Bar(double from, double to, double base, double top) {}

    /** Bars at a position pile up, and in some modes the negative ones apart from the rest. */
    private record Pile(long position, boolean negative) {}

    private static final double GAP = 0.2;

    private final TwinCanvas canvas;
    private final String mode;
    private final boolean horizontal;
    private final boolean histograms;
    private final TwinAxis along;
    private final TwinAxis up;

    private TwinBars(TwinTrace first, String mode, TwinCanvas canvas) {
        this.canvas = canvas;
        this.mode = mode.isEmpty() ? "group" : mode;
        horizontal = isHorizontal(first);
        histograms = first.is("histogram");
        along = horizontal ? canvas.y : canvas.x;
        up = horizontal ? canvas.x : canvas.y;
    }

    static void draw(List<TwinTrace> traces, String mode, TwinCanvas canvas) {
        if (traces.isEmpty()) {
            return;
        }
        TwinBars bars = new TwinBars(traces.get(0), mode, canvas);
        NoTwin.unless(
                traces.stream()
                        .allMatch(trace ->
                                isHorizontal(trace) == bars.horizontal && trace.is("histogram") == bars.histograms),
                "bars of several kinds");
        NoTwin.unless(!bars.along.isLogarithmic() && !bars.up.isCategorical(), "bars along such an axis");
        for (List<TwinTrace> together :
                mode.equals("overlay") ? traces.stream().map(List::of).toList() : List.of(traces)) {
            bars.add(
                    bars.histograms
                            ? bars.binned(together)
                            : together.stream().map(bars::row).toList());
        }
    }

    /** The least distance between sorted values that are not all but equal, or 1 if there is none. */
    static double leastGap(double[] sorted) {
        double span = sorted[sorted.length - 1] - sorted[0];
        double least = span == 0 ? 1 : span;
        double negligible = least / Math.max(sorted.length - 1, 1) / 1e4;
        double previous = sorted[0];
        for (double value : sorted) {
            if (value - previous > negligible) {
                least = Math.min(least, value - previous);
                previous = value;
            }
        }
        return least;
    }

    private static boolean isHorizontal(TwinTrace trace) {
        return trace.is("histogram")
                ? trace.items("x").isEmpty()
                : trace.text("orientation").equals("h");
    }

    private double[] positions(TwinTrace trace) {
        return along.places(trace.items(horizontal ? "y" : "x"));
    }

    private Row row(TwinTrace trace) {
        double[] positions = positions(trace);
        double[] sizes = TwinTrace.numbers(trace.items(horizontal ? "x" : "y"));
        NoTwin.unless(
                sizes.length > 0
                        && sizes.length == positions.length
                        && Arrays.stream(positions).allMatch(Double::isFinite),
                "bars without a position");
        return new Row(
                trace,
                IntStream.range(0, sizes.length)
                        .mapToObj(k -> new Value(positions[k], sizes[k]))
                        .toList(),
                1);
    }

    /** These share their bins. */
    private List<Row> binned(List<TwinTrace> traces) {
        String wanted = horizontal ? "nbinsy" : "nbinsx";
        NoTwin.unless(
                traces.stream().map(trace -> trace.text(wanted)).distinct().count() == 1
                        && traces.stream()
                                .allMatch(trace -> trace.items("x").isEmpty()
                                        || trace.items("y").isEmpty()),
                "histograms that differ in their bins, or that have both x and y");
        double[] all = traces.stream()
                .map(this::samples)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        NoTwin.unless(
                !mode.equals("overlay")
                        || along.isCategorical()
                        || Arrays.stream(all).distinct().limit(2).count() > 1,
                "an overlaid histogram of one value");
        Bins bins = along.isCategorical()
                ? Bins.ofCategories(Arrays.stream(all).max().orElse(0))
                : Bins.of(all, (int) traces.get(0).number(0, wanted));
        return traces.stream().map(trace -> filled(trace, bins)).toList();
    }

    private double[] samples(TwinTrace trace) {
        return Arrays.stream(positions(trace)).filter(Double::isFinite).toArray();
    }

    /** Without the empty bins at either end. */
    private Row filled(TwinTrace trace, Bins bins) {
        double[] heights = bins.heights(samples(trace), trace.text("histnorm"));
        int[] used = IntStream.range(0, heights.length)
                .filter(bin -> heights[bin] > 0)
                .toArray();
        NoTwin.unless(used.length > 0, "a histogram of nothing");
        int end = used[used.length - 1] + 1;
        return new Row(
                trace,
                IntStream.range(used[0], end)
                        .mapToObj(bin -> new Value(bins.centre(bin), heights[bin]))
                        .toList(),
                bins.width());
    }

    private void add(List<Row> rows) {
        double[] all = rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Value::position)
                .sorted()
                .toArray();
        double room = all[0] == all[all.length - 1] ? rows.get(0).room() : leastGap(all);
        double width = room * (histograms && !along.isCategorical() ? 1 : 1 - GAP);
        boolean sideBySide =
                mode.equals("group") && Arrays.stream(all).distinct().count() < all.length;
        int lanes = sideBySide ? rows.size() : 1;
        along.include(all[0] - room / 2, false);
        along.include(all[all.length - 1] + room / 2, false);
        Map<Pile, Double> shared = new HashMap<>();
        for (int lane = 0; lane < rows.size(); lane++) {
            Row row = rows.get(lane);
            Map<Pile, Double> piles = mode.equals("group") ? new HashMap<>() : shared;
            List<Bar> bars = new ArrayList<>();
            for (Value value : row.values()) {
                double size = value.size();
                if (!Double.isNaN(size)) {
                    Pile pile =
                            new Pile(Math.round((value.position() - all[0]) / room), size < 0 && !mode.equals("stack"));
                    double base = mode.equals("overlay") ? 0 : piles.getOrDefault(pile, 0.0);
                    piles.put(pile, base + size);
                    double from = value.position() - width / 2 + lane % lanes * width / lanes;
                    bars.add(new Bar(from, from + width / lanes, up.place(base), up.place(base + size)));
                    up.include(up.place(base + size), true);
                }
            }
            paint(row.trace(), bars);
        }
        up.startAtZero();
    }

    private void paint(TwinTrace trace, List<Bar> bars) {
        Color colour = CssColours.faded(
                trace.colour("marker", "color").orElse(trace.standardColour()), trace.opacity(1, "marker", "opacity"));
        canvas.add(trace, (graphics, pixels) -> {
            graphics.setPaint(colour);
            for (Bar bar : bars) {
                graphics.fill(
                        horizontal
                                ? pixels.box(bar.base(), bar.from(), bar.top(), bar.to())
                                : pixels.box(bar.from(), bar.base(), bar.to(), bar.top()));
            }
        });
        canvas.addKey(trace, new LegendItem(trace.name(), CssColours.faded(colour, trace.opacity(1, "opacity"))));
    }
}
