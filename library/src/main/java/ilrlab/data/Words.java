package ilrlab.data;

import ilrlab.sheet.Sheet;
import ilrlab.text.InputException;
import ilrlab.text.Interruption;

/** Walks through the words of a text, line by line, past blank lines and comments. */
final class Words {
    private final String name;
    private final String text;
    private final char comment;
    private int at;
    private int lineEnd = -1;
    private int line;

    Words(String name, String text, char comment) {
        this.name = name;
        this.text = text;
        this.comment = comment;
    }

    /** Moves to the next line that has a word, if there is one. */
    boolean nextLine() {
        Interruption.check();
        while (lineEnd + 1 < text.length()) {
            at = lineEnd + 1;
            int lineFeed = text.indexOf('\n', at);
            lineEnd = lineFeed < 0 ? text.length() : lineFeed;
            line++;
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Whether this line has another. */
    boolean hasWord() {
        while (at < lineEnd && isBlank(text.charAt(at))) {
            at++;
        }
        return at < lineEnd && text.charAt(at) != comment;
    }

    /** Empty at the end of the line. */
    String word() {
        if (!hasWord()) {
            return "";
        }
        int from = at;
        while (at < lineEnd && !isBlank(text.charAt(at)) && text.charAt(at) != comment) {
            at++;
        }
        return text.substring(from, at);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00a0';
    }

    /** Fortran writes an exponent with D. */
    double number(String word) {
        return Sheet.numberOrInfinity(word.replace('D', 'e').replace('d', 'e'))
                .orElseThrow(() -> wanted("a number", word));
    }

    long whole(String word, String what) {
        if (word.isEmpty() || word.length() > 18) {
            throw wanted(what, word);
        }
        long value = 0;
        for (int k = 0; k < word.length(); k++) {
            char digit = word.charAt(k);
            if (digit < '0' || digit > '9') {
                throw wanted(what, word);
            }
            value = 10 * value + (digit - '0');
        }
        return value;
    }

    InputException wanted(String what, String word) {
        return word.isEmpty()
                ? bad(what + " is missing; complete the line, or save the file again if it is cut short")
                : bad(InputException.quote(word) + " is not " + what + "; mend it");
    }

    InputException bad(String fault) {
        return new InputException(name + ", line " + line + ": " + fault + ".");
    }
}
