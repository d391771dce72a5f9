package ilrlab.session.source;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows Java source line by line, just closely enough to know whether a line stands outside everything. */
public final class JavaLines {
    private static final String TEXT_BLOCK = "\"\"\"";

    /** A name after a type or a comma. A comparison such as {@code a > b;} passes too, but then b is declared anyway. */
    private static final Pattern DECLARED =
            Pattern.compile("(?U)(?:[\\w$]\\s|[\\],]|(?<!-)>)\\s*+([\\p{L}_$][\\w$]*+)\\s*+(?=[=;,(\\[{<]|$)");

    private final Set<String> declared = new HashSet<>();

    /** The code of the present line, without its literals and what stands in brackets. */
    private final StringBuilder outermost = new StringBuilder();

    /** What ends the comment or text block that is open; empty if none is. */
    private String closer = "";

    private int openBrackets;
    private char lastCode = ';';

    public static JavaLines of(String source) {
        JavaLines lines = new JavaLines();
        source.lines().forEach(lines::read);
        return lines;
    }

    public int depth() {
        return Math.max(0, openBrackets);
    }

    public boolean inCommentOrText() {
        return !closer.isEmpty();
    }

    public boolean inBrackets() {
        return openBrackets > 0;
    }

    /** Whether the code so far ends with a finished statement or block. */
    boolean betweenStatements() {
        return !inCommentOrText() && !inBrackets() && (lastCode == ';' || lastCode == '}');
    }

    /** Whether the code so far could be complete, given a semicolon. */
    boolean couldEnd() {
        return !inCommentOrText() && !inBrackets() && "=+-*/%&|,.?:<>".indexOf(lastCode) < 0;
    }

    /** Whether an operator could come next. */
    boolean afterOperand() {
        return Character.isJavaIdentifierPart(lastCode) || ")]'\"".indexOf(lastCode) >= 0;
    }

    /** Whether the code so far declares a variable, a method or a type of this name, outside all brackets. */
    boolean declares(String name) {
        return declared.contains(name);
    }

    /** Takes the code so far as finished, and remembers only what it declares. */
    void endStatement() {
        openBrackets = 0;
        lastCode = ';';
        outermost.setLength(0);
    }

    public boolean endsWithSemicolon() {
        return lastCode == ';';
    }

    void read(String line) {
        int at = 0;
        while (at < line.length()) {
            if (inCommentOrText()) {
                at = skipPast(line, at, closer);
            } else if (line.startsWith("//", at)) {
                break;
            } else {
                at = code(line, at);
            }
        }
        Matcher declaration = DECLARED.matcher(outermost);
        while (declaration.find()) {
            declared.add(declaration.group(1));
        }
        // A declaration may go on in the next line.
        outermost.setLength(0);
        outermost.append(lastCode).append(' ');
        if (closer.length() == 1) {
            // A string cannot span lines. The compiler will say so.
            closer = "";
        }
    }

    private int code(String line, int at) {
        if (line.startsWith("/*", at)) {
            closer = "*/";
            return at + 2;
        }
        char c = line.charAt(at);
        lastCode = Character.isWhitespace(c) ? lastCode : c;
        boolean wasOutside = !inBrackets();
        openBrackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
        if (wasOutside || !inBrackets()) {
            outermost.append(c);
        }
        if (c == '"' || c == '\'') {
            closer = line.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(c);
        }
        return at + Math.max(1, closer.length());
    }

    private int skipPast(String line, int from, String end) {
        int at = from;
        while (at < line.length() && !line.startsWith(end, at)) {
            at += line.charAt(at) == '\\' && !end.equals("*/") ? 2 : 1;
        }
        if (at < line.length()) {
            closer = "";
        }
        return at + end.length();
    }
}
