package ilrlab.method;

/**
 * The improved LS-RMIL three-term direction (equations 2.1 and 2.2 of its paper). Whatever the line search does,
 * F·d ≤ -M|F|² and M|F| ≤ |d| ≤ (1 + 1/μ + 1/μ² + ν/μ)|F|, with M = 1 - (1 + ν)²/4.
 */
final class Ilr {
    static final Method METHOD = Method.of("ilr", Ilr::direction)
            .parameter("mu", 0.02, Range.POSITIVE)
            .parameter("nu", 0.105, new Range(0, 1, true))
            .promising(Ilr::lemmas)
            .described(
                    "-F + \\left(\\frac{F^\\top y}{c} - \\frac{\\|y\\|^2 F^\\top d}{c^2}\\right) d + \\nu_k \\frac{F^\\top d}{c}\\, y,"
                            + "\\quad c = \\max(\\mu \\|d\\| \\|y\\|, -G^\\top d, \\|d\\|^2),"
                            + "\\quad \\nu_k = \\min\\left(\\nu, \\max\\left(\\frac{F^\\top (y - s)}{\\|F\\|^2}, 0\\right)\\right)",
                    "Xia, Ma and Li, AIMS Mathematics 10(6), 2025");

    private Ilr() {}

    static Lemmas lemmas(Method method) {
        double mu = method.value("mu");
        double nu = method.value("nu");
        return new Lemmas(1 - (1 + nu) * (1 + nu) / 4, 1 + 1 / mu + 1 / (mu * mu) + nu / mu);
    }

    private static void direction(Iteration at, Coefficients next) {
        double c = Math.max(at.parameter("mu") * at.normD() * at.normY(), Math.max(-at.gd(), at.dd()));
        // Dividing by c twice, not by its square, keeps a very large or very small problem in range.
        double beta = at.fy() / c - (at.yy() / c) * (at.fd() / c);
        double nu = Math.min(at.parameter("nu"), Math.max((at.fy() - at.fs()) / at.ff(), 0));
        next.f(-1).d(beta).y(nu * at.fd() / c);
    }
}
