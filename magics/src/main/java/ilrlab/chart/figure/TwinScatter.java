package ilrlab.chart.figure;

import ilrlab.chart.StaticChart;
import ilrlab.chart.figure.TwinCanvas.Pixels;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;

/** Draws a scatter trace: its filled area, its line and its markers. */
final class TwinScatter {
    /** On and off, in line widths of at least 3 pixels. */
    private static final Map<String, List<Integer>> DASHES = Map.of(
            "", List.of(),
            "solid", List.of(),
            "dot", List.of(1, 1),
            "dash", List.of(3, 3),
            "longdash", List.of(5, 5),
            "dashdot", List.of(3, 1, 1, 1),
            "longdashdot", List.of(5, 2, 1, 2));

    private static final double MARKER_SIZE = 6;
    private static final double BUBBLE_OPACITY = 0.7;

    private final TwinTrace trace;
    private final double[] x;
    private final double[] y;
    private final double[] bubbles;
    private final boolean hasLine;
    private final boolean hasMarkers;
    private final String fill;
    private final Color lineColour;
    private final Color markerColour;
    private final Color fillColour;
    private final BasicStroke stroke;

    private TwinScatter(TwinTrace trace, TwinCanvas canvas) {
        this.trace = trace;
        x = canvas.x.places(trace.items("x"));
        y = canvas.y.places(trace.items("y"));
        bubbles = TwinTrace.numbers(trace.items("marker", "size"));
        NoTwin.unless(x.length > 0 && x.length == y.length, "unequal numbers of x and y");
        NoTwin.unless(bubbles.length == 0 || bubbles.length == x.length, "too few or too many sizes");
        hasLine = trace.text("mode").contains("lines");
        hasMarkers = trace.text("mode").contains("markers");
        NoTwin.unless(hasLine || hasMarkers, "no mode");
        fill = trace.text("fill").replace("none", "");
        Color plain = trace.colour("marker", "color").orElse(trace.standardColour());
        lineColour = hasLine ? trace.colour("line", "color").orElse(plain) : plain;
        markerColour = CssColours.faded(
                trace.colour("marker", "color")
                        .orElse(trace.colour("line", "color").orElse(plain)),
                trace.opacity(bubbles.length == 0 ? 1 : BUBBLE_OPACITY, "marker", "opacity"));
        fillColour = trace.colour("fillcolor").orElse(CssColours.faded(new Color(lineColour.getRGB()), 0.5));
        stroke = stroke(trace);
    }

    static void draw(List<TwinTrace> traces, TwinCanvas canvas) {
        List<TwinScatter> all =
                traces.stream().map(trace -> new TwinScatter(trace, canvas)).toList();
        for (int k = 0; k < all.size(); k++) {
            TwinScatter scatter = all.get(k);
            if (k == 0 || !scatter.fillsToPrevious()) {
                scatter.addFill(null, canvas);
            }
            // An area between two traces lies beneath them both.
            if (k + 1 < all.size() && all.get(k + 1).fillsToPrevious()) {
                all.get(k + 1).addFill(scatter, canvas);
            }
            scatter.addMarks(canvas);
        }
    }

    private boolean fillsToPrevious() {
        return fill.startsWith("tonext");
    }

    private void addFill(@Nullable TwinScatter previous, TwinCanvas canvas) {
        if (fill.isEmpty()) {
            return;
        }
        NoTwin.unless(isUnbroken() && (previous == null || previous.isUnbroken()), "a filled area with gaps");
        double zeroX = canvas.x.place(0);
        double zeroY = canvas.y.place(0);
        if (previous == null && !fill.equals("toself")) {
            (fill.endsWith("x") ? canvas.x : canvas.y).startAtZero();
        }
        int last = x.length - 1;
        canvas.add(trace, (graphics, pixels) -> {
            List<Point2D> outline = corners(0, x.length, pixels);
            if (previous != null) {
                Collections.reverse(outline);
                outline.addAll(previous.corners(0, previous.x.length, pixels));
            } else if (fill.endsWith("x")) {
                outline.addAll(List.of(pixels.at(zeroX, y[last]), pixels.at(zeroX, y[0])));
            } else if (fill.endsWith("y")) {
                outline.addAll(List.of(pixels.at(x[last], zeroY), pixels.at(x[0], zeroY)));
            }
            graphics.setPaint(fillColour);
            graphics.fill(path(outline));
        });
    }

    private boolean isUnbroken() {
        return IntStream.range(0, x.length).noneMatch(this::isGap);
    }

    private boolean isGap(int k) {
        return Double.isNaN(x[k]) || Double.isNaN(y[k]);
    }

    private void addMarks(TwinCanvas canvas) {
        for (int k = 0; k < x.length; k++) {
            NoTwin.unless(!Double.isInfinite(x[k]) || !Double.isInfinite(y[k]), "a point off both log axes");
            canvas.x.include(x[k], hasMarkers);
            canvas.y.include(y[k], true);
        }
        if (hasMarkers) {
            double widest =
                    Arrays.stream(bubbles).filter(Double::isFinite).max().orElse(markerSize());
            canvas.x.leaveRoom(widest / 2 / StaticChart.WIDTH);
            canvas.y.leaveRoom(widest / 2 / StaticChart.HEIGHT);
        }
        canvas.add(trace, (graphics, pixels) -> {
            if (hasLine && stroke.getLineWidth() > 0) {
                paintLine(graphics, pixels);
            }
            if (hasMarkers) {
                paintMarkers(graphics, pixels);
            }
        });
        canvas.addKey(trace, key());
    }

    private void paintLine(Graphics2D graphics, Pixels pixels) {
        graphics.setPaint(lineColour);
        graphics.setStroke(stroke);
        int from = 0;
        for (int to = 0; to <= x.length; to++) {
            if (to == x.length || isGap(to)) {
                graphics.draw(path(corners(from, to, pixels)));
                from = to + 1;
            }
        }
    }

    private double markerSize() {
        return trace.number(MARKER_SIZE, "marker", "size");
    }

    private void paintMarkers(Graphics2D graphics, Pixels pixels) {
        double size = markerSize();
        graphics.setStroke(new BasicStroke(1));
        for (int k = 0; k < x.length; k++) {
            if (Double.isFinite(x[k]) && Double.isFinite(y[k])) {
                Shape disc = disc(pixels.at(x[k], y[k]), bubbles.length == 0 ? size : bubbles[k]);
                graphics.setPaint(markerColour);
                graphics.fill(disc);
                if (bubbles.length > 0) {
                    graphics.setPaint(CssColours.faded(Color.WHITE, BUBBLE_OPACITY));
                    graphics.draw(disc);
                }
            }
        }
    }

    private List<Point2D> corners(int from, int to, Pixels pixels) {
        String shape = hasLine ? trace.text("line", "shape") : "";
        List<Point2D> corners = new ArrayList<>();
        for (int k = from; k < to; k++) {
            if (k > from && shape.equals("hv")) {
                corners.add(pixels.at(x[k], y[k - 1]));
            } else if (k > from && shape.equals("vh")) {
                corners.add(pixels.at(x[k - 1], y[k]));
            }
            corners.add(pixels.at(x[k], y[k]));
        }
        return corners;
    }

    /** Of a run of corners within half a pixel across, only the ends, the top and the bottom can be seen. */
    private static Path2D path(List<Point2D> corners) {
        Path2D path = new Path2D.Double();
        int from = 0;
        while (from < corners.size()) {
            int top = from;
            int bottom = from;
            int to = from + 1;
            for (;
                    to < corners.size()
                            && Math.abs(corners.get(to).getX()
                                            - corners.get(from).getX())
                                    < 0.5;
                    to++) {
                top = corners.get(to).getY() < corners.get(top).getY() ? to : top;
                bottom = corners.get(to).getY() > corners.get(bottom).getY() ? to : bottom;
            }
            if (from == 0) {
                path.moveTo(corners.get(0).getX(), corners.get(0).getY());
            }
            IntStream.of(from, top, bottom, to - 1)
                    .sorted()
                    .distinct()
                    .mapToObj(corners::get)
                    .forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
            from = to;
        }
        return path;
    }

    private LegendItem key() {
        double opacity = trace.opacity(1, "opacity");
        boolean filled = !fill.isEmpty();
        Shape mark = filled ? new Rectangle2D.Double(-15, 0, 30, 6) : disc(new Point2D.Double(), MARKER_SIZE);
        LegendItem key = new LegendItem(trace.name(), CssColours.faded(filled ? fillColour : markerColour, opacity));
        key.setShape(mark);
        key.setShapeVisible(filled || hasMarkers);
        key.setLine(new Line2D.Double(-15, 0, 15, 0));
        key.setLineVisible(hasLine);
        key.setLineStroke(stroke);
        key.setLinePaint(CssColours.faded(lineColour, opacity));
        return key;
    }

    private static Shape disc(Point2D centre, double size) {
        return new Ellipse2D.Double(centre.getX() - size / 2, centre.getY() - size / 2, size, size);
    }

    private static BasicStroke stroke(TwinTrace trace) {
        float width = (float) Math.max(trace.number(2, "line", "width"), 0);
        List<Integer> pattern = DASHES.get(trace.text("line", "dash"));
        if (pattern == null) {
            throw new NoTwin("the dash " + trace.text("line", "dash"));
        }
        float[] dashes = new float[pattern.size()];
        for (int k = 0; k < dashes.length; k++) {
            dashes[k] = pattern.get(k) * Math.max(width, 3);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern.isEmpty() ? null : dashes, 0);
    }
}
