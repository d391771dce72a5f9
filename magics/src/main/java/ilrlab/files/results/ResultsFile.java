package ilrlab.files.results;

import ilrlab.data.Content;
import ilrlab.data.DataFile;
import ilrlab.files.Csv;
import ilrlab.files.results.ResultsLayout.RunColumns;
import ilrlab.sheet.NumberStyle;
import ilrlab.sheet.Sheet;
import ilrlab.solver.Status;
import ilrlab.study.Case;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.study.Study;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a user's own results: long, as {@code --csv} writes them, or wide, with columns for each method. */
public final class ResultsFile {
    /** The results, and what the reader decided that the user should know. */
    public record Reading(Results results, List<String> notes) {}

    private static final String FAILED = "failed";
    private static final Pattern FAILURE = Pattern.compile(
            "(?i)[-–—−*∞?]*|[-+]?(nan|inf|infinity)|fail(ed|ure)?|f|x|n/?a|null|none|dnf|timeout|error|#[a-z/0]++[!?]?");
    /** Unlike a dash, these cannot mean that a cost was not measured. */
    private static final Pattern PLAIN_FAILURE = Pattern.compile("(?i)fail(ed|ure)?|dnf|timeout");

    private static final Pattern SUCCESS =
            Pattern.compile("(?i)converged|solved|success(ful)?|ok|true|yes|y|optimal|first_order");
    private static final Pattern SUMMARY_ROW =
            Pattern.compile("(?i)(grand )?(total|sum|mean|average|median|win|best|solved|failure)s?:?");
    private static final int MAX_METHODS = 100;

    private final ResultsLayout layout;
    private final NumberStyle numbers;
    private final List<Run> runs = new ArrayList<>();
    private final Map<List<Object>, Long> lineOfRun = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Case lastCase = new Case("", 0, "");

    private ResultsFile(ResultsLayout layout, List<Sheet.Row> rows, char delimiter) {
        this.layout = layout;
        notes.addAll(layout.notes());
        numbers = new NumberStyle(
                rows.stream()
                        .flatMap(row -> layout.runs().stream()
                                .flatMap(run -> Stream.concat(
                                                run.metrics().stream().map(Role::of), Stream.of(Role.RESIDUAL))
                                        .map(role -> run.cell(row, role)))),
                delimiter);
    }

    /** {@code wideMetric} is what the numbers of a wide file measure, unless its header says so. */
    public static Reading read(Path source, Metric wideMetric) {
        return read(DataFile.of(source), wideMetric);
    }

    /** The file may be a workbook, and name one of its sheets. */
    public static Reading read(DataFile source, Metric wideMetric) {
        Path file = source.path();
        if (!(source.content() instanceof Content.Delimited table)) {
            throw new InputException(source + " holds numbers with no header; save the results as CSV or .xlsx.");
        }
        if (!table.column().isEmpty()) {
            throw new InputException(
                    file + " has no sheet " + InputException.quote(table.column()) + "; give the file's name alone.");
        }
        String text = table.text();
        Sheet delimited = Sheet.parse(file, text);
        // With no delimiter in sight, the columns are lined up with spaces, as fprintf does it.
        Sheet sheet = delimited.rows().stream()
                        .anyMatch(row -> row.cells().size() > 1 && !row.cell(0).contains("  "))
                ? delimited
                : Sheet.parse(file, text.replaceAll("(?m)^ +", "").replaceAll(" +", "\t"), '\t');
        String place = file + ": ";
        try {
            ResultsHeader header = ResultsHeader.find(sheet.rows());
            List<Sheet.Row> rows = sheet.rows().stream().filter(header::isAbove).toList();
            ResultsFile reader = new ResultsFile(new ResultsLayout(header, rows, wideMetric), rows, sheet.delimiter());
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

    static boolean marksFailure(String cell) {
        return FAILURE.matcher(cell).matches();
    }

    private void add(Sheet.Row row) {
        String problem = !layout.has(Role.PROBLEM) && !layout.isLong()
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
        if (row.cells().size() > layout.width()) {
            throw new InputException("there are " + row.cells().size() + " cells, but the header has " + layout.width()
                    + "; a label or a number with a comma in it needs quotes.");
        }
        if (row.cells().size() == 1 && !layout.isLong()) {
            notes.add(
                    "Line " + row.line() + " (" + InputException.quote(problem)
                            + ") has only empty cells, so it counts as a case that every method failed; remove it if it is a heading or a note.");
        }
        lastCase = caseOf(row, problem);
        layout.runs().forEach(run -> add(row, run, lastCase));
    }

    /** A merged cell is saved in its first row only. */
    private Case caseOf(Sheet.Row row, String problem) {
        String size = layout.cell(row, Role.SIZE);
        String start = Csv.label(layout.cell(row, Role.START));
        return problem.isEmpty()
                ? new Case(
                        lastCase.problem(),
                        size.isEmpty() ? lastCase.n() : size(size),
                        start.isEmpty() ? lastCase.start() : start)
                : new Case(problem, size(size), start);
    }

    private void add(Sheet.Row row, RunColumns run, Case on) {
        String method = Csv.label(layout.isLong() ? run.cell(row, Role.METHOD) : run.method());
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
        for (Metric metric : run.metrics()) {
            double unit = metric == Metric.SECONDS ? run.secondsPerUnit() : 1;
            cost(run.cell(row, Role.of(metric)), metric).ifPresent(cost -> costs.put(metric, cost * unit));
        }
        double residual = numbers.read(run.cell(row, Role.RESIDUAL), false).orElse(Double.NaN);
        boolean gaveUp = run.metrics().stream()
                .anyMatch(metric ->
                        PLAIN_FAILURE.matcher(run.cell(row, Role.of(metric))).matches());
        String status = status(row, run, !costs.isEmpty() && !gaveUp);
        // A loop "while norm(F) > tol" ends early on NaN, and so would win.
        boolean blewUp =
                status.equals(Run.CONVERGED) && run.cell(row, Role.RESIDUAL).matches("(?i)[-+]?(nan|inf|infinity)");
        runs.add(new Run(method, on, blewUp ? Status.NOT_FINITE.toString() : status, costs, residual, ""));
    }

    private OptionalDouble cost(String cell, Metric metric) {
        if (marksFailure(cell)) {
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

    private String status(Sheet.Row row, RunColumns run, boolean hasCost) {
        String status = Csv.label(run.cell(row, Role.STATUS));
        if (run.has(Role.SOLVED)) {
            String solved = run.cell(row, Role.SOLVED);
            status = (solved.equals("1") || SUCCESS.matcher(solved).matches()) ? Run.CONVERGED : FAILED;
        } else if (!run.has(Role.STATUS)) {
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
        Spellings spellings = new Spellings();
        Results results = Results.of(spellings.unify(runs));
        if (results.methods().size() > MAX_METHODS || results.cases().size() > Study.MAX_RUNS) {
            throw new InputException("the limit is " + MAX_METHODS + " methods and " + Study.MAX_RUNS
                    + " cases, and there are " + results.methods().size() + " and "
                    + results.cases().size() + ".");
        }
        int missing = results.methods().size() * results.cases().size() - runs.size();
        if (missing > 0) {
            notes.add("Pairs of a method and a case that have no row count as failures; there are " + missing + ".");
            spellings.suspect(results);
        }
        notes.addAll(spellings.notes());
        int metrics = results.metrics().size();
        long partial = runs.stream()
                .filter(run -> run.converged() && run.costs().size() < metrics)
                .count();
        if (partial > 0) {
            notes.add("Runs that have only some of the metrics count as failures in the others; there are " + partial
                    + ".");
        }
        return new Reading(results, List.copyOf(notes));
    }
}
