package ilrlab.latex;

import java.util.ArrayList;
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

    /** Columns of numbers under one heading. */
    public record Group(String heading, List<Column> columns) {}

    /** With each group in halves, or else in single columns. */
    PaperTable withSmallerGroups() {
        List<Group> smaller = new ArrayList<>();
        for (Group group : groups) {
            int all = group.columns().size();
            int each = all % 2 == 0 ? all / 2 : 1;
            for (int from = 0; from < all; from += each) {
                smaller.add(new Group(group.heading(), group.columns().subList(from, from + each)));
            }
        }
        return new PaperTable(title, remark, stub, smaller);
    }

    int rows() {
        return stub.get(0).cells().size();
    }
}
