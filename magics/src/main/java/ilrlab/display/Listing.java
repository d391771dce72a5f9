package ilrlab.display;

import ilrlab.latex.PrintedListing;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table to show, with notes beneath it. It holds text only and is made without Tablesaw, which takes most of a second
 * to load; {@link Tables} converts in both directions.
 */
public final class Listing implements Displayable {
    /** How a column's values are written. */
    public enum Kind {
        TEXT,
        COUNT,
        /** Six significant digits. */
        NUMBER,
        /** Three significant digits, as suits a time or a ratio. */
        ROUGH,
        FOUR_DIGITS,
        /** A fraction, as a percentage. */
        SHARE,
        RESIDUAL;

        /** A missing value is empty. */
        public String write(@Nullable Object value) {
            if (this == TEXT || !(value instanceof Number number)) {
                return value == null ? "" : value.toString();
            }
            double real = number.doubleValue();
            return switch (this) {
                case COUNT -> Long.toString(number.longValue());
                case RESIDUAL -> Numbers.scientific(real);
                // Short of all, a share never rounds up to 100%.
                case SHARE -> Numbers.rounded(100 * (real < 1 ? Math.min(real, 0.999) : real), 3) + "%";
                case ROUGH -> Numbers.rounded(Math.abs(real) >= 100 ? Math.rint(real) : real, 3);
                case FOUR_DIGITS -> Numbers.rounded(real, 4);
                default -> Numbers.rounded(real, 6);
            };
        }
    }

    /** A column; {@code cells} gives the value in a row, or null where it is missing. */
    public record Column(String name, Kind kind, IntFunction<@Nullable Object> cells) {}

    private static final int MAX_ROWS = 60;
    private static final int ROWS_AT_EACH_END = 10;
    private static final int MAX_COLUMNS = 40;
    private static final int MAX_CELL_LENGTH = 200;
    private static final int GAP = -1;

    private final String title;
    private final int rows;
    private final List<Column> columns;
    private final List<String> notes;
    private final int maxRows;

    /** What a page shows in the place of the table until it is clicked; empty if the table is open. */
    private final String fold;

    public Listing(String title, int rows, List<Column> columns, List<String> notes) {
        this(title, rows, columns, notes, MAX_ROWS, "");
    }

    private Listing(String title, int rows, List<Column> columns, List<String> notes, int maxRows, String fold) {
        this.fold = fold;
        this.maxRows = maxRows;
        this.title = title;
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.notes = List.copyOf(notes);
    }

    /** Notes with no table. */
    public static Listing ofNotes(List<String> notes) {
        return new Listing("", 0, List.of(), notes);
    }

    /** A copy with these notes in the place of its own. */
    public Listing withNotes(List<String> others) {
        return new Listing(title, rows, columns, others, maxRows, fold);
    }

    /** A column with a cell for each item. */
    public static <T> Column column(String name, Kind kind, List<T> items, Function<T, @Nullable Object> cell) {
        return new Column(name, kind, row -> cell.apply(items.get(row)));
    }

    /** A copy that shows every row. */
    public Listing uncut() {
        return new Listing(title, rows, columns, notes, rows, fold);
    }

    /** A copy that a page folds away behind one line, which has this name. Its text stays whole. */
    public Listing folded(String name) {
        return new Listing(title, rows, columns, notes, maxRows, name + " (" + rows + (rows == 1 ? " row)" : " rows)"));
    }

    /** A copy without the columns that have nothing in them. */
    public Listing withoutEmptyColumns() {
        List<Column> filled = columns.stream()
                .filter(column -> rows == 0
                        || IntStream.range(0, rows)
                                .anyMatch(row -> !column.kind()
                                        .write(column.cells().apply(row))
                                        .isEmpty()))
                .toList();
        return new Listing(title, rows, filled, notes, maxRows, fold);
    }

    public String title() {
        return title;
    }

    public int rows() {
        return rows;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> notes() {
        return notes;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                columns.stream().anyMatch(Listing::isTimed)
                        ? output().timed(() -> withoutTimes().output())
                        : output());
    }

    private Output output() {
        return new Output(plain(), bundle -> {
            bundle.addProperty(Output.HTML, html());
            // For a PDF. A page prefers the HTML.
            bundle.addProperty(Output.LATEX, new PrintedListing(shownCells(), this::isText).latex(title, shownNotes()));
        });
    }

    /** By its name, so that it holds for a table that the user has made of ours. */
    private static boolean isTimed(Column column) {
        return column.name().toLowerCase(Locale.ROOT).matches(".*(seconds|\\btime\\b).*");
    }

    private Listing withoutTimes() {
        List<Column> masked = columns.stream()
                .map(column -> isTimed(column) ? new Column(column.name(), Kind.TEXT, row -> Output.ANY_TIME) : column)
                .toList();
        return new Listing(title, rows, masked, notes, maxRows, fold);
    }

    private String plain() {
        List<List<String>> cells = shownCells();
        int[] widths = new int[cells.get(0).size()];
        cells.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        List<String> lines = new ArrayList<>(title.isEmpty() ? List.of() : List.of(title));
        for (List<String> row : columns.isEmpty() ? List.<List<String>>of() : cells) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(isText(column) ? row.get(column) + padding : padding + row.get(column));
            }
            lines.add(line.toString().stripTrailing());
        }
        lines.addAll(shownNotes());
        return String.join("\n", lines);
    }

    private String html() {
        // The classes keep Jupyter from reading a user's dollar signs as maths.
        StringBuilder html = new StringBuilder("<div class=\"tex2jax_ignore mathjax_ignore\">\n");
        if (!fold.isEmpty()) {
            html.append("<details><summary style=\"cursor:pointer\">")
                    .append(Html.escape(fold))
                    .append("</summary>\n");
        }
        html.append("<table>\n");
        if (!title.isEmpty() && fold.isEmpty()) {
            html.append("<caption style=\"text-align:left\">")
                    .append(Html.escape(title))
                    .append("</caption>\n");
        }
        List<List<String>> cells = shownCells();
        html.append("<thead>").append(htmlRow(cells.get(0), "th")).append("</thead>\n<tbody>\n");
        cells.stream().skip(1).forEach(row -> html.append(htmlRow(row, "td")).append('\n'));
        html.append("</tbody>\n</table>\n");
        shownNotes()
                .forEach(note -> html.append("<p>")
                        .append(Html.escape(note).replace("$", "<span>$</span>"))
                        .append("</p>\n"));
        return html.append(fold.isEmpty() ? "</div>" : "</details></div>").toString();
    }

    private String htmlRow(List<String> row, String tag) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> "<" + tag + " style=\"text-align:" + (isText(column) ? "left" : "right") + "\">"
                        + Html.escape(row.get(column)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private boolean isText(int column) {
        return columns.get(column).kind() == Kind.TEXT;
    }

    /** The header, then the rows. */
    private List<List<String>> shownCells() {
        List<Column> shown = columns.subList(0, Math.min(columns.size(), MAX_COLUMNS));
        IntStream rowNumbers = rows <= maxRows
                ? IntStream.range(0, rows)
                : IntStream.rangeClosed(0, 2 * ROWS_AT_EACH_END)
                        .map(k -> k < ROWS_AT_EACH_END
                                ? k
                                : k == ROWS_AT_EACH_END ? GAP : rows - 1 - 2 * ROWS_AT_EACH_END + k);
        List<List<String>> cells = new ArrayList<>();
        cells.add(shown.stream().map(Column::name).toList());
        rowNumbers.forEach(row -> cells.add(shown.stream()
                .map(column -> row == GAP
                        ? "..."
                        : cut(column.kind().write(column.cells().apply(row))))
                .toList()));
        return cells;
    }

    private static String cut(String cell) {
        String line = cell.replaceAll("\\R", " ");
        return line.length() > MAX_CELL_LENGTH ? line.substring(0, MAX_CELL_LENGTH) + "..." : line;
    }

    private List<String> shownNotes() {
        List<String> shown = new ArrayList<>();
        if (rows > maxRows) {
            shown.add("Showing the first and last " + ROWS_AT_EACH_END + " of " + rows + " rows.");
        }
        if (columns.size() > MAX_COLUMNS) {
            shown.add("Showing the first " + MAX_COLUMNS + " of " + columns.size() + " columns.");
        }
        shown.addAll(notes);
        return shown;
    }
}
