package ilrlab.syntax;

import ilrlab.syntax.Token.Kind;
import java.util.List;
import java.util.Set;

/** Adds choices with their conditions, and the other functions that are made of simpler parts. */
public abstract class ChoiceParser extends Parser {
    protected static final List<String> COMPOUNDS = List.of("dot", "norm", "clamp", "if");

    private static final Set<String> RELATIONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    protected ChoiceParser(String source, boolean vectorAlgebra) {
        super(source, vectorAlgebra);
    }

    protected static boolean isCompound(String name) {
        return COMPOUNDS.contains(name) || name.matches("clip|ifelse|where");
    }

    /** Whether a bar would close a norm. */
    protected boolean barsAreOpen() {
        return false;
    }

    @Override
    protected boolean factorFollows() {
        return !isWord("and") && !isOr() && super.factorFollows();
    }

    /** Reads the brackets after such a function's name. */
    protected final Expr compound(Token name) {
        return name.text().matches("if|ifelse|where") ? choice(name) : ownFunction(name, arguments(name));
    }

    private Expr ownFunction(Token name, List<Expr> arguments) {
        String usage = switch (name.text()) {
            case "dot" -> "dot(u, v)";
            case "norm" -> "norm(u)";
            default -> "clamp(a, low, high)";
        };
        if (arguments.size() != usage.split(",", -1).length) {
            throw error(name, "Write this as " + usage + ".");
        }
        Expr first = arguments.get(0);
        return node(
                switch (arguments.size()) {
                    case 1 -> new Expr.Norm(first);
                    case 2 -> new Expr.Inner(first, arguments.get(1));
                    default ->
                        new Expr.Application(
                                Builtin.MIN,
                                List.of(
                                        node(new Expr.Application(Builtin.MAX, List.of(first, arguments.get(1))), name),
                                        arguments.get(2)));
                },
                name);
    }

    private Expr choice(Token name) {
        expect('(');
        Expr.Condition condition = either();
        expect(',');
        Expr then = sum();
        expect(',');
        Expr otherwise = sum();
        expect(')');
        return node(new Expr.Choice(condition, then, otherwise), name);
    }

    private Expr.Condition either() {
        Expr.Condition left = both();
        while (isOr()) {
            Token or = take();
            if (or.is('|')) {
                take();
            }
            left = node(new Expr.Condition("or", left, both()), or);
        }
        return left;
    }

    private Expr.Condition both() {
        Expr.Condition left = comparison();
        while (isWord("and") || peek().is('&')) {
            Token and = take();
            left = node(new Expr.Condition("and", left, comparison()), and);
        }
        return left;
    }

    /** a < b, or a chain such as a < b <= c. */
    private Expr.Condition comparison() {
        if (bracketsHoldCondition()) {
            take();
            Expr.Condition inner = either();
            expect(')');
            return inner;
        }
        Expr.Condition chain = null;
        Expr left = sum();
        while (chain == null || isRelation(peek())) {
            Token relation = peek();
            if (!isRelation(relation)) {
                throw error(relation, "A comparison is missing here: <, <=, >, >=, == or !=, as in if(a < b, p, q).");
            }
            take();
            Expr.Condition link = node(new Expr.Condition(relation.text(), left, sum()), relation);
            chain = chain == null ? link : node(new Expr.Condition("and", chain, link), relation);
            left = link.right();
        }
        return chain;
    }

    private boolean bracketsHoldCondition() {
        int depth = 0;
        for (int ahead = 0; peek().is('(') && peek(ahead).kind() != Kind.END; ahead++) {
            depth += peek(ahead).is('(') ? 1 : peek(ahead).is(')') ? -1 : 0;
            if (depth > MAX_NESTING) {
                throw error(peek(), "This is nested more than " + MAX_NESTING + " deep; simplify it.");
            }
            if (depth == 0) {
                Token after = peek(ahead + 1);
                return after.is(',')
                        || after.is(')')
                        || after.is('&')
                        || after.text().matches("and|or")
                        || isDoubleBar(ahead + 1);
            }
        }
        return false;
    }

    protected static boolean isRelation(Token token) {
        return token.kind() == Kind.SYMBOL && RELATIONS.contains(token.text());
    }

    protected final boolean isOr() {
        return isWord("or") || (!barsAreOpen() && isDoubleBar(0));
    }

    /** With a space on either side, since without one it opens a norm. */
    private boolean isDoubleBar(int ahead) {
        return peek(ahead).is('|')
                && peek(ahead + 1).is('|')
                && peek(ahead - 1).end() < peek(ahead).start()
                && peek(ahead).end() == peek(ahead + 1).start()
                && peek(ahead + 1).end() < peek(ahead + 2).start();
    }

    private boolean isWord(String word) {
        return peek().kind() == Kind.NAME && peek().text().equals(word);
    }
}
