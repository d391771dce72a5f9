package ilrlab.sheet;

import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a sheet that hold a vector: one column or one row, without any title, header or row numbers. */
final class VectorCells {
    static final Pattern WHOLE = Pattern.compile("[-+−]?\\d++");
    static final Sheet.Row NO_HEADER = new Sheet.Row(0, 0, List.of());

    /** A first line like this is a bad or missing number, not a header. */
    private static final Pattern NUMBER_LIKE = Pattern.compile(
            "(?iU)[-+−]?(nan|inf|infinity|∞|n/?a|<na>|null|none|missing|[-–—?]|#[a-z/0]++[!?]?|[\\d.][\\d.．,'e\\h+-]*+)");

    /** So is one like this, if a header stands above it. */
    private static final Pattern NUMBER_WITH_A_WORD =
            Pattern.compile("(?:[\\p{L}~]++\\h++)?[-+−]?\\d++[.,]\\d++(?:\\h*+\\p{L}++)?");

    private static final Pattern EMPTY_LINE = Pattern.compile("[\\h,;|\"]*+");

    private record Cell(long line, String text) {}

    private final Path file;
    private final List<Cell> cells = new ArrayList<>();
    private final boolean hasHeader;
    private final VectorText.Use use;

    private String skipped = "";

    VectorCells(Path file, String text, Sheet sheet, VectorText.Use use) {
        this.file = file;
        this.use = use;
        List<Sheet.Row> all =
                sheet.rows().stream().map(VectorCells::splitAtSpaces).toList();
        int first = headings(file, all);
        first += numbersColumns(all.get(first), all.subList(first + 1, all.size())) ? 1 : 0;
        hasHeader = first > 0;
        Sheet.Row header = hasHeader ? all.get(first - 1) : NO_HEADER;
        List<Sheet.Row> rows = all.subList(first, all.size());
        int from = hasRowNumbers(header, rows) ? 1 : 0;
        if (rows.size() == 1) {
            takeRow(header, rows.get(0), from);
        } else {
            takeColumn(rows, from);
        }
        findGaps(text, header.line(), rows);
    }

    static boolean isNumberLike(String cell) {
        return NUMBER_LIKE.matcher(cell).matches();
    }

    /** Whether the labels are 0, 1, 2, ... or 1, 2, 3, ... */
    static boolean countUp(List<String> labels) {
        int first = labels.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, labels.size()).allMatch(k -> labels.get(k).equals(Integer.toString(first + k)));
    }

    /** How many rows stand above the first that has numbers. */
    static int headings(Path file, List<Sheet.Row> rows) {
        return IntStream.range(0, rows.size())
                .filter(row -> !isHeading(rows.get(row), row == 0))
                .findFirst()
                .orElseThrow(() -> new InputException(file + " holds no numbers."));
    }

    private static boolean isHeading(Sheet.Row row, boolean first) {
        return row.cells().stream().noneMatch(VectorCells::isNumberLike)
                && (first || !NUMBER_WITH_A_WORD.matcher(row.cell(0)).matches());
    }

    /** pandas heads columns that have no names 0, 1, 2, ..., and its row numbers with nothing. */
    private static boolean numbersColumns(Sheet.Row row, List<Sheet.Row> below) {
        boolean corner = row.cell(0).isEmpty();
        List<String> labels = row.cells().subList(corner ? 1 : 0, row.cells().size());
        return !below.isEmpty()
                && labels.get(0).equals("0")
                && countUp(labels)
                && (corner ? hasRowNumbers(row, below) : labels.size() > 1 && below.size() == 1);
    }

    static boolean namesRowNumbers(String label) {
        return label.matches("(?i)[ijk]|index|row");
    }

    private static boolean hasRowNumbers(Sheet.Row header, List<Sheet.Row> rows) {
        return header.cells().size() > 1
                && (header.cell(0).isEmpty() || (rows.size() > 1 && namesRowNumbers(header.cell(0))))
                && countUp(rows.stream().map(row -> row.cell(0)).toList());
    }

    private void takeRow(Sheet.Row header, Sheet.Row row, int from) {
        // A header that has a name for each column shows where the row begins and ends.
        boolean named = header.cells().size() > 1 && header.cells().size() <= row.width();
        int start = named ? Math.min(firstFilled(header, from), firstFilled(row, from)) : firstFilled(row, from);
        int end = Math.max(row.cells().size(), named ? header.cells().size() : 0);
        IntStream.range(start, end).forEach(column -> cells.add(new Cell(row.line(), row.cell(column))));
        if (!named && (start > from || row.width() > end + 1)) {
            skipped = "the empty cells of line " + row.line();
        }
    }

    private void takeColumn(List<Sheet.Row> rows, int from) {
        int column = rows.stream().mapToInt(row -> firstFilled(row, from)).min().orElseThrow();
        for (Sheet.Row row : rows) {
            if (row.cells().size() > column + 1) {
                throw new InputException(
                        file + ", line " + row.line() + ", has " + (row.cells().size() - column) + " columns; "
                                + use.noun + " is one column or one row of numbers.");
            }
            cells.add(new Cell(row.line(), row.cell(column)));
        }
    }

    static int firstFilled(Sheet.Row row, int from) {
        return IntStream.range(from, row.cells().size())
                .filter(column -> !row.cell(column).isEmpty())
                .findFirst()
                .orElse(Math.max(from, row.cells().size()));
    }

    /** pandas saves a missing value of a single column as "", and a spreadsheet as an empty line. */
    private void findGaps(String whole, long headerLine, List<Sheet.Row> rows) {
        long first = rows.get(0).line();
        long last = rows.get(rows.size() - 1).line();
        boolean doubleSpaced = rows.size() > 2
                && IntStream.range(0, rows.size()).allMatch(k -> rows.get(k).line() == first + 2L * k);
        Iterator<String> lines = whole.lines().skip(headerLine).iterator();
        for (long line = headerLine + 1; lines.hasNext(); line++) {
            String text = lines.next();
            if (text.equals("\"\"")) {
                throw missing(line);
            }
            if (line > first
                    && line < last
                    && !doubleSpaced
                    && EMPTY_LINE.matcher(text).matches()) {
                skipped = skipped.isEmpty() ? "its empty line " + line : "its empty lines";
            }
        }
    }

    private InputException missing(long line) {
        return new InputException(
                file + ", line " + line + ", has an empty cell; " + use.noun + " needs every component.");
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

    double[] values() {
        boolean bothMarks = cells.stream().anyMatch(cell -> cell.text().contains(","))
                && cells.stream().anyMatch(cell -> cell.text().contains("."));
        return cells.stream().mapToDouble(cell -> value(cell, bothMarks)).toArray();
    }

    private double value(Cell cell, boolean bothMarks) {
        if (cell.text().isEmpty()) {
            throw missing(cell.line());
        }
        if (bothMarks && NumberStyle.readsEitherWay(cell.text())) {
            throw bad(cell, "may have decimals or thousands, since the file has both points and commas");
        }
        return (use == VectorText.Use.START ? Sheet.number(cell.text()) : datum(cell.text()))
                .orElseThrow(() -> bad(cell, "is not a finite number"));
    }

    /** With both marks in it, a number shows by itself which of them parts its thousands. */
    private static OptionalDouble datum(String text) {
        return text.contains(",") && text.contains(".")
                ? new NumberStyle(Stream.empty(), ',').read(text, false)
                : Sheet.numberOrInfinity(text);
    }

    private InputException bad(Cell cell, String fault) {
        return new InputException(
                file + ", line " + cell.line() + ": " + InputException.quote(cell.text()) + " " + fault + ".");
    }

    List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    boolean hasHeader() {
        return hasHeader;
    }

    /** A gap that was passed over, though it may be a missing value; or nothing. */
    String skipped() {
        return skipped;
    }
}
