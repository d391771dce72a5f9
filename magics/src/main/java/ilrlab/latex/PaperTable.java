package ilrlab.latex;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a table says, however it is cut into pages.
 *
 * @param title text, as are {@code remark}, which follows it, and the headings
 * @param stub the columns that name a row, which every part of the table repeats
 */
public record PaperTable(String title, String remark, List<Column> stub, List<Group> groups) {
    /** A column, with a cell for each row. */
    public record Column(Cell head, List<Cell> cells) {
        double width() {
            return Stream.concat(Stream.of(head), cells.stream())
                    .mapToDouble(Cell::width)
                    .max()
                    .orElseThrow();
        }
    }

    /** Columns of numbers under one heading, which stay together. */
    public record Group(String heading, List<Column> columns) {}

    int rows() {
        return stub.get(0).cells().size();
    }
}
