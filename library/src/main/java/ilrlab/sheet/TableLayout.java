package ilrlab.sheet;

import ilrlab.text.InputException;
import ilrlab.text.Interruption;
import ilrlab.text.Names;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the numbers of a table are: below any title and header, and to the right of any row names or numbers. */
final class TableLayout {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|sum)s?:?");
    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("[-+−]?\\d++[.,]0");
    private static final int WORDS_SAMPLED = 9;
    private static final int NAMES_SHOWN = 50;

    private final Path file;
    private final Collection<Integer> sizes;
    private final Sheet.Row header;
    private final List<Sheet.Row> rows;

    /** The empty columns at the left. */
    private final int margin;

    private final boolean spaced;

    TableLayout(Path file, Sheet sheet, Collection<Integer> sizes, Consumer<String> notes) {
        this.file = file;
        this.sizes = sizes;
        List<Sheet.Row> all =
                sheet.rows().stream().map(TableLayout::splitIfNumbers).toList();
        int first = VectorCells.headings(file, all);
        List<Sheet.Row> body = all.subList(first, all.size());
        margin = body.stream()
                .mapToInt(row -> VectorCells.firstFilled(row, 0))
                .min()
                .orElseThrow();
        boolean named = first > 0 && all.get(first - 1).cells().size() > 1;
        int top = !named && isNumberedHeader(body.get(0), body.subList(1, body.size())) ? first + 1 : first;
        Sheet.Row last = all.get(all.size() - 1);
        boolean totalled =
                all.size() > top + 1 && TOTAL.matcher(last.cell(margin)).matches();
        if (totalled) {
            notes.accept(file + " is read without the totals on line " + last.line() + ".");
        }
        rows = all.subList(top, all.size() - (totalled ? 1 : 0));
        spaced = sheet.rows().get(top).cells().size() < rows.get(0).cells().size();
        header = top == 0 ? VectorCells.NO_HEADER : spaced ? splitAtSpaces(all.get(top - 1)) : all.get(top - 1);
    }

    /** MATLAB, NumPy and R part numbers with spaces. */
    private static Sheet.Row splitIfNumbers(Sheet.Row row) {
        Interruption.check();
        Sheet.Row words = splitAtSpaces(row);
        int sampled = Math.min(words.width(), WORDS_SAMPLED);
        return words.cells().size() > row.cells().size()
                        && 2
                                        * words.cells().stream()
                                                .limit(sampled)
                                                .filter(VectorCells::isNumberLike)
                                                .count()
                                > sampled
                ? words
                : row;
    }

    private static Sheet.Row splitAtSpaces(Sheet.Row row) {
        String line = row.cell(0);
        if (row.cells().size() > 1 || line.indexOf(' ') < 0) {
            return row;
        }
        Cells words = Cells.between(' ', line, 0, line.length());
        return new Sheet.Row(row.line(), words.size(), words);
    }

    /** pandas heads columns that have no names 0, 1, 2, ..., and the row names with nothing. */
    private boolean isNumberedHeader(Sheet.Row row, List<Sheet.Row> below) {
        boolean corner = row.cell(margin).isEmpty();
        List<String> labels =
                row.cells().subList(corner ? margin + 1 : margin, row.cells().size());
        if (below.isEmpty()) {
            return false;
        }
        if (corner) {
            return VectorCells.countUp(labels) || isText(below, margin);
        }
        return labels.size() > 1
                && labels.get(0).equals("0")
                && VectorCells.countUp(labels)
                && isHeaderRatherThanRow(row, labels.size(), below);
    }

    private boolean isHeaderRatherThanRow(Sheet.Row row, int columns, List<Sheet.Row> below) {
        boolean square = below.size() + 1 == columns;
        // Nobody writes whole numbers in two ways, or in the first row alone.
        if (anyCell(below, WHOLE_WITH_DECIMALS) || (!anyCell(below, VectorCells.WHOLE) && !(square && columns == 2))) {
            return true;
        }
        if (square) {
            return false;
        }
        if (sizes.contains(below.size()) != sizes.contains(below.size() + 1)) {
            return sizes.contains(below.size());
        }
        throw new InputException(file + " has " + below.size() + " × " + columns + " numbers if line " + row.line()
                + " is the header that pandas writes, and else " + (below.size() + 1) + " × " + columns
                + "; head the columns with names, such as a,b.");
    }

    private static boolean anyCell(List<Sheet.Row> rows, Pattern pattern) {
        return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(pattern.asMatchPredicate());
    }

    /** Whether the column has words or dates, and nothing that may stand for a number. */
    private static boolean isText(List<Sheet.Row> some, int column) {
        Supplier<Stream<String>> filled =
                () -> some.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
        return filled.get().findAny().isPresent() && filled.get().allMatch(TableLayout::isText);
    }

    private static boolean isText(String cell) {
        return DATE.matcher(cell).matches()
                || (Character.isLetter(cell.charAt(0)) && !VectorCells.isNumberLike(cell) && !isTruth(cell));
    }

    static boolean isTruth(String cell) {
        return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
    }

    List<Sheet.Row> rows() {
        return rows;
    }

    /** The column after the last. A header counts, since a column may be missing from every row. */
    int end() {
        int end = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        return header.cells().size() <= rows.get(0).width()
                ? Math.max(end, header.cells().size())
                : end;
    }

    /** The columns of numbers. {@code notes} is told of any other that is not the first. */
    int[] numberColumns(Consumer<String> notes) {
        Map<Boolean, List<Integer>> byText = IntStream.range(hasRowLabels() ? margin + 1 : margin, end())
                .boxed()
                .collect(Collectors.partitioningBy(column -> isText(rows, column)));
        byText.getOrDefault(true, List.of()).stream()
                .filter(column -> column > margin)
                .limit(NAMES_SHOWN)
                .forEach(column -> notes.accept(file + " is read without column " + (column + 1) + ", which is text."));
        int[] columns = byText.getOrDefault(false, List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        if (columns.length == 0) {
            throw new InputException(file + " holds no numbers.");
        }
        return columns;
    }

    /** Whether it is one column with nothing beside it. */
    boolean isLoneColumn() {
        return end() == margin + 1;
    }

    private boolean hasRowLabels() {
        String corner = header.cell(margin);
        boolean namesTheRest = header.cells().size() == end()
                && header.cells().stream().skip(margin + 1L).noneMatch(String::isEmpty);
        return (namesTheRest && (corner.isEmpty() || corner.equals("Unnamed: 0")))
                || (((rows.size() > 1 && VectorCells.namesRowNumbers(corner)) || lacksCorner())
                        && VectorCells.countUp(
                                rows.stream().map(row -> row.cell(margin)).toList()));
    }

    /** R's write.table leaves out the cell above the row names. */
    private boolean lacksCorner() {
        // Between spaces, only its quotation marks tell it from a title.
        return header.width() > 1
                && header.width() == end() - 1
                && (!spaced || header.cell(1).startsWith("\""));
    }

    /** The column that has this name in the header. */
    int column(String name) {
        List<String> names = header.cells().stream()
                .map(label -> label.replace("\"", "").replace('\n', ' '))
                .toList();
        if (names.isEmpty()) {
            throw new InputException(file + " has no header to name a column " + InputException.quote(name)
                    + "; give the file's name alone.");
        }
        if (!names.contains(name)) {
            throw new InputException(file + ": "
                    + Names.unknown(
                            "column",
                            name,
                            names.stream()
                                    .filter(label -> !label.isEmpty())
                                    .limit(NAMES_SHOWN)
                                    .toList()));
        }
        if (names.indexOf(name) != names.lastIndexOf(name)) {
            throw new InputException(file + " has two columns called " + InputException.quote(name) + "; rename one.");
        }
        return names.indexOf(name) + (lacksCorner() && hasRowLabels() ? 1 : 0);
    }
}
