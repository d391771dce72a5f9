package ilrlab.console;

import ilrlab.magics.command.Completions;
import ilrlab.session.Session;
import ilrlab.session.assist.Assistant;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor whether a cell is finished, and which part of it a completion replaces. */
final class PromptParser implements Parser {
    private final Session session;

    PromptParser(Session session) {
        this.session = session;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        // Two blank lines are the way out of a bracket that was never closed.
        if (context == ParseContext.ACCEPT_LINE
                && !line.endsWith("\n\n")
                && !line.strip().startsWith("/exit")
                && session.assistant().readiness(line) == Assistant.Readiness.INCOMPLETE) {
            throw new EOFError(-1, -1, "The cell goes on.");
        }
        Completions found = context == ParseContext.COMPLETE
                ? session.assistant().complete(line, cursor)
                : new Completions(cursor, List.of());
        return new Line(line, cursor, line.substring(found.start(), cursor), found.matches());
    }

    /** A backslash is an ordinary character, as in a cell. */
    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    record Line(String line, int cursor, String word, List<String> matches) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
