package ilrlab.method;

/** The spectral RMIL direction, for which F·d ≤ -c|F|². */
final class Mrmil {
    static final Method METHOD = Method.of("mrmil", Mrmil::direction)
            .defaults(LineSearch.PLAIN, 0.5, 1e-3, 1.8)
            .parameter("c", 1, Range.POSITIVE)
            .promising(method -> Lemmas.ofDescent(method.value("c")))
            .described(
                    "-\\left(c + \\frac{\\|y\\|}{\\|d\\|}\\right) F + \\frac{F^\\top y}{\\|d\\|^2}\\, d",
                    "Ibrahim et al., Thai J. Math. 18(1), 2020");

    private Mrmil() {}

    private static void direction(Iteration at, Coefficients next) {
        next.f(-(at.parameter("c") + at.normY() / at.normD())).d(at.fy() / at.dd());
    }
}
