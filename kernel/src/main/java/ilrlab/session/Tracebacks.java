package ilrlab.session;

import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis.SnippetWrapper;
import jdk.jshell.spi.SPIResolutionException;

/** Describes an exception by its causes and the lines of the user's cells, with none of our frames. */
final class Tracebacks {
    private static final int MAX_FRAMES = 12;
    private static final Pattern SNIPPET_CLASS = Pattern.compile("REPL\\.\\$JShell\\$\\d+[A-Z]*");
    private static final Pattern MACHINERY =
            Pattern.compile("(ilrlab|jdk\\.jshell|jdk\\.internal|java\\.lang\\.reflect)\\..*|java\\.lang\\.Thread");

    private final JShell shell;
    private final Map<Snippet, Origin> origins = new LinkedHashMap<>();

    Tracebacks(JShell shell) {
        this.shell = shell;
    }

    void remember(Snippet snippet, Origin origin) {
        origins.put(snippet, origin);
    }

    CellError describe(Throwable thrown) {
        if (thrown instanceof SPIResolutionException unresolved) {
            return unresolved(unresolved);
        }
        if (thrown instanceof InputException) {
            return CellError.of("BadInput", String.valueOf(thrown.getMessage()));
        }
        Map<String, Snippet> byClass = new HashMap<>();
        origins.keySet()
                .forEach(snippet ->
                        byClass.put(shell.sourceCodeAnalysis().wrapper(snippet).fullClassName(), snippet));
        List<String> lines = new ArrayList<>();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            String message = cause.getMessage() == null ? "" : ": " + cause.getMessage();
            lines.addAll(((lines.isEmpty() ? "" : "Caused by: ")
                            + withoutWrappers(cause.getClass().getName() + message))
                    .lines()
                    .toList());
            lines.addAll(frames(cause, byClass));
        }
        return new CellError(
                withoutWrappers(thrown.getClass().getName()),
                withoutWrappers(Objects.requireNonNullElse(thrown.getMessage(), "")),
                lines);
    }

    private CellError unresolved(SPIResolutionException thrown) {
        String missing = shell.methods()
                .flatMap(shell::unresolvedDependencies)
                .distinct()
                .collect(Collectors.joining(", "));
        String user = Arrays.stream(thrown.getStackTrace())
                .findFirst()
                .map(StackTraceElement::getMethodName)
                .orElse("This code");
        return CellError.of(
                "CompileError",
                user + " cannot run until everything that it uses is declared"
                        + (missing.isEmpty() ? "." : ": " + missing + "."));
    }

    private List<String> frames(Throwable thrown, Map<String, Snippet> byClass) {
        List<String> frames = new ArrayList<>();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            Matcher wrapper = SNIPPET_CLASS.matcher(frame.getClassName());
            if (wrapper.lookingAt()) {
                Snippet snippet = byClass.get(wrapper.group());
                frames.add(
                        snippet == null
                                ? "  at an earlier version of a cell"
                                : cellLine(snippet, frame.getLineNumber()));
            } else if (frames.stream().noneMatch(shown -> shown.startsWith("  at cell"))
                    && !MACHINERY.matcher(frame.getClassName()).matches()) {
                frames.add("  at " + frame);
            }
        }
        List<String> distinct = frames.stream().distinct().toList();
        // The cell's own lines come last, and matter most.
        return distinct.subList(Math.max(0, distinct.size() - MAX_FRAMES), distinct.size());
    }

    private String cellLine(Snippet snippet, int wrappedLine) {
        SnippetWrapper wrapper = shell.sourceCodeAnalysis().wrapper(snippet);
        int lineEnd = wrapper.wrapped()
                        .lines()
                        .limit(Math.max(wrappedLine, 1))
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                - 2;
        int firstCode =
                snippet.source().length() - snippet.source().stripLeading().length();
        int position = Math.max(wrapper.wrappedToSourcePosition(lineEnd), firstCode);
        Origin place = Objects.requireNonNull(origins.get(snippet)).after(snippet.source(), position);
        return "  at " + place + ": " + place.lineText().strip();
    }

    private static String withoutWrappers(String text) {
        return text.replaceAll(SNIPPET_CLASS.pattern() + "[$.]", "");
    }
}
