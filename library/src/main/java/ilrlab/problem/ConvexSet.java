package ilrlab.problem;

/** A closed convex set, given by its projection. {@link Sets} has the usual ones; a lambda gives any other. */
@FunctionalInterface
public interface ConvexSet {
    /** The relative error allowed in a sum or a norm that decides membership. */
    double ROUNDING = 1e-12;

    /** Replaces x with the nearest point of the set. */
    void project(double[] x);

    /** Whether x is in the set, to rounding. */
    default boolean contains(double[] x) {
        double[] projected = x.clone();
        project(projected);
        double largest = 0;
        double moved = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
            moved = Math.max(moved, Math.abs(projected[i] - x[i]));
        }
        return moved <= ROUNDING * largest;
    }

    /** The set as it would be typed. */
    default String label() {
        return "a Java projection";
    }

    /** The condition on x as LaTeX. */
    default String latex() {
        return "x \\in C";
    }
}
