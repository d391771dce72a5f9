package ilrlab.formula;

import ilrlab.description.SoftCache;
import ilrlab.matrix.Matrix;
import ilrlab.syntax.Builtin;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Position.Anchor;
import ilrlab.syntax.Row;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Edition;
import ilrlab.vector.Sweeper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a formula for one problem: its grid becomes places in x, and a projection onto an interval becomes min and max. */
final class Placing {
    /** A typed matrix of this size takes 3.2 GB. */
    private static final int MOST_MATRIX_ROWS = 20_000;

    private final int n;
    private final SoftCache<Expr> tables;
    private final @Nullable Grid grid;
    private final Region region;

    /** {@code tables} keeps the typed matrices from one solve to the next. */
    Placing(int n, @Nullable Grid grid, Region region, SoftCache<Expr> tables) {
        this.tables = tables;
        this.n = n;
        this.grid = grid;
        this.region = region;
    }

    Row place(Row row) {
        if (grid != null && !row.isGeneral()) {
            throw new InputException(
                    "On the grid " + grid + " the formula cannot have the row F[" + row.position()
                            + "]. Give one F for all points, with if(i == 1, ..., ...) for an edge; or give --n a plain number.");
        }
        return new Row(row.position(), place(row.value()));
    }

    private Expr place(Expr expr) {
        Expr placed = expr.map(this::place);
        if (placed instanceof Expr.Projection projection && region instanceof Region.Interval interval) {
            return clamped(projection.operand(), interval);
        }
        if (placed instanceof Expr.Product product && product.factor() instanceof Expr.Tabulated typed) {
            return new Expr.Product(
                    tables.get(List.of(typed, n, Edition.current()), () -> table(typed.entry())),
                    product.transposed(),
                    product.vector());
        }
        return placed instanceof Expr.Size ? number(n) : grid == null ? placed : onGrid(placed, grid);
    }

    private Expr table(Expr entry) {
        if (n > MOST_MATRIX_ROWS
                || (long) Double.BYTES * n * n > Runtime.getRuntime().maxMemory() * 3 / 4) {
            throw new InputException("With n = " + n + " the formula's matrix needs " + Numbers.rounded(8e-9 * n * n, 2)
                    + " GB. It must fit the heap, and have at most " + MOST_MATRIX_ROWS + " rows; choose a smaller n.");
        }
        Row entries = new Placing(n, new Grid(n, n), region, tables).place(new Row(Position.I, entry));
        try (Sweeper sweeper = new Sweeper(n * n, 1)) {
            return new Expr.Table(
                    "", Matrix.dense(n, n, new CompiledFormula(List.of(entries), sweeper, region).at(new double[0])));
        }
    }

    private static Expr clamped(Expr value, Region.Interval interval) {
        Expr raised = interval.low() == Double.NEGATIVE_INFINITY
                ? value
                : new Expr.Application(Builtin.MAX, List.of(value, number(interval.low())));
        return interval.high() == Double.POSITIVE_INFINITY
                ? raised
                : new Expr.Application(Builtin.MIN, List.of(raised, number(interval.high())));
    }

    private static Expr onGrid(Expr expr, Grid grid) {
        if (expr instanceof Expr.Element
                || (expr instanceof Expr.Component component
                        && !component.position().equals(Position.I))) {
            if (expr instanceof Expr.Component given
                    && given.data() != null
                    && given.position().anchor() != Anchor.I) {
                return expr;
            }
            throw new InputException("On the grid " + grid
                    + " a component has two subscripts, as in x[i-1,j]; or give --n a plain number.");
        } else if (expr instanceof Expr.Cell cell) {
            return cell(cell, grid);
        } else if (expr instanceof Expr.Extent extent) {
            return number(extent.ofColumns() ? grid.columns() : grid.rows());
        } else if (expr instanceof Expr.Index) {
            return new Expr.Binary('+', rowsAbove(grid), number(1));
        }
        return expr instanceof Expr.Column ? column(grid) : expr;
    }

    private static Expr cell(Expr.Cell cell, Grid grid) {
        int down = cell.row().offset();
        int across = cell.column().offset();
        if (cell.row().anchor() == Anchor.NONE) {
            if (down > grid.rows() || across > grid.columns()) {
                throw new InputException("The formula uses the point [" + down + "," + across + "], which the grid "
                        + grid + " does not have.");
            }
            return at(cell.vector(), new Position(Anchor.NONE, (down - 1) * grid.columns() + across));
        }
        if (Math.abs(down) >= grid.rows() || Math.abs(across) >= grid.columns()) {
            return number(0);
        }
        Expr neighbour = at(cell.vector(), new Position(Anchor.I, down * grid.columns() + across));
        // Past the first or the last row x itself ends, but past a side it goes on with another row.
        Expr room = across < 0
                ? new Expr.Binary('+', column(grid), number(across))
                : new Expr.Binary('-', number(grid.columns() + 1.0 - across), column(grid));
        return across == 0
                ? neighbour
                : new Expr.Choice(new Expr.Condition(">", room, number(0)), neighbour, number(-0.0));
    }

    private static Expr at(Expr vector, Position position) {
        return vector instanceof Expr.Component component
                        && component.position().equals(Position.I)
                ? new Expr.Component(component.data(), position)
                : position.equals(Position.I) ? vector : new Expr.Element(vector, position);
    }

    /** The half keeps the quotient clear of whole numbers, so that rounding cannot show. */
    private static Expr rowsAbove(Grid grid) {
        return new Expr.Application(
                Builtin.FLOOR,
                List.of(new Expr.Binary(
                        '*', new Expr.Binary('-', new Expr.Index(), number(0.5)), number(1.0 / grid.columns()))));
    }

    private static Expr column(Grid grid) {
        return new Expr.Binary('-', new Expr.Index(), new Expr.Binary('*', rowsAbove(grid), number(grid.columns())));
    }

    private static Expr number(double value) {
        return new Expr.Constant(value, null);
    }
}
