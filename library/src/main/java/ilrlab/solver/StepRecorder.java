package ilrlab.solver;

import ilrlab.solver.Explanation.Geometry;
import ilrlab.solver.Explanation.Point;
import ilrlab.solver.Explanation.Search;
import ilrlab.solver.Explanation.Step;
import ilrlab.solver.driver.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Collects an {@link Explanation} while a solve runs. */
final class StepRecorder implements Watcher {
    /** Of a longer search, the last trials are kept. */
    private static final int MAX_TRIALS = 200;

    private final List<Step> steps = new ArrayList<>();
    private final List<Point> path = new ArrayList<>();
    private @Nullable Search search;
    private Point from = new Point(0, 0);
    private Point direction = new Point(0, 0);
    private Point normal = new Point(0, 0);

    @Override
    public void searched(Search ended, double[] start, double[] along, double[] trialResidual) {
        search = ended;
        if (along.length == 2) {
            from = Point.of(start);
            direction = Point.of(along);
            normal = Point.of(trialResidual);
        }
    }

    @Override
    public void arrived(int iteration, long evaluations, double residual, double[] x) {
        Optional<Search> ended = Optional.ofNullable(search);
        search = null;
        if (iteration > Explanation.MAX_STEPS) {
            return;
        }
        if (iteration > 0 && iteration == steps.size()) {
            Step last = steps.remove(iteration - 1);
            steps.add(new Step(iteration, last.search(), last.geometry(), residual));
            path.subList(Math.min(iteration, path.size()), path.size()).clear();
        } else if (iteration > 0) {
            Optional<Geometry> geometry = ended.filter(any -> x.length == 2).map(found -> geometry(found, Point.of(x)));
            steps.add(new Step(iteration, ended, geometry, residual));
        }
        if (x.length == 2) {
            path.add(Point.of(x));
        }
    }

    private Geometry geometry(Search ended, Point next) {
        Point x = from;
        List<Point> trials = DoubleStream.iterate(ended.firstStep(), step -> step * ended.rho())
                .limit(ended.trials())
                .skip(Math.max(0, ended.trials() - MAX_TRIALS))
                .mapToObj(step -> x.plus(step, direction))
                .toList();
        Point z = trials.get(trials.size() - 1);
        double square = normal.dot(normal);
        Point relaxed = (square == 0 || next.equals(z))
                ? z
                : x.plus(ended.gamma() * (ended.step() * normal.dot(direction) / square), normal);
        return new Geometry(x, direction, trials, normal, relaxed, next);
    }

    Explanation finish(Solution solution) {
        return new Explanation(solution, steps, path);
    }
}
