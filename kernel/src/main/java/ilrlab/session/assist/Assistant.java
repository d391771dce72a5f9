package ilrlab.session.assist;

import ilrlab.magics.Magics;
import ilrlab.magics.command.Completions;
import ilrlab.magics.command.MagicCompleter;
import ilrlab.session.jshell.JavaEvaluator;
import ilrlab.session.jshell.Variable;
import ilrlab.session.magic.AllMagics;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.JavaLines;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Helps with a cell while it is typed, and runs none of it. Positions count UTF-16 units. */
public final class Assistant {
    /** Whether a prompt should run the text or ask for another line. */
    public enum Readiness {
        COMPLETE,
        INCOMPLETE,
        INVALID
    }

    private static final Pattern MAGIC_START = Pattern.compile(
            "\\h*+(?:%%?time\\h++)?(?:(?:[\\p{L}\\d_$.<>,\\[\\]]++\\h*+){1,3}=\\h*+)?(?:%%?time\\h++)?(%%?)([\\w-]*+)");
    private static final Pattern CELL_MAGIC = Pattern.compile("%%(?!time)([\\w-]++).*+\\n");
    private static final Pattern TIME = Pattern.compile("(?m)^\\h*+%%?time(?![\\w-])(?=\\s)");

    private final JavaEvaluator evaluator;
    private final JavaAssistant java;
    private final CellParser parser;

    public Assistant(JavaEvaluator evaluator) {
        this.evaluator = evaluator;
        java = new JavaAssistant(evaluator.analysis());
        parser = new CellParser(AllMagics.names(), evaluator.declarations()::has);
    }

    public Completions complete(String cell, int cursor) {
        evaluator.startIndexing();
        String before = withoutTiming(cell.substring(0, cursor));
        Optional<Matcher> magic = magicAt(before);
        if (magic.isEmpty()) {
            return javaBefore(before)
                    .map(source -> java.complete(source).movedBy(cursor - source.length()))
                    .orElseGet(() -> inBody(cell, cursor));
        }
        String name = magic.get().group(2);
        if (magic.get().end() == cursor) {
            String percents = magic.get().group(1);
            return Completions.of(
                    magic.get().start(1),
                    percents + name,
                    AllMagics.names().stream().map(known -> percents + known));
        }
        if (!AllMagics.names().contains(name)) {
            return new Completions(cursor, List.of());
        }
        List<String> variables = evaluator.declarations().variables().stream()
                .map(Variable::name)
                .toList();
        return new MagicCompleter(AllMagics.create(name), variables, AllMagics.names())
                .complete(before.substring(magic.get().end()))
                .movedBy(magic.get().end());
    }

    private Completions inBody(String cell, int cursor) {
        int start = cursor;
        while (start > 0 && Character.isJavaIdentifierPart(cell.charAt(start - 1))) {
            start--;
        }
        Stream<String> words = CELL_MAGIC
                .matcher(cell.substring(0, start))
                .results()
                .limit(1)
                .filter(head -> Magics.names().contains(head.group(1)))
                .flatMap(head -> Magics.create(head.group(1)).bodyWords(cell.substring(head.end())));
        return Completions.of(start, cell.substring(start, cursor), words);
    }

    /** The help of the magic on the cursor's line, or the signatures and documentation of the Java at the cursor. */
    public Optional<String> inspect(String cell, int cursor) {
        int end = cursor;
        while (end < cell.length() && (Character.isJavaIdentifierPart(cell.charAt(end)) || cell.charAt(end) == '%')) {
            end++;
        }
        String before = withoutTiming(cell.substring(0, end));
        Optional<Matcher> magic = magicAt(before);
        if (magic.isEmpty()) {
            return javaBefore(before).flatMap(java::inspect);
        }
        // The cursor may stand before a hyphen in the name.
        Matcher whole = MAGIC_START.matcher(cell).region(magic.get().start(1), cell.length());
        return Optional.of(whole.lookingAt() ? whole.group(2) : "")
                .filter(AllMagics.names()::contains)
                .map(AllMagics::help);
    }

    public Readiness readiness(String cell) {
        if (CellParser.question(cell).isPresent()) {
            return Readiness.COMPLETE;
        }
        try {
            List<CellParser.Part> parts = parser.parts(cell);
            CellParser.Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            if (last instanceof CellParser.MagicCall call) {
                boolean ended = call.body() == null
                        || cell.substring(cell.lastIndexOf('\n') + 1).isBlank();
                return ended ? Readiness.COMPLETE : Readiness.INCOMPLETE;
            }
            return last instanceof CellParser.Java code ? java.readiness(code.source()) : Readiness.COMPLETE;
        } catch (InputException misplacedMagic) {
            return Readiness.INVALID;
        }
    }

    /** The blanks with which the next line should start. */
    public static String indent(String cell) {
        return "    ".repeat(JavaLines.of(cell).depth());
    }

    private static String withoutTiming(String text) {
        return TIME.matcher(text).replaceAll(match -> " ".repeat(match.group().length()));
    }

    private Optional<Matcher> magicAt(String before) {
        int lineStart = before.lastIndexOf('\n') + 1;
        Matcher magic = MAGIC_START.matcher(before).region(lineStart, before.length());
        JavaLines above =
                JavaLines.of(javaBefore(before.substring(0, lineStart)).orElse("/*"));
        return (magic.lookingAt() && !above.inCommentOrText() && !above.inBrackets())
                ? Optional.of(magic)
                : Optional.empty();
    }

    /** The text as Java, with a declaration in place of each magic. Empty inside a cell magic's body. */
    private Optional<String> javaBefore(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        try {
            for (CellParser.Part part : parser.parts(text)) {
                if (part instanceof CellParser.MagicCall call) {
                    if (call.body() != null) {
                        return Optional.empty();
                    }
                    boolean hasValue =
                            !call.target().isEmpty() && Magics.names().contains(call.name());
                    lines.set(
                            Math.min(call.line(), lines.size()) - 1,
                            hasValue
                                    ? ";" + call.target() + " = ("
                                            + Magics.resultType(call.name()).getName() + ") null;"
                                    : ";");
                }
            }
        } catch (InputException misplacedMagic) {
            return Optional.empty();
        }
        return Optional.of(String.join("\n", lines));
    }
}
