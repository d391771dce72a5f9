package ilrlab.session;

import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/** Compiles and runs Java, one snippet after another, and reads variables. */
final class JavaEvaluator implements AutoCloseable {
    static final List<String> IMPORTS = List.of(
            "java.io.*",
            "java.nio.file.*",
            "java.util.*",
            "java.util.function.*",
            "java.util.stream.*",
            "java.awt.image.BufferedImage",
            "tech.tablesaw.api.*",
            "tech.tablesaw.plotly.api.*",
            "tech.tablesaw.plotly.components.*",
            "tech.tablesaw.plotly.traces.*",
            "ilrlab.formula.*",
            "ilrlab.image.*",
            "ilrlab.files.ImageFiles",
            "ilrlab.files.Pictures",
            "ilrlab.magics.DenoiseResult",
            "ilrlab.method.*",
            "ilrlab.problem.*",
            "ilrlab.solver.*",
            "ilrlab.study.*",
            "ilrlab.vector.Portable",
            "ilrlab.chart.Chart",
            "ilrlab.magics.SolveResult",
            "ilrlab.magics.ProfileResult",
            "static ilrlab.session.Cell.display");

    private final CapturingControl control;
    private final JShell shell;
    private final Tracebacks tracebacks;

    JavaEvaluator(CapturingControl control) {
        this.control = control;
        shell = JShell.builder().executionEngine(control, Map.of()).build();
        tracebacks = new Tracebacks(shell);
        IMPORTS.forEach(name -> shell.eval("import " + name + ";"));
    }

    /** Returns the value of the last snippet, if that is an expression with no semicolon after it. */
    Optional<Object> evaluate(String source, Origin origin, BooleanSupplier interrupted) throws CellFailure {
        Optional<Object> value = Optional.empty();
        int at = 0;
        while (!interrupted.getAsBoolean()) {
            String rest = source.substring(at);
            CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
            if (next.completeness() == Completeness.EMPTY) {
                JavaLines lines = new JavaLines();
                source.lines().forEach(lines::read);
                return lines.endsWithSemicolon() ? Optional.empty() : value;
            }
            // Unfinished code goes to the compiler as it is, which then says what is missing.
            boolean complete = next.completeness().isComplete();
            value = snippet(complete ? next.source() : rest, origin.after(source, at));
            at = complete ? source.length() - next.remaining().length() : source.length();
        }
        throw new CellFailure(CellError.INTERRUPTED);
    }

    private Optional<Object> snippet(String source, Origin origin) throws CellFailure {
        boolean hasValue = false;
        for (SnippetEvent event : shell.eval(source)) {
            Snippet snippet = event.snippet();
            if (event.causeSnippet() != null) {
                continue;
            }
            tracebacks.remember(snippet, origin);
            if (event.status() == Snippet.Status.REJECTED
                    || (snippet instanceof VarSnippet && !event.status().isDefined())) {
                throw new CellFailure(compileError(snippet, origin));
            }
            hasValue = snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                    || (snippet.kind() == Snippet.Kind.EXPRESSION
                            && snippet.subKind() != Snippet.SubKind.ASSIGNMENT_SUBKIND);
        }
        Object value = valueOf(control.takeLast());
        return hasValue ? Optional.ofNullable(value) : Optional.empty();
    }

    @Nullable
    Object valueOf(CapturingControl.Outcome outcome) throws CellFailure {
        if (outcome.thrown() != null) {
            throw new CellFailure(tracebacks.describe(outcome.thrown()));
        }
        return outcome.value();
    }

    private CellError compileError(Snippet snippet, Origin origin) {
        List<String> lines = new ArrayList<>();
        for (Diag problem : shell.diagnostics(snippet).filter(Diag::isError).toList()) {
            Origin place = origin.after(snippet.source(), (int) problem.getPosition());
            String message = problem.getMessage(Locale.ROOT)
                    .replaceAll("\\n\\s*location: class\\s*$", "")
                    .replaceFirst("\\n\\s*symbol:\\s*", ": ");
            lines.addAll((place + ": " + message).lines().toList());
            lines.add("  " + place.lineText().replace('\t', ' '));
            lines.add(
                    "  " + " ".repeat(Math.min(place.column(), place.lineText().length())) + "^");
        }
        if (lines.isEmpty()) {
            lines.add(origin + ": "
                    + (snippet instanceof DeclarationSnippet declaration
                            ? "cannot find "
                                    + shell.unresolvedDependencies(declaration).collect(Collectors.joining(", "))
                            : "this is not valid Java"));
        }
        return new CellError("CompileError", lines.get(0), lines);
    }

    /** The live object in a variable. */
    Object variable(String name) {
        Map<String, VarSnippet> variables = new TreeMap<>();
        shell.variables()
                .filter(variable -> shell.status(variable) == Snippet.Status.VALID
                        && variable.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND)
                .forEach(variable -> variables.put(variable.name(), variable));
        VarSnippet variable = variables.get(name);
        if (variable == null) {
            throw new InputException(Names.unknown("variable", name, variables.keySet()));
        }
        shell.varValue(variable);
        Object value = control.takeLast().value();
        if (value == null) {
            throw new InputException("The variable " + name + " is null.");
        }
        return value;
    }

    @Override
    public void close() {
        shell.close();
    }
}
