package ilrlab.files.results;

import ilrlab.sheet.NumberStyle;
import ilrlab.sheet.Sheet;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header of a results file, below any title.
 *
 * @param labels a label for each column, on the header's last line
 * @param rows the rows that it is written in
 * @param headings by column, where one row names the methods and another their measures
 */
record ResultsHeader(Sheet.Row labels, List<Sheet.Row> rows, Map<Integer, Heading> headings) {
    private static final int ROWS_SEARCHED = 30;

    static ResultsHeader find(List<Sheet.Row> rows) {
        return IntStream.range(1, Math.min(rows.size(), ROWS_SEARCHED))
                .mapToObj(lower -> stacked(rows.subList(lower - 1, rows.size())))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseGet(() -> {
                    Sheet.Row row = single(rows);
                    return new ResultsHeader(row, List.of(row), Map.of());
                });
    }

    /** Whether the row is below the header, and no repetition of it. */
    boolean isAbove(Sheet.Row row) {
        return row.line() > labels.line()
                && rows.stream().noneMatch(own -> own.cells().equals(row.cells()));
    }

    /** The first row that names a problem or method column; else the last row of words above the numbers. */
    private static Sheet.Row single(List<Sheet.Row> rows) {
        Predicate<Sheet.Row> namesRole = row -> row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> Role.of(cell).stream())
                .anyMatch(role -> role == Role.PROBLEM || role == Role.METHOD);
        List<Sheet.Row> wide =
                rows.stream().filter(row -> row.cells().size() > 1).toList();
        List<Sheet.Row> above = wide.stream()
                .takeWhile(row -> row.cells().stream().noneMatch(NumberStyle::looksNumeric))
                .filter(row -> !row.cells().stream().skip(1).allMatch(ResultsFile::marksFailure))
                .toList();
        int width = wide.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return wide.stream()
                .filter(row -> namesRole.test(row) && row.cells().size() == width)
                .findFirst()
                .or(() -> above.stream().reduce((earlier, later) -> later))
                .orElseThrow(
                        () -> new InputException(
                                "there is no header; put one such as problem,A,B or method,problem,evaluations above the numbers."));
    }

    /** The header that the first two rows make, with the methods above their measures or below them. */
    private static Optional<ResultsHeader> stacked(List<Sheet.Row> rows) {
        Sheet.Row upper = rows.get(0);
        Sheet.Row lower = rows.get(1);
        if (lower.cells().size() > ResultsLayout.MAX_COLUMNS) {
            return Optional.empty();
        }
        Map<Integer, Heading> headings = new LinkedHashMap<>();
        List<Integer> belowMethods = columnsFromFirstMeasure(lower, lower);
        if (belowMethods.stream()
                        .flatMap(column -> Heading.measureOf(lower.cell(column)).stream())
                        .distinct()
                        .count()
                < belowMethods.stream()
                        .filter(column -> Heading.measureOf(lower.cell(column)).isPresent())
                        .count()) {
            spread(upper, lower, belowMethods)
                    .forEach((column, method) -> headings.put(column, new Heading(method, lower.cell(column))));
        } else {
            spread(upper, lower, columnsFromFirstMeasure(upper, lower))
                    .forEach((column, measure) -> headings.put(column, new Heading(lower.cell(column), measure)));
            if (!repeatMethods(headings)) {
                return Optional.empty();
            }
        }
        return headings.values().stream().map(Heading::method).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(of(rows, headings));
    }

    private static ResultsHeader of(List<Sheet.Row> rows, Map<Integer, Heading> headings) {
        // pandas names the columns of the cases in a third row.
        boolean third = rows.size() > 2
                && rows.get(2).cells().stream()
                        .allMatch(cell ->
                                Role.of(cell).filter(Role::describesCase).isPresent());
        List<Sheet.Row> own = rows.subList(0, third ? 3 : 2);
        int width = own.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> labels = IntStream.range(0, width)
                .mapToObj(column -> headings.containsKey(column)
                        ? headings.get(column).method() + " "
                                + headings.get(column).measure()
                        : caseLabel(own.stream().map(row -> row.cell(column))))
                .toList();
        return new ResultsHeader(new Sheet.Row(own.get(own.size() - 1).line(), width, labels), own, headings);
    }

    /** A corner's cell may instead say what its own row holds. */
    private static String caseLabel(Stream<String> cells) {
        List<String> labels = cells.filter(
                        cell -> !cell.isEmpty() && !Role.of(cell).equals(Optional.of(Role.METHOD)))
                .toList();
        return labels.stream()
                .filter(label -> Role.of(label).isPresent())
                .findFirst()
                .orElse(labels.isEmpty() ? "" : labels.get(labels.size() - 1));
    }

    /** The columns that the lower row labels, from the first measure on, but for those that describe the case. */
    private static List<Integer> columnsFromFirstMeasure(Sheet.Row measures, Sheet.Row lower) {
        return IntStream.range(0, lower.cells().size())
                .dropWhile(column -> Heading.measureOf(measures.cell(column)).isEmpty())
                .filter(column -> !lower.cell(column).isEmpty()
                        && Role.of(measures.cell(column))
                                .filter(role -> role == Role.NOTE)
                                .isEmpty())
                .boxed()
                .toList();
    }

    /** The upper label of each column. A merged cell is saved in its first column; a typed one may be centred. */
    private static Map<Integer, String> spread(Sheet.Row upper, Sheet.Row lower, List<Integer> columns) {
        boolean merged = !columns.isEmpty() && !upper.cell(columns.get(0)).isEmpty();
        List<List<Integer>> groups = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int column : columns) {
            if (groups.isEmpty() || (merged ? !upper.cell(column).isEmpty() : seen.contains(lower.cell(column)))) {
                groups.add(new ArrayList<>());
                seen.clear();
            }
            seen.add(lower.cell(column));
            groups.get(groups.size() - 1).add(column);
        }
        Map<Integer, String> labels = new LinkedHashMap<>();
        for (List<Integer> group : groups) {
            List<String> above = group.stream()
                    .map(upper::cell)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (above.size() != 1) {
                return Map.of();
            }
            group.forEach(column -> labels.put(column, above.get(0)));
        }
        return labels;
    }

    /** Tells methods below their measures from a first run below an ordinary header. */
    private static boolean repeatMethods(Map<Integer, Heading> headings) {
        Map<Optional<Role>, Set<String>> methods = headings.values().stream()
                .collect(Collectors.groupingBy(Heading::role, Collectors.mapping(Heading::method, Collectors.toSet())));
        return methods.size() > 1
                && methods.values().stream()
                        .allMatch(names -> names.size() > 1
                                && names.stream().noneMatch(NumberStyle::looksNumeric)
                                && !names.stream().allMatch(ResultsFile::marksFailure));
    }
}
