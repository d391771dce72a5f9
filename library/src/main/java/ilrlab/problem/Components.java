package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Lists;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;

/** A vector in a set's definition: a number for each component, or one number for all. Immutable. */
final class Components {
    private static final int LONGEST_SHOWN = 6;
    private static final Pattern WHOLE_VARIABLE = Pattern.compile("\\$([\\p{L}_][\\p{L}\\d_]*+)(?!\\s*+[\\[(])");

    /** As in MATLAB, [1 -2] has two components and [1 - 2] has one. */
    private static final Pattern GAP = Pattern.compile("(?i)(?<=[\\d.]|inf)\\s++(?=[-+−]?(?:[\\d.]|inf))");

    private final double[] values;
    private final boolean shared;
    private final String name;
    private final Description description;

    private Components(double[] values, boolean shared, String name) {
        if (values.length == 0) {
            throw new InputException("A list in a set needs at least one number.");
        }
        this.values = values;
        this.shared = shared;
        this.name = name;
        description = Description.of("components").with("values", values).with("shared", shared);
    }

    static Components all(double value) {
        return new Components(new double[] {value}, true, "");
    }

    static Components of(double[] values) {
        return new Components(values.clone(), false, "[" + values.length + " numbers]");
    }

    /** A number, a list in square brackets, an array's variable, or a formula in arrays such as {@code -$a}. */
    static Components parse(String text, int n, Variables variables) {
        if (isList(text)) {
            return of(items(text).stream()
                    .mapToDouble(item -> Formula.number(item, n, variables))
                    .toArray());
        }
        return array(text, variables)
                .map(values -> new Components(values, false, text))
                .orElseGet(() -> all(Formula.number(text, n, variables)));
    }

    /** The size that such a text fixes, which is known before n is. */
    static OptionalInt size(String text, Variables variables) {
        return isList(text)
                ? OptionalInt.of(items(text).size())
                : array(text, variables).stream()
                        .mapToInt(values -> values.length)
                        .findFirst();
    }

    static boolean isList(String text) {
        return text.startsWith("[") && text.endsWith("]");
    }

    static List<String> items(String list) {
        return Lists.split(GAP.matcher(list.substring(1, list.length() - 1).replace(';', ','))
                .replaceAll(","));
    }

    private static Optional<double[]> array(String text, Variables variables) {
        if (WHOLE_VARIABLE.matcher(text).matches()) {
            Object value = variables.value(text.substring(1));
            return value instanceof Number
                    ? Optional.empty()
                    : Optional.of(numbers(text, value).toArray());
        }
        if (WHOLE_VARIABLE
                .matcher(text)
                .results()
                .noneMatch(use -> variables.value(use.group(1)) instanceof double[])) {
            return Optional.empty();
        }
        Formula formula = Formula.sequence(text, variables);
        return formula.size().stream().mapToObj(formula::values).findFirst();
    }

    private static DoubleStream numbers(String reference, Object value) {
        if (value instanceof double[] array) {
            return Arrays.stream(array);
        }
        if (value instanceof int[] array) {
            return Arrays.stream(array).asDoubleStream();
        }
        if (value instanceof Iterable<?> items
                && StreamSupport.stream(items.spliterator(), false).allMatch(Number.class::isInstance)) {
            return StreamSupport.stream(items.spliterator(), false).mapToDouble(item -> ((Number) item).doubleValue());
        }
        throw Variables.wrongType(reference, value, "a number, a double[] or a list of numbers");
    }

    static Components rebuilt(Description description) {
        double[] values = description.array("values");
        return new Components(values, description.flag("shared"), "[" + values.length + " numbers]");
    }

    Description description() {
        return description;
    }

    double get(int index) {
        return values[shared ? 0 : index];
    }

    /** Empty for one number. */
    OptionalInt size() {
        return shared ? OptionalInt.empty() : OptionalInt.of(values.length);
    }

    /** The greatest size of a component, or NaN if one is. */
    double largest() {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    String label() {
        if (shared) {
            return Numbers.exact(values[0]);
        }
        return values.length > LONGEST_SHOWN
                ? name
                : Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(", ", "[", "]"));
    }

    /** The symbol stands for a vector that is too long to show. */
    String latex(String symbol) {
        if (shared) {
            return Latex.number(values[0]);
        }
        return values.length > LONGEST_SHOWN
                ? symbol
                : Arrays.stream(values).mapToObj(Latex::number).collect(Collectors.joining(",\\ ", "(", ")"));
    }
}
