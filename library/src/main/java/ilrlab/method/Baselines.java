package ilrlab.method;

import ilrlab.baseline.AndersonMixing;
import ilrlab.baseline.DfSane;
import ilrlab.baseline.ForwardSteps;
import ilrlab.baseline.GoldenRatio;
import ilrlab.baseline.Nesterov;
import ilrlab.baseline.NewtonKrylov;
import java.util.List;
import java.util.Optional;

/** The baselines that are steppers, with their parameters and sources. */
final class Baselines {
    private static final Range COUNT = new Range(1, 1000, true);
    private static final String FORWARD =
            ",\\quad z = P[x - \\lambda F],\\quad \\lambda \\|F(z) - F\\| \\le \\theta \\|z - x\\|";

    private Baselines() {}

    static Optional<Method> named(String name) {
        Method method = switch (name) {
            case "extragradient" ->
                backtracking(Method.stepping(name, ForwardSteps::extragradient), 0.5, 0.7)
                        .described("x^+ = P[x - \\lambda F(z)]" + FORWARD, "Korpelevich, 1976, with backtracking");
            case "tseng" ->
                backtracking(Method.stepping(name, ForwardSteps::tseng), 0.7, 0.9)
                        .described(
                                "x^+ = P[z - \\lambda (F(z) - F)]" + FORWARD, "Tseng's forward-backward-forward, 2000");
            case "golden" ->
                Method.stepping(name, GoldenRatio::new)
                        .parameter("phi", 1.5, Range.between(1, 1.62))
                        .described(
                                "x^+ = P[\\bar x - \\lambda F],\\quad \\bar x = \\frac{(\\varphi - 1) x + \\bar x}{\\varphi}",
                                "Malitsky's adaptive golden ratio, 2020");
            case "nesterov" ->
                Method.stepping(name, Nesterov::new)
                        .parameter("eta", 1, Range.POSITIVE)
                        .described(
                                "x^+ = P[y - \\lambda F(y)],\\quad y^+ = P\\left[x^+ + \\frac{t - 1}{t^+} (x^+ - x)\\right]",
                                "Nesterov, 1983, with the restarts of O'Donoghue and Candès, 2015");
            case "dfsane" ->
                Method.stepping(name, DfSane::new)
                        .parameter("memory", 10, COUNT)
                        .described(
                                "x^+ = P[x \\mp t \\sigma F],\\quad \\sigma = \\frac{s^\\top s}{s^\\top y}",
                                "La Cruz, Martínez and Raydan, 2006");
            case "anderson" ->
                Method.stepping(name, AndersonMixing::new)
                        .parameter("depth", 5, COUNT)
                        .parameter("beta", 1, Range.POSITIVE)
                        .described(
                                "x^+ = P\\left[x - \\beta F - \\sum_j c_j (s_j - \\beta y_j)\\right],"
                                        + "\\quad c = \\arg\\min \\left\\|F - \\sum_j c_j y_j\\right\\|",
                                "Anderson, 1965, as in Walker and Ni, 2011");
            case "newtonkrylov" ->
                Method.stepping(name, NewtonKrylov::new)
                        .parameter("depth", 40, COUNT)
                        .described(
                                "x^+ = P[x + t p],\\quad \\|F + J p\\| \\le \\eta_k \\|F\\|",
                                "Jacobian-free Newton-GMRES");
            default -> null;
        };
        return Optional.ofNullable(method).map(found -> found.typed("", List.of()));
    }

    private static Method backtracking(Method method, double rho, double theta) {
        return method.parameter("eta", 1, Range.POSITIVE)
                .parameter("rho", rho, Range.between(0, 1))
                .parameter("theta", theta, Range.between(0, 1))
                .parameter("growth", 1.5, new Range(1, Double.POSITIVE_INFINITY, true));
    }
}
