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
}
