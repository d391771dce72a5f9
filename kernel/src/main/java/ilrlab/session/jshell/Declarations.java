package ilrlab.session.jshell;

import ilrlab.engine.Engine;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;

/** The session's variables, methods and types. It sees to it that a new declaration loses none of them silently. */
public final class Declarations {
    private static final Pattern USES_ITSELF = Pattern.compile(
            "(?sU)[^=(){};]*?[\\w>\\]]\\s++(\\w++)\\s*+=[^=].*?(?<![\\w.\"])\\1\\b(?!\\s*+(?:\\(|->)).*");

    private static final Pattern SEALED =
            Pattern.compile("^[^{(=]*?\\bsealed\\s+(?:abstract\\s+)?(?:interface|class)\\s+(\\w+)");

    private final JShell shell;
    private final Engine engine;
    private final Tracebacks tracebacks;

    /** Magics read this from their own thread, which must not touch JShell. */
    private final Map<String, Variable> variables = new ConcurrentHashMap<>();

    // The rest of a cell often mends what its first lines break, so these are told only at its end.
    private final Set<String> emptied = new TreeSet<>();
    private final Set<DeclarationSnippet> broken = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();

    Declarations(JShell shell, Engine engine, Tracebacks tracebacks) {
        this.shell = shell;
        this.engine = engine;
        this.tracebacks = tracebacks;
    }

    /** In {@code long x = 2L * x}, Java would read the new x, which is 0. */
    void refuseReadingItself(String source) {
        Matcher declaration = USES_ITSELF.matcher(source);
        Variable before = declaration.matches() ? variables.get(declaration.group(1)) : null;
        if (before != null && before.field().getType().isPrimitive()) {
            for (Snippet snippet : shell.sourceCodeAnalysis().sourceToSnippets(source)) {
                if (snippet instanceof VarSnippet after
                        && after.name().equals(before.name())
                        && !after.typeName().equals(before.type())) {
                    throw new InputException(before.name() + " cannot change from " + before.type() + " to "
                            + after.typeName() + " and use its old value. Give the new one another name.");
                }
            }
        }
    }

    /** JDK 17 cannot add a subtype to a sealed type while the old ones stand, so they go, and the cell declares them again. */
    void unseal(String source) {
        Matcher sealed = SEALED.matcher(source);
        if (sealed.find()
                && types().stream()
                        .anyMatch(type -> type.name().equals(sealed.group(1))
                                && !type.source().strip().equals(source.strip()))) {
            Predicate<String> inFamily = Pattern.compile(
                            "^[^{]*\\b(interface|class|extends|implements)\\s[^{]*?\\b" + sealed.group(1) + "\\b")
                    .asPredicate();
            types().stream().filter(type -> inFamily.test(type.source())).forEach(shell::drop);
        }
    }

    /** Takes note of what one evaluation did, and mends what it broke. */
    void follow(List<SnippetEvent> events, boolean failed) {
        Set<String> touched = new TreeSet<>();
        for (SnippetEvent event : events) {
            if (event.snippet() instanceof VarSnippet variable) {
                if (event.causeSnippet() == null) {
                    declared(variable, failed);
                }
                touched.add(variable.name());
            } else if (failed && event.status() == Snippet.Status.OVERWRITTEN) {
                shell.eval(event.snippet().source())
                        .forEach(again -> tracebacks.rememberAgain(again.snippet(), event.snippet()));
            } else if (event.causeSnippet() != null && event.snippet() instanceof DeclarationSnippet dependent) {
                broken.add(dependent);
            }
        }
        touched.forEach(this::reconcile);
    }

    /** For when imports have changed behind a snippet's back. */
    void reconcileAll() {
        List.copyOf(variables.keySet()).forEach(this::reconcile);
    }

    private void declared(VarSnippet snippet, boolean failed) {
        Variable before = variables.get(snippet.name());
        if (snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND) {
            // JShell would keep every value that was ever shown, and import them all into each later snippet.
            shell.drop(snippet);
            current(snippet).ifPresent(Variable::forget);
        } else if (failed && before != null) {
            engine.declareOnly(() -> shell.eval(before.declaration()));
        } else if (shell.status(snippet).isDefined()) {
            current(snippet).ifPresent(variable -> variables.put(snippet.name(), variable));
            emptied.remove(snippet.name());
        }
    }

    private void reconcile(String name) {
        Variable before = variables.get(name);
        if (before != null && valid(name).isEmpty()) {
            engine.declareOnly(() -> shell.eval(before.declaration()));
        }
        Optional<Variable> after = valid(name).flatMap(this::current);
        if (before != null
                && before.value() != null
                && after.filter(now -> now.field().equals(before.field())
                                && now.classes().equals(before.classes()))
                        .isEmpty()) {
            before.forget();
            emptied.add(name);
        }
        after.ifPresentOrElse(variable -> variables.put(name, variable), () -> variables.remove(name));
    }

    void warn(String note) {
        notes.add(note);
    }

    /** What the cell has spoilt, once. */
    public List<String> takeWarnings() {
        List<String> warnings = new ArrayList<>(notes);
        emptied.stream()
                .filter(name -> Optional.ofNullable(variables.get(name))
                        .map(Variable::value)
                        .isEmpty())
                .forEach(name -> warnings.add(
                        name + " has lost its value, as its class has changed. Run the cell that sets it."));
        engine.loader()
                .takeStaleNames()
                .forEach(name -> warnings.add("Lambdas from earlier cells still use the earlier " + name
                        + ", which had another type. Run their cells again."));
        for (DeclarationSnippet snippet : broken) {
            if (shell.status(snippet) != Snippet.Status.VALID && shell.status(snippet) != Snippet.Status.OVERWRITTEN) {
                CompileErrors.firstMessage(shell, snippet)
                        .ifPresent(why -> warnings.add(snippet.name() + " no longer compiles: " + why));
            }
        }
        emptied.clear();
        broken.clear();
        notes.clear();
        return warnings;
    }

    private Optional<VarSnippet> valid(String name) {
        return shell.variables()
                .filter(variable ->
                        variable.name().equals(name) && shell.status(variable).isDefined())
                .findFirst();
    }

    private Optional<Variable> current(VarSnippet snippet) {
        Set<String> named = Set.copyOf(Arrays.asList(snippet.typeName().split("(?U)\\W+", -1)));
        List<String> classes = shell.types()
                .filter(type ->
                        named.contains(type.name()) && shell.status(type).isDefined())
                .map(type -> shell.sourceCodeAnalysis().wrapper(type).fullClassName())
                .sorted()
                .toList();
        return engine.loader()
                .variable(snippet.name())
                .map(field -> new Variable(snippet.name(), snippet.typeName(), field, classes));
    }

    /** Whether a variable, a method or a type has this name. */
    public boolean has(String name) {
        return variables.containsKey(name)
                || Stream.<DeclarationSnippet>concat(shell.methods(), shell.types())
                        .anyMatch(declared -> declared.name().equals(name));
    }

    public Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new InputException(Names.unknown("variable", name, new TreeSet<>(variables.keySet())));
        }
        return variable;
    }

    /** The live object in a variable. */
    public Object value(String name) {
        Object value = variable(name).value();
        if (value == null) {
            throw new InputException("The variable " + name + " is null.");
        }
        return value;
    }

    public List<Variable> variables() {
        return List.copyOf(new TreeMap<>(variables).values());
    }

    public List<MethodSnippet> methods() {
        return shell.methods().toList();
    }

    public List<TypeDeclSnippet> types() {
        return shell.types().toList();
    }
}
