package ilrlab.session.jshell;

import ilrlab.engine.Engine;
import ilrlab.engine.Outcome;
import ilrlab.session.error.CellError;
import ilrlab.session.error.CellFailure;
import ilrlab.session.source.JavaLines;
import ilrlab.session.source.Origin;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.VarSnippet;

/** Compiles and runs Java, one snippet after another. */
public final class JavaEvaluator implements AutoCloseable {

    private final Engine engine;
    private final JShell shell;
    private final Tracebacks tracebacks;
    private final Declarations declarations;
    private final Imports imports;
    private final Set<Path> libraries = new LinkedHashSet<>();

    private final CountDownLatch indexWanted = new CountDownLatch(1);

    /** {@code giveWay} is called whenever the compiler looks for a file, and may hold it up. */
    public JavaEvaluator(Engine engine, Runnable giveWay) {
        this.engine = engine;
        shell = JShell.builder()
                .executionEngine(engine, Map.of())
                .fileManager(files -> CompilerFiles.around(files, indexWanted, () -> !libraries.isEmpty(), giveWay))
                .build();
        tracebacks = new Tracebacks(shell);
        declarations = new Declarations(shell, engine, tracebacks);
        imports = new Imports(shell, engine.loader());
    }

    /** Returns the value of the last snippet, if that is an expression with no semicolon after it. */
    public Optional<Object> evaluate(String source, Origin origin) throws CellFailure {
        Optional<Runnable> restoreImports = imports.awaitClassesOf(source);
        try {
            return snippets(source, origin);
        } finally {
            restoreImports.ifPresent(this::restore);
        }
    }

    private void restore(Runnable restoreImports) {
        restoreImports.run();
        declarations.reconcileAll();
    }

    private Optional<Object> snippets(String source, Origin origin) throws CellFailure {
        Optional<Object> value = Optional.empty();
        int at = 0;
        while (!engine.worker().isInterrupted()) {
            String rest = source.substring(at);
            CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            if (next.completeness() == Completeness.EMPTY) {
                return JavaLines.of(source).endsWithSemicolon() ? Optional.empty() : value;
            }
            // Unfinished code goes to the compiler as it is, which then says what is missing.
            boolean complete = next.completeness().isComplete();
            value = snippetThatMayWait(complete ? next.source() : rest, origin.after(source, at));
            at = complete ? source.length() - next.remaining().length() : source.length();
        }
        throw new CellFailure(CellError.INTERRUPTED);
    }

    /** A method or a type whose only fault lies in an imported class, such as Matrix, waits for the user's own class of that name. */
    private Optional<Object> snippetThatMayWait(String source, Origin origin) throws CellFailure {
        try {
            return snippet(source, origin);
        } catch (CellFailure rejected) {
            List<String> names = imports.openNamesIn(source);
            if (names.isEmpty()) {
                throw rejected;
            }
            Runnable restoreImports = imports.withdraw(names, source);
            try {
                snippet(source, origin, true);
            } catch (CellFailure otherFault) {
                throw rejected;
            } finally {
                restore(restoreImports);
            }
            // Release 0.1.0 printed nothing here.
            if (Edition.current() > Edition.FIRST) {
                declarations.warn(
                        rejected.error().text() + "It cannot be used until you mend that, or declare your own "
                                + String.join(" or ", names) + ".");
            }
            return Optional.empty();
        }
    }

    public Optional<Object> snippet(String source, Origin origin) throws CellFailure {
        return snippet(source, origin, false);
    }

    /** JShell lets any error pass in a declaration that uses an unknown name, but not if it is {@code strict}. */
    private Optional<Object> snippet(String source, Origin origin, boolean strict) throws CellFailure {
        declarations.refuseReadingItself(source);
        declarations.unseal(source);
        imports.settleNamesIn(source);
        Optional<Runnable> restoreImports = imports.makeRoomFor(source);
        List<SnippetEvent> events = shell.eval(source);
        Outcome outcome = engine.takeLast();
        boolean hasValue = false;
        CellError error = null;
        for (SnippetEvent event : events) {
            Snippet snippet = event.snippet();
            tracebacks.remember(snippet, origin);
            if (event.causeSnippet() == null && error == null) {
                boolean failed = event.status() == Snippet.Status.REJECTED
                        || (strict && shell.diagnostics(snippet).anyMatch(Diag::isError))
                        || (snippet instanceof VarSnippet && !event.status().isDefined());
                error = failed ? CompileErrors.describe(shell, snippet, origin) : null;
                hasValue = snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                        || (snippet.kind() == Snippet.Kind.EXPRESSION
                                && snippet.subKind() != Snippet.SubKind.ASSIGNMENT_SUBKIND);
            }
        }
        if (error == null && outcome.thrown() != null) {
            error = describe(outcome.thrown());
        }
        if (error != null) {
            restoreImports.ifPresent(Runnable::run);
        }
        declarations.follow(events, error != null);
        if (restoreImports.isPresent()) {
            declarations.reconcileAll();
        }
        if (error != null) {
            throw new CellFailure(error);
        }
        return hasValue ? Optional.ofNullable(outcome.value()) : Optional.empty();
    }

    /** {@code target} is a variable, or its declaration. */
    public void assign(String target, Object value, Origin origin) throws CellFailure {
        snippet(target + " = " + Handover.offer(value) + ";", origin);
    }

    public CellError describe(Throwable thrown) {
        return tracebacks.describe(thrown);
    }

    public Declarations declarations() {
        return declarations;
    }

    /** Lets JShell index the packages, for completing an import. */
    public void startIndexing() {
        indexWanted.countDown();
    }

    public SourceCodeAnalysis analysis() {
        return shell.sourceCodeAnalysis();
    }

    /** A jar or a folder of classes. */
    public void addLibrary(Path library) {
        if (libraries.add(library)) {
            shell.addToClasspath(library.toString());
        }
    }

    public List<Path> libraries() {
        return List.copyOf(libraries);
    }

    @Override
    public void close() {
        startIndexing();
        shell.close();
    }
}
