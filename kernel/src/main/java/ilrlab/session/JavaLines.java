package ilrlab.session;

/** Follows Java source line by line, just closely enough to know whether a line stands outside everything. */
final class JavaLines {
    private static final String TEXT_BLOCK = "\"\"\"";

    /** What ends the comment or text block that is open; empty if none is. */
    private String closer = "";

    private int openBrackets;
    private char lastCode = ';';

    static JavaLines of(String source) {
        JavaLines lines = new JavaLines();
        source.lines().forEach(lines::read);
        return lines;
    }

    int depth() {
        return Math.max(0, openBrackets);
    }

    boolean inCommentOrText() {
        return !closer.isEmpty();
    }

    boolean inBrackets() {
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

    boolean endsWithSemicolon() {
        return lastCode == ';';
    }

    void read(String line) {
        int at = 0;
        while (at < line.length()) {
            if (inCommentOrText()) {
                at = skipPast(line, at, closer);
            } else if (line.startsWith("//", at)) {
                return;
            } else {
                at = code(line, at);
            }
        }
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
        openBrackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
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
