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
    private static final Suite XIA_2025 = new Suite(
            "xia2025",
            "Xia, Ma and Li, AIMS Mathematics 10(6), 13640-13663, 2025",
            List.of(
                    nonneg("exp(x) - 1"),
                    nonneg("i/n*exp(x) - 1"),
                    new Entry("log(x+1) - x/n", "box(-1, inf)"),
                    nonneg("exp(x)^2 + 3*sin(x)*cos(x) - 1"),
                    nonneg("F[i] = 2x[i-1] + 2x + sin(x) - 1; F[n] = 2x + sin(x) - 1"),
                    nonneg("exp(x)/n - 1"),
                    nonneg("x - 2*sin(abs(x-1))")),
            List.of(5000, 10_000, 50_000, 100_000, 150_000),
            "a",
            List.of("1/2^i", "(i-1)/n", "1/i", "i/n", "1/3^i", "2", "1-i/n", "random"));

    private static final List<Suite> ALL = List.of(XIA_2025);

    private Suites() {}

    public static List<Suite> all() {
        return ALL;
    }

    public static Suite named(String name) {
        return ALL.stream()
                .filter(suite -> suite.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(
                        "suite", name, ALL.stream().map(Suite::name).toList())));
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
