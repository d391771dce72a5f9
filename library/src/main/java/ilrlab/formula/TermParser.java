package ilrlab.formula;

import ilrlab.description.Description;
import ilrlab.syntax.Builtin;
import ilrlab.syntax.ChoiceParser;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Position.Anchor;
import ilrlab.syntax.Token;
import ilrlab.syntax.Token.Kind;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the terms of a formula: its names, subscripts and {@code $variables}. */
abstract class TermParser extends ChoiceParser {
    /** What the text stands for, which decides the symbols that it may use. */
    enum Context {
        SYSTEM,
        SEQUENCE,
        NUMBER
    }

    final Context context;
    final Map<String, Expr.Local> locals = new LinkedHashMap<>();
    final Set<String> freeNames = new HashSet<>();
    private final Bindings bindings;

    /** The names that are used anywhere with no bracket after them. */
    private final Set<String> standingAlone = new HashSet<>();

    TermParser(String source, Context context, Variables variables) {
        super(source, false);
        this.context = context;
        bindings = new Bindings(variables);
        for (int at = 0; at < tokens().size() - 1; at++) {
            if (tokens().get(at).kind() == Kind.NAME && !tokens().get(at + 1).is('(')) {
                standingAlone.add(tokens().get(at).text());
            }
        }
    }

    static boolean isReserved(String name) {
        return name.matches("[xin]|let|proj|and|or")
                || isCompound(name)
                || constant(name).isPresent()
                || Builtin.named(name).isPresent();
    }

    /** The grid that a matrix of values on it fixes. */
    final Optional<Grid> grid() {
        return bindings.grid();
    }

    Description variables() {
        return bindings.description();
    }

    @Override
    protected final Expr base() {
        Expr base = atom();
        while (peek().is('\'')
                || (base instanceof Expr.Table
                        && peek().is('^')
                        && peek(1).text().equals("T"))) {
            Token mark = take();
            if (mark.is('^')) {
                take();
            }
            base = node(new Expr.Transpose(base), mark);
        }
        return base;
    }

    @Override
    protected final Expr name(Token token) {
        String name = token.text();
        if ((name.matches("x|proj") && context != Context.SYSTEM)
                || (name.matches("i|j|rows|cols") && context == Context.NUMBER)) {
            throw error(
                    token,
                    context == Context.NUMBER
                            ? "This must be a number, so it cannot use " + name + "."
                            : "This is a formula in i and n, so it cannot use " + name + ".");
        }
        Expr.Local local = locals.get(name);
        if (local != null) {
            return peek().is('[') ? subscripted(local, token) : local;
        }
        return switch (name) {
            case "x" -> {
                Expr x = node(new Expr.Component(null, Position.I), token);
                yield peek().is('[') || (peek().is('(') && !bracketsHoldFactor()) ? subscripted(x, token) : x;
            }
            case "i" -> node(new Expr.Index(), token);
            case "n" -> new Expr.Size();
            case "proj" -> {
                List<Expr> arguments = arguments(token);
                if (arguments.size() > 1) {
                    throw error(token, "proj takes one argument, and projects it onto the set that --set gives.");
                }
                yield node(new Expr.Projection(arguments.get(0)), token);
            }
            default ->
                isCompound(name)
                        ? compound(token)
                        : constant(name)
                                .or(() -> Builtin.named(name).map(function -> application(token, function)))
                                .orElseGet(() -> free(token));
        };
    }

    /** In x(1 - y) the brackets hold no subscript. */
    private boolean bracketsHoldFactor() {
        for (int ahead = 1; !peek(ahead).is(')') && peek(ahead).kind() != Kind.END; ahead++) {
            if (peek(ahead).kind() == Kind.NAME && !peek(ahead).text().matches("[ijn]")) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is an unknown shows only once all rows are read. */
    private Expr free(Token token) {
        if (peek().is('[') || (peek().is('(') && !standingAlone.contains(token.text()))) {
            throw error(
                    token,
                    UnknownNames.explain(token.text(), locals.keySet())
                            + (peek().is('(') && token.text().length() == 1
                                    ? " For a product write " + token.text() + "*(...)."
                                    : ""));
        }
        freeNames.add(token.text());
        return node(new Expr.Name(token.text()), token);
    }

    @Override
    protected final Expr variable(Token token) {
        Expr value = pointingAt(token, () -> bindings.value(token.text(), context == Context.NUMBER));
        return peek().is('[') && !(value instanceof Expr.Constant) ? subscripted(value, token) : node(value, token);
    }

    private Expr subscripted(Expr whole, Token name) {
        List<Position> at = subscripts(name);
        if (whole instanceof Expr.Table table) {
            return node(pointingAt(name, () -> bindings.entry(table, at)), name);
        }
        return node(
                at.size() == 2
                        ? new Expr.Cell(whole, at.get(0), at.get(1))
                        : whole instanceof Expr.Component component
                                ? new Expr.Component(component.data(), at.get(0))
                                : new Expr.Element(whole, at.get(0)),
                name);
    }

    /** One subscript, or a grid's two. */
    final List<Position> subscripts(Token name) {
        Token open = take();
        Token first = peek();
        Expr inside = sum();
        if (peek().is(',')) {
            take();
            Expr second = sum();
            expect(open.is('[') ? ']' : ')');
            return onGrid(
                    Position.of(inside),
                    second.anyMatch(Expr.Index.class::isInstance) ? Optional.empty() : Position.of(withIForJ(second)),
                    first);
        }
        expect(open.is('[') ? ']' : ')');
        Position position = Position.of(inside)
                .orElseThrow(() -> error(
                        first,
                        "A subscript is i, n or a whole number, or one such as i-1 or n-2."
                                + (open.is('(') ? " For a product write " + name.text() + "*(...)." : "")));
        if ((position.anchor() == Anchor.NONE && position.offset() < 1)
                || (position.anchor() == Anchor.N && position.offset() > 0)) {
            throw error(
                    first,
                    "There is no " + name.text() + "[" + position + "]: components count from 1 to n."
                            + (position.offset() == 0 ? " Add 1 to subscripts that count from 0." : ""));
        }
        return List.of(position);
    }

    private List<Position> onGrid(Optional<Position> row, Optional<Position> column, Token first) {
        List<Position> both = Stream.concat(row.stream(), column.stream()).toList();
        if (both.size() < 2
                || !(both.stream().allMatch(at -> at.anchor() == Anchor.I)
                        || both.stream().allMatch(at -> at.anchor() == Anchor.NONE && at.offset() > 0))) {
            throw error(
                    first,
                    "Two subscripts are a row and a column, such as [i-1,j] or [i,j+1], or two whole numbers from 1. For an edge, write if(i == 1, ..., ...).");
        }
        return both;
    }

    private static Expr withIForJ(Expr expr) {
        return expr instanceof Expr.Name name && name.text().equals("j")
                ? new Expr.Index()
                : expr.map(TermParser::withIForJ);
    }

    @Override
    protected final InputException misplaced(Token token) {
        String advice = token.is(',')
                ? " Rows are parted by ';', and decimals are written with a point."
                : token.is('=') && context == Context.SYSTEM
                        ? " An equation has one '='; part two of them with ';'."
                        : isRelation(token)
                                ? " A comparison goes into if(a < b, p, q), and bounds on x into --set."
                                : "";
        return error(token, "'" + token.text() + "' does not belong here." + advice);
    }
}
