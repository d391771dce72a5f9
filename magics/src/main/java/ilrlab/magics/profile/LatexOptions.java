package ilrlab.magics.profile;

import ilrlab.latex.TableStyle;
import ilrlab.study.Metric;
import ilrlab.study.Results;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user has chosen for a study's tables. With no columns, they have the metrics, the residual and any measure. */
public record LatexOptions(List<RunColumn> columns, TableStyle style) {
    public static final LatexOptions STANDARD = new LatexOptions(List.of(), TableStyle.STANDARD);

    public LatexOptions columns(List<String> names) {
        return new LatexOptions(
                names.stream()
                        .map(name -> Names.constant("column", name, RunColumn.values()))
                        .distinct()
                        .toList(),
                style);
    }

    public LatexOptions styled(UnaryOperator<TableStyle> change) {
        return new LatexOptions(columns, change.apply(style));
    }

    /** Refuses a column that a results file lacks. */
    void checkAgainst(Results results) {
        for (RunColumn column : columns) {
            if (results.study().isEmpty() && !column.isIn(results)) {
                throw new InputException("The results have no " + column + "; choose columns from "
                        + Stream.of(RunColumn.values())
                                .filter(other -> other.isIn(results))
                                .map(RunColumn::toString)
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
    }

    List<RunColumn> columnsFor(Results results, List<Metric> metrics) {
        checkAgainst(results);
        return !columns.isEmpty()
                ? columns
                : Stream.of(RunColumn.values())
                        .filter(column -> column.metric().map(metrics::contains).orElseGet(() -> column.isIn(results)))
                        .toList();
    }
}
