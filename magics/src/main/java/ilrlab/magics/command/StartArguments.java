package ilrlab.magics.command;

import ilrlab.data.DataFile;
import ilrlab.files.VectorFile;
import ilrlab.problem.Start;
import ilrlab.text.InputException;
import ilrlab.text.Lists;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a start: as it is typed, from a file, or from a Java value. */
final class StartArguments {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|mat|np[yz]|mtx|gz|xlsx?)(:[^:]*)?");

    private static final Pattern BY_NAME = Pattern.compile("[\\s\\[]*+\\p{L}[\\p{L}\\d_]*+\\s*+=");

    private final Arguments arguments;

    StartArguments(Arguments arguments) {
        this.arguments = arguments;
    }

    Start start(String text, List<Integer> sizes) {
        Object value = arguments.value(text);
        if (value instanceof String typed) {
            return typedStart(typed, sizes);
        }
        if (value instanceof Path || value instanceof File) {
            return VectorFile.start(arguments.path(text), text, sizes);
        }
        if (value instanceof Start start) {
            return start;
        }
        if (value instanceof Number number) {
            return Start.constant(number.doubleValue());
        }
        return Start.of(arguments.point(text, value)).named(text);
    }

    /** Turns {@code y=2, x=1} into the list {@code [1, 2]}, and leaves any other start as it is. */
    static String inOrder(String text, List<String> unknowns) {
        if (unknowns.isEmpty() || !BY_NAME.matcher(text).lookingAt()) {
            return text;
        }
        Map<String, String> values = new HashMap<>();
        for (String item : Lists.split(text.strip().replaceFirst("^\\[(.*)]$", "$1"))) {
            String[] sides = item.split("\\s*=\\s*", 2);
            if (sides.length < 2 || !unknowns.contains(sides[0]) || values.put(sides[0], sides[1]) != null) {
                values.clear();
                break;
            }
        }
        if (values.size() < unknowns.size()) {
            throw new InputException(
                    "Give each unknown one value, as in --start " + String.join("=1,", unknowns) + "=1.");
        }
        return unknowns.stream().map(values::get).collect(Collectors.joining(", ", "[", "]"));
    }

    static boolean namesDataFile(String text) {
        return FILE_NAME.matcher(text).matches();
    }

    private Start typedStart(String text, List<Integer> sizes) {
        if (!namesDataFile(text)) {
            try {
                return Start.parse(text, arguments.variables());
            } catch (InputException e) {
                if (text.isBlank() || !DataFile.isNamedBy(text)) {
                    throw e;
                }
            }
        }
        return VectorFile.start(DataFile.named(text), text, sizes);
    }
}
