package ilrlab.problem;

import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;
import java.util.Arrays;

/** A user's operator as the solver sees it, guarded against the two slips that would give a wrong answer silently. */
final class JavaFunction implements TiledFunction {
    private final Operator operator;
    private final double[] argument;

    JavaFunction(Operator operator, int n) {
        this.operator = operator;
        argument = new double[n];
    }

    @Override
    public int reach() {
        return WHOLE;
    }

    @Override
    public void prepare(double[] x, double[] out) {
        // An operator that changes x must not change the iterate, and a component that it forgets must not be a root.
        System.arraycopy(x, 0, argument, 0, argument.length);
        Arrays.fill(out, Double.NaN);
        operator.apply(argument, out);
    }

    @Override
    public void evaluate(Tile tile, double[] x, int origin, double[] out) {}
}
