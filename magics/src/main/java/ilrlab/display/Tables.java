package ilrlab.display;

import ilrlab.display.Listing.Kind;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumberColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

/** Converts between a {@link Listing} and a Tablesaw table. */
public final class Tables {
    /** Tablesaw's own format would print a small residual as 0. */
    private static final class KindFormatter extends NumberColumnFormatter {
        private final Kind kind;

        KindFormatter(Kind kind) {
            this.kind = kind;
        }

        @Override
        public String format(double value) {
            return Double.isNaN(value) ? "" : kind.write(value);
        }
    }

    private Tables() {}

    public static Table toTablesaw(Listing listing) {
        Table table = Table.create(listing.title());
        for (Listing.Column column : listing.columns()) {
            table.addColumns(toTablesaw(column, listing.rows()));
        }
        return table;
    }

    private static Column<?> toTablesaw(Listing.Column source, int rows) {
        if (source.kind() == Kind.TEXT) {
            return StringColumn.create(
                    source.name(),
                    IntStream.range(0, rows)
                            .mapToObj(row -> Kind.TEXT.write(source.cells().apply(row))));
        }
        if (source.kind() == Kind.COUNT) {
            LongColumn counts = LongColumn.create(source.name(), rows);
            for (int row = 0; row < rows; row++) {
                if (source.cells().apply(row) instanceof Number count) {
                    counts.set(row, count.longValue());
                }
            }
            return counts;
        }
        DoubleColumn numbers = DoubleColumn.create(
                source.name(),
                IntStream.range(0, rows)
                        .mapToDouble(row -> source.cells().apply(row) instanceof Number number
                                ? number.doubleValue()
                                : Double.NaN));
        numbers.setPrintFormatter(new KindFormatter(source.kind()));
        return numbers;
    }

    public static Listing toListing(Table table) {
        List<Listing.Column> columns =
                table.columns().stream().map(Tables::toListing).toList();
        return new Listing(Objects.requireNonNullElse(table.name(), ""), table.rowCount(), columns, List.of());
    }

    private static Listing.Column toListing(Column<?> column) {
        if (column instanceof DoubleColumn numbers) {
            return new Listing.Column(column.name(), Kind.NUMBER, row -> cell(numbers, row));
        }
        return new Listing.Column(
                column.name(), column instanceof NumberColumn ? Kind.NUMBER : Kind.TEXT, column::getString);
    }

    /** The number, unless the column has a format of its own, which shows only in the text that it gives. */
    private static Object cell(DoubleColumn column, int row) {
        double value = column.getDouble(row);
        String text = column.getString(row);
        return !column.isMissing(row)
                        && text.equals(
                                DoubleColumn.create("", new double[] {value}).getString(0))
                ? value
                : text;
    }
}
