package ilrlab.formula;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of a parsed expression. */
sealed interface Expr {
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

    /** The copy of a {@code $array}, or a term computed in advance. */
    final class Data {
        final String name;
        final double[] values;

        Data(String name, double[] values) {
            this.name = name;
            this.values = values;
        }
    }

    default List<Expr> children() {
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        }
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return this instanceof Application application ? application.arguments() : List.of();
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
