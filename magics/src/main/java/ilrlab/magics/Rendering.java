package ilrlab.magics;

import ilrlab.chart.figure.FigureOutput;
import ilrlab.display.Digest;
import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Pictures;
import ilrlab.formula.Formula;
import ilrlab.image.Picture;
import ilrlab.magics.command.Provenance;
import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solution;
import ilrlab.solver.SolverTrace;
import ilrlab.study.Diagnosis;
import ilrlab.study.Results;
import ilrlab.study.Tuning;
import java.awt.image.BufferedImage;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** Decides how any Java value is shown. */
public final class Rendering {
    private static final int MAX_ELEMENTS = 100;
    private static final int MAX_DEPTH = 4;
    private static final int GLIMPSED_ELEMENTS = 4;
    private static final int GLIMPSED_CHARACTERS = 80;

    private Rendering() {}

    public static List<Output> of(@Nullable Object value) {
        if (value instanceof Displayable displayable) {
            return displayable.outputs();
        }
        if (value instanceof Table table) {
            return Tables.toListing(table).outputs();
        }
        if (value instanceof Figure figure) {
            return List.of(FigureOutput.of(figure));
        }
        if (value instanceof BufferedImage image) {
            return List.of(Output.image(image).noting(Provenance.FACTS, () -> Json.object("digest", Digest.of(image))));
        }
        if (value instanceof Picture picture) {
            return of(Pictures.toImage(picture));
        }
        if (value instanceof Solution solution) {
            return SolveResult.of(solution).outputs();
        }
        if (value instanceof Results results) {
            return ProfileResult.of(results).outputs();
        }
        if (value instanceof Explanation explanation) {
            return ExplainResult.of(explanation).outputs();
        }
        if (value instanceof Diagnosis diagnosis) {
            return CheckResult.of(diagnosis).outputs();
        }
        if (value instanceof Tuning tuning) {
            return TuneResult.of(tuning).outputs();
        }
        if (value instanceof SolverTrace trace) {
            return listing(trace).outputs();
        }
        if (value instanceof Problem problem) {
            return List.of(Output.maths(problem.toString(), problem.latex()));
        }
        if (value instanceof Formula formula) {
            return List.of(Output.maths(formula.toString(), formula.latex()));
        }
        return List.of(Output.text(text(value, 0)));
    }

    /** A few words on a value, found without running any code of the user's. */
    public static String glimpse(@Nullable Object value) {
        if (value != null && value.getClass().isArray()) {
            int length = Array.getLength(value);
            return IntStream.range(0, Math.min(length, GLIMPSED_ELEMENTS))
                    .mapToObj(k -> Array.get(value, k))
                    .map(element -> (element != null && element.getClass().isArray()) ? "[...]" : glimpse(element))
                    .collect(Collectors.joining(
                            ", ", "[", length > GLIMPSED_ELEMENTS ? ", ...], " + length + " values" : "]"));
        }
        if (value instanceof Collection<?> items && value.getClass().getClassLoader() == null) {
            return items.size() + " items";
        }
        if (value instanceof Table table) {
            return table.rowCount() + " rows, " + table.columnCount() + " columns";
        }
        if (value instanceof SolveResult result) {
            return result.status() + " after " + result.iterations() + " iterations";
        }
        if (value instanceof Solution solution) {
            return glimpse(SolveResult.of(solution));
        }
        boolean plain = value == null
                || value instanceof Method
                || value instanceof Problem
                || (value.getClass().getClassLoader() == null && value instanceof Comparable);
        String text = plain ? String.valueOf(value) : "";
        return text.length() > GLIMPSED_CHARACTERS ? text.substring(0, GLIMPSED_CHARACTERS) + "..." : text;
    }

    private static Listing listing(SolverTrace trace) {
        List<SolverTrace.Entry> rows = trace.entries();
        return new Listing(
                "",
                rows.size(),
                List.of(
                        Listing.column("iteration", Listing.Kind.COUNT, rows, SolverTrace.Entry::iteration),
                        Listing.column("evaluations", Listing.Kind.COUNT, rows, SolverTrace.Entry::evaluations),
                        Listing.column("residual", Listing.Kind.RESIDUAL, rows, SolverTrace.Entry::residual),
                        Listing.column("step", Listing.Kind.ROUGH, rows, row -> row.trials() == 0 ? null : row.step()),
                        Listing.column(
                                "trials", Listing.Kind.COUNT, rows, row -> row.trials() == 0 ? null : row.trials())),
                List.of());
    }

    /** An array shows its values, where Java's own text would give its address. */
    private static String text(@Nullable Object value, int depth) {
        if (value instanceof Collection<?> items
                && depth < MAX_DEPTH
                && items.stream()
                        .limit(MAX_ELEMENTS)
                        .anyMatch(item -> item != null && item.getClass().isArray())) {
            return text(items.toArray(), depth);
        }
        if (value == null || !value.getClass().isArray()) {
            return String.valueOf(value);
        }
        int length = Array.getLength(value);
        int shown = depth < MAX_DEPTH ? Math.min(length, MAX_ELEMENTS) : 0;
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int k = 0; k < shown; k++) {
            text.add(text(Array.get(value, k), depth + 1));
        }
        return (shown < length ? text.add("... " + (length - shown) + " more") : text).toString();
    }
}
