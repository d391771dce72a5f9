package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Position.Anchor;
import ilrlab.syntax.Row;
import ilrlab.syntax.Token;
import ilrlab.syntax.Token.Kind;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a formula: rows, equations and {@code let}. */
final class RowParser extends TermParser {
    static final int MAX_LENGTH = 100_000;

    /** A row, and where it starts. It has no position if it has no head. */
    private record Line(Token first, @Nullable Position position, Expr value) {}

    private final NodeLimit limit = new NodeLimit();
    private final Map<String, Boolean> isTerm = new HashMap<>();

    RowParser(String source, Context context, Variables variables) {
        super(withinLimit(source), context, variables);
    }

    private static String withinLimit(String source) {
        if (source.length() > MAX_LENGTH) {
            throw new InputException("The formula has " + source.length() + " characters and the limit is " + MAX_LENGTH
                    + "; write a system this long as a Java operator.");
        }
        return source;
    }

    Source read() {
        List<Line> lines = new ArrayList<>();
        while (peek().kind() != Kind.END) {
            if (peek().kind() == Kind.ROW_END) {
                take();
                continue;
            }
            if (peek().kind() == Kind.NAME && peek().text().equals("let")) {
                define();
            } else {
                lines.add(new Line(peek(), rowHead(), equation()));
            }
            if (peek().is(',') && equationFollows()) {
                take();
            } else if (peek().kind() != Kind.ROW_END && peek().kind() != Kind.END) {
                throw unexpected(peek());
            }
        }
        if (lines.isEmpty()) {
            throw new InputException(
                    locals.isEmpty()
                            ? "The formula is empty; write one such as exp(x) - 2."
                            : "The formula has only let lines; write F after them.");
        }
        return new Source(List.copyOf(locals.values()), placed(lines));
    }

    private void define() {
        take();
        Token name = peek();
        if (name.kind() != Kind.NAME || !(peek(1).is('=') || peek(1).is('['))) {
            throw error(name, "Write let name = value, as in let h = 1/(n+1).");
        }
        if (isReserved(name.text()) || locals.containsKey(name.text())) {
            throw error(name, name.text() + " has a meaning already; choose another name.");
        }
        if (freeNames.contains(name.text())) {
            throw error(name, name.text() + " is used above; move this let before that.");
        }
        take();
        List<Position> at = peek().is('[') ? subscripts(name) : List.of();
        if (!at.stream().allMatch(Position.I::equals)) {
            throw error(name, "Write let v = ... for a vector or a number, and let M[i,j] = ... for a matrix.");
        }
        expect('=');
        Expr value = sum();
        limit.add(value);
        Expr.Local local =
                node(new Expr.Local(name.text(), at.size() == 2 ? new Expr.Tabulated(entry(value)) : value), name);

        locals.put(name.text(), local);
    }

    private Expr entry(Expr expr) {
        if (expr instanceof Expr.Name name && name.text().equals("j")) {
            return new Expr.Column();
        }
        if (expr instanceof Expr.Name
                || expr instanceof Expr.Component
                || expr instanceof Expr.Table
                || expr instanceof Expr.Tabulated
                || expr instanceof Expr.Projection
                || expr instanceof Expr.Element
                || expr instanceof Expr.Cell
                || expr.isTotal()) {
            throw error(expr, "A matrix's entry may use only i, j, n and numbers.");
        }
        return inPlaceOf(expr, expr.map(this::entry));
    }

    private Expr equation() {
        Expr value = sum();
        if (context == Context.SYSTEM && isEquals(peek())) {
            Token equals = take();
            value = node(new Expr.Equation(value, sum()), equals);
        }
        limit.add(value);
        return value;
    }

    private static boolean isEquals(Token token) {
        return token.kind() == Kind.SYMBOL && (token.is('=') || token.text().equals("=="));
    }

    /** After a comma, unless that may be a decimal one. */
    private boolean equationFollows() {
        boolean decimal =
                peek(-1).kind() == Kind.NUMBER && peek(1).kind() == Kind.NUMBER && peek(1).start() == peek().end();
        int depth = 0;
        for (int ahead = 1; context == Context.SYSTEM && !decimal; ahead++) {
            Token token = peek(ahead);
            depth += token.is('(') || token.is('[') ? 1 : token.is(')') || token.is(']') ? -1 : 0;
            if (token.kind() == Kind.ROW_END
                    || token.kind() == Kind.END
                    || (depth == 0 && (token.is(',') || isEquals(token)))) {
                return isEquals(token);
            }
        }
        return false;
    }

    /** Null if there is none. */
    private @Nullable Position rowHead() {
        Token name = peek();
        if (context != Context.SYSTEM
                || name.kind() != Kind.NAME
                || !name.text().equalsIgnoreCase("F")
                || isTerm.computeIfAbsent(name.text(), this::standsInARow)) {
            return null;
        }
        take();
        List<Position> at = List.of(Position.I);
        if (peek().is('(') && peek(1).text().equals("x") && peek(2).is(')')) {
            take();
            take();
            take();
        } else if (peek().is('[') || peek().is('(')) {
            at = subscripts(name);
        }
        if (at.size() == 2 && !at.stream().allMatch(Position.I::equals)) {
            throw error(name, "On a grid the one row is F[i,j]. For an edge or a corner, write if(i == 1, ..., ...).");
        }
        if (at.get(0).anchor() == Anchor.I && at.get(0).offset() != 0) {
            throw error(name, "A row is F[i], F[n], or has a fixed place such as F[1] or F[n-1].");
        }
        expect('=');
        return at.get(0);
    }

    /** Whether this f or F is a name like any other, since somewhere it heads no row. */
    private boolean standsInARow(String name) {
        for (int at = 0; at < tokens().size() - 1; at++) {
            Token token = tokens().get(at);
            Token next = tokens().get(at + 1);
            if (token.kind() == Kind.NAME
                    && token.text().equals(name)
                    && !next.is('[')
                    && !next.is('(')
                    && !(next.is('=') && (at == 0 || tokens().get(at - 1).kind() == Kind.ROW_END))) {
                return true;
            }
        }
        return false;
    }

    /** A line with no head is the row for all i. Several of them are the rows 1, 2, ..., if none speaks of all i. */
    private List<Row> placed(List<Line> lines) {
        boolean named = lines.stream()
                        .anyMatch(line -> line.value()
                                .anyMatch(expr -> expr instanceof Expr.Name name
                                        && !name.text().matches("rows|cols")))
                && lines.stream().noneMatch(line -> line.value().anyMatch(Expr.Cell.class::isInstance));
        boolean listed = context == Context.SYSTEM
                && lines.size() > 1
                && lines.stream()
                        .allMatch(line -> line.position() == null && (named || !speaksOfAllRows(line.value())));
        Map<Position, Row> rows = new LinkedHashMap<>();
        for (Line line : lines) {
            Position position = listed
                    ? new Position(Anchor.NONE, rows.size() + 1)
                    : Objects.requireNonNullElse(line.position(), Position.I);
            if (rows.put(position, new Row(position, line.value())) != null) {
                throw error(
                        line.first(),
                        "F[" + position
                                + "] is given twice. A bare expression is the row F[i], for all i. Write separate equations as F[1] = ...;"
                                + " F[2] = ..., or end a line with an operator to continue it.");
            }
        }
        return List.copyOf(rows.values());
    }

    private static boolean speaksOfAllRows(Expr expr) {
        if (expr instanceof Expr.Component component) {
            return component.position().anchor() == Anchor.I;
        }

        return expr instanceof Expr.Index
                || (!expr.isTotal() && expr.children().stream().anyMatch(RowParser::speaksOfAllRows));
    }
}
