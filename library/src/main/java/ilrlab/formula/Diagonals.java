package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the diagonals of a formula's Jacobian that may hold anything but zeros. */
final class Diagonals {
    /** A product with more is taken to be full. */
    private static final int MOST = 1024;

    private final int n;
    private final Region region;
    private final Set<Long> found = new TreeSet<>();
    private boolean full;

    private Diagonals(int n, Region region) {
        this.n = n;
        this.region = region;
    }

    /** As {@link ilrlab.vector.TiledFunction#diagonals}. */
    static Optional<int[]> of(List<Row> rows, int n, Region region) {
        Diagonals diagonals = new Diagonals(n, region);
        rows.forEach(row -> diagonals.add(
                row.value(),
                row.isGeneral() ? Compiler.EVERY_ROW : row.position().resolve(0, n),
                Set.of(0L)));
        return diagonals.full
                ? Optional.empty()
                : Optional.of(diagonals.found.stream()
                        .filter(offset -> Math.abs(offset) < n)
                        .mapToInt(Long::intValue)
                        .toArray());
    }

    /** The expression is read this far from the row. */
    private void add(Expr expr, long row, Set<Long> shifts) {
        if (full) {
            return;
        } else if (expr instanceof Expr.Component component && component.data() == null) {
            found.addAll(moved(component.position(), row, shifts));
        } else if (expr instanceof Expr.Element element && expr.anyMatch(Expr::isX)) {
            add(element.vector(), Compiler.EVERY_ROW, moved(element.position(), row, shifts));
        } else if (expr instanceof Expr.Product product && expr.anyMatch(Expr::isX)) {
            Set<Long> spread = new HashSet<>();
            Optional<int[]> own = product.matrix().diagonals(MOST);
            own.stream()
                    .flatMapToInt(Arrays::stream)
                    .forEach(offset ->
                            shifts.forEach(shift -> spread.add(shift + (product.transposed() ? -offset : offset))));
            full = own.isEmpty() || spread.size() > MOST;
            add(product.vector(), Compiler.EVERY_ROW, spread);
        } else if (expr.isTotal()
                || (expr instanceof Expr.Projection && region instanceof Region.Other set && !set.separable())) {
            full = expr.anyMatch(Expr::isX);
        } else {
            expr.children().forEach(child -> add(child, row, shifts));
        }
    }

    private Set<Long> moved(Position position, long row, Set<Long> shifts) {
        boolean fixed = position.anchor() != Position.Anchor.I;
        full |= fixed && row == Compiler.EVERY_ROW;
        long offset = fixed ? position.resolve(0, n) - row : position.offset();
        return shifts.stream().map(shift -> shift + offset).collect(Collectors.toSet());
    }
}
