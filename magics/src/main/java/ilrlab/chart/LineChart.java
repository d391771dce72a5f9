package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.plotly.components.Figure;

/** Curves and points on two axes. */
public final class LineChart extends Chart {
    /** A curve of more points than this is clearer without markers. */
    @Internal
    public static final int MOST_MARKERS = 60;

    private static final int MAX_POINTS = 1000;

    final Axis x;
    final Axis y;
    final List<Series> series;

    /** What a reader must know of how the data is drawn; may be empty. */
    final String note;

    private final List<Series> given;
    private final String givenNote;

    /** Points that the axes cannot show are left out, and long curves are thinned. */
    @Internal
    public LineChart(String title, Axis x, Axis y, List<Series> series, String note) {
        super(title);
        given = List.copyOf(series);
        givenNote = note;
        this.x = x;
        this.y = y;
        this.series = series.stream().map(curve -> drawable(curve, x, y)).toList();
        boolean thinned = series.stream().anyMatch(curve -> curve.shape.isCurve() && curve.x.length > MAX_POINTS);
        this.note = (note + (thinned ? " Long curves are thinned to about " + MAX_POINTS + " points." : "")).strip();
    }

    /** A copy with one more curve, whose x values are 0, 1, 2 and so on. */
    public LineChart line(String name, double[] ys) {
        return line(name, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys);
    }

    /** A copy with one more curve. */
    public LineChart line(String name, double[] xs, double[] ys) {
        return plus(name, xs.length <= MOST_MARKERS ? Series.Shape.LINE_AND_MARKERS : Series.Shape.LINE, xs, ys);
    }

    /** A copy with more points, which are not joined. */
    public LineChart points(String name, double[] xs, double[] ys) {
        return plus(name, Series.Shape.MARKERS, xs, ys);
    }

    public LineChart logX() {
        return new LineChart(title, Axis.of(x.title(), Axis.Scale.LOG), y, given, givenNote);
    }

    public LineChart logY() {
        return new LineChart(title, x, Axis.of(y.title(), Axis.Scale.LOG), given, givenNote);
    }

    /** A copy with the other chart's curves faintly beneath its own, their names ending so. */
    @Internal
    public LineChart over(LineChart earlier, String ending) {
        Stream<Series> faint = earlier.given.stream()
                .map(curve -> new Series(curve.name + ending, Series.Shape.LINE, curve.pen.faint(), curve.x, curve.y));
        return new LineChart(title, x, y, Stream.concat(faint, given.stream()).toList(), givenNote);
    }

    private LineChart plus(String name, Series.Shape shape, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new InputException(
                    InputException.quote(name) + " has " + xs.length + " values of x and " + ys.length + " of y.");
        }
        Series added = new Series(name, shape, Pen.nth(given.size()), xs, ys);
        return new LineChart(
                title, x, y, Stream.concat(given.stream(), Stream.of(added)).toList(), givenNote);
    }

    private static Series drawable(Series curve, Axis x, Axis y) {
        if (curve.shape == Series.Shape.STROKES) {
            return curve;
        }
        Series shown = curve.select(
                IntStream.range(0, curve.x.length).filter(k -> x.canShow(curve.x[k]) && y.canShow(curve.y[k])));
        return curve.shape.isCurve() ? shown.thinned(MAX_POINTS) : shown;
    }

    @Override
    JsonObject plotly() {
        return PlotlyJson.of(this);
    }

    @Override
    StaticChart still() {
        return StaticChart.of(this);
    }

    @Override
    public Figure figure() {
        return Figures.of(this);
    }

    @Override
    public String toString() {
        return super.toString() + series.stream().map(curve -> curve.name).collect(Collectors.joining(", ", " (", ")"));
    }
}
