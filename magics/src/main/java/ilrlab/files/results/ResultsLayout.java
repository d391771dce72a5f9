package ilrlab.files.results;

import ilrlab.sheet.NumberStyle;
import ilrlab.sheet.Sheet;
import ilrlab.study.Metric;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What the columns of a results file mean, as its header tells. */
final class ResultsLayout {
    /** The columns that hold one run in each row. In a long file one of them names the method, and this is empty. */
    record RunColumns(String method, Map<Role, Integer> columns, double secondsPerUnit) {
        boolean has(Role role) {
            return columns.containsKey(role);
        }

        /** Empty where there is no such column. */
        String cell(Sheet.Row row, Role role) {
            Integer column = columns.get(role);
            return column == null ? "" : row.cell(column);
        }

        List<Metric> metrics() {
            return Arrays.stream(Metric.values())
                    .filter(metric -> has(Role.of(metric)))
                    .toList();
        }
    }

    static final int MAX_COLUMNS = 2000;

    private final Sheet.Row header;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<Integer> others = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<RunColumns> runs;

    /** {@code wideMetric} is what a column measures whose header names only a method. */
    ResultsLayout(ResultsHeader found, List<Sheet.Row> rows, Metric wideMetric) {
        header = found.labels();
        if (header.cells().size() > MAX_COLUMNS) {
            throw new InputException("the limit is " + MAX_COLUMNS + " columns, and there are "
                    + header.cells().size() + ".");
        }
        boolean isLong = header.cells().stream()
                .anyMatch(cell -> Role.of(cell).equals(Optional.of(Role.METHOD)) && !cell.matches(".*[(\\[].*"));
        for (int column = 0; column < header.cells().size(); column++) {
            // In a wide file any other header is a method's name.
            Optional<Role> role = Role.of(header.cell(column)).filter(one -> isLong || one.describesCase());
            if (role.isEmpty()) {
                others.add(column);
            } else {
                assign(columns, role.get(), column);
            }
        }
        Map<Integer, Heading> headings = found.headings().isEmpty() ? joinedHeadings() : found.headings();
        if (!has(Role.PROBLEM)) {
            findProblemColumn(rows, headings);
        }
        runs = isLong ? List.of(longRun()) : headings.isEmpty() ? wideRuns(wideMetric) : groupedRuns(headings);
        if (runs.stream().allMatch(run -> run.metrics().isEmpty())) {
            throw new InputException(
                    runs.isEmpty()
                            ? "there is no column of costs."
                            : "there is no column of iterations, evaluations or seconds.");
        }
    }

    private void assign(Map<Role, Integer> roles, Role role, int column) {
        Integer earlier = roles.putIfAbsent(role, column);
        if (earlier != null && !header.cell(column).isEmpty()) {
            throw new InputException("the columns " + InputException.quote(header.cell(earlier)) + " and "
                    + InputException.quote(header.cell(column)) + " mean the same; keep one.");
        }
    }

    private Map<Integer, Heading> joinedHeadings() {
        Map<Integer, String> labels = new LinkedHashMap<>();
        others.forEach(column -> labels.put(column, header.cell(column)));
        return isLong() ? Map.of() : Heading.split(labels);
    }

    private RunColumns longRun() {
        Integer time = columns.get(Role.SECONDS);
        if (others.size() == 1 && Arrays.stream(Metric.values()).map(Role::of).noneMatch(this::has)) {
            columns.put(Role.COST, others.get(0));
        }
        return new RunColumns("", columns, time == null ? 1 : Role.secondsPerUnit(header.cell(time)));
    }

    private List<RunColumns> wideRuns(Metric metric) {
        refuseMixedMetrics();
        return others.stream()
                .map(column -> new RunColumns(header.cell(column), Map.of(Role.of(metric), column), 1))
                .toList();
    }

    private List<RunColumns> groupedRuns(Map<Integer, Heading> headings) {
        // A method's columns may differ in case, unless that is all that tells two methods apart.
        boolean caseMatters = headings.values().stream()
                        .map(heading -> List.of(Spellings.folded(heading.method()), heading.measure()))
                        .distinct()
                        .count()
                < headings.size();
        Map<String, Map<Integer, Heading>> ofMethod = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (int column : others) {
            Heading heading = headings.get(column);
            if (heading == null || heading.role().isEmpty()) {
                unknown.add(InputException.quote(header.cell(column)));
            } else {
                String method = caseMatters ? heading.method() : Spellings.folded(heading.method());
                ofMethod.computeIfAbsent(method, key -> new LinkedHashMap<>()).put(column, heading);
            }
        }
        if (!unknown.isEmpty()) {
            notes.add("Columns that do not name both a method and its iterations, evaluations, seconds, residual or"
                    + " status are left out: " + String.join(", ", unknown) + ".");
        }
        return ofMethod.values().stream().map(this::group).toList();
    }

    private RunColumns group(Map<Integer, Heading> headings) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        headings.forEach((column, heading) -> assign(roles, heading.role().orElseThrow(), column));
        Heading time = headings.get(roles.get(Role.SECONDS));
        return new RunColumns(
                headings.values().iterator().next().method(),
                roles,
                time == null ? 1 : Role.secondsPerUnit(time.measure()));
    }

    /** Headers such as NI and NF, or A_iter and B_time, are not methods. */
    private void refuseMixedMetrics() {
        Set<Role> metrics = Set.of(Role.ITERATIONS, Role.EVALUATIONS, Role.SECONDS);
        long kinds = others.stream()
                .flatMap(column -> Role.of(header.cell(column).replaceFirst("^.*[_.:-]|^\\S+ (?![(\\[])", "")).stream())
                .filter(metrics::contains)
                .distinct()
                .count();
        if (kinds > 1) {
            throw new InputException(
                    "the columns on line " + header.line()
                            + " hold several metrics, but not for each method; name them as in A_iter,A_time,B_iter,B_time, or give each run a row with a method column.");
        }
    }

    private void findProblemColumn(List<Sheet.Row> rows, Map<Integer, Heading> headings) {
        Integer rowNumber = columns.get(Role.ROW_NUMBER);
        if (!others.isEmpty() && !headings.containsKey(others.get(0)) && namesCases(rows, others.get(0))) {
            columns.put(Role.PROBLEM, others.remove(0));
        } else if (rowNumber != null) {
            columns.put(Role.PROBLEM, rowNumber);
        }
    }

    /** Names, or the numbers 1, 2, 3, ..., rather than costs. */
    private boolean namesCases(List<Sheet.Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).noneMatch(NumberStyle::looksNumeric)
                || (rows.size() > 1
                        && others.size() > 2
                        && IntStream.range(0, rows.size())
                                .allMatch(k -> rows.get(k).cell(column).equals(Integer.toString(k + 1))));
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Empty where the file has no such column. */
    String cell(Sheet.Row row, Role role) {
        Integer column = columns.get(role);
        return column == null ? "" : row.cell(column);
    }

    /** Long has a row for each run; wide has a row for each case and columns for each method. */
    boolean isLong() {
        return has(Role.METHOD);
    }

    /** The runs that a row holds. */
    List<RunColumns> runs() {
        return runs;
    }

    int width() {
        return header.cells().size();
    }

    List<String> notes() {
        return notes;
    }
}
