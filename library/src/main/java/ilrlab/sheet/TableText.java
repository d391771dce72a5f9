package ilrlab.sheet;

import ilrlab.text.InputException;
import ilrlab.text.Interruption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of numbers from delimited text. */
public final class TableText {
    /** The values go row by row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reading(int rows, int columns, double[] values) {}

    private final Path file;
    private final char delimiter;
    private final List<Sheet.Row> rows;
    private final int[] columns;
    private @Nullable NumberStyle style;

    private TableText(Path file, char delimiter, List<Sheet.Row> rows, int[] columns) {
        this.file = file;
        this.delimiter = delimiter;
        this.rows = rows;
        this.columns = columns;
    }

    /**
     * All of the table, or the column that is named. {@code sizes} are lengths that the problem is known to have, which
     * may decide between two readings, and {@code notes} is told of what might be meant otherwise.
     */
    public static Reading read(
            Path file, String text, String column, Collection<Integer> sizes, Consumer<String> notes) {
        VectorText vector = new VectorText(file, text, sizes, VectorText.Use.DATA);
        Sheet sheet = vector.isColumnWithCommas() ? Sheet.parse(file, text, ';') : Sheet.parse(file, text);
        TableLayout layout = new TableLayout(file, sheet, sizes, notes);
        if (layout.isLoneColumn()) {
            if (!column.isEmpty()) {
                layout.column(column);
            }
            VectorText.Reading reading = vector.decide();
            if (!reading.skipped().isEmpty() && !sizes.contains(reading.values().length)) {
                notes.accept(file + " is read without " + reading.skipped() + ".");
            }
            return new Reading(reading.values().length, 1, reading.values());
        }
        if (layout.rows().size() > 2 && vector.isPairsOfWholeNumbers()) {
            notes.accept(
                    file + " is read as two columns; if its commas are decimal marks, put a header such as x above.");
        }
        requireWidth(file, layout.rows(), column.isEmpty() ? layout.end() : layout.column(column) + 1);
        int[] columns = column.isEmpty() ? layout.numberColumns(notes) : new int[] {layout.column(column)};
        return new TableText(file, sheet.delimiter(), layout.rows(), columns).numbers();
    }

    /** This comes first, so that one long row among short ones sizes nothing. */
    private static void requireWidth(Path file, List<Sheet.Row> rows, int end) {
        for (Sheet.Row row : rows) {
            if (row.width() < end) {
                Sheet.Row longer = rows.stream()
                        .filter(other -> other.width() >= end)
                        .findFirst()
                        .orElse(row);
                throw new InputException(file + ", line " + row.line() + ", has " + row.width() + " of the " + end
                        + " cells of " + (longer.equals(row) ? "the header" : "line " + longer.line())
                        + "; complete it, or save the file again if it is cut short.");
            }
        }
    }

    private Reading numbers() {
        double[] values = new double[rows.size() * columns.length];
        int count = 0;
        for (Sheet.Row row : rows) {
            Interruption.check();
            for (int column : columns) {
                try {
                    values[count++] = value(row.cell(column));
                } catch (InputException e) {
                    throw new InputException(
                            file + ", line " + row.line() + ", column " + (column + 1) + ": " + e.getMessage(), e);
                }
            }
        }
        return new Reading(rows.size(), columns.length, values);
    }

    private double value(String cell) {
        if (cell.isEmpty()) {
            throw new InputException("the cell is empty; write 0 if that is meant.");
        }
        if (TableLayout.isTruth(cell)) {
            return cell.equalsIgnoreCase("true") ? 1 : 0;
        }
        OptionalDouble value = NumberStyle.readsEitherWay(cell) ? OptionalDouble.empty() : Sheet.numberOrInfinity(cell);
        // Between commas, a space may as well part two numbers with decimal commas.
        if (value.isEmpty() && (delimiter != ',' || cell.indexOf(' ') < 0)) {
            value = style().read(cell, false);
        }
        return value.orElseThrow(
                () -> new InputException(InputException.quote(cell) + " is not a number; mend or remove it."));
    }

    private NumberStyle style() {
        if (style == null) {
            style = new NumberStyle(
                    rows.stream().flatMap(row -> IntStream.of(columns).mapToObj(row::cell)), delimiter);
        }
        return style;
    }
}
