package ilrlab.magics.command;

import ilrlab.formula.Formula;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import ilrlab.text.Lists;
import ilrlab.text.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads problems: formulas, names, applications such as {@code recover(n=1024)}, and Java values. */
final class ProblemArguments {
    private static final Pattern APPLICATION = Pattern.compile("\\s*+(?:recover|deblur)\\s*+(?:\\(.*\\)\\s*+)?");
    private static final Pattern SETTING = Pattern.compile("[a-z]++\\s*+=.*|grey|blurred");

    private static final Pattern LABELLED =
            Pattern.compile("\\s*+(\\p{L}[\\p{L}\\d_.]*+(?: \\d[\\d.]*+)?)\\s*+=\\s*+([^=;][^;]*+)");

    private static final Pattern TUPLE = Pattern.compile("(?:[Ff](?:\\([^()]*+\\))?\\s*+=\\s*+)?[(\\[](.*)[)\\]]");

    private final Arguments arguments;

    ProblemArguments(Arguments arguments) {
        this.arguments = arguments;
    }

    Problem problem(String text) {
        Object value = arguments.value(text.strip());
        return problem(text.strip(), value.equals(text.strip()) ? text : value);
    }

    List<Problem> problems(String text) {
        List<?> several = Arguments.elements(arguments.value(text));
        return several.isEmpty()
                ? List.of(perhapsLabelled(text))
                : IntStream.range(0, several.size())
                        .mapToObj(k -> problem(text + "[" + k + "]", several.get(k)))
                        .toList();
    }

    /** {@code Label=F} is a name and a problem only where it is no equation. */
    private Problem perhapsLabelled(String text) {
        try {
            return problem(text);
        } catch (InputException whole) {
            Matcher parts = LABELLED.matcher(text);
            if (!parts.matches() || isAWordOf(parts.group(1), parts.group(2))) {
                throw whole;
            }
            return problem(parts.group(2)).named(parts.group(1));
        }
    }

    private static boolean isAWordOf(String word, String text) {
        return word.equals("x") || List.of(text.split("[^\\p{L}\\d_]++", -1)).contains(word);
    }

    private Problem formula(String text) {
        try {
            return Problem.of(text, arguments.variables());
        } catch (InputException e) {
            throw slip(text)
                    .map(line -> new InputException(e.getMessage() + "\n" + line, e))
                    .orElse(e);
        }
    }

    /** What may lie behind a formula that makes no sense. A shell takes $A out of double quotes. */
    private Optional<String> slip(String text) {
        Matcher tuple = TUPLE.matcher(text.strip());
        if (tuple.matches() && Lists.split(tuple.group(1)).size() > 1) {
            return Optional.of(
                    "Write a system's equations without brackets round them, and part them with a semicolon: x + y = 1; y - x = 0.");
        }
        return text.contains("$") ? Optional.empty() : arguments.unusedData();
    }

    private Problem problem(String reference, Object value) {
        if (value instanceof String formula) {
            return application(formula).orElseGet(() -> formula(formula));
        }
        if (value instanceof Magic.Posed result) {
            return result.problem().named(reference);
        }
        if (value instanceof Lasso lasso) {
            return lasso.problem().named(reference);
        }
        if (value instanceof Recovery recovery) {
            return recovery.lasso().problem().named(reference);
        }
        if (value instanceof Deblurring deblurring) {
            return deblurring.problem().named(reference);
        }
        if (value instanceof Problem problem) {
            return problem;
        }
        if (value instanceof Formula formula) {
            return Problem.of(formula);
        }
        return Problem.of(operator(reference, value)).named(reference);
    }

    /** {@code recover(n=1024)} is the problem of {@code %recover --n 1024}, and likewise for {@code deblur}. */
    private Optional<Problem> application(String text) {
        if (!APPLICATION.matcher(text).matches()) {
            return Optional.empty();
        }
        Call call = Call.parse(text).orElseThrow();
        List<String> words = call.arguments().stream()
                .map(item -> SETTING.matcher(item).matches() ? "--" + item.replaceFirst("\\s*=\\s*", "=") : item)
                .toList();
        String name = "%" + call.key();
        Lasso lasso = call.key().equals("recover")
                ? CommandParser.filled(new RecoveryOptions(), name, words).lasso(arguments, 0, share -> {})
                : CommandParser.filled(new DeblurringOptions(), name, words)
                        .read(arguments)
                        .deblurring()
                        .lasso();
        return Optional.of(lasso.problem().named(text.strip()));
    }

    private static Operator operator(String reference, Object value) {
        if (value instanceof Operator operator) {
            return operator;
        }
        if (value instanceof DoubleUnaryOperator function) {
            return Operator.componentwise(function);
        }
        if (value instanceof Function<?, ?> function) {
            return Operator.of(onArrays(function));
        }
        throw Variables.wrongType(
                reference,
                value,
                "an Operator such as (x, out) -> { ... }, a function of a double[], a formula or a Problem");
    }

    @SuppressWarnings("unchecked") // Erased; a function of another type fails at its first call.
    private static Function<double[], double[]> onArrays(Function<?, ?> function) {
        return (Function<double[], double[]>) function;
    }
}
