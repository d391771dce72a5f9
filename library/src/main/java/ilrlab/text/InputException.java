package ilrlab.text;

/** Bad input. The message names the cause and the mend, and is meant to be shown without a stack trace. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int CONTEXT = 50;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The message, then the line of {@code source} that holds {@code position}, then a caret under it. */
    @Internal
    public static InputException at(String source, int position, String message) {
        int lineStart = source.lastIndexOf('\n', position - 1) + 1;
        int newline = source.indexOf('\n', position);
        int lineEnd = newline < 0 ? source.length() : newline;
        int from = Math.max(lineStart, position - CONTEXT);
        int to = Math.min(lineEnd, position + CONTEXT);
        String lead = from > lineStart ? "..." : "";
        String shown = source.substring(from, to).replace('\t', ' ').stripTrailing();
        String caret = " ".repeat(lead.length() + position - from) + "^";
        return new InputException(message + "\n  " + lead + shown + (to < lineEnd ? "..." : "") + "\n  " + caret);
    }

    /** The text in quotes, on one line and short enough for a message. */
    @Internal
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return "'" + (line.length() > CONTEXT ? line.substring(0, CONTEXT) + "..." : line) + "'";
    }
}
