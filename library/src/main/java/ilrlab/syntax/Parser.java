package ilrlab.syntax;

import ilrlab.syntax.Token.Kind;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Recursive descent from tokens to expressions: the grammar that formulas and methods share. */
public abstract class Parser {
    protected static final int MAX_NESTING = 100;

    /** Everything that walks the tree recurses this deep. */
    public static final int MAX_HEIGHT = 500;

    private final String source;
    private final List<Token> tokens;
    private final IdentityHashMap<Expr, Integer> heights = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Integer> places = new IdentityHashMap<>();
    private int next;
    private int nesting;

    /** Where the exponent starts if the factor just read was a power; else -1. */
    private int exponentStart = -1;

    /** With {@code vectorAlgebra} the tokens include bars, braces and angle brackets. */
    protected Parser(String source, boolean vectorAlgebra) {
        this.source = source;
        tokens = Lexer.tokens(source, vectorAlgebra);
    }

    /** Reads what this name, which has been taken, begins. */
    protected abstract Expr name(Token token);

    /** Likewise for a {@code $variable}. */
    protected abstract Expr variable(Token token);

    /** The error for a token that stands where none of its kind can. */
    protected abstract InputException misplaced(Token token);

    /** Whether the next token begins a factor with no * before it. */
    protected boolean factorFollows() {
        return peek().kind() == Kind.NAME || peek().kind() == Kind.VARIABLE || peek().is('(');
    }

    /** What binds tighter than a power. */
    protected Expr base() {
        return atom();
    }

    protected final Expr sum() {
        Expr left = product();
        while (peek().is('+') || peek().is('-')) {
            Token operator = take();
            left = node(new Expr.Binary(operator.text().charAt(0), left, product()), operator);
        }
        return left;
    }

    private Expr product() {
        int start = peek().start();
        Expr left = signed();
        int divisorStart = -1;
        while (true) {
            if (peek().is('*') || peek().is('/')) {
                Token operator = take();
                divisorStart = operator.is('/') ? peek().start() : -1;
                left = node(new Expr.Binary(operator.text().charAt(0), left, signed()), operator);
            } else if (factorFollows()) {
                if (divisorStart >= 0 || exponentStart >= 0) {
                    throw ambiguity(start, divisorStart >= 0 ? divisorStart : exponentStart);
                }
                Token factor = peek();
                left = node(new Expr.Binary('*', left, signed()), factor);
            } else {
                return left;
            }
        }
    }

    /** The next factor has no * before it, and may or may not belong to the divisor or exponent at innerStart. */
    private InputException ambiguity(int start, int innerStart) {
        Token factor = peek();
        String before = source.substring(start, innerStart);
        String inner = source.substring(innerStart, factor.start()).strip();
        signed();
        int end = tokens.get(next - 1).end();
        String after = source.substring(factor.start(), end);
        return error(
                factor,
                InputException.quote(source.substring(start, end)) + " reads two ways; write "
                        + InputException.quote("(" + before + inner + ")*" + after) + " or "
                        + InputException.quote(before + "(" + inner + "*" + after + ")") + ".");
    }

    private Expr signed() {
        if (++nesting > MAX_NESTING) {
            throw error(peek(), "The formula is nested more than " + MAX_NESTING + " deep; simplify it.");
        }
        Expr result;
        if (peek().is('-') || peek().is('+')) {
            Token sign = take();
            result = sign.is('-') ? node(new Expr.Negation(signed()), sign) : signed();
        } else {
            result = base();
            int exponent = -1;
            if (peek().is('^')) {
                // A superscript digit can be read in only one way, and so can |d|^2 y.
                Token caret = take();
                boolean superscript = caret.end() == caret.start();
                boolean isPowerOfNorm = result instanceof Expr.Norm && peek().kind() == Kind.NUMBER;
                exponent = superscript || isPowerOfNorm ? -1 : peek().start();
                result = node(new Expr.Binary('^', result, signed()), caret);
            }
            exponentStart = exponent;
        }
        nesting--;
        return result;
    }

    protected Expr atom() {
        Token token = peek();
        if (token.is('(')) {
            next++;
            Expr inner = sum();
            expect(')');
            return inner;
        }
        return switch (token.kind()) {
            case NUMBER -> number(take());
            case NAME -> name(take());
            case VARIABLE -> variable(take());
            default -> throw error(token, "A number, a name or '(' is missing here.");
        };
    }

    private Expr number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw error(token, "This number is too large; the largest is about 1.8e308.");
        }
        return node(new Expr.Constant(value, null), token);
    }

    /** The constant with this name, if it is one. */
    protected static Optional<Expr> constant(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "pi" -> new Expr.Constant(Math.PI, name);
                    case "e" -> new Expr.Constant(Math.E, name);
                    case "inf", "Inf", "Infinity" -> new Expr.Constant(Double.POSITIVE_INFINITY, "inf");
                    default -> null;
                });
    }

    /** Reads the brackets after a function's name. */
    protected final List<Expr> arguments(Token name) {
        if (!peek().is('(')) {
            throw error(
                    peek(),
                    name.text() + " needs its argument in brackets right after it, as in " + name.text() + "(x).");
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            next++;
            arguments.add(sum());
        } while (peek().is(','));
        expect(')');
        return arguments;
    }

    protected final Expr application(Token name, Builtin function) {
        List<Expr> arguments = arguments(name);
        if (!function.takes(arguments.size())) {
            throw error(name, name.text() + " takes " + function.arity() + ".");
        }
        return node(
                function == Builtin.POW
                        ? new Expr.Binary('^', arguments.get(0), arguments.get(1))
                        : new Expr.Application(function, List.copyOf(arguments)),
                name);
    }

    /** Takes note of a new node, which an error should point to at this token. */
    protected final <E extends Expr> E node(E expr, Token place) {
        int height = 1;
        for (Expr child : expr.children()) {
            height = Math.max(height, 1 + heights.getOrDefault(child, 0));
        }
        if (height > MAX_HEIGHT) {
            throw error(
                    peek(),
                    "This row chains more than " + MAX_HEIGHT + " operations; use sum(...) or a Java operator.");
        }
        heights.put(expr, height);
        places.put(expr, place.start());
        return expr;
    }

    protected final void expect(char symbol) {
        if (!peek().is(symbol)) {
            throw peek().kind() == Kind.NUMBER
                    ? unexpected(peek())
                    : error(peek(), "'" + symbol + "' is missing here.");
        }
        next++;
    }

    protected final InputException unexpected(Token token) {
        return token.kind() == Kind.NUMBER
                ? error(token, "An operator is missing before this number.")
                : misplaced(token);
    }

    public final InputException error(Token token, String message) {
        return InputException.at(source, token.start(), message);
    }

    /** An error with its caret under this node. */
    public final InputException error(Expr node, String message) {
        return InputException.at(source, places.getOrDefault(node, 0), message);
    }

    /** The work's result. If it refuses its input, the error has its caret under this token. */
    public final <T> T pointingAt(Token token, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw error(token, String.valueOf(e.getMessage()));
        }
    }

    /** Whether this product was written with a raised dot. */
    public final boolean isDotted(Expr product) {
        return "·⋅".indexOf(signOf(product)) >= 0;
    }

    /** The first character of an operator, as it was typed. */
    public final char signOf(Expr node) {
        return source.charAt(places.getOrDefault(node, 0));
    }

    /** Lets errors about a rewritten node point where the old one stands. */
    public final Expr inPlaceOf(Expr old, Expr rewritten) {
        places.putIfAbsent(rewritten, places.getOrDefault(old, 0));
        return rewritten;
    }

    protected final List<Token> tokens() {
        return tokens;
    }

    protected final Token peek() {
        return peek(0);
    }

    /** The token this far ahead, or behind; the end if there is none so far ahead. */
    protected final Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    protected final Token take() {
        return tokens.get(next++);
    }
}
