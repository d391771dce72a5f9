package ilrlab.method;

/** The spectral Dai-Yuan direction. */
final class Pdy {
    static final Method METHOD = Method.of("pdy", Pdy::direction)
            .defaults(LineSearch.RESIDUAL, 0.5, 1e-2, 1)
            .parameter("c", 1, Range.POSITIVE)
            .described(
                    "-\\left(c - \\frac{F^\\top d}{q}\\right) F + \\frac{\\|F\\|^2}{q}\\, d,"
                            + "\\quad q = d^\\top y + \\|d\\|^2 + \\max(0, -d^\\top y)",
                    "As cited by Fang et al. and Ibrahim et al.; follows public code");

    /** What gives the column in fang2022. */
    static final Direction AS_IN_FANG_2022 =
            (at, next) -> direction(at, next, at.dy() + at.dd() + Math.max(0, at.dy()));

    private Pdy() {}

    private static void direction(Iteration at, Coefficients next) {
        direction(at, next, denominator(at));
    }

    /** q: d·y, raised so that it is at least |d|². */
    static double denominator(Iteration at) {
        return at.dy() + at.dd() + Math.max(0, -at.dy());
    }

    private static void direction(Iteration at, Coefficients next, double q) {
        next.f(-(at.parameter("c") - at.fd() / q)).d(at.ff() / q);
    }
}
