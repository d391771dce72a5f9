package ilrlab.data;

import ilrlab.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One of several things in a file. It is read only if it is chosen, and reading one that is no matrix is refused. */
record Variable(String name, String description, boolean usable, Variable.Reader reader) {
    private static final int SHOWN = 20;

    interface Reader {
        Content read() throws IOException;
    }

    /** The one called {@code wanted}, which may leave out a struct's name; if that is empty, the only one of use. */
    static Content read(String file, List<Variable> all, String wanted) throws IOException {
        if (all.isEmpty()) {
            throw Faults.empty(file);
        }
        List<Variable> named = matching(all, variable -> variable.name().equals(wanted));
        if (wanted.isEmpty()) {
            named = all.size() == 1 ? all : matching(all, Variable::usable);
        } else if (named.isEmpty()) {
            named = matching(all, variable -> variable.name().endsWith("." + wanted));
        }
        if (named.size() == 1) {
            return named.get(0).reader().read();
        }
        String listed = all.stream()
                .limit(SHOWN)
                .map(variable -> variable.shownName() + " (" + variable.description() + ")")
                .collect(Collectors.joining(
                        ", ", "", all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more" : ""));
        String lacks = wanted.isEmpty() || !named.isEmpty() ? "" : " has no " + InputException.quote(wanted) + ". It";
        throw new InputException(file + lacks + " holds " + listed
                + all.stream()
                        .filter(Variable::usable)
                        .findFirst()
                        .map(example -> "; choose one, as in " + file + ":" + example.shownName() + ".")
                        .orElse("; save a matrix of real numbers."));
    }

    private static List<Variable> matching(List<Variable> all, Predicate<Variable> test) {
        return all.stream().filter(test).toList();
    }

    private String shownName() {
        return printable(name);
    }

    /** A name from a file, fit for a message. */
    static String printable(String name) {
        String quoted = InputException.quote(name);
        return quoted.substring(1, quoted.length() - 1);
    }
}
