package ilrlab.session;

import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a cell into stretches of Java and magics, and a script into cells. */
final class CellParser {
    sealed interface Part {}

    /** Java that starts on this line of the cell, counted from 1. */
    record Java(String source, int line) implements Part {}

    /** {@code target} is what stands before the equals sign, or empty. A line magic has no body. */
    record MagicCall(
            String target,
            String name,
            String arguments,
            @Nullable String body,
            int line) implements Part {}

    private static final Pattern MAGIC = Pattern.compile(
            "\\h*+(?:((?:[\\p{L}\\d_$.<>,\\[\\]]++\\h*+){1,3})=\\h*+)?(%%?)([A-Za-z][\\w-]*+)(?:\\h++(.*)|\\h*;)?");

    private static final Pattern EXIT = Pattern.compile("/exit(?:\\h+(.+))?");

    private CellParser() {}

    static List<Part> parts(String cell) {
        List<Part> parts = new ArrayList<>();
        List<String> lines = cell.lines().toList();
        JavaLines java = new JavaLines();
        int javaStart = 0;
        for (int at = 0; at < lines.size(); at++) {
            Matcher magic = MAGIC.matcher(lines.get(at));
            if (!isMagic(magic, java)) {
                java.read(lines.get(at));
                continue;
            }
            if (java.inBrackets()) {
                throw new InputException("A magic cannot stand inside a loop or a block (line " + (at + 1)
                        + "); there, call the library: Solver.of(\"ilr\").solve(Problem.of(\"exp(x) - 2\")).");
            }
            addJava(parts, lines, javaStart, at);
            boolean takesRest = magic.group(2).length() == 2;
            String body = takesRest ? String.join("\n", lines.subList(at + 1, lines.size())) : null;
            parts.add(new MagicCall(
                    orEmpty(magic.group(1)).strip(), magic.group(3), orEmpty(magic.group(4)), body, at + 1));
            if (takesRest) {
                return parts;
            }
            javaStart = at + 1;
            java = new JavaLines();
        }
        addJava(parts, lines, javaStart, lines.size());
        return parts;
    }

    /** The cells of a script end at the blank lines that stand between statements. So does the body of a cell magic. */
    static List<CellSource> cells(String name, String script) {
        List<CellSource> cells = new ArrayList<>();
        StringJoiner cell = new StringJoiner("\n");
        JavaLines java = new JavaLines();
        boolean inBody = false;
        int number = 0;
        int firstLine = 1;
        List<String> lines = script.replaceFirst("^#!", "//")
                .replaceFirst("(?m)^package [\\w.]+;", "")
                .lines()
                .toList();
        for (String line : lines) {
            number++;
            Matcher exit = EXIT.matcher(line.strip());
            if (java.couldEnd() && exit.matches()) {
                if (exit.group(1) != null) {
                    cells.add(new CellSource(name, cell.toString(), firstLine));
                    cell = new StringJoiner("").add("System.exit(" + exit.group(1) + ");");
                    firstLine = number;
                }
                break;
            }
            if (line.isBlank()
                    && java.couldEnd()
                    && (inBody || cell.length() == 0 || !continues(java, lines.subList(number, lines.size())))) {
                cells.add(new CellSource(name, cell.toString(), firstLine));
                firstLine = number + 1;
                cell = new StringJoiner("\n");
                java = new JavaLines();
                inBody = false;
                continue;
            }
            cell.add(line);
            Matcher magic = MAGIC.matcher(line);
            if (isMagic(magic, java)) {
                inBody |= magic.group(2).length() == 2 && !magic.group(3).equals("time");
            } else if (!inBody) {
                java.read(line);
            }
        }
        cells.add(new CellSource(name, cell.toString(), firstLine));
        return cells.stream().filter(source -> !source.text().isBlank()).toList();
    }

    /** Whether the next line of code goes on with a statement that could have ended. */
    private static boolean continues(JavaLines java, List<String> following) {
        String next = following.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .findFirst()
                .orElse("");
        return next.matches("(else|catch|finally)\\b.*|while\\h*\\(.*\\);")
                || (!java.betweenStatements()
                        && next.matches("([-+*&|^?:.{<>=]|/(?!\\*|exit)|% |(throws|extends|implements)\\b).*"));
    }

    /** In the middle of an expression, {@code %name} is Java's remainder, unless it is one of our names. */
    private static boolean isMagic(Matcher line, JavaLines java) {
        if (java.inCommentOrText() || !line.matches()) {
            return false;
        }
        return java.betweenStatements()
                || line.group(1) != null
                || (AllMagics.names().contains(line.group(3))
                        && !(java.inBrackets() && orEmpty(line.group(4)).isBlank()));
    }

    private static void addJava(List<Part> parts, List<String> lines, int from, int to) {
        String source = String.join("\n", lines.subList(from, to));
        if (!source.isBlank()) {
            parts.add(new Java(source, from + 1));
        }
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
