package ilrlab.sheet;

import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a vector saved as one column or one row of numbers. Where a file reads in two ways, n must decide. */
public final class VectorText {
    private static final Pattern COMMA_PAIR = Pattern.compile("[-+−]?\\d++,\\d++(?:[eE][-+]?\\d++)?");

    /** What follows this comma could as well be a whole number of its own. */
    private static final Pattern TWO_WHOLE_NUMBERS = Pattern.compile("[-+−]?\\d++,(?:0|[1-9]\\d{0,3})");

    private static final int VALUES_SHOWN = 4;

    /** What the vector is for. A start must be finite. */
    enum Use {
        START("a start"),
        DATA("a vector");

        final String noun;

        Use(String noun) {
            this.noun = noun;
        }
    }

    /** One way to read the file. {@code skipped} names a gap that may be a missing value, or is empty. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reading(String meaning, double[] values, String skipped) {
        Reading(String meaning, VectorCells cells) {
            this(meaning, cells.values(), cells.skipped());
        }

        @Override
        public String toString() {
            return Arrays.stream(values)
                            .limit(VALUES_SHOWN)
                            .mapToObj(Numbers::exact)
                            .collect(Collectors.joining(", ", "[", values.length > VALUES_SHOWN ? ", ...]" : "]"))
                    + " (n = " + values.length + ") if " + meaning;
        }
    }

    private final Path file;
    private final Collection<Integer> sizes;
    private final String text;

    private final Use use;

    VectorText(Path file, String text, Collection<Integer> sizes, Use use) {
        this.file = file;
        this.text = text;
        this.sizes = sizes;
        this.use = use;
    }

    /** {@code sizes} are those that the problem is known to have, if any. */
    public static Reading start(Path file, String text, Collection<Integer> sizes) {
        return new VectorText(file, text, sizes, Use.START).decide();
    }

    /** Not kept, since a million lines would fill a small heap. */
    private Stream<String> lines() {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty());
    }

    /** Whether it is one column with decimal commas, and not two of whole numbers. */
    boolean isColumnWithCommas() {
        return mayHaveDecimalCommas(header()) && !isPairsOfWholeNumbers();
    }

    boolean isPairsOfWholeNumbers() {
        return lines().allMatch(TWO_WHOLE_NUMBERS.asMatchPredicate())
                && !lines().allMatch(line -> line.matches("[-+−]?0,[1-9].*"));
    }

    private List<String> header() {
        return lines().takeWhile(line -> !VectorCells.isNumberLike(line)).toList();
    }

    Reading decide() {
        List<Reading> readings = readings();
        List<Reading> fitting = readings.stream()
                .filter(reading -> readings.size() == 1 || sizes.contains(reading.values().length))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        throw new InputException(file + " reads as "
                + readings.stream().map(Reading::toString).collect(Collectors.joining(", or as "))
                + (sizes.isEmpty() && use == Use.START ? ". Say which with --n, or save" : ". Save")
                + " one column with decimal points, below a header such as x.");
    }

    private List<Reading> readings() {
        if (!mayHaveDecimalCommas(header())) {
            return withOrWithoutHeader(new VectorCells(file, text, Sheet.parse(file, text), use));
        }
        VectorCells cells = new VectorCells(file, text, Sheet.parse(file, text, ';'), use);
        if (!lines().allMatch(COMMA_PAIR.asMatchPredicate())) {
            return withOrWithoutHeader(cells);
        }
        List<String> data = lines().toList();
        List<Reading> readings = new ArrayList<>(List.of(new Reading("its commas are decimal marks", cells)));
        double[] parts = data.stream()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .mapToDouble(part -> Sheet.number(part).orElseThrow())
                .toArray();
        if (data.stream().allMatch(TWO_WHOLE_NUMBERS.asMatchPredicate())
                && !data.stream().allMatch(line -> line.matches("[-+−]?0,.*"))) {
            readings.add(new Reading("commas part its numbers", parts, cells.skipped()));
        }
        if (data.size() > 1
                && VectorCells.countUp(data.stream()
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .toList())) {
            readings.add(new Reading(
                    "each line begins with a row number",
                    IntStream.range(0, data.size())
                            .mapToDouble(row -> parts[2 * row + 1])
                            .toArray(),
                    cells.skipped()));
        }
        return readings;
    }

    /** A single column has no delimiter to tell that 0,5 is one number. */
    private boolean mayHaveDecimalCommas(List<String> header) {
        boolean headerHasColumns = !header.isEmpty()
                && header.get(header.size() - 1)
                        .replaceAll("\"[^\"]*\"|\\([^)]*\\)", "")
                        .contains(",");
        return text.contains(",")
                && !headerHasColumns
                && (lines().skip(header.size() + 1L).findAny().isPresent()
                        || (sizes.contains(1) && sizes.size() == 1)
                        || (use == Use.DATA && !header.isEmpty() && lines().count() > header.size()))
                && lines().skip(header.size())
                        .allMatch(
                                line -> Sheet.number(line).isPresent() && !line.endsWith(",") && !line.startsWith(","));
    }

    /** pandas calls a column that has no name 0. */
    private List<Reading> withOrWithoutHeader(VectorCells cells) {
        Reading whole = new Reading("its first line is a value", cells);
        int length = whole.values().length;
        if (length < 2 || !lines().findFirst().orElseThrow().matches("0|\"0\"") || cells.hasHeader()) {
            return List.of(whole);
        }
        Reading below = new Reading(
                "that line is the header that pandas writes",
                Arrays.copyOfRange(whole.values(), 1, length),
                whole.skipped());
        List<String> rest = cells.texts().subList(1, length);
        long wholeNumbers =
                rest.stream().filter(VectorCells.WHOLE.asMatchPredicate()).count();
        // pandas writes all of a column with decimals or none of it, and nobody writes zero in two ways.
        if (wholeNumbers > 0 && wholeNumbers < rest.size() && !sizes.contains(length - 1)) {
            return List.of(whole);
        }
        if (wholeNumbers == 0 && rest.contains("0.0") && !sizes.contains(length)) {
            return List.of(below);
        }
        return List.of(whole, below);
    }
}
