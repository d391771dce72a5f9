package ilrlab.magics.tune;

import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.Heatmap;
import ilrlab.chart.LineChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.chart.Series.Shape;
import ilrlab.method.Method;
import ilrlab.study.Overall;
import ilrlab.study.Overall.Trial;
import ilrlab.study.Span;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.study.Tuning.Candidate;
import ilrlab.study.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The gain of each setting that a search tried. */
final class TuneCharts {
    private static final Pen BLACK = new Pen("#000000", Pen.Dash.SOLID);

    /** A dropped setting's gain is an estimate. */
    private record Point(Method method, double gain, boolean dropped) {}

    /** Points that are picked out. */
    private record Marks(String name, Shape shape, Pen pen, List<Point> points) {}

    private final Tuning tuning;
    private final List<Point> points;
    private final List<Marks> marks = new ArrayList<>();
    private final boolean ofSplit;
    private final String note;

    private TuneCharts(Tuning tuning, List<Point> points, boolean ofSplit) {
        this.tuning = tuning;
        this.points = points;
        this.ofSplit = ofSplit;
        note = "The gain is the cost of " + tuning.standard().method() + " over that of the setting; higher is better."
                + (points.stream().anyMatch(Point::dropped) ? " It is an estimate where the race dropped one." : "");
    }

    /** On the tuning cases, as in edition 1. */
    static Chart ofSplit(Tuning tuning) {
        Function<Candidate, Point> point = one -> new Point(one.method(), tuning.tuningGain(one), false);
        return new TuneCharts(tuning, tuning.candidates().stream().map(point).toList(), true)
                .around(point.apply(tuning.best()), "best");
    }

    static Chart overall(Tuning tuning) {
        Overall overall = tuning.overall();
        Function<Trial, Point> point = one -> new Point(one.method(), one.gain(), !overall.finished(one));
        TuneCharts charts =
                new TuneCharts(tuning, overall.trials().stream().map(point).toList(), false);
        if (tuning.search() == Tuner.Search.RACE && tuning.spans().size() == 2) {
            charts.pickOut("never dropped", one -> !one.dropped());
        } else if (tuning.search() == Tuner.Search.GRID) {
            Set<Method> chosen = tuning.validation().folds().stream()
                    .map(Validation.Fold::chosen)
                    .collect(Collectors.toSet());
            charts.pickOut("chosen by a fold", one -> chosen.contains(one.method()));
        }
        Trial best = overall.best();
        return charts.around(point.apply(best), best.method().equals(tuning.recommended()) ? "recommended" : "best");
    }

    private void pickOut(String name, Predicate<Point> chosen) {
        if (points.stream().anyMatch(chosen)) {
            marks.add(new Marks(
                    name,
                    Shape.MARKERS,
                    Pen.nth(1),
                    points.stream().filter(chosen).toList()));
        }
    }

    private Chart around(Point best, String name) {
        marks.add(new Marks(
                "as given",
                Shape.CROSSES,
                BLACK,
                List.of(new Point(tuning.standard().method(), 1, false))));
        marks.add(new Marks(name, Shape.DOTS, Pen.nth(4), List.of(best)));
        if (tuning.spans().size() == 1) {
            return curve();
        }
        return (tuning.spans().size() == 2 && !points.isEmpty()) ? heatmap() : course();
    }

    private Chart curve() {
        Span span = tuning.spans().get(0);
        double[] values = each(points, value(span));
        List<Series> series = new ArrayList<>(
                tuning.search() == Tuner.Search.RACE
                        ? raced(values)
                        : List.of(new Series(
                                ofSplit || tuning.heldOutByName() ? "tuned on" : "all the cases",
                                Shape.LINE,
                                Pen.nth(0),
                                values,
                                each(points, Point::gain))));
        if (!tuning.heldOutCases().isEmpty()
                && (ofSplit || tuning.heldOutByName())
                && tuning.search() == Tuner.Search.GRID) {
            double[] gains = tuning.candidates().stream()
                    .mapToDouble(tuning::heldOutGain)
                    .toArray();
            series.add(new Series("held out", Shape.LINE, Pen.nth(2).with(Pen.Dash.DASH), values, gains));
        }
        series.addAll(marks(value(span), Point::gain));
        return new LineChart(
                "The gain against " + span.name(), axis(span), Axis.of("gain", Axis.Scale.LINEAR), series, note);
    }

    private Chart heatmap() {
        Span across = tuning.spans().get(0);
        Span up = tuning.spans().get(1);
        double[] xs =
                Arrays.stream(each(points, value(across))).distinct().sorted().toArray();
        double[] ys = Arrays.stream(each(points, value(up))).distinct().sorted().toArray();
        double[][] gains = new double[ys.length][xs.length];
        Arrays.stream(gains).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Point cell : points) {
            gains[Arrays.binarySearch(ys, value(up).applyAsDouble(cell))][
                            Arrays.binarySearch(xs, value(across).applyAsDouble(cell))] =
                    cell.gain();
        }
        LineChart marked =
                new LineChart("The gain on " + cases(), axis(across), axis(up), marks(value(across), value(up)), note);
        return Heatmap.of(marked, xs, ys, gains, "gain");
    }

    private Chart course() {
        double[] numbers =
                IntStream.rangeClosed(1, points.size()).asDoubleStream().toArray();
        double[] gains = each(points, Point::gain);
        double[] records = gains.clone();
        for (int k = 1; k < records.length; k++) {
            records[k] = Math.max(records[k], records[k - 1]);
        }
        return new LineChart(
                "The course of the search",
                Axis.of("settings tried", Axis.Scale.COUNT),
                Axis.of("gain on " + cases(), Axis.Scale.LINEAR),
                tuning.search() == Tuner.Search.RACE
                        ? raced(numbers)
                        : List.of(
                                new Series("a setting", Shape.MARKERS, Pen.nth(0), numbers, gains),
                                new Series("best so far", Shape.STEPS, Pen.nth(1), numbers, records)),
                note);
    }

    /** {@code xs} has a place for each point. */
    private List<Series> raced(double[] xs) {
        return Stream.of(true, false)
                .map(dropped -> {
                    int[] some = IntStream.range(0, xs.length)
                            .filter(k -> points.get(k).dropped() == dropped)
                            .toArray();
                    return new Series(
                            dropped ? "dropped" : "never dropped",
                            Shape.MARKERS,
                            Pen.nth(dropped ? 0 : 1),
                            Arrays.stream(some).mapToDouble(k -> xs[k]).toArray(),
                            Arrays.stream(some)
                                    .mapToDouble(k -> points.get(k).gain())
                                    .toArray());
                })
                .toList();
    }

    private List<Series> marks(ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        return marks.stream()
                .map(some -> new Series(
                        some.name(), some.shape(), some.pen(), each(some.points(), x), each(some.points(), y)))
                .toList();
    }

    private String cases() {
        return ofSplit || tuning.heldOutByName() ? "the cases tuned on" : "all the cases";
    }

    private static Axis axis(Span span) {
        return Axis.of(span.name(), span.logarithmic() ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    }

    private static ToDoubleFunction<Point> value(Span span) {
        return point -> point.method().value(span.name());
    }

    private static double[] each(List<Point> points, ToDoubleFunction<Point> number) {
        return points.stream().mapToDouble(number).toArray();
    }
}
