package ilrlab.sheet;

import ilrlab.text.InputException;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How one file writes its numbers: with a decimal point or comma, and perhaps with the other between thousands. */
public final class NumberStyle {
    private static final Pattern NUMERIC = Pattern.compile("[-+]?[\\d.,]*\\d[\\d.,]*(?:[eE][-+]?\\d++)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)[ \u202f\u2009'’](?=\\d{3}(?!\\d))");

    /** 0 where the file does not show it. */
    private final char decimalMark;

    private final char delimiter;

    /** Learns from the first of these cells that can be read in only one way. */
    public NumberStyle(Stream<String> cells, char delimiter) {
        this.delimiter = delimiter;
        decimalMark = cells.map(NumberStyle::plain)
                .filter(cell -> NUMERIC.matcher(cell).matches()
                        && !EITHER_WAY.matcher(cell).matches())
                .map(NumberStyle::decimalMarkOf)
                .filter(mark -> mark != 0)
                .findFirst()
                .orElse('\0');
    }

    public static boolean looksNumeric(String cell) {
        return NUMERIC.matcher(plain(cell)).matches();
    }

    /** Whether its mark could be a decimal one or stand between thousands. */
    static boolean readsEitherWay(String cell) {
        return cell.length() <= "-999.999".length()
                && EITHER_WAY.matcher(plain(cell)).matches();
    }

    /** Empty if the cell is no number. {@code whole} says that it is a count, which has no decimals. */
    public OptionalDouble read(String cell, boolean whole) {
        String text = plain(cell);
        if (!NUMERIC.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        char mark = EITHER_WAY.matcher(text).matches()
                ? markOfAmbiguous(cell, text.charAt(text.length() - 4), whole)
                : decimalMarkOf(text);
        String digits =
                text.replaceAll(mark == ',' ? "(?<=\\d)\\.(?=\\d{3}(?!\\d))" : "(?<=\\d),(?=\\d{3}(?!\\d))", "");
        return Sheet.number(digits);
    }

    private char markOfAmbiguous(String cell, char mark, boolean whole) {
        if (decimalMark != 0) {
            return decimalMark;
        }
        // Semicolons go with decimal commas, and any other delimiter with decimal points.
        if ((mark == ',') == (delimiter == ';')) {
            return mark;
        }
        if (whole) {
            return mark == ',' ? '.' : ',';
        }
        throw new InputException(InputException.quote(cell)
                + " may have decimals or thousands; save the numbers without thousands separators.");
    }

    private static char decimalMarkOf(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        char mark = number.charAt(last);
        boolean repeated = number.indexOf(mark) < last;
        return repeated == (mark == '.') ? ',' : '.';
    }

    private static String plain(String cell) {
        return SPACED_THOUSANDS.matcher(cell.replace('−', '-')).replaceAll("");
    }
}
