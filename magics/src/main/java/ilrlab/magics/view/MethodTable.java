package ilrlab.magics.view;

import ilrlab.display.Listing;
import ilrlab.latex.Booktabs;
import ilrlab.latex.Cell;
import ilrlab.latex.PaperTable;
import ilrlab.latex.TableStyle;
import ilrlab.study.Run;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A listing with a row for each method, as a table for a paper. Its first two columns are the method and its status. */
public final class MethodTable {
    /** Less of these is no merit in a method that did not converge. */
    private static final Set<String> COSTS = Set.of("iterations", "evaluations");

    /** Each method was timed once, and the first paid for warming up. */
    private static final String ROUGH = "seconds";

    private MethodTable() {}

    /** The best of a column is in bold: the least, or in the columns named the greatest. */
    public static String latex(Listing listing, Set<String> greatestIsBest, TableStyle style) {
        List<String> methods = texts(listing, listing.columns().get(0));
        List<String> statuses = texts(listing, listing.columns().get(1));
        IntPredicate converged = row -> statuses.get(row).equals(Run.CONVERGED);
        List<Cell> names = IntStream.range(0, listing.rows())
                .mapToObj(row -> Cell.of(methods.get(row) + (converged.test(row) ? "" : "*")))
                .toList();
        List<PaperTable.Group> groups = new ArrayList<>();
        for (Listing.Column column :
                listing.columns().subList(2, listing.columns().size())) {
            IntPredicate competes = row -> listing.rows() > 1
                    && !column.name().equals(ROUGH)
                    && (converged.test(row) || !COSTS.contains(column.name()));
            List<Cell> cells = cells(listing, column, competes, greatestIsBest.contains(column.name()));
            groups.add(new PaperTable.Group("", List.of(new PaperTable.Column(Cell.of(column.name()), cells))));
        }
        String remark = (listing.rows() > 1 ? "; seconds are rough" : "")
                + (IntStream.range(0, listing.rows()).allMatch(converged) ? "" : "; a starred method did not converge");
        PaperTable.Column stub = new PaperTable.Column(Cell.of("method"), names);
        return Booktabs.write(List.of(new PaperTable(listing.title(), remark, List.of(stub), groups)), style);
    }

    private static List<Cell> cells(Listing listing, Listing.Column column, IntPredicate competes, boolean greatest) {
        DoubleSummaryStatistics values = IntStream.range(0, listing.rows())
                .filter(competes)
                .mapToDouble(
                        row -> column.cells().apply(row) instanceof Number number ? number.doubleValue() : Double.NaN)
                .summaryStatistics();
        String best = column.kind().write(greatest ? values.getMax() : values.getMin());
        List<String> texts = texts(listing, column);
        List<String> shown = withEqualDecimals(listing, column, texts);
        return IntStream.range(0, listing.rows())
                .mapToObj(row -> Cell.of(
                        shown.get(row), competes.test(row) && texts.get(row).equals(best)))
                .toList();
    }

    /** So that the points line up. A column with exponents stays as it is. */
    private static List<String> withEqualDecimals(Listing listing, Listing.Column column, List<String> texts) {
        if (!texts.stream().allMatch(text -> text.matches("-?\\d++(\\.\\d++)?"))) {
            return texts;
        }
        int decimals = texts.stream()
                .mapToInt(text -> new BigDecimal(text).scale())
                .max()
                .orElse(0);
        return IntStream.range(0, listing.rows())
                .mapToObj(row -> column.cells().apply(row) instanceof Number number
                        ? new BigDecimal(number.doubleValue())
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .toPlainString()
                        : texts.get(row))
                .toList();
    }

    private static List<String> texts(Listing listing, Listing.Column column) {
        return IntStream.range(0, listing.rows())
                .mapToObj(row -> column.kind().write(column.cells().apply(row)))
                .toList();
    }
}
