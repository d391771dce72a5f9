package ilrlab.files;

import java.util.ArrayList;
import java.util.List;

/** Writes tables for a paper, with the booktabs package. */
public final class Booktabs {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega"
                    .split(" ", -1));

    private Booktabs() {}

    /** Text that prints as it is, in any font encoding. */
    public static String escape(String text) {
        StringBuilder latex = new StringBuilder();
        text.codePoints()
                .forEach(c -> latex.append(
                        switch (c) {
                            case '#', '$', '%', '&', '_' -> "\\" + (char) c;
                            case '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '^' -> "\\textasciicircum{}";
                            case '~' -> "\\textasciitilde{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            // At the start of a row these would be read as arguments of the line break before it.
                            case '[', '*' -> "{" + (char) c + "}";
                            case '−' -> "$-$";
                            case '\n', '\t' -> " ";
                            default ->
                                GREEK_LETTERS.indexOf(c) >= 0
                                        ? "$\\" + GREEK_NAMES.get(GREEK_LETTERS.indexOf(c)) + "$"
                                        : Character.toString(c);
                        }));
        return latex.toString();
    }

    /**
     * A centred table. Its first {@code labels} columns are text; the rest fall into equal groups under the given
     * headings. All cells are LaTeX already.
     */
    public static String table(
            String caption, int labels, List<String> groups, List<String> header, List<List<String>> rows) {
        int perGroup = (header.size() - labels) / groups.size();
        StringBuilder headings = new StringBuilder(" &".repeat(labels - 1));
        StringBuilder rules = new StringBuilder();
        for (int group = 0; group < groups.size(); group++) {
            int first = labels + group * perGroup + 1;
            headings.append(" & \\multicolumn{")
                    .append(perGroup)
                    .append("}{c}{")
                    .append(groups.get(group))
                    .append('}');
            rules.append("\\cmidrule(lr){")
                    .append(first)
                    .append('-')
                    .append(first + perGroup - 1)
                    .append('}');
        }
        List<String> lines = new ArrayList<>(List.of(
                "\\begin{center}",
                caption + "\\par\\nopagebreak\\smallskip",
                "\\begin{tabular}{" + "l".repeat(labels) + "r".repeat(header.size() - labels) + "}",
                "\\toprule",
                headings + " \\\\",
                rules.toString(),
                row(header),
                "\\midrule"));
        rows.forEach(row -> lines.add(row(row)));
        lines.addAll(List.of("\\bottomrule", "\\end{tabular}", "\\end{center}", ""));
        return String.join("\n", lines);
    }

    private static String row(List<String> cells) {
        return String.join(" & ", cells) + " \\\\";
    }
}
