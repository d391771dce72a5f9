package ilrlab.files;

import ilrlab.files.ResultsLayout.Role;
import ilrlab.solver.Status;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.study.Study;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a user's own results: long, as {@code --csv} writes them, or wide, with a column for each method. */
public final class ResultsFile {
    /** The results, and what the reader decided that the user should know. */
    public record Reading(Results results, List<String> notes) {}

    private static final String FAILED = "failed";
    private static final Pattern FAILURE = Pattern.compile(
            "(?i)[-–—−*∞?]*|[-+]?(nan|inf|infinity)|fail(ed|ure)?|f|x|n/?a|null|none|dnf|timeout|error|#[a-z/0]++[!?]?");
    private static final Pattern SUCCESS =
            Pattern.compile("(?i)converged|solved|success(ful)?|ok|true|yes|y|optimal|first_order");
    private static final Pattern SUMMARY_ROW =
            Pattern.compile("(?i)(grand )?(total|sum|mean|average|median|win|best|solved|failure)s?:?");
    private static final int MAX_METHODS = 100;

    private final ResultsLayout layout;
    private final NumberStyle numbers;
    private final Metric wideMetric;
    private final double secondsPerUnit;
    private final List<Run> runs = new ArrayList<>();
    private final Map<List<Object>, Long> lineOfRun = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private String lastProblem = "";

    private ResultsFile(Sheet.Row header, List<Sheet.Row> rows, char delimiter, Metric wideMetric) {
        this.wideMetric = wideMetric;
        layout = new ResultsLayout(header, rows);
        secondsPerUnit = layout.secondsPerUnit();
        Collection<Integer> numeric = layout.isLong() ? layout.metricColumns().values() : layout.otherColumns();
        if (numeric.isEmpty()) {
            throw new InputException(
                    layout.isLong()
                            ? "there is no column of iterations, evaluations or seconds."
                            : "there is no column of costs.");
        }
        numbers = new NumberStyle(
                rows.stream()
                        .flatMap(row -> Stream.concat(
                                numeric.stream().map(row::cell), Stream.of(layout.cell(row, Role.RESIDUAL)))),
                delimiter);
    }

    /** {@code wideMetric} is what the numbers of a wide file measure. */
    public static Reading read(Path file, Metric wideMetric) {
        String text = TextFiles.read(file);
        Sheet delimited = Sheet.parse(file, text);
        // With no delimiter in sight, the columns are lined up with spaces, as fprintf does it.
        Sheet sheet = delimited.rows().stream()
                        .anyMatch(row -> row.cells().size() > 1 && !row.cell(0).contains("  "))
                ? delimited
                : Sheet.parse(file, text.replaceAll("(?m)^ +", "").replaceAll(" +", "\t"), '\t');
        String place = file + ": ";
        try {
            Sheet.Row header = header(sheet.rows());
            List<Sheet.Row> rows = sheet.rows().stream()
                    .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
                    .toList();
            ResultsFile reader = new ResultsFile(header, rows, sheet.delimiter(), wideMetric);
            for (Sheet.Row row : rows) {
                place = file + ", line " + row.line() + ": ";
                reader.add(row);
            }
            place = file + ": ";
            return reader.finish();
        } catch (InputException e) {
            throw new InputException(place + e.getMessage(), e);
        }
    }

    /** The first row that names a problem or method column; else the last row of words above the numbers. */
    private static Sheet.Row header(List<Sheet.Row> rows) {
        Predicate<Sheet.Row> namesRole = row -> row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> Role.of(cell).stream())
                .anyMatch(role -> role == Role.PROBLEM || role == Role.METHOD);
        List<Sheet.Row> wide =
                rows.stream().filter(row -> row.cells().size() > 1).toList();
        List<Sheet.Row> above = wide.stream()
                .takeWhile(row -> row.cells().stream().noneMatch(NumberStyle::looksNumeric))
                .filter(row -> !row.cells().stream().skip(1).allMatch(FAILURE.asMatchPredicate()))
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

    private void add(Sheet.Row row) {
        String problem = layout.column(Role.PROBLEM) == ResultsLayout.ABSENT && !layout.isLong()
                ? "line " + row.line()
                : Csv.label(layout.cell(row, Role.PROBLEM));
        boolean noCost = row.cells().stream().noneMatch(NumberStyle::looksNumeric);
        if (row.width() == 1
                || (problem.isEmpty() && noCost && !layout.isLong())
                || SUMMARY_ROW.matcher(row.cell(0)).matches()
                || SUMMARY_ROW.matcher(problem).matches()) {
            notes.add(
                    "Line " + row.line() + " (" + InputException.quote(row.cell(0)) + ") is no run, and is left out.");
            return;
        }
        if (row.cells().size() > layout.header().cells().size()) {
            throw new InputException("there are " + row.cells().size() + " cells, but the header has "
                    + layout.header().cells().size() + "; a label or a number with a comma in it needs quotes.");
        }
        if (row.cells().size() == 1 && !layout.isLong()) {
            notes.add(
                    "Line " + row.line() + " (" + InputException.quote(problem)
                            + ") has only empty cells, so it counts as a case that every method failed; remove it if it is a heading or a note.");
        }
        // A merged cell is saved in its first row only.
        lastProblem = problem.isEmpty() ? lastProblem : problem;
        Case on = new Case(lastProblem, size(layout.cell(row, Role.SIZE)), Csv.label(layout.cell(row, Role.START)));
        if (layout.isLong()) {
            add(row, layout.cell(row, Role.METHOD), on, layout.metricColumns());
        } else {
            layout.otherColumns()
                    .forEach(column -> add(row, layout.header().cell(column), on, Map.of(wideMetric, column)));
        }
    }

    private void add(Sheet.Row row, String label, Case on, Map<Metric, Integer> columns) {
        String method = Csv.label(label);
        if (method.isEmpty()) {
            throw new InputException("the method's name is missing.");
        }
        Long earlier = lineOfRun.putIfAbsent(List.of(method, on), row.line());
        if (earlier != null) {
            throw new InputException(
                    earlier == row.line()
                            ? "two columns are called " + InputException.quote(method) + "."
                            : InputException.quote(method) + " has run on " + InputException.quote(on.toString())
                                    + " on line " + earlier + " already; tell the cases apart by problem, n or start.");
        }
        Map<Metric, Double> costs = new EnumMap<>(Metric.class);
        columns.forEach((metric, column) -> cost(row.cell(column), metric)
                .ifPresent(cost -> costs.put(metric, metric == Metric.SECONDS ? cost * secondsPerUnit : cost)));
        double residual = numbers.read(layout.cell(row, Role.RESIDUAL), false).orElse(Double.NaN);
        String status = status(row, !costs.isEmpty());
        // A loop "while norm(F) > tol" ends early on NaN, and so would win.
        boolean blewUp =
                status.equals(Run.CONVERGED) && layout.cell(row, Role.RESIDUAL).matches("(?i)[-+]?(nan|inf|infinity)");
        runs.add(new Run(method, on, blewUp ? Status.NOT_FINITE.toString() : status, costs, residual, ""));
    }

    private OptionalDouble cost(String cell, Metric metric) {
        if (FAILURE.matcher(cell).matches()) {
            return OptionalDouble.empty();
        }
        double cost = numbers.read(cell, metric == Metric.ITERATIONS || metric == Metric.EVALUATIONS)
                .orElse(Double.NaN);
        if (!(cost >= 0)) {
            throw new InputException(InputException.quote(cell)
                    + " is no cost; write a number from 0 up, or for a failure -, NaN, Inf, fail or nothing.");
        }
        return Double.isFinite(cost) ? OptionalDouble.of(cost + 0.0) : OptionalDouble.empty();
    }

    private int size(String cell) {
        double n = cell.isEmpty() ? 0 : numbers.read(cell, true).orElse(-1);
        if (n < 0 || n > Integer.MAX_VALUE || n != Math.rint(n)) {
            throw new InputException("n must be a whole number, not " + InputException.quote(cell) + ".");
        }
        return (int) n;
    }

    private String status(Sheet.Row row, boolean hasCost) {
        String status = Csv.label(layout.cell(row, Role.STATUS));
        if (layout.column(Role.SOLVED) != ResultsLayout.ABSENT) {
            String solved = layout.cell(row, Role.SOLVED);
            status = (solved.equals("1") || SUCCESS.matcher(solved).matches()) ? Run.CONVERGED : FAILED;
        } else if (layout.column(Role.STATUS) == ResultsLayout.ABSENT) {
            status = Run.CONVERGED;
        } else if (NumberStyle.looksNumeric(status)) {
            throw new InputException(
                    "the status " + status
                            + " means success in some programs and failure in others; write converged, or call a column of 1 and 0 'solved'.");
        }
        boolean success = SUCCESS.matcher(status).matches();
        return success && hasCost ? Run.CONVERGED : (success || status.isEmpty()) ? FAILED : status;
    }

    private Reading finish() {
        if (runs.isEmpty()) {
            throw new InputException("there are no runs below the header.");
        }
        Results results = Results.of(runs);
        if (results.methods().size() > MAX_METHODS || results.cases().size() > Study.MAX_RUNS) {
            throw new InputException("the limit is " + MAX_METHODS + " methods and " + Study.MAX_RUNS
                    + " cases, and there are " + results.methods().size() + " and "
                    + results.cases().size() + ".");
        }
        int missing = results.methods().size() * results.cases().size() - runs.size();
        if (missing > 0) {
            notes.add("Pairs of a method and a case that have no row count as failures; there are " + missing + ".");
        }
        return new Reading(results, List.copyOf(notes));
    }
}
