package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Position.Anchor;
import ilrlab.text.InputException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Decides what a formula's free names are: the unknowns of a small system, the symbols of a grid, or a slip. */
final class Unknowns {
    private static final Map<String, Expr> OF_A_GRID =
            Map.of("j", new Expr.Column(), "rows", new Expr.Extent(false), "cols", new Expr.Extent(true));

    /** Alphabetical, but x2 comes before x10. */
    private static final Comparator<String> ORDER = Comparator.<String, String>comparing(
                    name -> name.replaceFirst("\\d++$", ""), String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private final TermParser parser;
    private final Source source;

    /** The first use of each free name. */
    private final Map<String, Expr> uses = new LinkedHashMap<>();

    private final List<String> names;
    private final boolean indexed;

    Unknowns(TermParser parser, Source source) {
        this.parser = parser;
        this.source = source;
        source.walk(expr -> {
            if (expr instanceof Expr.Name name) {
                uses.putIfAbsent(name.text(), expr);
            }
        });
        indexed = parser.context != TermParser.Context.SYSTEM
                || source.has(expr -> expr instanceof Expr.Index
                        || expr instanceof Expr.Cell
                        || expr instanceof Expr.Element
                        || expr instanceof Expr.Projection
                        || (expr.isX() && !expr.isPlainX()));
        names = uses.isEmpty()
                ? List.of()
                : Stream.concat(uses.keySet().stream(), source.has(Expr::isPlainX) ? Stream.of("x") : Stream.empty())
                        .sorted(ORDER)
                        .toList();
    }

    /** The unknowns' names in the order of x, if the formula is a system in them. */
    List<String> names() {
        boolean lone = source.rows().size() == 1 && !(source.rows().get(0).value() instanceof Expr.Equation);
        // A lone word, such as p5, is more likely a slip than an equation.
        boolean isSystem = !indexed
                && names.size() == source.rows().size()
                && !(lone && names.get(0).length() > 1)
                && names.stream()
                        .allMatch(name -> UnknownNames.withoutBrackets(name).isEmpty());
        return isSystem ? names : List.of();
    }

    /** Whether it is one equation in x that says nothing of any other component. */
    boolean isScalarEquation() {
        return !indexed
                && uses.isEmpty()
                && source.rows().size() == 1
                && source.rows().get(0).value() instanceof Expr.Equation
                && !source.has(expr -> expr instanceof Expr.Size || expr instanceof Expr.Tabulated || expr.isTotal());
    }

    /** The formula with no free name left. */
    Source resolved() {
        Map<String, Expr> meanings = new HashMap<>(names().isEmpty() ? OF_A_GRID : Map.of());
        names().forEach(name -> meanings.put(name, new Expr.Unknown(name, meanings.size() + 1)));
        uses.forEach((name, use) -> {
            if (!meanings.containsKey(name)) {
                throw slip();
            }
        });
        return uses.isEmpty() ? source : source.map(expr -> resolve(expr, meanings));
    }

    private Expr resolve(Expr expr, Map<String, Expr> meanings) {
        Expr meaning = meanings.get(expr instanceof Expr.Name name ? name.text() : expr.isPlainX() ? "x" : "");
        return meaning != null ? meaning : parser.inPlaceOf(expr, expr.map(child -> resolve(child, meanings)));
    }

    private InputException slip() {
        List<String> strange = uses.keySet().stream()
                .filter(name -> !OF_A_GRID.containsKey(name))
                .toList();
        String name =
                strange.stream().filter(one -> one.length() > 1).findFirst().orElse(strange.get(0));
        Expr use = Objects.requireNonNull(uses.get(name));
        int equations = source.rows().size();
        boolean meantAsSystem = parser.context == TermParser.Context.SYSTEM
                && UnknownNames.withoutBrackets(name).isEmpty()
                && (equations > 1
                        ? source.rows().stream().allMatch(row -> row.position().anchor() == Anchor.NONE)
                        : source.rows().get(0).value() instanceof Expr.Equation);
        if (!meantAsSystem || (indexed && source.has(expr -> expr.isX() && !expr.isPlainX()))) {
            return parser.error(use, UnknownNames.explain(name, parser.locals.keySet()));
        }
        if (indexed) {
            return parser.error(
                    use,
                    "'" + name
                            + "' can be an unknown only in equations with no i, no subscripts and no proj; give an unknown i another name. A Java variable is written with a $ before its name.");
        }
        boolean isProduct =
                name.length() > 1 && name.chars().allMatch(letter -> names.contains(Character.toString(letter)));
        String mend = isProduct
                ? " For a product write " + String.join("*", name.split("", -1)).replaceFirst("\\*$", "") + "."
                : names.size() > equations
                        ? " A Java variable is written with a $ before its name, and let names a number."
                        : " The names e, pi and n are no unknowns.";
        return parser.error(
                use,
                "There " + (equations == 1 ? "is 1 equation" : "are " + equations + " equations") + " in "
                        + (names.size() == 1 ? "1 unknown: " : names.size() + " unknowns: ") + String.join(", ", names)
                        + "." + mend);
    }
}
