package ilrlab.method;

/** The heart of a method: from inner products to the coefficients of the next direction. */
@FunctionalInterface
public interface Direction {
    /** Adds the direction's terms to {@code next}, which starts at zero. */
    void form(Iteration at, Coefficients next);
}
