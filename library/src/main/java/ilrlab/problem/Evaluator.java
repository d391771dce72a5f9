package ilrlab.problem;

import ilrlab.text.InputException;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;

/** A problem's F, for evaluating at points of one's own. Not safe to share between threads. */
public final class Evaluator implements AutoCloseable {
    private final Sweeper sweeper;
    private final TiledFunction function;

    public Evaluator(Problem problem) {
        sweeper = new Sweeper(problem.size(), 1);
        function = problem.compile(sweeper);
    }

    /** F(x), with the bits that the solver would get. */
    public double[] at(double... x) {
        if (x.length != sweeper.size()) {
            throw new InputException("The point has " + x.length + " components, but n is " + sweeper.size() + ".");
        }
        double[] value = new double[x.length];
        function.prepareIfWhole(x, value);
        sweeper.run(tile -> function.evaluate(tile, x, 0, value), 0);
        return value;
    }

    @Override
    public void close() {
        sweeper.close();
    }
}
