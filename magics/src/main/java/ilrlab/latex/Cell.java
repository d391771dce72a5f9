package ilrlab.latex;

/** A cell of a table: what it reads as, its LaTeX, and whether that is bold. */
public record Cell(String text, String latex, boolean bold) {
    public static Cell of(String text) {
        return of(text, false);
    }

    public static Cell of(String text, boolean bold) {
        String latex = TexText.escape(text);
        return new Cell(text, bold ? "\\textbf{" + latex + "}" : latex, bold);
    }

    /** {@code text} looks as the maths does, and stands for it where widths are measured. */
    public static Cell maths(String text, String latex) {
        return new Cell(text, "$" + latex + "$", false);
    }

    double width() {
        return Widths.of(text) * (bold ? Widths.BOLD : 1);
    }
}
