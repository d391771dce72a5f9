package ilrlab.method;

/** A direction that adds a multiple of the part of F along d. */
final class Jkl {
    static final Method METHOD = Method.of("jkl", Jkl::direction)
            .defaults(LineSearch.RESIDUAL, 0.55, 1e-4, 1.55)
            .parameter("c", 0.6, Range.POSITIVE)
            .promising(method -> new Lemmas(1 - method.value("c"), 1 + method.value("c")))
            .described(
                    "-F + c\\, \\frac{F^\\top d}{q}\\, d,\\quad q = d^\\top y + \\|d\\|^2 + \\max(0, -d^\\top y)",
                    "As cited by Fang et al.; follows public code");

    private Jkl() {}

    private static void direction(Iteration at, Coefficients next) {
        next.f(-1).d(at.parameter("c") * at.fd() / Pdy.denominator(at));
    }
}
