package ilrlab.session.jshell;

import ilrlab.engine.CellLoader;
import ilrlab.engine.Exit;
import ilrlab.session.error.CellError;
import ilrlab.session.source.Origin;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis.SnippetWrapper;
import jdk.jshell.spi.SPIResolutionException;

/** Describes an exception by its causes and the lines of the user's cells, with none of our frames. */
final class Tracebacks {
    private static final int MAX_FRAMES = 12;
    private static final Pattern MACHINERY = Pattern.compile(
            "(ilrlab|jdk\\.jshell|jdk\\.internal|java\\.lang\\.(reflect|invoke))\\..*|java\\.lang\\.Thread"
                    + "|java\\.util\\.concurrent\\.(FutureTask|ThreadPoolExecutor).*");

    /** A snippet as it was compiled into one class. A lambda can outlive the snippet's later versions. */
    private record Compiled(String source, SnippetWrapper wrapper, Origin origin) {}

    private final JShell shell;
    private final Map<Snippet, Origin> origins = new HashMap<>();
    private final Map<String, List<Compiled>> byClass = new ConcurrentHashMap<>();

    Tracebacks(JShell shell) {
        this.shell = shell;
    }

    /** To be told of every snippet that is compiled; one that is compiled again keeps its origin. */
    void remember(Snippet snippet, Origin origin) {
        if (shell.status(snippet).isDefined()) {
            SnippetWrapper wrapper = shell.sourceCodeAnalysis().wrapper(snippet);
            byClass.computeIfAbsent(wrapper.fullClassName(), name -> new CopyOnWriteArrayList<>())
                    .add(0, new Compiled(snippet.source(), wrapper, origins.getOrDefault(snippet, origin)));
        }
        origins.putIfAbsent(snippet, origin);
    }

    void rememberAgain(Snippet copy, Snippet original) {
        Optional.ofNullable(origins.get(original)).ifPresent(origin -> remember(copy, origin));
    }

    CellError describe(Throwable thrown) {
        if (thrown instanceof SPIResolutionException unresolved) {
            return unresolved(unresolved);
        }
        if (thrown instanceof InputException) {
            return CellError.badInput(thrown);
        }
        if (thrown instanceof Exit exit) {
            return CellError.exit(exit.status());
        }
        List<String> lines = new ArrayList<>();
        addLines("", thrown, lines, Collections.newSetFromMap(new IdentityHashMap<>()));
        if (thrown instanceof OutOfMemoryError) {
            lines.add("The heap holds " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Set large variables to null, or give it more with ILR_JAVA_OPTS=-Xmx<size>.");
        }
        return new CellError(
                withoutWrappers(thrown.getClass().getName()),
                withoutWrappers(Objects.requireNonNullElse(thrown.getMessage(), "")),
                lines);
    }

    private void addLines(String firstLabel, Throwable thrown, List<String> lines, Set<Throwable> seen) {
        String label = firstLabel;
        for (Throwable cause = thrown; cause != null && seen.add(cause); cause = cause.getCause()) {
            String message = cause.getMessage() == null ? "" : ": " + cause.getMessage();
            lines.addAll((label + withoutWrappers(cause.getClass().getName() + message))
                    .lines()
                    .toList());
            lines.addAll(frames(cause));
            for (Throwable suppressed : cause.getSuppressed()) {
                addLines("Suppressed: ", suppressed, lines, seen);
            }
            label = "Caused by: ";
        }
    }

    private CellError unresolved(SPIResolutionException thrown) {
        List<String> missing = Stream.<DeclarationSnippet>concat(shell.methods(), shell.types())
                .flatMap(shell::unresolvedDependencies)
                .distinct()
                .toList();
        String user = Arrays.stream(thrown.getStackTrace())
                .findFirst()
                .map(StackTraceElement::getMethodName)
                .filter(name -> !name.startsWith("<"))
                .orElse("This code");
        String message = user
                + (missing.isEmpty()
                        ? " no longer compiles. Run its cell again to see why."
                        : " cannot run until everything that it uses is declared: " + String.join(", ", missing) + ".");
        return new CellError(
                "CompileError",
                message,
                Stream.concat(Stream.of(message), CompileErrors.adviceOnMissing(missing).stream())
                        .toList());
    }

    private List<String> frames(Throwable thrown) {
        Set<String> frames = new LinkedHashSet<>();
        boolean reachedCell = false;
        for (StackTraceElement frame : thrown.getStackTrace()) {
            Matcher wrapper = CellLoader.WRAPPER.matcher(frame.getClassName());
            if (wrapper.lookingAt()) {
                reachedCell = true;
                // The check of the brake, at a method's start, has no line.
                if (frame.getLineNumber() > 0) {
                    cellLine(byClass.getOrDefault(wrapper.group(), List.of()), frame.getLineNumber())
                            .ifPresent(frames::add);
                }
            } else if (!reachedCell && !MACHINERY.matcher(frame.getClassName()).matches()) {
                frames.add("  at " + frame);
            }
        }
        // The cell's own lines come last, and matter most.
        return frames.stream().skip(Math.max(0, frames.size() - MAX_FRAMES)).toList();
    }

    /** Snippets that use each other share a class, so the line's text tells which of them it belongs to. */
    private static Optional<String> cellLine(List<Compiled> snippets, int wrappedLine) {
        return snippets.stream()
                .max(Comparator.comparingInt(compiled -> sharedEnding(compiled, wrappedLine)))
                .map(compiled -> compiled.origin().after(compiled.source(), position(compiled, wrappedLine)))
                .map(place -> "  at " + place + ": " + place.lineText().strip());
    }

    private static int sharedEnding(Compiled compiled, int wrappedLine) {
        String line = compiled.wrapper()
                .wrapped()
                .lines()
                .skip(wrappedLine - 1L)
                .findFirst()
                .orElse("");
        int length = 0;
        while (length < line.length() && compiled.source().contains(line.substring(line.length() - length - 1))) {
            length++;
        }
        return length;
    }

    private static int position(Compiled compiled, int wrappedLine) {
        int lineEnd = compiled.wrapper()
                        .wrapped()
                        .lines()
                        .limit(wrappedLine)
                        .mapToInt(line -> line.length() + 1)
                        .sum()
                - 2;
        int firstCode =
                compiled.source().length() - compiled.source().stripLeading().length();
        return Math.max(compiled.wrapper().wrappedToSourcePosition(lineEnd), firstCode);
    }

    static String withoutWrappers(String text) {
        return text.replaceAll(CellLoader.WRAPPER.pattern() + "[$.]|REPL\\.\\$Variable\\$\\d+\\.", "");
    }
}
