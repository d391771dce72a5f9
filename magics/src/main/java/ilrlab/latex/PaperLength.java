package ilrlab.latex;

import ilrlab.text.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A length on paper, such as 160mm. */
public final class PaperLength {
    /** TeX's points. */
    public static final double POINTS_PER_INCH = 72.27;

    private static final Pattern LENGTH = Pattern.compile("(\\d{1,5}(?:\\.\\d{1,9})?) ?(pt|mm|cm|in)");
    private static final double POINTS_PER_MM = POINTS_PER_INCH / 25.4;
    private static final int MOST_MM = 1000;

    private PaperLength() {}

    public static double points(String width, int leastMm) {
        Matcher parts = LENGTH.matcher(width.strip());
        double points = parts.matches() ? Double.parseDouble(parts.group(1)) * pointsIn(parts.group(2)) : 0;
        if (points < leastMm * POINTS_PER_MM || points > MOST_MM * POINTS_PER_MM) {
            throw new InputException("The width " + InputException.quote(width) + " is no length from " + leastMm
                    + "mm to " + MOST_MM + "mm; write it in mm, cm, in or pt, as in 160mm.");
        }
        return points;
    }

    private static double pointsIn(String unit) {
        return switch (unit) {
            case "mm" -> POINTS_PER_MM;
            case "cm" -> 10 * POINTS_PER_MM;
            case "in" -> POINTS_PER_INCH;
            default -> 1;
        };
    }
}
