package ilrlab.solver.driver;

/** The best iterate from which |F| has risen. While |F| only falls, it takes no memory and copies nothing. */
final class BestIterate {
    private double[] x = {};
    private double residual = Double.POSITIVE_INFINITY;

    void steppedFrom(double[] point, double before, double after) {
        if (before < after && before < residual) {
            x = x.length == 0 ? SpareVectors.take(point.length) : x;
            System.arraycopy(point, 0, x, 0, x.length);
            residual = before;
        }
    }

    /** Infinite if none is kept. */
    double residual() {
        return residual;
    }

    void copyTo(double[] point) {
        System.arraycopy(x, 0, point, 0, x.length);
    }

    void release() {
        if (x.length > 0) {
            SpareVectors.giveBack(x);
        }
    }
}
