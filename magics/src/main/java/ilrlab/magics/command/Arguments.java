package ilrlab.magics.command;

import ilrlab.data.DataFile;
import ilrlab.data.Entries;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.formula.Formula;
import ilrlab.formula.Grid;
import ilrlab.image.Picture;
import ilrlab.matrix.Matrix;
import ilrlab.method.Method;
import ilrlab.problem.ConvexSet;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.solver.Solution;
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
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Turns an argument's text, which may be a {@code $variable}, into the value that a command needs. */
public final class Arguments {
    private static final Pattern REFERENCE = Pattern.compile("\\$[\\p{L}_][\\p{L}\\d_]*");

    private Variables variables;
    private Sources sources = Sources.NONE;

    /** The names that {@code --data} gave, and that nothing has asked for yet. */
    private final Set<String> unused = new ConcurrentSkipListSet<>();

    private final List<Path> inputs = new ArrayList<>();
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
        unused.addAll(values.keySet());
        variables = name -> {
            unused.remove(name);
            if (inShell && values.isEmpty()) {
                throw new InputException("$" + name
                        + " names a Java variable, and there are none here; write its value, or give it a file's numbers with --data "
                        + name + "=FILE.");
            }
            return inShell || values.containsKey(name) ? Variables.of(values).value(name) : others.value(name);
        };
        sources = from;
    }

    /** A line on the data that nothing has used, if there are any. */
    Optional<String> unusedData() {
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("Nothing here uses $" + String.join(" or $", unused)
                        + " of --data. Write the $ in the formula, and in a shell put the formula in single quotes.");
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

    /** Notes a file that the command reads besides its data, and that no export may replace. */
    void protect(Path file) {
        inputs.add(file);
    }

    Stream<Path> inputs() {
        return Stream.concat(inputs.stream(), sources.files().stream());
    }

    void warn(String line) {
        warnings.accept(line);
    }

    /** The variable's value if the whole text is one, and else the text. */
    Object value(String text) {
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
        return new ProblemArguments(this).problem(text);
    }

    /** One problem, or those in a variable that holds several. */
    public List<Problem> problems(String text) {
        return new ProblemArguments(this).problems(text);
    }

    public List<Method> methods(String text) {
        return new MethodArguments(this).methods(text);
    }

    public Method oneMethod(String text) {
        return new MethodArguments(this).oneMethod(text);
    }

    /** {@code sizes} are what is known of n, which may decide how a file is read. */
    public Start start(String text, List<Integer> sizes) {
        return new StartArguments(this).start(text, sizes);
    }

    /** A number, or with % after it that share of a whole. */
    public double numberOrShare(String option, String text, DoubleSupplier whole) {
        return text.endsWith("%")
                ? number(option, text.substring(0, text.length() - 1)) / 100 * whole.getAsDouble()
                : number(option, text);
    }

    /** A variable's matrix or vector, or a data file's. {@code sizes} may decide how a table is read. */
    Matrix matrix(String option, String text, List<Integer> sizes) {
        Object value = value(text);
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        if (value instanceof double[][] rows) {
            return Matrix.of(rows);
        }
        if (!(value instanceof String || value instanceof Path || value instanceof File)) {
            return Matrix.of(new double[][] {point(text, value)}).transposed();
        }
        DataFile file = dataFile(text);
        Matrix matrix = Matrix.read(file.entries(file.content(), sizes, warnings));
        sources = sources.and(new Sources.Source(option, file, matrix.rows(), matrix.columns(), matrix.digest()));
        return matrix;
    }

    double[] vector(String option, String text, int length) {
        return point(text, matrix(option, text, List.of(length)));
    }

    static List<?> elements(Object value) {
        if (value instanceof Object[] array) {
            return List.of(array);
        }
        return value instanceof Collection<?> collection ? List.copyOf(collection) : List.of();
    }

    public ConvexSet set(String text, int n) {
        return Sets.parse(value(text) instanceof String typed ? typed : text, n, variables);
    }

    OptionalInt setSize(String text) {
        return Sets.size(value(text) instanceof String typed ? typed : text, variables);
    }

    double[] point(String reference, Object value) {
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
