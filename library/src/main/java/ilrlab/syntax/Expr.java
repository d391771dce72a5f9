package ilrlab.syntax;

import ilrlab.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node of a parsed expression. */
public sealed interface Expr {
    /** A literal, or with a name: pi, e, inf or a bound {@code $variable}. */
    record Constant(double value, @Nullable String name) implements Expr {}

    /** The symbol i. */
    record Index() implements Expr {}

    /** The symbol n. */
    record Size() implements Expr {}

    /** A component of x, or of a user's array. */
    record Component(@Nullable Data data, Position position) implements Expr {}

    record Negation(Expr operand) implements Expr {}

    /** One of + - * / ^. */
    record Binary(char operator, Expr left, Expr right) implements Expr {}

    record Application(Builtin function, List<Expr> arguments) implements Expr {}

    /** A name whose meaning the text's reader decides. */
    record Name(String text) implements Expr {}

    /** The inner product of two vectors. */
    record Inner(Expr left, Expr right) implements Expr {}

    /** The norm of a vector, or the size of a number. */
    record Norm(Expr operand) implements Expr {}

    /** One of {@code < <= > >= == !=} between numbers; or "and" or "or" between conditions. */
    record Condition(String relation, Expr left, Expr right) implements Expr {}

    record Choice(Condition condition, Expr then, Expr otherwise) implements Expr {}

    /** The symbol j, a grid's column. */
    record Column() implements Expr {}

    /** How many columns a grid has, or else how many rows. */
    record Extent(boolean ofColumns) implements Expr {}

    /** The unknown with this name, which is x at this place, from 1. */
    record Unknown(String name, int place) implements Expr {}

    record Equation(Expr left, Expr right) implements Expr {}

    /** A use of a name that {@code let} has given. */
    record Local(String name, Expr value) implements Expr {}

    /** A component of a vector that has to be computed. */
    record Element(Expr vector, Position position) implements Expr {}

    /** A vector's component on a grid. In the column's position, i stands for j. */
    record Cell(Expr vector, Position row, Position column) implements Expr {}

    /** A {@code $matrix}. */
    record Table(String name, Matrix matrix) implements Expr {}

    record Transpose(Expr operand) implements Expr {}

    /** The n by n matrix with this entry in row i and column j. The entry is no child: its i is not the formula's. */
    record Tabulated(Expr entry) implements Expr {}

    /** A {@link Table}, or a matrix that is yet to be {@link Tabulated}, times a vector. */
    record Product(Expr factor, boolean transposed, Expr vector) implements Expr {
        public Matrix matrix() {
            return ((Table) factor).matrix();
        }
    }

    /** Onto the problem's set. */
    record Projection(Expr operand) implements Expr {}

    /** The copy of a {@code $array}, or a term computed in advance. */
    final class Data {
        public final String name;
        public final double[] values;

        public Data(String name, double[] values) {
            this.name = name;
            this.values = values;
        }
    }

    default List<Expr> children() {
        List<Expr> children = new ArrayList<>(2);
        map(child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** This node with each child changed. A condition must stay one. */
    default Expr map(UnaryOperator<Expr> change) {
        if (this instanceof Binary binary) {
            return new Binary(binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
        } else if (this instanceof Application application) {
            List<Expr> arguments = new ArrayList<>(application.arguments());
            arguments.replaceAll(change);
            return new Application(application.function(), List.copyOf(arguments));
        } else if (this instanceof Negation negation) {
            return new Negation(change.apply(negation.operand()));
        } else if (this instanceof Inner inner) {
            return new Inner(change.apply(inner.left()), change.apply(inner.right()));
        } else if (this instanceof Norm norm) {
            return new Norm(change.apply(norm.operand()));
        } else if (this instanceof Condition condition) {
            return new Condition(condition.relation(), change.apply(condition.left()), change.apply(condition.right()));
        } else if (this instanceof Choice choice) {
            return new Choice(
                    (Condition) change.apply(choice.condition()),
                    change.apply(choice.then()),
                    change.apply(choice.otherwise()));
        } else if (this instanceof Equation equation) {
            return new Equation(change.apply(equation.left()), change.apply(equation.right()));
        } else if (this instanceof Local local) {
            return new Local(local.name(), change.apply(local.value()));
        } else if (this instanceof Element element) {
            return new Element(change.apply(element.vector()), element.position());
        } else if (this instanceof Cell cell) {
            return new Cell(change.apply(cell.vector()), cell.row(), cell.column());
        } else if (this instanceof Transpose transpose) {
            return new Transpose(change.apply(transpose.operand()));
        } else if (this instanceof Product product) {
            return new Product(product.factor(), product.transposed(), change.apply(product.vector()));
        }
        return this instanceof Projection projection ? new Projection(change.apply(projection.operand())) : this;
    }

    /** Whether it makes one number of a whole vector. */
    default boolean isTotal() {
        return this instanceof Norm
                || this instanceof Inner
                || (this instanceof Application call && call.function().isTotal());
    }

    /** Whether it is x, or one of its components. */
    default boolean isX() {
        return this instanceof Component component && component.data() == null;
    }

    /** Whether it is x with no subscript but i. */
    default boolean isPlainX() {
        return isX() && ((Component) this).position().equals(Position.I);
    }

    default boolean anyMatch(Predicate<Expr> test) {
        boolean found = test.test(this);
        for (Expr child : children()) {
            found = found || child.anyMatch(test);
        }
        return found;
    }

    /** Visits this node and all below it. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        for (Expr child : children()) {
            child.walk(visitor);
        }
    }
}
