package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import ilrlab.vector.Sweeper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces the terms that depend on i but not on x, such as i/n, with their values, computed once for a solve. */
final class Hoister {
    /** Doubles in all. Past this the values would come from main memory, no faster than they are computed. */
    private static final int BUDGET = 4 << 20;

    private final Sweeper sweeper;
    private final Region region;
    private final Map<Expr, Expr> hoisted = new HashMap<>();

    private Hoister(Sweeper sweeper, Region region) {
        this.region = region;
        this.sweeper = sweeper;
    }

    static List<Row> hoist(List<Row> rows, Sweeper sweeper, Region region) {
        Hoister hoister = new Hoister(sweeper, region);
        return rows.stream()
                .map(row -> row.isGeneral() ? new Row(row.position(), hoister.rewrite(row.value())) : row)
                .toList();
    }

    private Expr rewrite(Expr expr) {
        if (expr instanceof Expr.Index || !expr.anyMatch(Expr.Index.class::isInstance)) {
            return expr;
        }
        if (!(expr instanceof Expr.Condition) && !expr.anyMatch(Expr::isX)) {
            if (!hoisted.containsKey(expr) && (hoisted.size() + 1L) * sweeper.size() <= BUDGET) {
                double[] values =
                        new CompiledFormula(List.of(new Row(Position.I, expr)), sweeper, region).at(new double[0]);
                hoisted.put(expr, new Expr.Component(new Expr.Data("", values), Position.I));
            }
            return hoisted.getOrDefault(expr, expr);
        }
        return expr.children().stream().allMatch(child -> hasRowsOfX(expr, child)) ? expr.map(this::rewrite) : expr;
    }

    /** Within a product or a sum, i may count the components of a vector of another length. */
    private boolean hasRowsOfX(Expr parent, Expr child) {
        int n = sweeper.size();
        boolean ownLength = parent instanceof Expr.Element || parent.isTotal();
        return !(parent instanceof Expr.Product)
                && (!ownLength || WholeVectors.length(child, n).orElse(n) == n);
    }
}
