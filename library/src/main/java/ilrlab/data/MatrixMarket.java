package ilrlab.data;

import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the Matrix Market format, as NIST's "The Matrix Market Exchange Formats: Initial Design" gives it. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%%?+\\h*+MatrixMarket(.*+)");

    private enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW
    }

    private final String name;
    private final Words words;
    private final boolean pattern;
    private final Symmetry symmetry;
    private final long rows;
    private final long columns;

    private MatrixMarket(String name, String text, String field, String structure) {
        this.name = name;
        if (field.equals("complex")) {
            throw Faults.complex(name);
        }
        pattern = known(name, "field", field, "real", "integer", "pattern", "double", "unsigned-integer")
                .equals("pattern");
        symmetry = switch (known(name, "symmetry", structure, "general", "symmetric", "skew-symmetric", "hermitian")) {
            case "general" -> Symmetry.GENERAL;
            case "skew-symmetric" -> Symmetry.SKEW;
            default -> Symmetry.SYMMETRIC;
        };
        words = new Words(name, text, '%');
        if (!words.nextLine()) {
            throw Faults.cutShort(name, " before its size");
        }
        rows = words.whole(words.word(), "the number of rows");
        columns = words.whole(words.word(), "the number of columns");
        if (rows == 0 || columns == 0) {
            throw Faults.empty(name);
        }
        if (symmetry != Symmetry.GENERAL && rows != columns) {
            throw words.bad("a " + structure + " matrix cannot be " + Entries.size(rows, columns)
                    + "; write general in the first line");
        }
    }

    static boolean recognises(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    static Entries read(String name, String text) {
        Matcher banner = BANNER.matcher(text);
        String[] kind = (banner.lookingAt() ? banner.group(1) : "")
                .replace('\u00a0', ' ')
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("\\h+", 5);
        if (kind.length < 4 || !kind[0].equals("matrix")) {
            throw new InputException(
                    name + " must begin with a line such as %%MatrixMarket matrix coordinate real general.");
        }
        boolean array = known(name, "format", kind[1], "coordinate", "array").equals("array");
        MatrixMarket reader = new MatrixMarket(name, text, kind[2], kind[3]);
        return array ? reader.array() : reader.coordinates();
    }

    private static String known(String name, String what, String word, String... choices) {
        if (!List.of(choices).contains(word)) {
            throw new InputException(name + ", first line: " + Names.unknown(what, word, List.of(choices)));
        }
        return word;
    }

    private Entries coordinates() {
        long promised = words.whole(words.word(), "the number of entries");
        endLine();
        Limits.sparse(name, rows, columns, promised);
        Triplets triplets = new Triplets(name);
        int side = 0;
        for (long count = 0; count < promised; count++) {
            if (!words.nextLine()) {
                throw cutShort(count, promised);
            }
            int row = index("row", rows);
            int column = index("column", columns);
            double value = pattern ? 1 : words.number(words.word());
            endLine();
            triplets.add(row, column, value);
            if (symmetry == Symmetry.SKEW && row == column && value != 0) {
                throw words.bad("a skew-symmetric matrix has 0 on its diagonal; write general in the first line");
            }
            if (symmetry != Symmetry.GENERAL && row != column) {
                if (side == Integer.signum(column - row)) {
                    throw words.bad(
                            "there are entries on both sides of the diagonal; keep one side, or write general in the first line");
                }
                side = Integer.signum(row - column);
                addMirrored(triplets, row, column, value);
            }
        }
        endFile(promised);
        return triplets.entries(rows, columns);
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker")
    private void addMirrored(Triplets triplets, int row, int column, double value) {
        triplets.add(column, row, mirrored(value));
    }

    /** A zero stays positive. */
    private double mirrored(double value) {
        return symmetry == Symmetry.SKEW ? 0 - value : value;
    }

    private int index(String what, long last) {
        long index = words.whole(words.word(), "a " + what + "'s number");
        if (index < 1 || index > last) {
            throw words.bad(what + " " + index + " is outside 1 to " + last + "; mend it or the size above");
        }
        return (int) index - 1;
    }

    private Entries array() {
        if (pattern) {
            throw new InputException(name + " is an array, which cannot be a pattern; write real in the first line.");
        }
        endLine();
        int all = Limits.dense(name, rows, columns);
        int n = (int) rows;
        int promised = symmetry == Symmetry.GENERAL ? all : (all + (symmetry == Symmetry.SKEW ? -n : n)) / 2;
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int count = 0; count < promised; count++) {
            if (!words.hasWord() && !words.nextLine()) {
                throw cutShort(count, promised);
            }
            numbers.add(words.number(words.word()));
        }
        endFile(promised);
        double[] stored = numbers.build().toArray();
        if (symmetry == Symmetry.GENERAL) {
            return DenseArrays.byColumns(name, n, (int) columns, stored);
        }
        double[] values = new double[all];
        int next = 0;
        for (int column = 0; column < n; column++) {
            for (int row = symmetry == Symmetry.SKEW ? column + 1 : column; row < n; row++) {
                values[row * n + column] = stored[next];
                values[column * n + row] = mirrored(stored[next++]);
            }
        }
        return DenseArrays.byRows(name, n, n, values);
    }

    private void endLine() {
        if (words.hasWord()) {
            throw words.bad(InputException.quote(words.word())
                    + " is one word too many for the format in the first line; mend either");
        }
    }

    private void endFile(long promised) {
        if (words.hasWord() || words.nextLine()) {
            throw words.bad("there are more than the " + promised + " entries that the header promises; mend it");
        }
    }

    private InputException cutShort(long count, long promised) {
        return Faults.cutShort(name, ": it has " + count + " of its " + promised + " entries");
    }
}
