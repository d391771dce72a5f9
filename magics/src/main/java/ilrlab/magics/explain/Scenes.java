package ilrlab.magics.explain;

import static ilrlab.magics.view.PathChart.BLACK;

import ilrlab.chart.Animation;
import ilrlab.chart.Chart;
import ilrlab.chart.LineChart;
import ilrlab.chart.Pen;
import ilrlab.chart.Series;
import ilrlab.chart.Series.Shape;
import ilrlab.magics.view.PathChart;
import ilrlab.magics.view.View;
import ilrlab.method.Loop;
import ilrlab.problem.Evaluator;
import ilrlab.solver.Explanation;
import ilrlab.solver.Explanation.Geometry;
import ilrlab.solver.Explanation.Point;
import ilrlab.solver.Explanation.Search;
import ilrlab.solver.Explanation.Step;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The animation of a solve in the plane: five or six scenes for each iteration, in a view that follows the iterates. */
final class Scenes {
    private static final int MAX_ITERATIONS = 12;

    /** The view moves in once the action has shrunk to this share of it. */
    private static final double ZOOM = 0.3;

    /** How much of an iteration has been shown. */
    private enum Phase {
        INERTIA("w"),
        DIRECTION("a"),
        SEARCH("b"),
        HYPERPLANE("c"),
        STEP("d"),
        PROJECTION("e");

        private final String letter;

        Phase(String letter) {
            this.letter = letter;
        }
    }

    private final Explanation explanation;
    private final Evaluator function;
    private final List<Animation.Frame> frames = new ArrayList<>();
    private View view;
    private List<Series> background;

    private Scenes(Explanation explanation, Evaluator function) {
        this.explanation = explanation;
        this.function = function;
        view = View.around(explanation.path());
        background = background();
    }

    static Chart of(Explanation explanation) {
        try (Evaluator function = new Evaluator(explanation.solution().problem())) {
            return new Scenes(explanation, function).animation();
        }
    }

    private Chart animation() {
        LineChart overview = PathChart.of(explanation, List.of());
        explanation.steps().stream().limit(MAX_ITERATIONS).forEach(this::add);
        return frames.isEmpty() ? overview : new Animation(overview, frames);
    }

    private List<Series> background() {
        List<Series> still = new ArrayList<>(
                PathChart.background(view, explanation.solution().problem(), function));
        if (explanation.solution().converged()) {
            Point root = new Point(
                    explanation.solution().x(0), explanation.solution().x(1));
            still.add(view.series("the root", Shape.CROSSES, BLACK, List.of(root)));
        }
        return still;
    }

    private void add(Step step) {
        Point x = explanation.path().get(step.iteration() - 1);
        Point next = explanation.path().get(step.iteration());
        if (step.geometry().isEmpty()) {
            follow(List.of(x, next));
            Geometry jump = new Geometry(x, new Point(0, 0), List.of(), new Point(0, 0), next, next);
            frame(
                    step,
                    jump,
                    Phase.PROJECTION,
                    x.equals(next)
                            ? "no step"
                            : explanation.solution().method().loop() == Loop.STEPPER
                                    ? "the step"
                                    : "an accelerated step",
                    "‖F‖ is now " + Numbers.scientific(step.residual()) + ".");
            return;
        }
        Geometry geometry = step.geometry().get();
        // A steep F puts the first trials so far out that all else would shrink to a dot.
        double near = 4 * Math.max(x.distanceTo(geometry.z()), x.distanceTo(next));
        follow(Stream.concat(
                        Stream.of(x, geometry.x(), geometry.z(), geometry.relaxed(), next),
                        geometry.trials().stream().filter(trial -> x.distanceTo(trial) <= near))
                .toList());
        narrate(step, step.search().orElseThrow(), geometry);
    }

    private void narrate(Step step, Search search, Geometry geometry) {
        boolean leans = !geometry.x().equals(explanation.path().get(step.iteration() - 1));
        if (leans) {
            frame(
                    step,
                    geometry,
                    Phase.INERTIA,
                    "the inertia",
                    "Go on along the last move to w, with α = " + Numbers.rounded(search.inertia(), 3)
                            + ". The iteration starts from there.");
        }
        frame(step, geometry, Phase.DIRECTION, "the direction", directionCaption(search));
        String rejected = search.trials() == 1
                ? "The first trial passes"
                : (search.trials() - 1) + " rejected, then a trial passes";
        frame(
                step,
                geometry,
                Phase.SEARCH,
                "the line search",
                rejected + ": z = " + (leans ? "w" : "x") + " + t d with t = " + Numbers.rounded(search.step(), 3)
                        + ".");
        String residual = "‖F‖ is now " + Numbers.scientific(step.residual()) + ".";
        if (geometry.next().equals(geometry.z())) {
            frame(step, geometry, Phase.PROJECTION, "z is the next iterate", residual);
            return;
        }
        frame(
                step,
                geometry,
                Phase.HYPERPLANE,
                "the hyperplane",
                "It runs through z, normal to F(z). If F is monotone, it parts x from every root.");
        frame(
                step,
                geometry,
                Phase.STEP,
                "the step",
                search.gamma() == 1
                        ? "Go straight to the hyperplane."
                        : "Go " + Numbers.rounded(search.gamma(), 6) + " times the way to the hyperplane.");
        boolean moved = geometry.relaxed().distanceTo(geometry.next()) > 1e-9 * view.width();
        frame(
                step,
                geometry,
                Phase.PROJECTION,
                "the projection",
                (moved ? "The nearest point of the set is the next x. " : "That point is in the set already. ")
                        + residual);
    }

    private static String directionCaption(Search search) {
        Explanation.Combination terms = search.direction();
        double[] coefficients = {terms.f(), terms.g(), terms.d(), terms.y(), terms.s(), terms.z()};
        List<String> vectors = List.of("F", "G", "(last d)", "y", "s", "Z");
        String sum = IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != 0)
                .mapToObj(k -> (coefficients[k] < 0 ? "− " : "+ ")
                        + (Math.abs(coefficients[k]) == 1 ? "" : Numbers.rounded(Math.abs(coefficients[k]), 3) + " ")
                        + vectors.get(k))
                .collect(Collectors.joining(" "));
        return "d = " + sum.replaceFirst("^(−) |^\\+ ", "$1") + (terms.withKeptVectors() ? " + kept vectors" : "")
                + (search.restarted() ? ", a restart: the method's own direction did not descend." : "");
    }

    private void follow(List<Point> action) {
        View close = View.around(action);
        if (!action.stream().allMatch(view::shows) || close.width() < ZOOM * view.width()) {
            view = close;
            background = background();
        }
    }

    private void frame(Step step, Geometry at, Phase phase, String title, String caption) {
        boolean searched = !at.trials().isEmpty();
        BiFunction<Phase, Supplier<List<Point>>, List<Point>> from =
                (first, points) -> (searched && phase.compareTo(first) >= 0) ? points.get() : List.of();
        Point iterate = explanation.path().get(step.iteration() - 1);
        boolean stepped = searched && !at.next().equals(at.z());
        List<Series> series = new ArrayList<>(background);
        series.addAll(List.of(
                view.series(
                        "earlier iterates",
                        Shape.LINE_AND_MARKERS,
                        new Pen("#777777", Pen.Dash.DOT),
                        explanation.path().subList(0, step.iteration())),
                view.series(
                        "d",
                        Shape.STROKES,
                        Pen.nth(0),
                        from.apply(
                                Phase.DIRECTION, () -> view.arrow(at.x(), withinReach(at.x(), at.direction()), 0.025))),
                view.series(
                        "rejected trials",
                        Shape.CROSSES,
                        Pen.nth(1),
                        from.apply(
                                Phase.SEARCH,
                                () -> at.trials().subList(0, at.trials().size() - 1).stream()
                                        .filter(view::shows)
                                        .toList())),
                view.series("z, accepted", Shape.DOTS, Pen.nth(2), from.apply(Phase.SEARCH, () -> List.of(at.z()))),
                view.series(
                        "hyperplane",
                        Shape.LINE,
                        Pen.nth(2).with(Pen.Dash.DASH),
                        from.apply(Phase.HYPERPLANE, () -> stepped ? view.line(at.z(), at.normal()) : List.of())),
                view.series(
                        "step",
                        Shape.STROKES,
                        Pen.nth(3).with(Pen.Dash.SOLID),
                        from.apply(Phase.STEP, () -> stepped ? view.arrow(at.x(), at.relaxed(), 0.025) : List.of())),
                view.series(
                        "projection",
                        Shape.LINE,
                        Pen.nth(4).with(Pen.Dash.DOT),
                        from.apply(Phase.PROJECTION, () -> List.of(at.relaxed(), at.next()))),
                view.series("x", Shape.DOTS, BLACK, List.of(iterate)),
                view.series(
                        "next x", Shape.DOTS, Pen.nth(4), phase == Phase.PROJECTION ? List.of(at.next()) : List.of())));
        if (explanation.solution().method().parts().hasInertia()) {
            series.add(view.series("inertia, to w", Shape.STROKES, BLACK, view.arrow(iterate, at.x(), 0.015)));
        }
        int shown = Math.min(explanation.steps().size(), MAX_ITERATIONS);
        String count = shown < explanation.steps().size() ? " of the first " + shown : " of " + shown;
        frames.add(new Animation.Frame(
                step.iteration() + phase.letter,
                new LineChart(
                        "Iteration " + step.iteration() + count + ": " + title,
                        view.across(unknowns()),
                        view.up(unknowns()),
                        series,
                        caption)));
    }

    /** x + d, or if that is far outside the view, a point on the way there. */
    private Point withinReach(Point x, Point direction) {
        return x.plus(Math.min(1, 2 * view.width() / StrictMath.hypot(direction.x1(), direction.x2())), direction);
    }

    private List<String> unknowns() {
        return explanation.solution().problem().unknowns();
    }
}
