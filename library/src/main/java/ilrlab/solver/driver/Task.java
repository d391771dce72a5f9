package ilrlab.solver.driver;

import ilrlab.method.Method;
import ilrlab.problem.ConvexSet;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.function.Supplier;

/** What a stepper is given: F, compiled for the sweeper's threads; the set; new copies of the start; the options; and where to report. */
public record Task(
        Sweeper sweeper,
        TiledFunction function,
        ConvexSet set,
        Supplier<double[]> start,
        Settings settings,
        Tally tally) {
    public Method method() {
        return settings.method;
    }

    /** Sets {@code f} to F at x, without counting that, and returns F·F. The sweeper's sum 1 is then F·x. */
    public double evaluate(double[] x, double[] f) {
        function.prepareIfWhole(x, f);
        sweeper.run(
                tile -> {
                    function.evaluate(tile, x, 0, f);
                    tile.kernels().squareAndDot(f, x, tile.from(), tile.length(), tile.lanes());
                },
                2);
        return sweeper.sum(0);
    }
}
