package ilrlab.session.source;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds the end of a cell magic's body in a script. A notebook that is exported has blank lines between its cells and
 * within them, and no other mark. So the body goes on after one if what follows is maths that cannot be meant as Java.
 */
final class MagicBody {
    /** A magic, a command, or what no formula has: a string, a block, a member, a keyword or a declaration. */
    private static final Pattern JAVA = Pattern.compile("(?U)^[%?@!]|^/exit|/\\*|=\\h*+%|\\?$|[\"{}]|->|::"
            + "|[\\p{L}_)\\]]\\d*+\\.[\\p{L}_]|^[A-Z]\\w*+(?:<[^=]*>|\\[])*+\\h++\\p{L}"
            + "|^(?:if|for|while|do|assert|throw)\\b"
            + "|\\b(?:var|int|long|double|float|boolean|char|byte|short|void|final|new|import|instanceof)\\b");

    /** As in {@code 2x}, {@code x**2}, {@code x²}, {@code F(1) = 0} and {@code keep phi = 1}. */
    private static final Pattern NOT_JAVA =
            Pattern.compile("(?<![\\w.])[\\d.]++(?:x\\b|\\()|\\*\\*|[²³−·]|\\)\\h*+=(?!=)|^[a-z]++\\h++\\p{L}++\\h*+=");

    private static final Pattern NAME = Pattern.compile("(?U)(?<![\\w.$'])[\\p{L}_$][\\w$]*+");
    private static final Pattern ROW = Pattern.compile("[Ff]\\h*+(?:\\[[^]]*+]\\h*+)?=(?!=).*\\bx\\b.*");
    private static final Pattern DEFINITION = Pattern.compile("(?U)(?![Ff]\\b)\\w++\\h*+=(?!=).*");

    private static final Set<String> BUILT_IN = Set.of("args", "true", "false", "null");

    private final Predicate<String> isDeclared;
    private final boolean hasUnseenNames;
    private final JavaLines brackets = new JavaLines();
    private boolean endsWithOperator;
    private boolean hasDefinitions;

    /** With {@code hasUnseenNames}, Java may know names that {@code isDeclared} does not. */
    MagicBody(Predicate<String> isDeclared, boolean hasUnseenNames) {
        this.isDeclared = isDeclared;
        this.hasUnseenNames = hasUnseenNames;
    }

    void read(String line) {
        // In maths an apostrophe opens no literal.
        brackets.read(line.replace("'", ""));
        endsWithOperator = code(line).isEmpty() ? endsWithOperator : code(line).matches(".*[-+*/^=]");
        hasDefinitions |= DEFINITION.matcher(code(line)).matches();
    }

    /** The paragraph is the lines up to the next blank one. */
    boolean goesOnWith(List<String> paragraph) {
        List<String> lines = paragraph.stream().map(MagicBody::code).toList();
        return lines.stream().noneMatch(JAVA.asPredicate())
                && (endsWithOperator || brackets.inBrackets() || lines.stream().anyMatch(this::isMaths));
    }

    private boolean isMaths(String line) {
        // Where the names would do for Java too, the semicolon decides.
        boolean likeTheBody = ROW.matcher(line).matches()
                ? !line.endsWith(";") || !isDeclared.test(line.substring(0, 1))
                : hasDefinitions
                        && !line.endsWith(";")
                        && DEFINITION.matcher(line).matches();
        return likeTheBody || NOT_JAVA.matcher(line).find() || (!hasUnseenNames && usesUnknownName(line));
    }

    private boolean usesUnknownName(String line) {
        return NAME.matcher(line)
                .results()
                .map(MatchResult::group)
                .anyMatch(name ->
                        !BUILT_IN.contains(name) && !name.matches("[A-Z][a-z]{2,}\\w*") && !isDeclared.test(name));
    }

    private static String code(String line) {
        int comment = line.indexOf("//");
        return (comment < 0 ? line : line.substring(0, comment)).strip();
    }
}
