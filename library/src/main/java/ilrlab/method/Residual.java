package ilrlab.method;

/** The projection method with no memory: the baseline that a new direction must beat. */
final class Residual {
    static final Method METHOD = Method.of("residual", Residual::direction)
            .defaults(LineSearch.RESIDUAL, 0.8, 1e-5, 1.2)
            .promising(any -> new Lemmas(1, 1))
            .described("-F", "The plain projection method");

    private Residual() {}

    private static void direction(Iteration at, Coefficients next) {
        next.f(-1);
    }
}
