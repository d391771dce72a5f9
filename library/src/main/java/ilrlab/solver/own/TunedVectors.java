package ilrlab.solver.own;

import ilrlab.linear.Vectors;
import ilrlab.problem.Box;
import ilrlab.solver.driver.Task;
import ilrlab.stepper.Space;
import ilrlab.text.InputException;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;

/** The vector operations of a {@link Space}, each one pass. */
abstract class TunedVectors implements Space {
    /** Too short to move any number. A step of 0 would make NaN of an infinite one. */
    private static final double NO_STEP = 0x1p-60;

    final Task task;
    private final Sweeper sweeper;
    private final Vectors vectors;
    private final double[][] windows;

    TunedVectors(Task task) {
        this.task = task;
        sweeper = task.sweeper();
        vectors = new Vectors(sweeper);
        windows = new double[sweeper.workers()][Tile.MAX_LENGTH];
    }

    @Override
    public int size() {
        return sweeper.size();
    }

    @Override
    public void project(double[] point) {
        if (task.set() instanceof Box box) {
            run(
                    tile -> tile.kernels()
                            .clampedStep(
                                    point, NO_STEP, point, box.low(), box.high(), point, tile.from(), tile.length()),
                    0,
                    point);
        } else {
            task.set().project(checked(point));
        }
    }

    @Override
    public void combine(double[] out, double p, double[] a, double q, double[] b) {
        vectors.combine(checked(out), p, checked(a), q, checked(b));
    }

    @Override
    public void scale(double[] out, double p, double[] a) {
        vectors.scale(checked(out), p, checked(a));
    }

    @Override
    public double dot(double[] a, double[] b) {
        return vectors.dot(checked(a), checked(b));
    }

    @Override
    public double distance(double[] a, double[] b) {
        run(
                tile -> {
                    double[] difference = windows[tile.worker()];
                    tile.kernels()
                            .combine(
                                    1,
                                    a,
                                    tile.from(),
                                    -1,
                                    b,
                                    tile.from(),
                                    Kernels.NO_SHIFT,
                                    difference,
                                    0,
                                    tile.length());
                    tile.kernels().squareAndDot(difference, difference, 0, tile.length(), tile.lanes());
                },
                2,
                a,
                b);
        return Math.sqrt(sweeper.sum(0));
    }

    final void run(Sweeper.Pass pass, int sums, double[]... vectors) {
        for (double[] vector : vectors) {
            checked(vector);
        }
        sweeper.run(pass, sums);
    }

    final double[] checked(double[] vector) {
        if (vector.length != size()) {
            throw new InputException(
                    "The stepper gave a vector of " + vector.length + " components, but n is " + size() + ".");
        }
        return vector;
    }
}
