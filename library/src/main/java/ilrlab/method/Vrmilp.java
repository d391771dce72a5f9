package ilrlab.method;

/** A variant of the RMIL direction, which ILR's paper compares with. */
final class Vrmilp {
    static final Method METHOD = Method.of("vrmilp", Vrmilp::direction)
            .defaults(LineSearch.RESIDUAL, 0.74, 1e-4, 1.4)
            .parameter("mu", 2.4, Range.POSITIVE)
            .promising(method -> new Lemmas(1 - 1 / (4 * method.value("mu")), 1 + 2 / method.value("mu")))
            .described(
                    "-F + \\frac{\\|F\\|^2 - \\frac{\\|F\\|}{\\|d\\|} F^\\top d}{\\max(\\mu\\|F\\|\\|d\\|, \\|d\\|^2)}\\, d",
                    "As cited by Xia, Ma and Li; follows public code");

    private Vrmilp() {}

    private static void direction(Iteration at, Coefficients next) {
        double numerator = at.ff() - at.normF() / at.normD() * at.fd();
        next.f(-1).d(numerator / Math.max(at.parameter("mu") * at.normF() * at.normD(), at.dd()));
    }
}
