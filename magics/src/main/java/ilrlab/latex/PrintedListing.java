package ilrlab.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table of a notebook as nbconvert prints it, with the packages that its template loads. It breaks across pages. To fit
 * their width it wraps long text, and then shrinks.
 */
public final class PrintedListing {
    /** In points, between the template's margins on A4. */
    private static final double LINE_WIDTH = 450;

    private static final double NARROWEST_PARAGRAPH = 100;
    private static final double PADDING = 5;

    private final List<List<String>> rows;
    private final IntPredicate isText;
    private final double[] natural;

    /** The first row is the header. {@code isText} tells a column of text from one of numbers. */
    public PrintedListing(List<List<String>> rows, IntPredicate isText) {
        this.rows = rows;
        this.isText = isText;
        natural = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> rows.stream()
                        .mapToDouble(row -> Widths.of(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
    }

    public String latex(String title, List<String> notes) {
        List<String> lines = new ArrayList<>();
        if (!title.isEmpty()) {
            lines.add(paragraph(title) + "\\nopagebreak");
        }
        if (natural.length > 0) {
            lines.addAll(table());
        }
        notes.forEach(note -> lines.add(paragraph(note)));
        return String.join("\n", lines);
    }

    private List<String> table() {
        double limit = textLimit();
        double scale = Math.min(1, LINE_WIDTH / width(limit));
        String columns = IntStream.range(0, natural.length)
                .mapToObj(column -> wraps(column, limit)
                        ? ">{\\raggedright\\arraybackslash}p{" + points(scale * limit) + "}"
                        : isText.test(column) ? "l" : "r")
                .collect(Collectors.joining());
        List<String> lines = new ArrayList<>(List.of(
                "{\\fontsize{" + points(scale * Widths.FONT_SIZE) + "}{" + points(scale * Widths.LINE_HEIGHT)
                        + "}\\selectfont\\tabcolsep=" + points(scale * PADDING) + "\\LTpre=2pt\\LTpost=2pt",
                "\\begin{longtable}[l]{" + columns + "}\\toprule",
                row(rows.get(0), limit) + "\\midrule\\endhead"));
        rows.stream().skip(1).forEach(row -> lines.add(row(row, limit)));
        lines.add("\\bottomrule\\end{longtable}}");
        return lines;
    }

    /** The width from which on a column of text wraps. */
    private double textLimit() {
        double limit = LINE_WIDTH;
        while (limit > NARROWEST_PARAGRAPH && width(limit) > LINE_WIDTH) {
            limit -= PADDING;
        }
        return limit;
    }

    private double width(double limit) {
        return IntStream.range(0, natural.length)
                .mapToDouble(column -> (wraps(column, limit) ? limit : natural[column]) + 2 * PADDING)
                .sum();
    }

    private boolean wraps(int column, double limit) {
        return isText.test(column) && natural[column] > limit;
    }

    private String row(List<String> cells, double limit) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> wraps(column, limit)
                        ? TexText.breakable(cells.get(column))
                        : TexText.literal(cells.get(column)))
                .collect(Collectors.joining("&", "", "\\\\"));
    }

    private static String paragraph(String text) {
        return "\\par{\\small\\raggedright " + TexText.breakable(text) + "\\par}";
    }

    private static String points(double length) {
        return String.format(Locale.ROOT, "%.1fpt", length);
    }
}
