package ilrlab.magics.tune;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.study.Tuning;
import ilrlab.text.Call;
import ilrlab.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words for settings and problems that the parts of a tuning's view share. */
final class Wording {
    private final Tuning tuning;

    /** The method as it was typed, if that names a variable. */
    private final Optional<Call> variable;

    Wording(Tuning tuning, Optional<Call> variable) {
        this.tuning = tuning;
        this.variable = variable;
    }

    /** As text for {@code --method}. */
    String spelling(Method method) {
        if (variable.isEmpty()) {
            return method.spelling();
        }
        Stream<String> fixed = variable.get().arguments().stream()
                .filter(argument -> tuning.spans().stream()
                        .noneMatch(span -> span.name().equalsIgnoreCase(argument.split("=", 2)[0].strip())));
        Stream<String> tuned =
                tuning.spans().stream().map(span -> span.name() + "=" + Numbers.exact(method.value(span.name())));
        return Stream.concat(fixed, tuned)
                .collect(Collectors.joining(", ", variable.get().name() + "(", ")"));
    }

    String option(Method method) {
        return "--method \"" + spelling(method) + "\"";
    }

    String costNote() {
        return "A cost is the geometric mean of the " + tuning.metric()
                + ". A run that fails, or needs over ten times as many as before, is penalised.";
    }

    /** None for the method as it was given. */
    List<String> endNotes(Method best) {
        return tuning.spans().stream()
                .filter(span -> !best.equals(tuning.standard().method())
                        && (best.value(span.name()) == span.low() || best.value(span.name()) == span.high()))
                .map(span -> "The best " + span.name() + " lies at an end of its range.")
                .toList();
    }

    static List<String> names(List<Problem> cases) {
        return cases.stream().map(Problem::name).distinct().toList();
    }

    /** A suite's name stands once. */
    static String shortNames(List<Problem> cases) {
        List<String> names = names(cases);
        return IntStream.range(0, names.size())
                .mapToObj(k -> (k > 0
                                && Suites.of(names.get(k)).isPresent()
                                && Suites.of(names.get(k)).equals(Suites.of(names.get(k - 1))))
                        ? names.get(k).substring(names.get(k).indexOf('/') + 1)
                        : names.get(k))
                .collect(Collectors.joining(", "));
    }
}
