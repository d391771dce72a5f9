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
                prelude.sweeper(length),
                mean ? length : 1,
                terms.anyMatch(Expr::isX));
    }

    /** Where the vector is found once the prelude has run. */
    static Expr.Data compute(Expr vector, Prelude prelude) {
        return compute(vector, length(vector, prelude.n).orElse(prelude.n), prelude);
    }

    private static Expr.Data compute(Expr vector, int length, Prelude prelude) {
        return prelude.vector(vector, length, result -> {
            boolean varies = vector.anyMatch(Expr::isX);
            if (vector instanceof Expr.Product product) {
                Matrix matrix = product.transposed() ? product.matrix().transposed() : product.matrix();
                Matrix.Product times = matrix.product(prelude.crew);
                Expr.Data operand =
                        product.vector().isPlainX() ? null : compute(product.vector(), matrix.columns(), prelude);
                prelude.add(new Uniform.Step(
                        x -> times.apply(operand == null ? x : operand.values, result.values), varies));
            } else if (vector instanceof Expr.Projection projection && prelude.region instanceof Region.Other set) {
                fill(result, projection.operand(), varies, prelude);
                prelude.add(new Uniform.Step(x -> set.projection().accept(result.values), varies));
            } else {
                fill(result, vector, varies, prelude);
            }
        });
    }

    private static void fill(Expr.Data result, Expr terms, boolean varies, Prelude prelude) {
        int length = result.values.length;
        TileProgram program = Compiler.compile(terms, length, Compiler.EVERY_ROW, prelude);
        prelude.add(new Uniform.Fill(program, prelude.sweeper(length), result, varies));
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
