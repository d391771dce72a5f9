package ilrlab.magics.view;

import ilrlab.chart.LineChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.chart.Series.Shape;
import ilrlab.problem.Evaluator;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Explanation.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The iterates of a solve in the plane, over the set and the directions of -F. */
public final class PathChart {
    private static final Pen GREY = new Pen("#b5b5b5", Pen.Dash.SOLID);
    public static final Pen BLACK = new Pen("#000000", Pen.Dash.SOLID);

    private PathChart() {}

    /** The {@code earlier} path, unless it is empty, is drawn faintly. */
    public static LineChart of(Explanation explanation, List<Point> earlier) {
        Problem problem = explanation.solution().problem();
        List<Point> path = explanation.path();
        // The view stays that of the earlier path while it can, so that only the path seems to move.
        View view = !earlier.isEmpty() && path.stream().allMatch(View.around(earlier)::shows)
                ? View.around(earlier)
                : View.around(Stream.concat(earlier.stream(), path.stream()).toList());
        List<Series> series = new ArrayList<>();
        try (Evaluator function = new Evaluator(problem)) {
            series.addAll(background(view, problem, function));
        }
        if (!earlier.isEmpty()) {
            series.add(
                    view.series("at first", Shape.LINE_AND_MARKERS, Pen.nth(0).faint(), earlier));
        }
        series.add(view.series("iterates", Shape.LINE_AND_MARKERS, Pen.nth(0), path));
        series.add(view.series("start", Shape.DOTS, BLACK, path.subList(0, 1)));
        series.add(view.series("end", Shape.DOTS, Pen.nth(1), path.subList(path.size() - 1, path.size())));
        return new LineChart(
                "The path of " + explanation.solution().method(),
                view.across(problem.unknowns()),
                view.up(problem.unknowns()),
                series,
                "");
    }

    public static List<Series> background(View view, Problem problem, Evaluator function) {
        return List.of(
                view.series("the set", Shape.AREA, Pen.nth(5).with(Pen.Dash.SOLID), view.outline(problem.set())),
                view.series("direction of −F", Shape.STROKES, GREY, view.field(function)));
    }
}
