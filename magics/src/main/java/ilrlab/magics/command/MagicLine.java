package ilrlab.magics.command;

import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits what follows a magic's name into words. Quotes and brackets group, a backslash is an ordinary character, and a
 * trailing comment or semicolon is dropped.
 */
public final class MagicLine {
    private final String line;
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean inWord;
    private int openBrackets;

    private MagicLine(String line) {
        this.line = line;
    }

    public static List<String> words(String line) {
        return new MagicLine(line).split();
    }

    private List<String> split() {
        int at = 0;
        while (at < line.length() && !endsAt(at)) {
            char c = line.charAt(at);
            // An apostrophe inside a word, as in a file's name, is no quote.
            if (c == '"' || c == '“' || (c == '\'' && (!inWord || "=,".indexOf(line.charAt(at - 1)) >= 0))) {
                at = quoted(at, c == '“' ? '”' : c);
            } else if (isBlank(c) && openBrackets <= 0) {
                endWord();
            } else {
                openBrackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
                word.append(c);
                inWord = true;
            }
            at++;
        }
        endWord();
        return words;
    }

    private boolean endsAt(int at) {
        if (line.charAt(at) == ';') {
            String rest = line.substring(at + 1).strip();
            return rest.isEmpty() || rest.startsWith("//");
        }
        return line.startsWith("//", at) && (!inWord || "\"'".indexOf(line.charAt(at - 1)) >= 0);
    }

    private int quoted(int open, char closing) {
        int close = line.indexOf(closing, open + 1);
        if (close < 0) {
            throw InputException.at(line, open, "This quotation mark is never closed.");
        }
        word.append(line, open + 1, close);
        inWord = true;
        return close;
    }

    private void endWord() {
        if (inWord) {
            words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
        openBrackets = 0;
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The word as it must be typed to be read as one. */
    public static String typed(String word) {
        return word.matches("[\\w$.,:=/+-]++") && !word.contains("//")
                ? word
                : word.contains("\"") ? "'" + word + "'" : '"' + word + '"';
    }
}
