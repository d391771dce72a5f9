package ilrlab.magics.view;

import ilrlab.chart.Animation;
import ilrlab.chart.Axis;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.problem.ConvexSet;
import ilrlab.problem.Evaluator;
import ilrlab.solver.Explanation.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A window on the plane, in the shape of a scene, and the shapes that depend on it. */
public record View(Point centre, double width) {
    private static final double MARGIN = 1.35;
    private static final int ARROW_COLUMNS = 17;
    private static final int ARROW_ROWS = 11;
    private static final int OUTLINE_POINTS = 30;
    private static final Point GAP = new Point(Double.NaN, Double.NaN);

    public static View around(List<Point> points) {
        DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x1).summaryStatistics();
        DoubleSummaryStatistics up = points.stream().mapToDouble(Point::x2).summaryStatistics();
        Point centre = new Point(across.getMin() / 2 + across.getMax() / 2, up.getMin() / 2 + up.getMax() / 2);
        double width =
                MARGIN * Math.max(across.getMax() - across.getMin(), Animation.ASPECT * (up.getMax() - up.getMin()));
        double size = Math.abs(centre.x1()) + Math.abs(centre.x2());
        return new View(centre, width > 1e-10 * size ? Math.min(width, 1e300) : Math.max(1, size));
    }

    public double height() {
        return width / Animation.ASPECT;
    }

    public boolean shows(Point point) {
        return Math.abs(point.x1() - centre.x1()) < 0.48 * width
                && Math.abs(point.x2() - centre.x2()) < 0.48 * height();
    }

    public Axis across(List<String> unknowns) {
        return Axis.of(unknowns.isEmpty() ? "x₁" : unknowns.get(0), Axis.Scale.LINEAR)
                .between(centre.x1() - width / 2, centre.x1() + width / 2);
    }

    public Axis up(List<String> unknowns) {
        return Axis.of(unknowns.isEmpty() ? "x₂" : unknowns.get(1), Axis.Scale.LINEAR)
                .between(centre.x2() - height() / 2, centre.x2() + height() / 2);
    }

    /** From -1 to 1 in each coordinate covers the view. */
    private Point at(double right, double up) {
        return new Point(centre.x1() + right * width / 2, centre.x2() + up * height() / 2);
    }

    /** Arrows of one length along -F, as strokes. */
    public List<Point> field(Evaluator function) {
        List<Point> strokes = new ArrayList<>();
        for (int column = 0; column < ARROW_COLUMNS; column++) {
            for (int row = 0; row < ARROW_ROWS; row++) {
                Point place = at((2.0 * column + 1) / ARROW_COLUMNS - 1, (2.0 * row + 1) / ARROW_ROWS - 1);
                valueAt(place, function).ifPresent(f -> {
                    double half = 0.3 * width / ARROW_COLUMNS / StrictMath.hypot(f.x1(), f.x2());
                    strokes.addAll(arrow(place.plus(half, f), place.plus(-half, f), 0.012));
                });
            }
        }
        return strokes;
    }

    /** The solver never went to these points, so F may well be undefined there. */
    private static Optional<Point> valueAt(Point place, Evaluator function) {
        try {
            double[] f = function.at(place.x1(), place.x2());
            return Optional.of(new Point(f[0], f[1]));
        } catch (RuntimeException undefined) {
            return Optional.empty();
        }
    }

    /** One stroke, with a head of this share of the view's width. Empty if it has no direction. */
    public List<Point> arrow(Point from, Point to, double head) {
        Point along = to.plus(-1, from);
        double scale = head * width / StrictMath.hypot(along.x1(), along.x2());
        if (!Double.isFinite(scale) || scale == 0) {
            return List.of();
        }
        scale = Math.min(scale, 0.5);
        Point neck = to.plus(-scale, along);
        Point across = new Point(-along.x2(), along.x1());
        return List.of(from, to, neck.plus(scale / 2.5, across), GAP, to, neck.plus(-scale / 2.5, across), GAP);
    }

    /** The line through the point, at right angles to the normal, from edge to edge. */
    public List<Point> line(Point through, Point normal) {
        double reach = 2 * width / StrictMath.hypot(normal.x1(), normal.x2());
        Point along = new Point(-normal.x2(), normal.x1());
        return Double.isFinite(reach) ? List.of(through.plus(-reach, along), through.plus(reach, along)) : List.of();
    }

    /** A frame round the view, projected onto the set, encloses all of the set that can be seen. */
    public List<Point> outline(ConvexSet set) {
        List<Point> outline = new ArrayList<>();
        double[][] corners = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
        for (int k = 0; k <= 4 * OUTLINE_POINTS; k++) {
            double[] from = corners[k / OUTLINE_POINTS];
            double[] to = corners[Math.min(k / OUTLINE_POINTS + 1, 4)];
            double share = (double) (k % OUTLINE_POINTS) / OUTLINE_POINTS;
            Point edge = at(1.5 * (from[0] + share * (to[0] - from[0])), 1.5 * (from[1] + share * (to[1] - from[1])));
            double[] x = {edge.x1(), edge.x2()};
            set.project(x);
            outline.add(new Point(x[0], x[1]));
        }
        return outline;
    }

    /** With no more digits than the view can show, which keeps a notebook small. */
    public Series series(String name, Series.Shape shape, Pen pen, List<Point> points) {
        int decimals = 4 - (int) Math.floor(StrictMath.log10(width));
        DoubleUnaryOperator rounded = value -> Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue()
                : Double.NaN;
        return new Series(
                name,
                shape,
                pen,
                points.stream().mapToDouble(Point::x1).map(rounded).toArray(),
                points.stream().mapToDouble(Point::x2).map(rounded).toArray());
    }
}
