package ilrlab.solver.newton;

/** A point and its F, once that has been evaluated. */
public final class Point {
    final double[] x;
    final double[] f;
    double square;
    double residual;

    Point(double[] x, double[] f) {
        this.x = x;
        this.f = f;
    }

    public double[] x() {
        return x;
    }

    public double[] f() {
        return f;
    }

    /** |F|². */
    public double square() {
        return square;
    }

    /** |F|. */
    public double residual() {
        return residual;
    }
}
