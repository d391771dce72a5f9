package ilrlab.latex;

import ilrlab.latex.PaperTable.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes tables as release 0.1.0 did, at any width, since stored notebooks may have printed them. */
public final class FirstEditionTables {
    private static final int ROWS_PER_TABLE = 40;

    private FirstEditionTables() {}

    /** The first is the summary, which is never cut. */
    public static String write(List<PaperTable> tables) {
        List<String> lines = new ArrayList<>(List.of(Booktabs.preamble("booktabs")));
        for (int k = 0; k < tables.size(); k++) {
            PaperTable table = tables.get(k);
            int most = k == 0 ? table.rows() : ROWS_PER_TABLE;
            for (int from = 0; from < table.rows(); from += most) {
                lines.add("\\begin{center}");
                lines.add(TexText.escape(table.title()) + (from > 0 ? ", continued" : "") + table.remark()
                        + "\\par\\nopagebreak\\smallskip");
                lines.addAll(tabular(table, from, Math.min(from + most, table.rows()))
                        .whole());
                lines.addAll(List.of("\\end{center}", ""));
            }
        }
        return String.join("\n", lines);
    }

    private static Tabular tabular(PaperTable table, int from, int to) {
        List<Column> columns = Stream.concat(
                        table.stub().stream(), table.groups().stream().flatMap(group -> group.columns().stream()))
                .toList();
        return new Tabular(
                table.stub().size(),
                table.groups().stream()
                        .map(group -> TexText.escape(group.heading()))
                        .toList(),
                columns.stream().map(column -> column.head().latex()).toList(),
                IntStream.range(from, to)
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.cells().get(row).latex())
                                .toList())
                        .toList(),
                Double.NaN);
    }
}
