package ilrlab.formula;

import ilrlab.matrix.Matrix;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import java.util.OptionalInt;

/** Compiles the parts of a formula that need a pass of their own, over a vector of any length. */
final class WholeVectors {
    private WholeVectors() {}

    static Uniform sum(Expr terms, boolean mean, Prelude prelude) {
        int length = length(terms, prelude.n).orElse(prelude.n);
        return new Uniform.Sum(
                Compiler.compile(terms, length, Compiler.EVERY_ROW, prelude),
                mean ? length : 1,
                terms.anyMatch(Expr::isX));
    }

    /** Where the vector is found once the prelude has run. */
    static Expr.Data compute(Expr vector, Prelude prelude) {
        return prelude.vector(vector, () -> {
            int length = length(vector, prelude.n).orElse(prelude.n);
            if (vector instanceof Expr.Product product) {
                Matrix matrix = product.transposed() ? product.matrix().transposed() : product.matrix();
                return pass(product.vector(), matrix.columns(), matrix.product(prelude.crew)::apply, length, prelude);
            }
            if (vector instanceof Expr.Projection projection && prelude.region instanceof Region.Other set) {
                return pass(
                        projection.operand(),
                        length,
                        (values, result) -> {
                            copy(values, result);
                            set.projection().accept(result);
                        },
                        length,
                        prelude);
            }
            return pass(vector, length, WholeVectors::copy, length, prelude);
        });
    }

    private static Uniform.Vector pass(
            Expr operand, int operandLength, Uniform.Step step, int length, Prelude prelude) {
        return new Uniform.Vector(
                Compiler.compile(operand, operandLength, Compiler.EVERY_ROW, prelude),
                step,
                new Expr.Data("", new double[length]),
                operand.anyMatch(Expr::isX));
    }

    private static void copy(double[] values, double[] result) {
        System.arraycopy(values, 0, result, 0, values.length);
    }

    /** Empty for a number, and for a formula in i alone. {@link Algebra} has seen to it that all parts agree. */
    static OptionalInt length(Expr expr, int n) {
        if (expr instanceof Expr.Component component) {
            return component.position().anchor() != Position.Anchor.I
                    ? OptionalInt.empty()
                    : OptionalInt.of(component.data() == null ? n : component.data().values.length);
        } else if (expr instanceof Expr.Product product) {
            return OptionalInt.of(
                    product.transposed()
                            ? product.matrix().columns()
                            : product.matrix().rows());
        } else if (expr.isTotal()
                || (expr instanceof Expr.Element element && element.position().anchor() != Position.Anchor.I)) {
            return OptionalInt.empty();
        }
        for (Expr child : expr.children()) {
            OptionalInt length = length(child, n);
            if (length.isPresent()) {
                return length;
            }
        }
        return OptionalInt.empty();
    }
}
