package ilrlab.session.source;

import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a cell into stretches of Java and magics. */
public final class CellParser {
    public sealed interface Part {}

    /** Java that starts on this line of the cell, counted from 1. */
    public record Java(String source, int line) implements Part {}

    /** {@code target} is what stands before the equals sign, or empty. A line magic has no body. */
    public record MagicCall(
            String target,
            String name,
            String arguments,
            @Nullable String body,
            int line) implements Part {}

    private static final Pattern MAGIC = Pattern.compile(
            "\\h*+(?:((?:[\\p{L}\\d_$.<>,\\[\\]]++\\h*+){1,3})=\\h*+)?(%%?)([A-Za-z][\\w-]*+)(?:\\h++(.*)|\\h*;)?");

    /** How Java could go on after the divisor of a remainder. */
    private static final Pattern AFTER_DIVISOR =
            Pattern.compile("|(?!--[A-Za-z]|\\.\\.?/)[-+*/%&|^<>=!?:;,.)\\]}\\[].*");

    private static final Pattern QUESTION =
            Pattern.compile("\\?{1,2}\\h*+(%{0,2}[\\p{L}\\d_$.-]++)|(%{0,2}[\\p{L}\\d_$.-]++)\\?{1,2}");

    private final List<String> magics;
    private final Predicate<String> isDeclared;

    /** For a session that has these magics, and in which these names are declared. */
    public CellParser(List<String> magics, Predicate<String> isDeclared) {
        this.magics = magics;
        this.isDeclared = isDeclared;
    }

    /** The subject of a cell such as {@code Solver?}. */
    public static Optional<String> question(String cell) {
        Matcher question = QUESTION.matcher(cell.strip());
        return question.matches()
                ? Optional.of(Objects.requireNonNullElse(question.group(1), question.group(2)))
                : Optional.empty();
    }

    boolean isDeclared(String name) {
        return isDeclared.test(name);
    }

    public List<Part> parts(String cell) {
        List<Part> parts = new ArrayList<>();
        List<String> lines = cell.lines().toList();
        JavaLines java = new JavaLines();
        int javaStart = 0;
        for (int at = 0; at < lines.size(); at++) {
            MagicCall call = magic(lines.get(at), at + 1, java).orElse(null);
            if (call == null) {
                java.read(lines.get(at));
                continue;
            }
            if (java.inBrackets()) {
                throw new InputException("A magic cannot stand inside a loop or a block (line " + (at + 1)
                        + "); there, call the library: Solver.of(\"ilr\").solve(Problem.of(\"exp(x) - 2\")).");
            }
            addJava(parts, lines, javaStart, at);
            if (call.body() != null) {
                String body = String.join("\n", lines.subList(at + 1, lines.size()));
                parts.add(new MagicCall(call.target(), call.name(), call.arguments(), body, call.line()));
                return parts;
            }
            parts.add(call);
            javaStart = at + 1;
            java.endStatement();
        }
        addJava(parts, lines, javaStart, lines.size());
        return parts;
    }

    /** The magic that the line calls, if it calls one after this Java. A cell magic's body is left empty. */
    Optional<MagicCall> magic(String line, int number, JavaLines java) {
        Matcher magic = MAGIC.matcher(line);
        if (java.inCommentOrText() || !magic.matches()) {
            return Optional.empty();
        }
        MagicCall call = new MagicCall(
                orEmpty(magic.group(1)).strip(),
                magic.group(3),
                orEmpty(magic.group(4)),
                magic.group(2).length() == 2 ? "" : null,
                number);
        return isRemainder(call, java) ? Optional.empty() : Optional.of(call);
    }

    /**
     * In the middle of a statement, {@code %name} is Java's remainder. But people leave out the semicolon before a magic,
     * so one of our names must also be a variable, and be followed by Java.
     */
    private boolean isRemainder(MagicCall call, JavaLines java) {
        if (java.betweenStatements() || !call.target().isEmpty()) {
            return false;
        }
        return !magics.contains(call.name())
                || (call.body() == null
                        && java.afterOperand()
                        && AFTER_DIVISOR.matcher(call.arguments().strip()).matches()
                        && (java.inBrackets() || java.declares(call.name()) || isDeclared(call.name())));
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
