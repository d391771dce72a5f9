package ilrlab.sheet;

import ilrlab.text.InputException;
import ilrlab.text.Interruption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+−]?(inf|infinity|∞)");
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

    public static Sheet parse(Path file, String text, char delimiter) {
        if (delimiter == '"') {
            throw new InputException(file + " names the quotation mark as its delimiter; save it with commas.");
        }
        String bare = withoutComments(text);
        List<Row> rows = new ArrayList<>();
        if (bare.indexOf('"') < 0 && delimiter != ' ') {
            splitPlain(bare, delimiter, rows);
        } else {
            try {
                QuotedRows.split(file, bare, delimiter, rows);
            } catch (NoClassDefFoundError e) {
                throw new InputException(
                        file
                                + " has quoted cells, which need the jar of org.apache.commons:commons-csv on the class path.",
                        e);
            }
        }
        return new Sheet(List.copyOf(rows), delimiter);
    }

    /** Makes no string for a cell, since a matrix may have millions. */
    private static void splitPlain(String text, char delimiter, List<Row> rows) {
        long line = 1;
        for (int from = 0; from < text.length(); line++) {
            int lineFeed = text.indexOf('\n', from);
            int to = lineFeed < 0 ? text.length() : lineFeed;
            add(rows, line, Cells.between(delimiter, text, from, to));
            from = to + 1;
        }
    }

    static void add(List<Row> rows, long line, List<String> cells) {
        Interruption.check();
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        if (filled > 0) {
            rows.add(new Row(line, cells.size(), filled < cells.size() ? cells.subList(0, filled) : cells));
        }
    }

    private static String withoutComments(String text) {
        return text.contains("#") || text.contains("%") || text.contains("`")
                ? COMMENT.matcher(text).replaceAll("")
                : text;
    }

    /** Takes the first delimiter that most lines have. The comma comes last, since it may be a decimal mark. */
    private static char sniff(String text) {
        List<String> lines = withoutComments(text)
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
        double value = Decimal.parse(cell);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** As {@link #number}, and also an infinity, as a bound may be. */
    public static OptionalDouble numberOrInfinity(String cell) {
        OptionalDouble number = number(cell);
        if (number.isPresent() || !INFINITY.matcher(cell).matches()) {
            return number;
        }
        return OptionalDouble.of(
                cell.startsWith("-") || cell.startsWith("−") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }

    static String trim(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }
}
