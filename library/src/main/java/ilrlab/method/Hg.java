package ilrlab.method;

/** The Liu-Storey beta on the part of d across F, so that F·d = -|F|². */
final class Hg {
    static final Method METHOD = Method.of("hg", Hg::direction)
            .defaults(LineSearch.RESIDUAL, 0.4, 1e-4, 1)
            .promising(any -> Lemmas.ofDescent(1))
            .described(
                    "-F + \\frac{F^\\top y}{-G^\\top d} \\left(d - \\frac{F^\\top d}{\\|F\\|^2} F\\right)",
                    "As cited by Fang et al.; reconstructed from their counts");

    private Hg() {}

    private static void direction(Iteration at, Coefficients next) {
        double beta = at.fy() / -at.gd();
        next.f(-1 - beta * at.fd() / at.ff()).d(beta);
    }
}
