package ilrlab.formula;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Unknowns that lie in rows and columns. x holds them row by row. */
public record Grid(int rows, int columns) {
    private static final Pattern TYPED = Pattern.compile("\\s*+(\\d{1,10})\\s*+[xX×]\\s*+(\\d{1,10})\\s*+");

    /** Of any problem, on a grid or not. */
    @Internal
    public static final int MOST_UNKNOWNS = 2_000_000_000;

    public Grid {
        check(rows, columns);
    }

    private static void check(double rows, double columns) {
        if (rows < 1 || columns < 1 || rows * columns > MOST_UNKNOWNS) {
            throw new InputException("A grid needs a row and a column, and at most " + MOST_UNKNOWNS
                    + " points, so it cannot be " + (long) rows + "x" + (long) columns + ".");
        }
    }

    /** Empty unless the text is such as {@code 300x200}. */
    @Internal
    public static Optional<Grid> parse(String text) {
        Matcher sides = TYPED.matcher(text);
        if (!sides.matches()) {
            return Optional.empty();
        }
        check(Double.parseDouble(sides.group(1)), Double.parseDouble(sides.group(2)));
        return Optional.of(new Grid(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))));
    }

    /** The squarest grid of n points. */
    static Grid ofSize(int n) {
        int rows = (int) Math.sqrt(n);
        while (n % rows != 0) {
            rows--;
        }
        return new Grid(rows, n / rows);
    }

    public int size() {
        return rows * columns;
    }

    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
