package ilrlab.files;

import ilrlab.study.Metric;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the columns of a results file mean, as its header tells. */
final class ResultsLayout {
    /** A column's meaning, and the headers that people give it. */
    enum Role {
        METHOD("method|solver|algorithm|algo|alg"),
        PROBLEM("problem|prob|problemname|probno|problemno|example|instance|case|test|function|name"),
        SIZE("n|dim|dimension|size|nvars?"),
        START("start|x0|init|initial|initialpoint|startingpoint|initialguess|inp|ip"),
        STATUS("status|result|outcome|flag|exitflag"),
        SOLVED("solved|success|converged"),
        ITERATIONS("iterations?|iters?|niters?|nit|ni|noi|itr"),
        EVALUATIONS("evaluations?|evals?|fevals?|nfevs?|nfe|nf|nfunc|nof|functionevaluations|funccount"),
        SECONDS("seconds|secs?|time|cpu|cput|cputime|runtime|elapsed"),
        COST("cost|value"),
        RESIDUAL("residual|norm|fnorm|resnorm"),
        ROW_NUMBER("|id|no|index|row"),
        NOTE("notes?|comments?|remarks?|description");

        private final Pattern headers;

        Role(String headers) {
            this.headers = Pattern.compile(headers);
        }

        static Optional<Role> of(String header) {
            // "Time (s)" and "cpu_time" are the same to a reader.
            String key = header.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|[^\\p{L}\\d]", "");
            return Arrays.stream(values())
                    .filter(role -> role.headers.matcher(key).matches())
                    .findFirst();
        }
    }

    static final int ABSENT = -1;

    /** In a wide file any other header is a method's name. */
    private static final Set<Role> WIDE_ROLES = Set.of(Role.PROBLEM, Role.SIZE, Role.START, Role.ROW_NUMBER, Role.NOTE);

    private final Sheet.Row header;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<Integer> others = new ArrayList<>();

    ResultsLayout(Sheet.Row header, List<Sheet.Row> rows) {
        this.header = header;
        boolean isLong = header.cells().stream()
                .anyMatch(cell -> Role.of(cell).equals(Optional.of(Role.METHOD)) && !cell.matches(".*[(\\[].*"));
        for (int column = 0; column < header.cells().size(); column++) {
            Optional<Role> role = Role.of(header.cell(column)).filter(found -> isLong || WIDE_ROLES.contains(found));
            if (role.isEmpty()) {
                others.add(column);
            } else if (columns.putIfAbsent(role.get(), column) != null
                    && !header.cell(column).isEmpty()) {
                throw new InputException("the columns " + InputException.quote(header.cell(column(role.get())))
                        + " and " + InputException.quote(header.cell(column)) + " mean the same; keep one.");
            }
        }
        if (column(Role.PROBLEM) == ABSENT) {
            findProblemColumn(rows);
        }
        if (!isLong) {
            refuseMixedMetrics();
        }
        if (isLong && metricColumns().isEmpty() && others.size() == 1) {
            columns.put(Role.COST, others.get(0));
        }
    }

    /** Headers such as A_iter and A_time, or NI and NF under a merged heading, are not methods. */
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
                            + " hold several metrics; keep one metric with a column for each method, or give each run a row with a method column.");
        }
    }

    /** What the time column's unit is in seconds. */
    double secondsPerUnit() {
        Matcher unit = Pattern.compile("(?i)[(\\[]\\s*(\\S+?)\\s*[)\\]]")
                .matcher(column(Role.SECONDS) == ABSENT ? "" : header.cell(column(Role.SECONDS)));
        return switch (unit.find() ? unit.group(1).toLowerCase(Locale.ROOT) : "s") {
            case "s", "sec", "secs", "seconds" -> 1;
            case "ms", "msec" -> 1e-3;
            case "us", "µs" -> 1e-6;
            case "min" -> 60;
            default ->
                throw new InputException("the unit of time " + InputException.quote(unit.group(1))
                        + " is unknown; use s, ms, us or min.");
        };
    }

    private void findProblemColumn(List<Sheet.Row> rows) {
        if (!others.isEmpty() && namesCases(rows, others.get(0))) {
            columns.put(Role.PROBLEM, others.remove(0));
        } else if (column(Role.ROW_NUMBER) != ABSENT) {
            columns.put(Role.PROBLEM, column(Role.ROW_NUMBER));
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

    int column(Role role) {
        return columns.getOrDefault(role, ABSENT);
    }

    /** Empty where the file has no such column. */
    String cell(Sheet.Row row, Role role) {
        return column(role) == ABSENT ? "" : row.cell(column(role));
    }

    /** Long has a row for each run; wide has a row for each case and a column for each method. */
    boolean isLong() {
        return column(Role.METHOD) != ABSENT;
    }

    Map<Metric, Integer> metricColumns() {
        Map<Metric, Integer> found = new EnumMap<>(Metric.class);
        for (Metric metric : Metric.values()) {
            Optional.ofNullable(columns.get(Role.valueOf(metric.name())))
                    .ifPresent(column -> found.put(metric, column));
        }
        return found;
    }

    /** In a wide file, the methods' columns. */
    List<Integer> otherColumns() {
        return others;
    }

    Sheet.Row header() {
        return header;
    }
}
