package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Latex;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole formula as LaTeX: its rows or equations, what it names, and the values of its variables. */
final class SystemLatex {
    private static final int MOST_LINES = 12;

    private final Source source;
    private final Latex.Form form;
    private final Predicate<Expr> ofVectors;
    private final boolean named;

    SystemLatex(Source source, boolean onGrid, Predicate<Expr> ofVectors) {
        this.source = source;
        this.ofVectors = ofVectors;
        named = source.has(Expr.Unknown.class::isInstance);
        boolean wholeVectors = source.has(expr -> expr instanceof Expr.Table
                || expr instanceof Expr.Tabulated
                || expr instanceof Expr.Transpose
                || expr instanceof Expr.Projection
                || expr instanceof Expr.Norm
                || expr instanceof Expr.Inner);
        form = onGrid && source.isOnGrid()
                ? Latex.Form.GRID
                : wholeVectors || named ? Latex.Form.VECTORS : onGrid ? Latex.Form.GRID : Latex.Form.COMPONENTS;
    }

    String write() {
        List<List<String>> lines = Stream.concat(
                        source.locals().stream().map(this::sides),
                        source.rows().stream().map(this::sides))
                .limit(MOST_LINES)
                .toList();
        int more = source.locals().size() + source.rows().size() - lines.size();
        // A long left side beneath a long right one would double the width.
        boolean atLeft = !source.locals().isEmpty() && (named || source.has(Expr.Equation.class::isInstance));
        String body = lines.size() == 1
                ? String.join(" = ", lines.get(0))
                : "\\begin{aligned}"
                        + lines.stream()
                                .map(sides -> atLeft ? "&" + String.join(" = ", sides) : String.join(" &= ", sides))
                                .collect(Collectors.joining(" \\\\ "))
                        + (more > 0 ? " \\\\ &\\;\\;\\vdots\\quad\\text{(" + more + " more rows)}" : "")
                        + "\\end{aligned}";
        Set<String> bindings = new LinkedHashSet<>();
        source.walk(expr -> {
            if (expr instanceof Expr.Constant constant
                    && constant.name() != null
                    && constant.name().startsWith("$")) {
                bindings.add(Latex.symbol(constant.name().substring(1)) + " = " + Latex.number(constant.value()));
            } else if (expr instanceof Expr.Table table) {
                bindings.add(Latex.symbol(table.name()) + " \\in \\mathbb{R}^{"
                        + table.matrix().rows() + " \\times " + table.matrix().columns() + "}");
            }
        });
        return bindings.isEmpty() ? body : body + ",\\quad " + String.join(",\\ ", bindings);
    }

    private List<String> sides(Expr.Local local) {
        return local.value() instanceof Expr.Tabulated matrix
                ? List.of("{" + Latex.name(local.name()) + "}_{i,j}", write(matrix.entry(), Position.I))
                : List.of(write(local, Position.I), write(local.value(), Position.I));
    }

    private List<String> sides(Row row) {
        Position at = named ? Position.I : row.position();
        if (row.value() instanceof Expr.Equation equation) {
            return List.of(write(equation.left(), at), write(equation.right(), at));
        }
        String subscript = !row.isGeneral() || form == Latex.Form.COMPONENTS
                ? "_{" + row.position() + "}"
                : form == Latex.Form.GRID ? "_{i,j}" : "";
        return named ? List.of(write(row.value(), at), "0") : List.of("F" + subscript + "(x)", write(row.value(), at));
    }

    private String write(Expr expr, Position row) {
        return Latex.of(expr, row, form, ofVectors);
    }
}
