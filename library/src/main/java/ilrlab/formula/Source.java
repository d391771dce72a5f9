package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A formula as it was typed: what its {@code let} lines name, and its rows. */
record Source(List<Expr.Local> locals, List<Row> rows) {
    boolean has(Predicate<Expr> test) {
        return rows.stream().anyMatch(row -> row.value().anyMatch(test));
    }

    void walk(Consumer<Expr> visitor) {
        rows.forEach(row -> row.value().walk(visitor));
    }

    Source map(UnaryOperator<Expr> change) {
        return new Source(
                locals.stream().map(local -> (Expr.Local) change.apply(local)).toList(),
                rows.stream()
                        .map(row -> new Row(row.position(), change.apply(row.value())))
                        .toList());
    }

    boolean isOnGrid() {
        return has(expr -> expr instanceof Expr.Cell || expr instanceof Expr.Column || expr instanceof Expr.Extent);
    }
}
