package ilrlab.files;

import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a vector saved as one column or one row of numbers, below any title or header. */
public final class VectorFile {
    private static final Pattern COMMA_PAIR = Pattern.compile("([-+−]?\\d++),\\d++(?:[eE][-+]?\\d++)?");

    /** A first line like this is a bad number, not a header. */
    private static final Pattern NUMBER_LIKE =
            Pattern.compile("(?iU)[-+−]?(nan|inf|infinity|n/a|#[a-z/0]++[!?]?|[\\d.][\\d.．,'e\\h+-]*+)");

    /** So is one like this, if a header stands above it. */
    private static final Pattern NUMBER_WITH_A_WORD =
            Pattern.compile("(?:[\\p{L}~]++\\h++)?[-+−]?\\d++[.,]\\d++(?:\\h*+\\p{L}++)?");

    private VectorFile() {}

    public static double[] read(Path file) {
        String text = TextFiles.read(file);
        Sheet sheet = hasDecimalCommas(file, text) ? Sheet.parse(file, text, ';') : Sheet.parse(file, text);
        List<Sheet.Row> rows = sheet.rows().stream()
                .map(VectorFile::splitAtSpaces)
                .dropWhile(
                        row -> isHeading(row, row.line() == sheet.rows().get(0).line()))
                .toList();
        if (rows.isEmpty()) {
            throw new InputException(file + " holds no numbers.");
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (Sheet.Row row : rows) {
            List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
            if (rows.size() > 1 && cells.size() > 1) {
                throw new InputException(file + ", line " + row.line() + ", has " + cells.size()
                        + " columns; a start is one column or one row of numbers.");
            }
            for (String cell : cells) {
                values.add(Sheet.number(cell)
                        .orElseThrow(() -> new InputException(file + ", line " + row.line() + ": "
                                + InputException.quote(cell) + " is not a finite number.")));
            }
        }
        return values.build().toArray();
    }

    private static boolean isHeading(Sheet.Row row, boolean first) {
        return row.cells().stream().noneMatch(NUMBER_LIKE.asMatchPredicate())
                && (first || !NUMBER_WITH_A_WORD.matcher(row.cell(0)).matches());
    }

    /** A single column has no delimiter to tell that 0,5 is one number. */
    private static boolean hasDecimalCommas(Path file, String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        List<String> data = lines.stream()
                .dropWhile(line -> !NUMBER_LIKE.matcher(line).matches())
                .toList();
        int headerLines = lines.size() - data.size();
        boolean headerHasColumns = headerLines > 0
                && lines.get(headerLines - 1)
                        .replaceAll("\"[^\"]*\"|\\([^)]*\\)", "")
                        .contains(",");
        if (data.size() < 2
                || headerHasColumns
                || !data.stream().allMatch(line -> Sheet.number(line).isPresent() && !line.endsWith(","))) {
            return false;
        }
        IntPredicate numberedFrom = first -> IntStream.range(0, data.size()).allMatch(row -> {
            Matcher pair = COMMA_PAIR.matcher(data.get(row));
            return pair.matches() && pair.group(1).equals(Integer.toString(first + row));
        });
        if (headerLines == 0 && (numberedFrom.test(0) || numberedFrom.test(1))) {
            throw new InputException(
                    file + ": " + InputException.quote(data.get(0))
                            + " may be a row number and a value, or a number with a decimal comma; save one column, with decimal points.");
        }
        return true;
    }

    /** MATLAB and NumPy part numbers with spaces. */
    private static Sheet.Row splitAtSpaces(Sheet.Row row) {
        if (row.cells().size() > 1 || row.cell(0).indexOf(' ') < 0) {
            return row;
        }
        List<String> words = List.of(row.cell(0).split(" +", -1));
        return words.stream().allMatch(word -> Sheet.number(word).isPresent())
                ? new Sheet.Row(row.line(), words.size(), words)
                : row;
    }
}
