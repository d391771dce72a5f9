package ilrlab.formula;

import ilrlab.formula.Sizes.Length;
import ilrlab.matrix.Matrix;
import ilrlab.syntax.Builtin;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Parser;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import ilrlab.text.InputException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Gives a formula's products their meanings and checks its sizes. It leaves numbers, vectors, and single matrices times
 * vectors: no two matrices are ever multiplied or added.
 */
final class Algebra {
    private sealed interface Value {}

    /** A number, or a vector that stands as a column or as a row. */
    private record Entries(Expr expr, Length length, boolean isRow) implements Value {
        Entries(Expr expr, Length length) {
            this(expr, length, false);
        }
    }

    /** A matrix, known by what it and its transpose make of a vector. */
    private record Linear(Length rows, Length columns, UnaryOperator<Expr> times, UnaryOperator<Expr> transposedTimes)
            implements Value {
        Linear then(UnaryOperator<Expr> change) {
            return new Linear(
                    rows, columns, v -> change.apply(times.apply(v)), v -> change.apply(transposedTimes.apply(v)));
        }
    }

    private final Parser parser;
    private final Sizes sizes;
    private final NodeLimit limit = new NodeLimit();
    private final Set<Expr> ofVectors = Collections.newSetFromMap(new IdentityHashMap<>());

    Algebra(Parser parser, Sizes sizes) {
        this.parser = parser;
        this.sizes = sizes;
    }

    Row lower(Row row) {
        Entries value = entries(row.value());
        if (row.value().anyMatch(Expr.Table.class::isInstance)) {
            sizes.ofX().ifPresent(unknowns -> checkSquare(unknowns, value.length()));
        }
        sizes.join(Length.OF_X, value.length());
        limit.add(value.expr());
        return new Row(row.position(), value.expr());
    }

    private static void checkSquare(Length unknowns, Length equations) {
        if (equations.count() > unknowns.count()) {
            throw new InputException(
                    "The sizes differ: " + unknowns.reason() + ", but " + equations.reason()
                            + ", so there are more equations than unknowns. A least-squares fit is another problem, such as $A.T*($A*x - $b).");
        }
    }

    /** Checks a name's value, which no row may use. */
    void check(Expr.Local local) {
        value(local);
    }

    /** The nodes so far that are a vector's name, a vector's norm, or two vectors' elementwise product. */
    Set<Expr> ofVectors() {
        return ofVectors;
    }

    /** A number or a column. */
    private Entries entries(Expr expr) {
        return entries(value(expr), expr);
    }

    private Entries entries(Value value, Expr place) {
        if (value instanceof Entries entries && !entries.isRow()) {
            return entries;
        }
        throw parser.error(
                place,
                value instanceof Linear
                        ? "This is a matrix, where a number or a vector belongs. " + mendFor(place)
                        : "This is a row, where a number or a vector belongs. Multiply it by a vector, as in $a'*x, or leave out the '.");
    }

    private static String mendFor(Expr matrix) {
        if (matrix.anyMatch(Expr.Unknown.class::isInstance)) {
            return "A named unknown is one number; call a vector of unknowns x, as in $A*x.";
        }
        String mend = "Multiply it by a vector, as in $A*x, or write $A[i,j] for values on a grid.";
        return matrix instanceof Expr.Table table
                ? mend + " $" + table.name() + " is " + table.matrix().rows() + " × "
                        + table.matrix().columns() + "; FILE:COLUMN reads one column of a table."
                : mend;
    }

    private Value value(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary(binary, value(binary.left()), value(binary.right()));
        } else if (expr instanceof Expr.Component component) {
            Length length = component.data() == null ? Length.OF_X : sizes.of(component.data());
            return new Entries(expr, component.position().anchor() == Position.Anchor.I ? length : Length.NUMBER);
        } else if (expr instanceof Expr.Negation negation) {
            return changed(value(negation.operand()), Expr.Negation::new);
        } else if (expr instanceof Expr.Equation equation) {
            return elementwise(new Expr.Binary('-', equation.left(), equation.right()));
        } else if (expr instanceof Expr.Unknown unknown) {
            return new Entries(
                    new Expr.Component(null, new Position(Position.Anchor.NONE, unknown.place())), Length.NUMBER);
        } else if (expr instanceof Expr.Local local) {
            Value value = value(local.value());
            note(expr, value instanceof Entries entries && !entries.length().isNumber());
            return value;
        } else if (expr instanceof Expr.Table table) {
            return linear(table);
        } else if (expr instanceof Expr.Tabulated tabulated) {
            return linear(tabulated);
        } else if (expr instanceof Expr.Transpose transpose) {
            return transposed(value(transpose.operand()));
        } else if (expr instanceof Expr.Inner inner) {
            return inner(entries(inner.left()), entries(inner.right()));
        } else if (expr instanceof Expr.Norm norm) {
            Entries operand = entries(norm.operand());
            note(expr, !operand.length().isNumber());
            return new Entries(
                    new Expr.Application(
                            Builtin.SQRT, List.of(inner(operand, operand).expr())),
                    Length.NUMBER);
        } else if (expr instanceof Expr.Name name) {
            throw parser.error(expr, UnknownNames.explain(name.text(), List.of()));
        }
        Entries result = elementwise(expr);
        return new Entries(result.expr(), length(expr, result.length()));
    }

    /** Of a node whose children have this length. */
    private Length length(Expr expr, Length inside) {
        if (expr instanceof Expr.Projection || expr instanceof Expr.Cell || expr instanceof Expr.Column) {
            Length length = sizes.join(Length.OF_X, inside);
            return expr instanceof Expr.Cell cell && cell.row().anchor() == Position.Anchor.NONE
                    ? Length.NUMBER
                    : length;
        }
        if (expr instanceof Expr.Element element) {
            if (inside.isNumber()) {
                throw parser.error(expr, "This is a number, so it takes no subscript.");
            }
            return element.position().anchor() == Position.Anchor.I
                    ? sizes.join(inside.equals(Length.ANY) ? Length.OF_X : inside, inside)
                    : Length.NUMBER;
        }
        return expr instanceof Expr.Index ? Length.ANY : expr.isTotal() ? Length.NUMBER : inside;
    }

    private Entries elementwise(Expr expr) {
        Length[] length = {Length.NUMBER};
        Expr lowered = expr.map(child -> {
            Entries part = entries(child);
            length[0] = sizes.join(length[0], part.length());
            return part.expr();
        });
        return new Entries(lowered, length[0]);
    }

    private Value binary(Expr.Binary node, Value left, Value right) {
        char operator = node.operator();
        if (left instanceof Entries a
                && right instanceof Entries b
                && a.isRow() == b.isRow()
                && (!a.isRow() || operator == '+' || operator == '-')) {
            note(node, !a.length().isNumber() && !b.length().isNumber());
            return new Entries(
                    new Expr.Binary(operator, a.expr(), b.expr()), sizes.join(a.length(), b.length()), a.isRow());
        }
        if (left instanceof Entries a && a.length().isNumber() && operator == '*') {
            return changed(right, v -> new Expr.Binary('*', a.expr(), v));
        }
        if (right instanceof Entries b && b.length().isNumber() && (operator == '*' || operator == '/')) {
            return changed(left, v -> new Expr.Binary(operator, v, b.expr()));
        }
        if (left instanceof Linear a && right instanceof Linear b && (operator == '+' || operator == '-')) {
            return new Linear(
                    sizes.join(a.rows(), b.rows()),
                    sizes.join(a.columns(), b.columns()),
                    v -> new Expr.Binary(operator, a.times().apply(v), b.times().apply(v)),
                    v -> new Expr.Binary(
                            operator,
                            a.transposedTimes().apply(v),
                            b.transposedTimes().apply(v)));
        }
        if (operator == '*' && parser.signOf(node) != '.') {
            return product(node, left, right);
        }
        if (operator == '^' && left instanceof Linear) {
            throw parser.error(node, "A matrix has no powers here; write $A*$A*x.");
        }
        if (operator == '*') {
            throw parser.error(node, "A matrix or a row has no elementwise product here; write * for its usual one.");
        }
        entries(left, node.left());
        return entries(right, node.right());
    }

    /** Neither is a number, and not both are columns. */
    private Value product(Expr.Binary node, Value left, Value right) {
        if (left instanceof Linear a && right instanceof Linear b) {
            sizes.join(a.columns(), b.rows());
            return new Linear(
                    a.rows(),
                    b.columns(),
                    v -> a.times().apply(b.times().apply(v)),
                    v -> b.transposedTimes().apply(a.transposedTimes().apply(v)));
        } else if (left instanceof Linear a && right instanceof Entries b && !b.isRow()) {
            sizes.join(a.columns(), b.length());
            return new Entries(a.times().apply(b.expr()), a.rows());
        } else if (left instanceof Entries a && a.isRow() && right instanceof Linear b) {
            sizes.join(a.length(), b.rows());
            return new Entries(b.transposedTimes().apply(a.expr()), b.columns(), true);
        } else if (left instanceof Entries a && right instanceof Entries b && a.isRow() != b.isRow()) {
            return a.isRow() ? inner(a, b) : new Linear(a.length(), b.length(), outer(a, b), outer(b, a));
        }
        throw parser.error(
                node,
                right instanceof Linear
                        ? "A vector cannot multiply a matrix. Write v*($A*x) to scale the rows, or v'*$A for a row times the matrix."
                        : "This cannot multiply a row; leave out its '.");
    }

    private static UnaryOperator<Expr> outer(Entries column, Entries row) {
        return v -> new Expr.Binary('*', column.expr(), sum(new Expr.Binary('*', row.expr(), v)));
    }

    private Entries inner(Entries a, Entries b) {
        Expr terms = new Expr.Binary('*', a.expr(), b.expr());
        return new Entries(sizes.join(a.length(), b.length()).isNumber() ? terms : sum(terms), Length.NUMBER);
    }

    private static Expr sum(Expr terms) {
        return new Expr.Application(Builtin.SUM, List.of(terms));
    }

    private static Value changed(Value value, UnaryOperator<Expr> change) {
        return value instanceof Entries entries
                ? new Entries(change.apply(entries.expr()), entries.length(), entries.isRow())
                : ((Linear) value).then(change);
    }

    private static Value transposed(Value value) {
        if (value instanceof Linear matrix) {
            return new Linear(matrix.columns(), matrix.rows(), matrix.transposedTimes(), matrix.times());
        }
        Entries entries = (Entries) value;
        return new Entries(
                entries.expr(),
                entries.length(),
                !entries.isRow() && !entries.length().isNumber());
    }

    private static Linear linear(Expr.Table table) {
        Matrix matrix = table.matrix();
        String has = "$" + table.name() + " has ";
        return new Linear(
                new Length(matrix.rows(), has + matrix.rows() + " rows"),
                new Length(matrix.columns(), has + matrix.columns() + " columns"),
                v -> new Expr.Product(table, false, v),
                v -> new Expr.Product(table, true, v));
    }

    private Linear linear(Expr.Tabulated typed) {
        Expr matrix = new Expr.Tabulated(entries(typed.entry()).expr());
        return new Linear(
                Length.OF_X,
                Length.OF_X,
                v -> new Expr.Product(matrix, false, v),
                v -> new Expr.Product(matrix, true, v));
    }

    private void note(Expr node, boolean isOfVectors) {
        if (isOfVectors) {
            ofVectors.add(node);
        }
    }
}
