package ilrlab.problem;

import static ilrlab.problem.Suite.Entry.nonneg;

import ilrlab.problem.Suite.Entry;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The published test suites. Their problems are formulas, so what is shown is what runs. */
public final class Suites {
    private static final String EXP_SIN_COS = "exp(x)^2 + 3*sin(x)*cos(x) - 1";
    private static final String BIDIAGONAL = "F[i] = 2x[i-1] + 2x + sin(x) - 1; F[n] = 2x + sin(x) - 1";
    private static final String LOGARITHMIC = "log(x+1) - x/n";
    private static final String NONSMOOTH = "2x - sin(abs(x))";
    private static final String TRIDIAGONAL = "x - exp(cos((x[i-1] + x + x[i+1])/(n+1)))";
    private static final String TRIGEXP_AHEAD = "3x^3 + 2x[i+1] - 5 + sin(x - x[i+1])*sin(x + x[i+1])";
    private static final String TRIGEXP_BEHIND = "4x - x[i-1]*exp(x[i-1] - x) - 3";

    private static final Suite XIA_2025 = new Suite(
            "xia2025",
            "Xia, Ma and Li, AIMS Mathematics 10(6), 13640-13663, 2025",
            List.of(
                    nonneg("exp(x) - 1"),
                    nonneg("i/n*exp(x) - 1"),
                    new Entry(LOGARITHMIC, "box(-1, inf)"),
                    nonneg(EXP_SIN_COS),
                    nonneg(BIDIAGONAL),
                    nonneg("exp(x)/n - 1"),
                    nonneg("x - 2*sin(abs(x-1))")),
            List.of(5000, 10_000, 50_000, 100_000, 150_000),
            List.of("ilr", "vrmilp", "dfprpmhs"),
            "a",
            List.of("1/2^i", "(i-1)/n", "1/i", "i/n", "1/3^i", "2", "1-i/n", "random"));

    private static final Suite FANG_2022 = new Suite(
            "fang2022",
            "Fang, Wang and Ding, A New Hybrid Conjugate Gradient Projection Method for Solving Nonlinear Monotone Equations, 2022",
            List.of(
                    nonneg("exp(x) - 2"),
                    nonneg(NONSMOOTH),
                    nonneg(LOGARITHMIC),
                    nonneg(BIDIAGONAL),
                    nonneg(TRIDIAGONAL),
                    nonneg(EXP_SIN_COS)),
            List.of(5000, 10_000, 15_000, 20_000, 30_000),
            List.of("wf", "jkl", "pdy", "hg", "residual"),
            "t",
            List.of("0.5", "1", "1.5", "2", "1/2^i", "i/n"));

    private static final Suite IBRAHIM_2020 = new Suite(
            "ibrahim2020",
            "Ibrahim et al., Thai Journal of Mathematics 18(1), 211-231, 2020",
            List.of(
                    nonneg("F[1] = exp(x) - 1; F[i] = exp(x) + x - 1"),
                    new Entry(LOGARITHMIC, "capped(-1, n)"),
                    nonneg(NONSMOOTH),
                    nonneg("exp(x) - 1"),
                    nonneg(TRIDIAGONAL),
                    new Entry("x - sin(abs(x-1))", "capped(-1, n)"),
                    nonneg("F[1] = " + TRIGEXP_AHEAD + "; F[i] = " + TRIGEXP_AHEAD + " + " + TRIGEXP_BEHIND
                            + "; F[n] = " + TRIGEXP_BEHIND)),
            List.of(1000, 5000, 10_000, 50_000, 100_000),
            List.of("mrmil", "pdy"),
            "x",
            List.of("0.1", "0.2", "0.5", "1.2", "1.5", "2", "random"));

    private static final List<Suite> ALL = List.of(XIA_2025, FANG_2022, IBRAHIM_2020);

    private Suites() {}

    public static List<Suite> all() {
        return ALL;
    }

    public static Suite named(String name) {
        return Names.constant("suite", name, ALL.toArray(Suite[]::new));
    }

    /** The suite that a problem of this name belongs to, if any. */
    public static Optional<Suite> of(String problemName) {
        return ALL.stream()
                .filter(suite -> suite.problemNames().contains(problemName))
                .findFirst();
    }

    /** The problem with a name such as {@code xia2025/p5}. */
    static Problem problem(String name) {
        Suite suite = named(name.substring(0, name.indexOf('/')));
        int index = suite.problemNames().indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("Unknown problem " + InputException.quote(name) + ". " + suite + " has p1 to p"
                    + suite.problemNames().size() + ".");
        }
        return suite.problem(index);
    }

    /** The start with a name such as {@code a2}. No two suites share a name, so any problem can use any. */
    static Optional<Start> start(String name) {
        for (Suite suite : ALL) {
            List<String> names = suite.startNames();
            String key = name.toLowerCase(Locale.ROOT);
            if (names.contains(key)) {
                return Optional.of(suite.start(names.indexOf(key)));
            }
            if (key.matches("[a-z]\\d+") && key.charAt(0) == names.get(0).charAt(0)) {
                throw new InputException("Unknown start '" + name + "'. " + suite + " has " + names.get(0) + " to "
                        + names.get(names.size() - 1) + ".");
            }
        }
        return Optional.empty();
    }
}
