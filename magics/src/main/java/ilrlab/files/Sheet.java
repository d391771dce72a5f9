package ilrlab.files;

import ilrlab.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The cells of a delimited text file, without its blank rows, its comments and its empty last cells. */
public record Sheet(List<Row> rows, char delimiter) {
    /** A row, the line of the file that it ends on, and its number of cells with the empty last ones. */
    public record Row(long line, int width, List<String> cells) {
        /** Empty past the last cell. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private static final Pattern DECLARED_DELIMITER = Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMENT = Pattern.compile("(?m)^([#%]( .*)?|```.*)$");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
    private static final int LINES_SNIFFED = 50;

    /** The delimiter is a tab, a semicolon, a bar or a comma, whichever the file uses. */
    public static Sheet parse(Path file, String text) {
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        if (declared.lookingAt()) {
            return parse(
                    file, text.substring(declared.end() - 1), declared.group(1).charAt(0));
        }
        return parse(file, text, sniff(text));
    }

    static Sheet parse(Path file, String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(COMMENT.matcher(text).replaceAll(""), format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(Sheet::trim).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(parser.getCurrentLineNumber(), record.size(), List.copyOf(cells)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " has a quotation mark that is never closed.", e);
        }
        return new Sheet(List.copyOf(rows), delimiter);
    }

    /** Takes the first delimiter that most lines have. The comma comes last, since it may be a decimal mark. */
    private static char sniff(String text) {
        List<String> lines = COMMENT.matcher(text)
                .replaceAll("")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_SNIFFED)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        for (char candidate : new char[] {'\t', ';', '|'}) {
            if (2 * lines.stream().filter(line -> line.indexOf(candidate) >= 0).count() >= Math.max(1, lines.size())) {
                return candidate;
            }
        }
        return ',';
    }

    /** The cell's value, if it is a number with a decimal point or comma. */
    public static OptionalDouble number(String cell) {
        String plain = cell.replace('−', '-');
        return NUMBER.matcher(plain).matches()
                ? OptionalDouble.of(Double.parseDouble(plain.replace(',', '.')))
                : OptionalDouble.empty();
    }

    private static String trim(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }
}
