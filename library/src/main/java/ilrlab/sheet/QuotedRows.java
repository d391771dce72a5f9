package ilrlab.sheet;

import ilrlab.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text that has quotation marks. Only this class needs Commons CSV. */
final class QuotedRows {
    private QuotedRows() {}

    static void split(Path file, String text, char delimiter, List<Sheet.Row> rows) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Sheet.add(
                        rows,
                        parser.getCurrentLineNumber(),
                        record.stream().map(Sheet::trim).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + " has a quotation mark that is never closed.", e);
        }
    }
}
