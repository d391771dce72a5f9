package ilrlab.method;

/** A blend of the three-term PRP and modified HS directions, for which F·d = -|F|². */
final class Dfprpmhs {
    static final Method METHOD = Method.of("dfprpmhs", Dfprpmhs::direction)
            .defaults(LineSearch.BLEND, 0.8, 1e-4, 1.2)
            .promising(any -> Lemmas.ofDescent(1))
            .described(
                    "-F + \\left(\\frac{1 - \\lambda}{\\|G\\|^2} + \\frac{\\lambda}{q}\\right)"
                            + "\\left((F^\\top y)\\, d - (F^\\top d)\\, y\\right),\\quad \\lambda = \\frac{1}{(2k + 5)^2},"
                            + "\\quad q = d^\\top y + \\|d\\|^2 + \\max(0, -d^\\top y)",
                    "As cited by Xia, Ma and Li; reconstructed from their counts");

    /** What gives the column in xia2025. It need not descend. */
    static final Direction AS_IN_XIA_2025 = (at, next) -> direction(at, next, at.ff());

    private Dfprpmhs() {}

    private static void direction(Iteration at, Coefficients next) {
        direction(at, next, at.gg());
    }

    private static void direction(Iteration at, Coefficients next, double prpDenominator) {
        double root = 2.0 * at.number() + 5;
        double lambda = 1 / (root * root);
        double q = Pdy.denominator(at);
        next.f(-1);
        next.d((1 - lambda) * at.fy() / prpDenominator).y(-(1 - lambda) * at.fd() / at.gg());
        next.d(lambda * at.fy() / q).y(-lambda * at.fd() / q);
    }
}
