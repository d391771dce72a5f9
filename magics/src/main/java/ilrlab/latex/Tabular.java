package ilrlab.latex;

import java.util.ArrayList;
import java.util.List;

/**
 * The lines of one tabular. All its cells are LaTeX.
 *
 * @param stub how many columns name a row; the rest fall into equal groups under the {@code headings}
 * @param height in points, with its head
 */
record Tabular(int stub, List<String> headings, List<String> header, List<List<String>> rows, double height) {
    String columns() {
        return "{" + "l".repeat(stub) + "r".repeat(header.size() - stub) + "}";
    }

    List<String> head() {
        if (headings.stream().allMatch(String::isEmpty)) {
            return List.of("\\toprule", line(header), "\\midrule");
        }
        int perGroup = (header.size() - stub) / Math.max(1, headings.size());
        StringBuilder above = new StringBuilder(" &".repeat(stub - 1));
        StringBuilder rules = new StringBuilder();
        for (int group = 0; group < headings.size(); group++) {
            int first = stub + group * perGroup + 1;
            above.append(" & \\multicolumn{" + perGroup + "}{c}{" + headings.get(group) + "}");
            rules.append("\\cmidrule(lr){" + first + "-" + (first + perGroup - 1) + "}");
        }
        return List.of("\\toprule", above + " \\\\", rules.toString(), line(header), "\\midrule");
    }

    List<String> body() {
        return rows.stream().map(Tabular::line).toList();
    }

    List<String> whole() {
        List<String> lines = new ArrayList<>(List.of("\\begin{tabular}" + columns()));
        lines.addAll(head());
        lines.addAll(body());
        lines.addAll(List.of("\\bottomrule", "\\end{tabular}"));
        return lines;
    }

    private static String line(List<String> cells) {
        return String.join(" & ", cells) + " \\\\";
    }
}
