package ilrlab.syntax;

import ilrlab.syntax.Token.Kind;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a formula or a method into tokens, and brings the spellings of MATLAB, Python and typeset text to one. */
final class Lexer {
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.(?![*/^])\\d*+)?|\\.\\d++)(?:[eE][-+−]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z\\d_]*+");
    private static final Pattern VARIABLE = Pattern.compile("\\$[\\p{L}_][\\p{L}\\d_]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|\\.[*/^]|[-+*/^()\\[\\],=−–×·⋅∗÷]");
    private static final Pattern BLANK = Pattern.compile("[\\h\\r\\u200b\\ufeff]++|(?://|#)[^\\n]*+");

    /** Comparisons and transposes. */
    private static final Pattern FURTHER_SYMBOL =
            Pattern.compile("[<>=!~]=|&&?|\\.'|\\.T\\b|\\^(?:\\{(?:T|⊤|\\\\top)}|⊤|\\\\top)|['<>≤≥≠’′ᵀ⊤@]");

    /** A library's name before one of its functions or constants. */
    private static final Pattern LIBRARY =
            Pattern.compile("(?:j?np|numpy|math|(?:Strict)?Math)\\.(?:linalg\\.)?(?=[A-Za-z])");

    /** What only vector algebra has. */
    private static final Pattern VECTOR_SYMBOL = Pattern.compile("[|{}‖∥⟨⟩\\u2329\\u232a\\u3008\\u3009]");

    private static final Pattern COMMENT_OR_ELLIPSIS = Pattern.compile("%(?!\\h*+\\d)[^\\n]*+|\\.{3}\\h*+\\r?\\n");
    private static final Pattern OPERATOR_AHEAD = Pattern.compile("\\n[\\h\\r]*+(?:[-+*−–]|/(?!/))");

    private final boolean vectorAlgebra;
    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int openBrackets;

    private Lexer(String source, boolean vectorAlgebra) {
        this.vectorAlgebra = vectorAlgebra;
        this.source = source;
    }

    static List<Token> tokens(String source, boolean vectorAlgebra) {
        Lexer lexer = new Lexer(source, vectorAlgebra);
        while (lexer.at < source.length()) {
            lexer.next();
        }
        int end = source.stripTrailing().length();
        lexer.tokens.add(new Token(Kind.END, "", end, end));
        return lexer.tokens;
    }

    private void next() {
        String text;
        if ((text = match(BLANK)) != null || (vectorAlgebra && (text = match(COMMENT_OR_ELLIPSIS)) != null)) {
            at += text.length();
        } else if ((text = match(NUMBER)) != null) {
            add(Kind.NUMBER, text.replace('−', '-'), text.length());
        } else if ((text = match(LIBRARY)) != null) {
            at += text.length();
            String name = Objects.requireNonNull(match(NAME));
            add(Kind.NAME, name.matches("PI|E") ? name.toLowerCase(Locale.ROOT) : name, name.length());
        } else if ((text = vectorAlgebra ? typesetName() : match(Greek.NAME)) != null) {
            add(Kind.NAME, Greek.spelledOut(text), text.length());
        } else if ((text = match(NAME)) != null) {
            add(Kind.NAME, text, text.length());
        } else if ((text = match(VARIABLE)) != null) {
            add(Kind.VARIABLE, text.substring(1), text.length());

        } else if ((vectorAlgebra && (text = match(VECTOR_SYMBOL)) != null)
                || (text = match(FURTHER_SYMBOL)) != null
                || (text = match(SYMBOL)) != null) {
            String symbol = plain(text);
            openBrackets += "([".contains(symbol) ? 1 : ")]".contains(symbol) ? -1 : 0;
            add(Kind.SYMBOL, symbol, text.length());
        } else {
            other(source.codePointAt(at));
        }
    }

    /** βd is a product, but βk is one name, and so is any that a line sets. */
    private @Nullable String typesetName() {
        String joined = match(Greek.WITH_LATIN);
        boolean isName = joined != null
                && (joined.substring(1).equals("k")
                        || Pattern.compile(joined + "\\h*+=(?!=)")
                                .matcher(source)
                                .find());
        return isName ? joined : match(Greek.NAME);
    }

    private void other(int character) {
        switch (character) {
            case ';' -> add(Kind.ROW_END, ";", 1);
            case '\n' -> {
                if (rowGoesOn()) {
                    at++;
                } else {
                    add(Kind.ROW_END, ";", 1);
                }
            }

            case '√' -> add(Kind.NAME, "sqrt", 1);
            case '∞' -> add(Kind.NAME, "inf", 1);
            case '²', '³' -> {
                add(Kind.SYMBOL, "^", 0);
                add(Kind.NUMBER, character == '²' ? "2" : "3", 1);
            }
            case '|' ->
                throw InputException.at(
                        source, at, "Write an absolute value as abs(...), and in a condition the word or.");
            default ->
                throw InputException.at(
                        source,
                        at,
                        (vectorAlgebra ? "A method" : "A formula") + " cannot hold "
                                + InputException.quote(Character.toString(character)) + "."
                                + (vectorAlgebra ? mend(character) : ""));
        }
    }

    private static String mend(int character) {
        return switch (character) {
            case '\\' -> " Leave out the backslash, as in alpha, and write a/b for a fraction.";
            case '%' -> " Write mod(a, b) for a remainder, and # before a comment.";
            default -> " A name has Latin or Greek letters, digits and _.";
        };
    }

    /** A line that ends inside brackets or after an operator continues on the next. */
    private boolean rowGoesOn() {
        if (tokens.isEmpty()) {
            return true;
        }
        Token last = tokens.get(tokens.size() - 1);
        boolean mayEnd = List.of(")", "]", "|").contains(last.text()) || last.is(vectorAlgebra ? '>' : '\'');
        return openBrackets > 0
                || (last.kind() == Kind.SYMBOL && !mayEnd)
                // A formula's row may begin with a sign, but no line of a method does.
                || (vectorAlgebra && match(OPERATOR_AHEAD) != null);
    }

    private static String plain(String symbol) {
        return switch (symbol) {
            case "**", ".^" -> "^";
            case ".*", "@", "×", "·", "⋅", "∗" -> "*";
            case "./", "÷" -> "/";
            case "−", "–" -> "-";
            case "‖", "∥" -> "|";
            case ".T", "’", "′", "ᵀ", "⊤", ".'", "^{T}", "^⊤", "^{⊤}", "^\\top", "^{\\top}" -> "'";
            case "{" -> "(";
            case "}" -> ")";
            case "\u2329", "\u3008" -> "⟨";
            case "⟩", "\u232a", "\u3009" -> ">";
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "≠", "~=" -> "!=";
            case "&&" -> "&";
            default -> symbol;
        };
    }

    private @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        return matcher.lookingAt() ? matcher.group() : null;
    }

    private void add(Kind kind, String text, int length) {
        tokens.add(new Token(kind, text, at, at + length));
        at += length;
    }
}
