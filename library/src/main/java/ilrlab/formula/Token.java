package ilrlab.formula;

/** A piece of a formula's text, from {@code start} up to {@code end}. Symbols are in their plain spelling. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        NUMBER,
        NAME,
        VARIABLE,
        SYMBOL,
        ROW_END,
        END
    }

    boolean is(char symbol) {
        return kind == Kind.SYMBOL && text.charAt(0) == symbol;
    }
}
