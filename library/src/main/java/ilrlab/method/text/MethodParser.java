package ilrlab.method.text;

import ilrlab.method.Range;
import ilrlab.syntax.Builtin;
import ilrlab.syntax.ChoiceParser;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Token;
import ilrlab.syntax.Token.Kind;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the lines of a method. To the grammar of formulas it adds names, inner products and norms. */
final class MethodParser extends ChoiceParser {
    final List<Line> lines = new ArrayList<>();
    final Map<Token, Range> ranges = new LinkedHashMap<>();
    final List<Token> searches = new ArrayList<>();
    private final Variables variables;
    private final Set<String> assigned = new HashSet<>();

    /** Whether a bar would close a norm, rather than open one. */
    private boolean inBars;

    MethodParser(String source, Variables variables) {
        super(source, true);
        this.variables = variables;
        for (int k = 1; k < tokens().size(); k++) {
            if (tokens().get(k).is('=')) {
                assigned.add(tokens().get(k - 1).text());
            }
        }
        while (peek().kind() != Kind.END) {
            if (!endsLine(peek())) {
                line();
            }
            if (peek().kind() != Kind.END && !endsLine(take())) {
                throw unexpected(peek(-1));
            }
        }
    }

    static Stream<String> functions() {
        return Stream.concat(
                COMPOUNDS.stream(),
                Arrays.stream(Builtin.values())
                        .filter(function -> !function.isTotal())
                        .map(Builtin::spelling));
    }

    private boolean endsLine(Token token) {
        return token.kind() == Kind.ROW_END
                || (token.is(',') && peek().kind() != Kind.NUMBER && peek(1).kind() != Kind.NUMBER);
    }

    private void line() {
        String keyword = peek().kind() == Kind.NAME && !peek(1).is('=') ? peek().text() : "";
        switch (keyword) {
            case "keep" -> assignment(Line.Kind.KEEP);
            case "lemma" -> assignment(Line.Kind.LEMMA);
            case "require" -> requirement();
            default -> assignment(Line.Kind.PLAIN);
        }
    }

    private void assignment(Line.Kind kind) {
        if (kind != Line.Kind.PLAIN) {
            take();
        }
        Token head = peek();
        if (head.kind() != Kind.NAME || !peek(1).is('=')) {
            throw error(
                    head.kind() == Kind.NAME && !head.text().equals("if") ? peek(1) : head,
                    head.text().matches("if|else|elseif|end")
                            ? "Write a choice within one line, as in beta = if(a < b, p, q)."
                            : "A line is name = value, as in beta = F'y/|G|^2; a name has letters, digits and _.");
        }
        if (isCompound(head.text()) || Builtin.named(head.text()).isPresent()) {
            throw error(head, head.text() + " is a function; choose another name.");
        }
        take();
        take();
        if (kind == Line.Kind.PLAIN && head.text().equals("search") && peek().kind() == Kind.NAME) {
            searches.add(take());
        } else {
            lines.add(new Line(kind, head, sum()));
        }
    }

    /** {@code require mu > 0}, {@code require nu < 1} or {@code require 0 <= nu < 1}. */
    private void requirement() {
        Token keyword = take();
        List<Token> names = new ArrayList<>();
        StringBuilder form = new StringBuilder();
        List<Double> bounds = new ArrayList<>();
        while (peek().kind() != Kind.END && !endsLine(peek())) {
            double sign = peek().is('-') && take().is('-') ? -1 : 1;
            Token token = take();
            switch (token.kind()) {
                case NUMBER -> bounds.add(sign * Double.parseDouble(token.text()));
                case NAME -> names.add(token);
                case END -> throw error(token, "A number is missing here.");
                default -> {}
            }
            form.append(token.kind() == Kind.NUMBER ? "0" : token.kind() == Kind.NAME && sign > 0 ? "p" : token.text());
        }
        String shape = form.toString();
        if (!shape.matches("p>=?0|p<0|0<=?p(<0)?")) {
            throw error(
                    keyword,
                    "Write a parameter's range as require mu > 0, or require 0 <= nu < 1. The upper end is left out.");
        }
        ranges.put(
                names.get(0),
                new Range(
                        shape.equals("p<0") ? Double.NEGATIVE_INFINITY : bounds.get(0),
                        shape.endsWith("<0") ? bounds.get(bounds.size() - 1) : Double.POSITIVE_INFINITY,
                        shape.contains("=")));
    }

    @Override
    protected boolean factorFollows() {
        return super.factorFollows() || peek().is('⟨') || (peek().is('|') && !inBars && !isOr());
    }

    /** u'v, also as MATLAB's u'*v and LaTeX's u^T v. */
    @Override
    protected Expr base() {
        Expr left = atom();
        Token mark = peek();
        if (mark.is('^') && peek(1).text().equals("T") && !assigned.contains("T")) {
            take();
        } else if (!mark.is('\'')) {
            return left;
        }
        take();
        if (peek().is('*')) {
            take();
        }
        return node(new Expr.Inner(left, atom()), mark);
    }

    @Override
    protected Expr atom() {
        Token open = peek();
        boolean outer = inBars;
        inBars = open.is('|');
        Expr atom;
        if (open.is('|')) {
            take();
            Expr inside = sum();
            expect('|');
            if (peek().kind() == Kind.NUMBER && peek().start() == peek(-1).end()) {
                throw error(peek(), "Write ^ before this number for a power, or * for a factor.");
            }
            atom = inside instanceof Expr.Norm ? inside : node(new Expr.Norm(inside), open);
        } else if (open.is('<') || open.is('⟨')) {
            take();
            Expr left = sum();
            expect(',');
            atom = node(new Expr.Inner(left, sum()), open);
            expect('>');
        } else {
            if (open.is('[')) {
                throw error(open, "Brackets are round here, as in max(0, a).");
            }
            atom = super.atom();
        }
        inBars = outer;
        return atom;
    }

    @Override
    protected Expr name(Token token) {
        String name = token.text();
        if (name.equals("F") && peek().is('(') && peek(1).text().equals("z") && peek(2).is(')')) {
            take();
            take();
            take();
            return node(new Expr.Name("Fz"), token);
        }
        if (isCompound(name)) {
            return compound(token);
        }
        return Builtin.named(name)
                .filter(function -> !function.isTotal())
                .map(function -> application(token, function))
                .or(() -> constant(name).filter(any -> !assigned.contains(name)).map(found -> node(found, token)))
                .orElseGet(() -> node(new Expr.Name(name), token));
    }

    @Override
    protected boolean barsAreOpen() {
        return inBars;
    }

    @Override
    protected Expr variable(Token token) {
        if (!peek(-2).is('=') || !(endsLine(peek()) || peek().kind() == Kind.END)) {
            throw error(
                    token,
                    "A Java variable can only be a parameter's value; write a = $" + token.text()
                            + " on a line of its own, and use a here.");
        }
        return pointingAt(token, () -> {
            Object value = variables.value(token.text());
            if (value instanceof Number number) {
                return node(new Expr.Constant(number.doubleValue(), null), token);
            }
            throw Variables.wrongType("$" + token.text(), value, "a number");
        });
    }

    @Override
    protected InputException misplaced(Token token) {
        String mend = switch (token.text()) {
            case "=" -> " Part two assignments with ';'.";
            case "," -> " Decimals are written with a point.";
            case "'" -> " An inner product has two vectors; write (F'd)*y for a multiple of a third.";
            case "[" -> " A method sees whole vectors, and brackets are round.";
            default ->
                isRelation(token)
                        ? " A comparison goes into if(a < b, p, q), and a factor before <u, v> needs a *."
                        : "";
        };
        return error(token, "'" + token.text() + "' does not belong here." + mend);
    }
}
