package ilrlab.latex;

import ilrlab.latex.PaperTable.Column;
import ilrlab.latex.PaperTable.Group;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table fitted to a width: long names are wrapped, and the groups are split into blocks that each repeat the stub. */
final class Layout {
    /** On each side of a column, in points. */
    static final int PADDING = 3;

    /** The points that the rules, the header and the gap to the next tabular take. */
    private static final double FRAME = 38;

    /** A heading over narrow columns may widen them to this many points. */
    private static final double ROOM_FOR_HEADING = 62;

    private static final int INDENT = 6;
    private static final int LONGEST_NAME = 400;

    /** Text in one or more lines. A row's name has its later lines indented, so that they are not read as rows. */
    private record Wrapped(List<String> lines, boolean isName) {
        static Wrapped of(String text, double limit, boolean isName) {
            return new Wrapped(Widths.wrap(shortened(text), limit), isName);
        }

        double width() {
            return IntStream.range(0, lines.size())
                    .mapToDouble(k -> Widths.of(lines.get(k)) + (isName && k > 0 ? INDENT : 0))
                    .max()
                    .orElseThrow();
        }

        String latex() {
            String joined = lines.stream()
                    .map(TexText::literal)
                    .collect(Collectors.joining(isName ? "\\\\\\kern" + INDENT + "pt " : "\\\\"));
            return lines.size() == 1
                    ? joined
                    : "\\begin{tabular}" + (isName ? "[t]{@{}l@{}}" : "[b]{@{}c@{}}") + joined + "\\end{tabular}";
        }
    }

    /** A group with its heading wrapped, and its width with the padding. */
    private record Fitted(List<Column> columns, Wrapped heading, double width) {
        static Fitted of(Group group) {
            double numbers = group.columns().stream()
                    .mapToDouble(column -> column.width() + 2 * PADDING)
                    .reduce(0, Double::sum);
            Wrapped heading = Wrapped.of(group.heading(), Math.max(numbers - 2 * PADDING, ROOM_FOR_HEADING), false);
            return new Fitted(group.columns(), heading, Math.max(numbers, heading.width() + 2 * PADDING));
        }
    }

    private final PaperTable table;

    /** By column, and then by row. */
    private final List<List<Wrapped>> stub;

    private final List<List<Fitted>> blocks;
    private final double excess;

    private Layout(PaperTable table, List<Fitted> groups, double width, double widestName) {
        this.table = table;
        stub = table.stub().stream()
                .map(column -> column.cells().stream()
                        .map(cell -> Wrapped.of(cell.text(), widestName, true))
                        .toList())
                .toList();
        double room = width;
        for (int k = 0; k < stub.size(); k++) {
            room -= 2 * PADDING
                    + stub.get(k).stream()
                            .mapToDouble(Wrapped::width)
                            .reduce(table.stub().get(k).head().width(), Math::max);
        }
        blocks = Packing.even(groups, Fitted::width, room);
        excess = Math.max(0, groups.stream().mapToDouble(Fitted::width).max().orElse(0) - room);
    }

    /** A group's columns part only where they cannot fit together. */
    static Layout of(PaperTable table, double width) {
        Layout layout = shortest(table, width);
        return layout.excess > 0
                        && table.groups().stream()
                                .anyMatch(group -> group.columns().size() > 1)
                ? of(table.withSmallerGroups(), width)
                : layout;
    }

    /** Narrow names make rows taller and blocks fewer. This is the shortest of the ways that fit. */
    private static Layout shortest(PaperTable table, double width) {
        List<Fitted> groups = table.groups().stream().map(Fitted::of).toList();
        return DoubleStream.iterate(width, limit -> limit > 45, limit -> 0.8 * limit)
                .mapToObj(limit -> new Layout(table, groups, width, limit))
                .min(Comparator.<Layout>comparingDouble(layout -> layout.excess).thenComparingDouble(Layout::height))
                .orElseThrow();
    }

    /** A longer name would not leave its row on one page. */
    static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "...";
    }

    /** Block after block, each cut into as many tabulars as are needed for none to be higher than this. */
    List<Tabular> tabulars(double height) {
        double head = blocks.stream().mapToDouble(Layout::headHeight).max().orElse(0);
        List<List<Integer>> parts = Packing.even(
                IntStream.range(0, table.rows()).boxed().toList(),
                this::rowHeight,
                Math.min(height - head, rowsHeight()));
        return blocks.stream()
                .flatMap(block -> parts.stream().map(rows -> tabular(block, rows)))
                .toList();
    }

    private Tabular tabular(List<Fitted> block, List<Integer> rows) {
        List<Column> numbers =
                block.stream().flatMap(group -> group.columns().stream()).toList();
        List<List<String>> cells = new ArrayList<>();
        for (int row : rows) {
            cells.add(Stream.concat(
                            stub.stream().map(column -> column.get(row).latex()),
                            numbers.stream()
                                    .map(column -> column.cells().get(row).latex()))
                    .toList());
        }
        return new Tabular(
                stub.size(),
                block.stream().map(group -> group.heading().latex()).toList(),
                Stream.concat(table.stub().stream(), numbers.stream())
                        .map(column -> column.head().latex())
                        .toList(),
                cells,
                headHeight(block) + rows.stream().mapToDouble(this::rowHeight).sum());
    }

    private double height() {
        return blocks.stream().mapToDouble(Layout::headHeight).sum() + blocks.size() * rowsHeight();
    }

    private static double headHeight(List<Fitted> block) {
        return FRAME
                + Widths.LINE_HEIGHT
                        * block.stream()
                                .mapToInt(group -> group.heading().lines().size())
                                .max()
                                .orElseThrow();
    }

    private double rowsHeight() {
        return IntStream.range(0, table.rows()).mapToDouble(this::rowHeight).sum();
    }

    private double rowHeight(int row) {
        return Widths.LINE_HEIGHT
                * stub.stream()
                        .mapToInt(column -> column.get(row).lines().size())
                        .max()
                        .orElseThrow();
    }
}
