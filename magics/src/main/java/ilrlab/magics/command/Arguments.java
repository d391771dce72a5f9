package ilrlab.magics.command;

import ilrlab.data.DataFile;
import ilrlab.data.Entries;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.files.VectorFile;
import ilrlab.formula.Formula;
import ilrlab.formula.Grid;
import ilrlab.image.Picture;
import ilrlab.matrix.Matrix;
import ilrlab.method.Direction;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.ConvexSet;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.solver.Solution;
import ilrlab.text.Call;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Lists;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns an argument's text, which may be a {@code $variable}, into the value that a command needs. */
public final class Arguments {
    private static final Pattern REFERENCE = Pattern.compile("\\$[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|mat|np[yz]|mtx|gz|xlsx?)(:[^:]*)?");

    private Variables variables;
    private Sources sources = Sources.NONE;

    private final Consumer<String> warnings;

    public Arguments(Variables variables) {
        this(variables, warning -> {});
    }

    Arguments(Variables variables, Consumer<String> warnings) {
        this.warnings = warnings;
        this.variables = variables;
    }

    /** From here on these names go before the host's variables. */
    void bind(Map<String, Object> values, Sources from) {
        Variables others = variables;
        boolean inShell = others.equals(Variables.NONE);
        variables = name -> {
            if (inShell && values.isEmpty()) {
                throw new InputException("$" + name
                        + " names a Java variable, and there are none here; write its value, or give it a file's numbers with --data "
                        + name + "=FILE.");
            }
            return inShell || values.containsKey(name) ? Variables.of(values).value(name) : others.value(name);
        };
        sources = from;
    }

    public Variables variables() {
        return variables;
    }

    /** A copy with the same data files, in which {@code $names} have other values. */
    public Arguments with(UnaryOperator<Variables> change) {
        Arguments copy = new Arguments(change.apply(variables), warning -> {});
        copy.sources = sources;
        return copy;
    }

    /** The data files that have been bound. */
    public Sources sources() {
        return sources;
    }

    void warn(String line) {
        warnings.accept(line);
    }

    /** The variable's value if the whole text is one, and else the text. */
    private Object value(String text) {
        return REFERENCE.matcher(text).matches() ? variables.value(text.substring(1)) : text;
    }

    public double number(String option, String text) {
        try {
            return Formula.number(text, variables);
        } catch (InputException e) {
            throw text.contains("$")
                    ? e
                    : new InputException(option + " needs a number, not " + InputException.quote(text) + ".", e);
        }
    }

    /** The text itself, or that of the variable which it names. */
    public String text(String text) {
        if (value(text) instanceof String held) {
            return held;
        }
        throw Variables.wrongType(text, value(text), "text");
    }

    /** The items of lists, each of which may be a variable that holds text. */
    public List<String> items(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Lists.split(value(list) instanceof String text ? text : list).stream())
                .toList();
    }

    /** The numbers in lists, whose items may be arrays. */
    public List<Double> numbers(String option, List<String> lists) {
        return items(lists).stream()
                .flatMapToDouble(item -> {
                    Object value = value(item);
                    return (value instanceof String || value instanceof Number)
                            ? DoubleStream.of(number(option, item))
                            : Arrays.stream(point(item, value));
                })
                .boxed()
                .toList();
    }

    public int whole(String option, String text, int least, int most) {
        return whole(option, number(option, text), least, most);
    }

    public static int whole(String option, double value, int least, int most) {
        if (value != Math.rint(value) || value < least || value > most) {
            throw new InputException(option + " must be a whole number from " + least + " to " + most + ", not "
                    + Numbers.exact(value) + ".");
        }
        return (int) value;
    }

    /** {@code --n}: a number, or a grid. */
    Problem sized(Problem problem, String text) {
        return grid(text)
                .map(grid -> problem.grid(grid.rows(), grid.columns()))
                .orElseGet(() -> problem.size(whole("--n", text, 1, Problem.MAX_SIZE)));
    }

    Optional<Grid> grid(String text) {
        Object value = value(text);
        return value instanceof Grid grid
                ? Optional.of(grid)
                : value instanceof String typed ? Grid.parse(typed) : Optional.empty();
    }

    public long seed(String text) {
        return whole("--seed", text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int edition(String text) {
        return Edition.checked(whole("The edition", text, Edition.FIRST, Short.MAX_VALUE));
    }

    public int threads(String text) {
        return text.equalsIgnoreCase("all") ? Integer.MAX_VALUE : whole("--threads", text, 1, Integer.MAX_VALUE);
    }

    public ImageFiles.Source image(String text) {
        Object value = value(text);
        if (value instanceof String name) {
            return ImageFiles.open(name);
        }
        if (value instanceof Path || value instanceof File) {
            return ImageFiles.open(path(text));
        }
        if (value instanceof BufferedImage image) {
            return new ImageFiles.Source(Pictures.of(image), "", false);
        }
        if (value instanceof Picture picture) {
            return new ImageFiles.Source(picture, "", false);
        }
        throw Variables.wrongType(text, value, "a BufferedImage or a file's name");
    }

    public Path path(String text) {
        Object value = value(text);
        if (value instanceof Path || value instanceof File || value instanceof String) {
            return FileNames.path(value.toString());
        }
        throw Variables.wrongType(text, value, "a file's name");
    }

    /** A file's name, with {@code :VARIABLE} after it if wanted. */
    public DataFile dataFile(String text) {
        return value(text) instanceof String name ? DataFile.named(name) : DataFile.of(path(text));
    }

    public Problem problem(String text) {
        Object value = value(text.strip());
        return problem(text.strip(), value.equals(text.strip()) ? text : value);
    }

    /** One problem, or those in a variable that holds several. */
    public List<Problem> problems(String text) {
        List<?> several = elements(value(text));
        return several.isEmpty()
                ? List.of(problem(text))
                : IntStream.range(0, several.size())
                        .mapToObj(k -> problem(text + "[" + k + "]", several.get(k)))
                        .toList();
    }

    private static List<?> elements(Object value) {
        if (value instanceof Object[] array) {
            return List.of(array);
        }
        return value instanceof Collection<?> collection ? List.copyOf(collection) : List.of();
    }

    private Problem problem(String reference, Object value) {
        if (value instanceof String formula) {
            return Problem.of(formula, variables);
        }
        if (value instanceof Problem problem) {
            return problem;
        }
        if (value instanceof Formula formula) {
            return Problem.of(formula);
        }
        return Problem.of(operator(reference, value)).named(reference);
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

    public ConvexSet set(String text, int n) {
        return Sets.parse(value(text) instanceof String typed ? typed : text, n, variables);
    }

    OptionalInt setSize(String text) {
        return Sets.size(value(text) instanceof String typed ? typed : text, variables);
    }

    public List<Method> methods(String text) {
        List<Method> methods = new ArrayList<>();
        for (String item : items(List.of(text))) {
            List<?> several = elements(value(item));
            if (item.equalsIgnoreCase("all")) {
                methods.addAll(Methods.all());
            } else if (several.isEmpty()) {
                methods.add(method(item));
            }
            several.forEach(element -> methods.add(Methods.parse(item, name -> element)));
        }
        if (methods.isEmpty()) {
            throw new InputException("--method needs a name. Choose from " + String.join(", ", Methods.names()) + ".");
        }
        return methods;
    }

    public Method oneMethod(String text) {
        List<Method> methods = methods(text);
        if (methods.size() > 1) {
            throw new InputException("--method takes one method here, not " + methods.size() + ".");
        }
        return methods.get(0);
    }

    private Method method(String text) {
        String name = Call.parse(text).map(Call::name).orElse("");
        if (Methods.known().stream().noneMatch(name::equalsIgnoreCase) && holdsMethod(name)) {
            throw new InputException("Unknown method '" + name + "'. Did you mean your variable, '$" + name + "'?");
        }
        Method method = Methods.parse(text, variables);
        // A cell has shown these when it defined the method.
        if (text.toLowerCase(Locale.ROOT).contains(".method")) {
            method.parts().notes().forEach(note -> warnings.accept(method.name() + ": " + note));
        }
        return method;
    }

    private boolean holdsMethod(String name) {
        try {
            return variables.value(name) instanceof Method || variables.value(name) instanceof Direction;
        } catch (InputException noSuchVariable) {
            return false;
        }
    }

    /** {@code sizes} are what is known of n, which may decide how a file is read. */
    public Start start(String text, List<Integer> sizes) {
        Object value = value(text);
        if (value instanceof String typed) {
            return typedStart(typed, sizes);
        }
        if (value instanceof Path || value instanceof File) {
            return VectorFile.start(path(text), text, sizes);
        }
        if (value instanceof Start start) {
            return start;
        }
        if (value instanceof Number number) {
            return Start.constant(number.doubleValue());
        }
        return Start.of(point(text, value)).named(text);
    }

    static boolean namesDataFile(String text) {
        return FILE_NAME.matcher(text).matches();
    }

    private Start typedStart(String text, List<Integer> sizes) {
        if (!namesDataFile(text)) {
            try {
                return Start.parse(text, variables);
            } catch (InputException e) {
                if (text.isBlank() || !DataFile.isNamedBy(text)) {
                    throw e;
                }
            }
        }
        return VectorFile.start(DataFile.named(text), text, sizes);
    }

    private double[] point(String reference, Object value) {
        if (value instanceof double[] point) {
            return point;
        }
        if (value instanceof Matrix matrix) {
            if (matrix.rows() > 1 && matrix.columns() > 1) {
                throw new InputException(reference + " is " + Entries.size(matrix.rows(), matrix.columns())
                        + ", but here it must be one column or one row.");
            }
            return matrix.toVector();
        }
        if (value instanceof int[] point) {
            return Arrays.stream(point).asDoubleStream().toArray();
        }
        if (value instanceof Solution solution) {
            return solution.x();
        }
        if (value instanceof Magic.Point result) {
            return result.x();
        }
        if (value instanceof Iterable<?> items) {
            DoubleStream.Builder point = DoubleStream.builder();
            items.forEach(item -> point.add(item instanceof Number number ? number.doubleValue() : Double.NaN));
            return point.build().toArray();
        }
        throw Variables.wrongType(reference, value, "a double[], a number or an earlier result");
    }
}
