package ilrlab.method;

/** Fang, Wang and Ding's hybrid: a convex combination of two betas, weighted to meet the conjugacy condition. */
final class Wf {
    static final Method METHOD = Method.of("wf", Wf::direction)
            .defaults(LineSearch.CAPPED, 0.5, 1e-4, 1.5)
            .parameter("mu", 3, Range.POSITIVE)
            .promising(method -> new Lemmas(1 - 1 / method.value("mu"), 1 + 1 / method.value("mu")))
            .described(
                    "-F + \\left((1 - \\varphi)\\beta_1 + \\varphi\\beta_2\\right) d,\\quad w = y + \\|G\\| s,"
                            + "\\quad \\beta_1 = \\frac{F^\\top w}{\\max(\\|G\\|^2, \\mu\\|d\\|\\|w\\|)},"
                            + "\\quad \\beta_2 = \\frac{\\|F\\|^2}{\\mu(\\|d\\|^2 + \\|F\\|^2)},"
                            + "\\quad \\varphi = P_{[0,1]}\\left[\\frac{\\beta_1 d^\\top y - F^\\top y}{(\\beta_1 - \\beta_2) d^\\top y}\\right]",
                    "Fang, Wang and Ding, 2022");

    private Wf() {}

    private static void direction(Iteration at, Coefficients next) {
        double mu = at.parameter("mu");
        // w = y + |G| s
        double fw = at.fy() + at.normG() * at.fs();
        double normW = Math.sqrt(Math.max(0, at.yy() + 2 * at.normG() * at.ys() + at.gg() * at.ss()));
        double beta1 = fw / Math.max(at.gg(), mu * at.normD() * normW);
        double beta2 = at.ff() / (mu * (at.dd() + at.ff()));
        double denominator = (beta1 - beta2) * at.dy();
        double phi = denominator == 0 ? 0 : Math.min(Math.max((beta1 * at.dy() - at.fy()) / denominator, 0), 1);
        next.f(-1).d((1 - phi) * beta1 + phi * beta2);
    }
}
