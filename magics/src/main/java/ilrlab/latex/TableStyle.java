package ilrlab.latex;

import ilrlab.text.InputException;

/**
 * How tables stand in a paper.
 *
 * @param caption text that starts each caption; may be empty, as may {@code label}
 * @param width of the paper's text, in points
 */
public record TableStyle(String caption, String label, double width, boolean longtable) {
    /** As wide as the text of a plain article at 10pt, on A4 and on letter paper. */
    public static final TableStyle STANDARD = new TableStyle("", "", 345, false);

    private static final int LEAST_MM = 75;

    public TableStyle withCaption(String text) {
        return new TableStyle(text.strip(), label, width, longtable);
    }

    public TableStyle withLabel(String key) {
        if (!key.matches("[\\w:./-]+")) {
            throw new InputException("The label " + InputException.quote(key)
                    + " may have only ASCII letters, digits and : . / _ -, as in tab:results.");
        }
        return new TableStyle(caption, key, width, longtable);
    }

    public TableStyle withWidth(String length) {
        return new TableStyle(caption, label, PaperLength.points(length, LEAST_MM), longtable);
    }

    public TableStyle asLongtable() {
        return new TableStyle(caption, label, width, true);
    }

    boolean floats() {
        return !caption.isEmpty() || !label.isEmpty();
    }
}
