package ilrlab.magics.command;

import ilrlab.data.DataFile;
import ilrlab.files.VectorFile;
import ilrlab.problem.Start;
import ilrlab.text.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a start: as it is typed, from a file, or from a Java value. */
final class StartArguments {
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|dat|mat|np[yz]|mtx|gz|xlsx?)(:[^:]*)?");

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
