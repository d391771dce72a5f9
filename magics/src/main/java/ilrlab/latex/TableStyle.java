package ilrlab.latex;

import ilrlab.text.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How tables stand in a paper.
 *
 * @param caption text that starts each caption; may be empty, as may {@code label}
 * @param width of the paper's text, in points
 */
public record TableStyle(String caption, String label, double width, boolean longtable) {
    /** As wide as the text of a plain article at 10pt, on A4 and on letter paper. */
    public static final TableStyle STANDARD = new TableStyle("", "", 345, false);

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,9})?) ?(pt|mm|cm|in)");
    private static final double POINTS_PER_INCH = 72.27;
    private static final double POINTS_PER_MM = POINTS_PER_INCH / 25.4;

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
        Matcher parts = LENGTH.matcher(length.strip());
        double points = parts.matches() ? Double.parseDouble(parts.group(1)) * pointsIn(parts.group(2)) : 0;
        if (points < 75 * POINTS_PER_MM || points > 1000 * POINTS_PER_MM) {
            throw new InputException("The width " + InputException.quote(length)
                    + " is no length from 75mm to 1000mm; write it in mm, cm, in or pt, as in 160mm.");
        }
        return new TableStyle(caption, label, points, longtable);
    }

    private static double pointsIn(String unit) {
        return switch (unit) {
            case "mm" -> POINTS_PER_MM;
            case "cm" -> 10 * POINTS_PER_MM;
            case "in" -> POINTS_PER_INCH;
            default -> 1;
        };
    }

    public TableStyle asLongtable() {
        return new TableStyle(caption, label, width, true);
    }

    boolean floats() {
        return !caption.isEmpty() || !label.isEmpty();
    }
}
