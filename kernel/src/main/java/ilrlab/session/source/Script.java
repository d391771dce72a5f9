package ilrlab.session.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a script into cells, at the blank lines that stand between statements or after the body of a cell magic. */
public final class Script {
    private static final Pattern EXIT = Pattern.compile("/exit(?:\\h+(.+))?");

    /** These bring in names that the script does not spell out. */
    private static final Pattern UNSEEN_NAMES = Pattern.compile("(?:^|[\\h;])(?:%load\\h|import\\h++static\\h)");

    private final String name;
    private final List<String> lines;
    private final CellParser parser;
    private final List<CellSource> cells = new ArrayList<>();
    private final JavaLines java = new JavaLines();
    private @Nullable MagicBody body;
    private boolean hasUnseenNames;
    private int cellStart;

    private Script(String name, String text, CellParser parser) {
        this.name = name;
        this.parser = parser;
        lines = text.replaceFirst("^#!", "//")
                .replaceFirst("(?m)^package [\\w.]+;", "")
                .lines()
                .toList();
    }

    /** The parser knows the names that are declared before the script begins. */
    public static List<CellSource> cells(String name, String text, CellParser parser) {
        return new Script(name, text, parser).cut();
    }

    private List<CellSource> cut() {
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            Matcher exit = EXIT.matcher(line.strip());
            if (java.couldEnd() && exit.matches()) {
                endCell(at);
                if (exit.group(1) != null) {
                    cells.add(new CellSource(name, "System.exit(" + exit.group(1) + ");", at + 1));
                }
                return cells;
            }
            if (!line.isBlank()) {
                read(line, at);
            } else if (at == cellStart || (!lines.get(at - 1).isBlank() && java.couldEnd() && !goesOnAfter(at))) {
                endCell(at);
            }
        }
        endCell(lines.size());
        return cells;
    }

    private void read(String line, int at) {
        if (body != null) {
            body.read(line);
            return;
        }
        hasUnseenNames |= UNSEEN_NAMES.matcher(line).find();
        parser.magic(line, at + 1, java).ifPresentOrElse(this::read, () -> java.read(line));
    }

    private void read(CellParser.MagicCall call) {
        boolean timesJava = call.name().equals("time");
        java.endStatement();
        java.read(call.target() + ";");
        java.read(timesJava ? call.arguments() : "");
        java.endStatement();
        if (call.body() != null && !timesJava) {
            body = new MagicBody(this::isDeclared, hasUnseenNames);
        }
    }

    private boolean isDeclared(String word) {
        return java.declares(word) || parser.isDeclared(word);
    }

    private void endCell(int end) {
        String text = String.join("\n", lines.subList(Math.min(cellStart, end), end));
        if (!text.isBlank()) {
            cells.add(new CellSource(name, text, cellStart + 1));
        }
        cellStart = end + 1;
        java.endStatement();
        body = null;
    }

    /** Whether the code after this blank line belongs to the cell that could have ended there. */
    private boolean goesOnAfter(int blank) {
        List<String> paragraph = lines.subList(blank, lines.size()).stream()
                .map(String::strip)
                .dropWhile(line -> line.isEmpty() || line.startsWith("//"))
                .takeWhile(line -> !line.isEmpty())
                .toList();
        if (paragraph.isEmpty()) {
            return false;
        }
        if (body != null) {
            return body.goesOnWith(paragraph);
        }
        String next = paragraph.get(0);
        return lines.get(blank - 1).strip().equals("%%time")
                || next.matches("(else|catch|finally)\\b.*|while\\h*\\(.*\\);")
                || (!java.betweenStatements()
                        && next.matches("([-+*&|^?:.{<>=]|/(?!\\*|exit)|% |(throws|extends|implements)\\b).*"));
    }
}
