package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.text.InputException;
import java.util.IdentityHashMap;

/** Counts an expression's nodes as a walk meets them. Shared parts can make that exponential in the text's length. */
final class NodeLimit {
    private static final int MOST_NODES = 300_000;

    private final IdentityHashMap<Expr, Long> counts = new IdentityHashMap<>();
    private long total;

    /** Refuses the expression if it and those before it are too large together. */
    void add(Expr expr) {
        total += count(expr);
        if (total > MOST_NODES) {
            throw new InputException("With its names and products written out, the formula has more than " + MOST_NODES
                    + " operations; write a system this long as a Java operator.");
        }
    }

    private long count(Expr expr) {
        Long known = counts.get(expr);
        if (known != null) {
            return known;
        }
        long count = 1;
        for (Expr child : expr.children()) {
            count = Math.min(count + count(child), MOST_NODES + 1);
        }
        counts.put(expr, count);
        return count;
    }
}
