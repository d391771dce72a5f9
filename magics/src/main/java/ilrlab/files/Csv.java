package ilrlab.files;

import ilrlab.display.Listing;
import ilrlab.sheet.Sheet;
import ilrlab.text.Numbers;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV that reads back to the same bits, and that a spreadsheet does not take for formulas. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern LOOKS_LIKE_FORMULA = Pattern.compile("'*+[-+=@\\t\\r].*", Pattern.DOTALL);

    private Csv() {}

    public static void write(Path file, Listing listing) {
        AtomicFiles.write(file, out -> {
            CSVPrinter csv =
                    new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), FORMAT);
            csv.printRecord(listing.columns().stream()
                    .map(column -> cell(column.name()))
                    .toList());
            for (int row = 0; row < listing.rows(); row++) {
                for (Listing.Column column : listing.columns()) {
                    csv.print(cell(column.cells().apply(row)));
                }
                csv.println();
            }
            csv.flush();
        });
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.exact(number);
        }
        String text = value == null ? "" : value.toString();
        return (LOOKS_LIKE_FORMULA.matcher(text).matches() && Sheet.number(text).isEmpty()) ? "'" + text : text;
    }

    /** A label as it was before we wrote it. */
    public static String label(String cell) {
        return (cell.startsWith("'") && LOOKS_LIKE_FORMULA.matcher(cell).matches()) ? cell.substring(1) : cell;
    }
}
