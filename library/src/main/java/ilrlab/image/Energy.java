package ilrlab.image;

import ilrlab.image.plane.Canvas;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;

/**
 * The gradient of a convex f over whole channels, one after the other in one vector. It is 0 at every clean sample, so
 * no method ever moves one.
 */
interface Energy {
    /** Writes F(u) to out, with the canvas's threads. */
    void gradient(double[] u, double[] out, Canvas canvas);

    /** The problem F = 0 from {@code start}, which the solve overwrites. */
    default Problem problem(double[] start, Canvas canvas) {
        return Problem.ofTiled("a restoration", sweeper -> new TiledFunction() {
                    private final Canvas solversCanvas = canvas.on(sweeper.crew());

                    @Override
                    public int reach() {
                        return WHOLE;
                    }

                    @Override
                    public void prepare(double[] x, double[] out) {
                        gradient(x, out, solversCanvas);
                    }

                    @Override
                    public void evaluate(Tile tile, double[] x, int origin, double[] out) {}
                })
                .from(Start.consuming(start));
    }
}
