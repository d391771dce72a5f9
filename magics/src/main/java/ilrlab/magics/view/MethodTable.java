package ilrlab.magics.view;

import ilrlab.display.Listing;
import ilrlab.latex.Booktabs;
import ilrlab.latex.Cell;
import ilrlab.latex.PaperTable;
import ilrlab.latex.TableStyle;
import ilrlab.study.Run;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A listing with a row for each method, as a table for a paper. Its first two columns are the method and its status. */
public final class MethodTable {
    private MethodTable() {}

    /** The best of the converged methods is in bold: the least, or in the columns named the greatest. */
    public static String latex(Listing listing, Set<String> greatestIsBest) {
        List<String> methods = texts(listing, listing.columns().get(0));
        List<String> statuses = texts(listing, listing.columns().get(1));
        IntPredicate converged = row -> statuses.get(row).equals(Run.CONVERGED);
        List<Cell> names = IntStream.range(0, listing.rows())
                .mapToObj(row -> Cell.of(methods.get(row) + (converged.test(row) ? "" : "*")))
                .toList();
        List<PaperTable.Group> groups = new ArrayList<>();
        for (Listing.Column column :
                listing.columns().subList(2, listing.columns().size())) {
            DoubleSummaryStatistics values = IntStream.range(0, listing.rows())
                    .filter(converged)
                    .mapToDouble(row ->
                            column.cells().apply(row) instanceof Number number ? number.doubleValue() : Double.NaN)
                    .summaryStatistics();
            String best =
                    column.kind().write(greatestIsBest.contains(column.name()) ? values.getMax() : values.getMin());
            List<String> texts = texts(listing, column);
            List<Cell> cells = IntStream.range(0, listing.rows())
                    .mapToObj(row -> Cell.of(
                            texts.get(row),
                            listing.rows() > 1
                                    && converged.test(row)
                                    && texts.get(row).equals(best)))
                    .toList();
            groups.add(new PaperTable.Group("", List.of(new PaperTable.Column(Cell.of(column.name()), cells))));
        }
        String remark = IntStream.range(0, listing.rows()).allMatch(converged) ? "" : "; * did not converge";
        PaperTable.Column stub = new PaperTable.Column(Cell.of("method"), names);
        return Booktabs.write(
                List.of(new PaperTable(listing.title(), remark, List.of(stub), groups)), TableStyle.STANDARD);
    }

    private static List<String> texts(Listing listing, Listing.Column column) {
        return IntStream.range(0, listing.rows())
                .mapToObj(row -> column.kind().write(column.cells().apply(row)))
                .toList();
    }
}
