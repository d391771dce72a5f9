package ilrlab.method;

import java.util.function.ToDoubleFunction;

/** The classical conjugate gradient betas, with ILR's line search. They promise no descent, so the loop may restart. */
final class Classical {
    static final Method FR = of("fr", at -> at.ff() / at.gg(), "\\|F\\|^2", "\\|G\\|^2", "Fletcher and Reeves");
    static final Method PRP = of("prp", at -> at.fy() / at.gg(), "F^\\top y", "\\|G\\|^2", "Polak, Ribière and Polyak");
    static final Method HS = of("hs", at -> at.fy() / at.dy(), "F^\\top y", "d^\\top y", "Hestenes and Stiefel");
    static final Method DY = of("dy", at -> at.ff() / at.dy(), "\\|F\\|^2", "d^\\top y", "Dai and Yuan");
    static final Method LS = of("ls", at -> at.fy() / -at.gd(), "F^\\top y", "-G^\\top d", "Liu and Storey");
    static final Method CD =
            of("cd", at -> at.ff() / -at.gd(), "\\|F\\|^2", "-G^\\top d", "Fletcher's conjugate descent");
    static final Method RMIL =
            of("rmil", at -> at.fy() / at.dd(), "F^\\top y", "\\|d\\|^2", "Rivaie, Mamat, June and Mohd");

    private Classical() {}

    private static Method of(
            String name, ToDoubleFunction<Iteration> beta, String numerator, String denominator, String source) {
        return Method.of(name, beta).described("-F + \\frac{" + numerator + "}{" + denominator + "}\\, d", source);
    }
}
