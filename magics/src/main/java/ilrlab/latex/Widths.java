package ilrlab.latex;

import java.util.ArrayList;
import java.util.List;

/** The width of text in points, rounded up, in Computer Modern at the size of the tables. Times is narrower. */
final class Widths {
    static final int FONT_SIZE = 9;
    static final int LINE_HEIGHT = 11;
    static final double BOLD = 1.16;

    private static final double EM = 9.25;

    /** Letters, and the share of an em that none of them exceeds. */
    private record Letters(String all, double ems) {}

    private static final List<Letters> CLASSES = List.of(
            new Letters("il.,:;!'`|[]", 0.28),
            new Letters("fj-", 0.335),
            new Letters("()rstI", 0.395),
            new Letters("cez ", 0.445),
            new Letters("0123456789g*/$\"?{}\\_‖", 0.5),
            new Letters("aokqvxyJ", 0.53),
            new Letters("bdhnpuS^~", 0.62),
            new Letters("wABCDEFGHKLNOPQRTUVXYZ+=<>&@−", 0.79),
            new Letters("m#%", 0.835));
    private static final double WIDEST = 1.03;

    private static final String BREAK_AFTER = ",;=+-*/(_";

    private Widths() {}

    static double of(String text) {
        return text.codePoints().mapToDouble(Widths::of).reduce(0, Double::sum);
    }

    private static double of(int letter) {
        for (Letters letters : CLASSES) {
            if (letters.all().indexOf(letter) >= 0) {
                return EM * letters.ems();
            }
        }
        return EM * WIDEST;
    }

    /** Lines no wider than the limit, which end at a space, or else after a sign, or else anywhere. */
    static List<String> wrap(String text, double limit) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        do {
            int end = endOfLine(rest, limit);
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        } while (!rest.isEmpty());
        return lines;
    }

    private static int endOfLine(String text, double limit) {
        int space = 0;
        int sign = 0;
        double width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            space = letter == ' ' ? at : space;
            width += of(letter);
            if (width > limit && at > 0) {
                // A space near the start would waste most of the line.
                return 2 * space > at || space > sign ? space : sign > 0 ? sign : at;
            }
            sign = BREAK_AFTER.indexOf(letter) >= 0 ? at + 1 : sign;
        }
        return text.length();
    }
}
