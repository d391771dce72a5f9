package ilrlab.latex;

import java.util.ArrayList;
import java.util.List;

/** Writes tables that fit the pages of a paper: in the text, as numbered floats, or as longtables. */
public final class Booktabs {
    /** In points. A plain article has 550 on letter paper, and more on A4. */
    private static final double PAGE_HEIGHT = 535;

    private static final double CAPTION_LINE = 14.5;

    /** A caption may be set in 12 points, and starts with its number. */
    private static final double CAPTION_SCALE = 1.35;

    private static final String CAPTION_NUMBER = "Table 100: ";

    /** LaTeX gives up when too many floats wait for a page; older ones at 18. */
    private static final int MOST_WAITING_FLOATS = 16;

    /** A size of its own, since the widths hold for no other. */
    private static final String TYPE = "\\fontsize{" + Widths.FONT_SIZE + "}{" + Widths.LINE_HEIGHT
            + "}\\selectfont\\setlength{\\tabcolsep}{" + Layout.PADDING + "pt}";

    private static final String CONTINUED = "\\tablename~\\thetable{} (continued)";

    private final TableStyle style;
    private final List<String> lines = new ArrayList<>();
    private int floats;

    private Booktabs(TableStyle style) {
        this.style = style;
    }

    public static String write(List<PaperTable> tables, TableStyle style) {
        Booktabs file = new Booktabs(style);
        file.lines.add(preamble(style.longtable() ? "booktabs,longtable" : "booktabs"));
        for (int k = 0; k < tables.size(); k++) {
            file.add(
                    tables.get(k),
                    style.label().isEmpty() ? "" : "\\label{" + style.label() + (k > 0 ? "-" + k : "") + "}");
        }
        return String.join("\n", file.lines);
    }

    static String preamble(String packages) {
        return "% Needs \\usepackage{" + packages + "}. The best value is in bold, and -- is a failure.";
    }

    private void add(PaperTable table, String label) {
        String start = style.caption().isEmpty()
                ? ""
                : style.caption() + (style.caption().matches("(?s).*[.:!?]") ? " " : ". ");
        String text = start + Layout.shortened(table.title()) + table.remark();
        String title = TexText.breakable(text);
        String caption = "\\caption{" + title + "}" + label;
        double room = PAGE_HEIGHT
                - CAPTION_LINE
                        * Widths.wrap(CAPTION_NUMBER + text, style.width() / CAPTION_SCALE)
                                .size();
        Layout layout = Layout.of(table, style.width());
        if (style.longtable()) {
            addLongtables(caption, layout.tabulars(Double.POSITIVE_INFINITY));
        } else if (style.floats()) {
            addFloats(caption, Packing.tight(layout.tabulars(room), Tabular::height, room));
        } else {
            addInText(title, layout.tabulars(room));
        }
    }

    private void addInText(String title, List<Tabular> parts) {
        for (int k = 0; k < parts.size(); k++) {
            lines.addAll(List.of(
                    "\\begin{center}\\interlinepenalty=10000",
                    title + (k > 0 ? ", continued" : "") + "\\par\\nopagebreak\\smallskip",
                    TYPE));
            lines.addAll(parts.get(k).whole());
            lines.addAll(List.of("\\end{center}", ""));
        }
    }

    private void addFloats(String caption, List<List<Tabular>> pages) {
        for (int k = 0; k < pages.size(); k++) {
            if (floats > 0 && floats % MOST_WAITING_FLOATS == 0) {
                lines.add("\\clearpage");
            }
            floats++;
            lines.addAll(List.of("\\begin{table}[htbp]", "\\centering", k > 0 ? CONTINUED : caption, TYPE));
            for (Tabular part : pages.get(k)) {
                lines.add("\\par\\medskip");
                lines.addAll(part.whole());
            }
            lines.addAll(List.of("\\end{table}", ""));
        }
    }

    private void addLongtables(String caption, List<Tabular> blocks) {
        for (int k = 0; k < blocks.size(); k++) {
            Tabular block = blocks.get(k);
            // In a box of no width, so that it cannot widen a narrow table.
            String continued =
                    "\\multicolumn{" + block.header().size() + "}{c}{\\makebox[0pt]{" + CONTINUED + "}} \\\\[3pt]";
            // Every longtable takes a number.
            lines.add("\\begingroup" + TYPE + "\\setlength{\\LTcapwidth}{\\linewidth}"
                    + (k > 0 ? "\\addtocounter{table}{-1}" : ""));
            lines.addAll(List.of("\\begin{longtable}" + block.columns(), k > 0 ? continued : caption + " \\\\"));
            lines.addAll(block.head());
            lines.addAll(List.of("\\endfirsthead", continued));
            lines.addAll(block.head());
            lines.addAll(List.of("\\endhead", "\\bottomrule", "\\endfoot"));
            lines.addAll(block.body());
            lines.addAll(List.of("\\end{longtable}", "\\endgroup", ""));
        }
    }
}
