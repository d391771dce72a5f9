package ilrlab.magics.command;

import ilrlab.data.Content;
import ilrlab.data.DataFile;
import ilrlab.data.Entries;
import ilrlab.matrix.Matrix;
import ilrlab.sheet.Sheet;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --data}, which gives a {@code $name} the numbers of a file. */
final class DataOption {
    static final String LABEL = "NAME=FILE[:VARIABLE]";

    private static final Pattern BINDING = Pattern.compile("\\s*+\\$?([\\p{L}_][\\p{L}\\d_]*+)\\s*+=\\s*+(.++)");
    private static final Pattern NEXT_BINDING = Pattern.compile(",(?=\\s*+[\\p{L}_][\\p{L}\\d_]*+=)");

    @Option(
            names = "--data",
            paramLabel = LABEL,
            description =
                    "Give $NAME the matrix, vector or number in a file: Matrix Market, CSV, .xlsx, .mat, .npy, .npz or"
                            + " LIBSVM (FILE:labels for its labels). Repeat it for each name.")
    private List<String> bindings = new ArrayList<>();

    boolean isEmpty() {
        return bindings.isEmpty();
    }

    /** Refuses a second binding that has no {@code --data} before it, and would pass for a part of the formula. */
    void checkStray(String word) {
        Matcher binding = BINDING.matcher(word);
        if (!isEmpty() && binding.matches() && DataFile.isNamedBy(binding.group(2))) {
            throw new InputException("Each file needs a --data of its own: --data " + MagicLine.typed(word) + ".");
        }
    }

    /** {@code typedSizes} are the values of {@code --n}, which may decide how a table is read. */
    void bind(Arguments arguments, Stream<String> typedSizes) {

        Map<String, DataFile> files = files(arguments);
        Map<String, Matrix> matrices = read(files, wholeNumbers(typedSizes), arguments::warn);
        Map<String, Object> values = new HashMap<>();
        List<Sources.Source> sources = new ArrayList<>();
        files.forEach((name, file) -> {
            Matrix matrix = Objects.requireNonNull(matrices.get(name));
            values.put(name, value(matrix));
            sources.add(new Sources.Source(name, file, matrix.rows(), matrix.columns(), matrix.digest()));
        });
        arguments.bind(values, new Sources(List.copyOf(sources)));
    }

    private Map<String, DataFile> files(Arguments arguments) {
        Map<String, DataFile> files = new LinkedHashMap<>();
        for (String text : bindings.stream().flatMap(DataOption::items).toList()) {
            Matcher binding = BINDING.matcher(text);
            if (!binding.matches()) {
                throw new InputException("--data needs a name and a file, such as A=matrix.mtx, not "
                        + InputException.quote(text) + ".");
            }
            if (files.put(binding.group(1), arguments.dataFile(binding.group(2))) != null) {
                throw new InputException("--data gives " + binding.group(1) + " twice; keep one.");
            }
        }
        return files;
    }

    /** Other options take lists, so people write one here too. But a file's name may have a comma. */
    private static Stream<String> items(String text) {
        return DataFile.isNamedBy(text.substring(text.indexOf('=') + 1))
                ? Stream.of(text)
                : NEXT_BINDING.splitAsStream(text);
    }

    private static List<Integer> wholeNumbers(Stream<String> typedSizes) {
        return typedSizes
                .flatMapToDouble(size -> Sheet.number(size.replace(',', ';')).stream())
                .mapToObj(size -> (int) size)
                .toList();
    }

    /** A table that is refused is tried again after the other files, whose sizes may decide how it reads. */
    private static Map<String, Matrix> read(Map<String, DataFile> files, List<Integer> given, Consumer<String> notes) {
        Map<String, Matrix> matrices = new HashMap<>();
        Map<String, Function<Collection<Integer>, Entries>> undecided = new LinkedHashMap<>();
        files.forEach((name, file) -> {
            Content content = file.content();
            try {
                matrices.put(name, Matrix.read(file.entries(content, given, notes)));
            } catch (InputException e) {
                if (files.size() == 1) {
                    throw e;
                }
                undecided.put(name, sizes -> file.entries(content, sizes, notes));
            }
        });
        List<Integer> sizes = Stream.concat(
                        given.stream(),
                        matrices.values().stream()
                                .flatMap(matrix -> Stream.of(matrix.rows(), matrix.columns()))
                                .filter(size -> size > 1))
                .toList();
        undecided.forEach((name, reading) -> matrices.put(name, Matrix.read(reading.apply(sizes))));
        return matrices;
    }

    private static Object value(Matrix matrix) {
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            return matrix;
        }
        double[] vector = matrix.toVector();
        return vector.length == 1 ? (Object) vector[0] : vector;
    }
}
