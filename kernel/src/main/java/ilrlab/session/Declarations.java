package ilrlab.session;

import ilrlab.engine.CellLoader;
import ilrlab.engine.Engine;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.TypeDeclSnippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/** The session's variables, methods and types. It sees to it that a new declaration loses none of them silently. */
final class Declarations {
    /** A variable with its type as it is written in Java. */
    record Variable(String name, String type, Field field) {
        @Nullable
        Object value() {
            try {
                return field.get(null);
            } catch (IllegalAccessException e) {
                throw new LinkageError(name, e);
            }
        }

        boolean holdsCellCode() {
            Object value = value();
            return value != null && value.getClass().getClassLoader() instanceof CellLoader;
        }

        void forget() {
            try {
                if (!field.getType().isPrimitive()) {
                    field.set(null, null);
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError(name, e);
            }
        }
    }

    private final JShell shell;
    private final Engine engine;

    /** Magics read this from their own thread, which must not touch JShell. */
    private final Map<String, Variable> variables = new ConcurrentHashMap<>();

    Declarations(JShell shell, Engine engine) {
        this.shell = shell;
        this.engine = engine;
    }

    /** Takes note of what one evaluation did, and mends what it broke. */
    void follow(List<SnippetEvent> events, Tracebacks tracebacks) {
        boolean rejected = events.stream()
                .anyMatch(event -> event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED);

        for (SnippetEvent event : events) {
            if (event.snippet() instanceof VarSnippet variable) {
                followVariable(variable, event.causeSnippet() != null);
            } else if (rejected && event.status() == Snippet.Status.OVERWRITTEN) {
                shell.eval(event.snippet().source())
                        .forEach(again -> tracebacks.rememberAgain(again.snippet(), event.snippet()));
            }
        }
    }

    private void followVariable(VarSnippet snippet, boolean sideEffect) {
        String name = snippet.name();
        Variable before = variables.get(name);
        if (snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND) {
            // JShell would keep every value that was ever shown, and import them all into each later snippet.
            shell.drop(snippet);
            current(snippet).ifPresent(Variable::forget);
            return;
        }
        if (before != null && valid(name).isEmpty()) {
            engine.declareOnly(() -> shell.eval(before.type() + " " + name + ";"));
        }
        Optional<Variable> after = valid(name).flatMap(this::current);
        after.ifPresentOrElse(variable -> variables.put(name, variable), () -> variables.remove(name));
        if (before == null || before.value() == null) {
            return;
        }
        boolean moved = after.isEmpty() || !after.get().field().equals(before.field());
        if (moved && sideEffect) {
            warn(name + " has lost its value, as its type was declared again. Run the cell that sets it.");
        } else if (moved) {
            warnOfStaleLambdas(name);
        }
    }

    private void warnOfStaleLambdas(String retyped) {
        Predicate<String> mentions = Pattern.compile("(?U)(?<![\\w.])" + Pattern.quote(retyped) + "\\b")
                .asPredicate();
        shell.variables()
                .filter(user -> !user.name().equals(retyped) && mentions.test(user.source()))
                .flatMap(user -> Stream.ofNullable(variables.get(user.name())))
                .filter(Variable::holdsCellCode)
                .forEach(user -> warn(user.name() + " still uses the earlier " + retyped
                        + ", which had another type. Run the cell that sets it."));
    }

    private static void warn(String text) {
        Cell.write("stderr", text + "\n");
    }

    private Optional<VarSnippet> valid(String name) {
        return shell.variables()
                .filter(variable ->
                        variable.name().equals(name) && shell.status(variable).isDefined())
                .findFirst();
    }

    private Optional<Variable> current(VarSnippet snippet) {
        return engine.loader()
                .variable(snippet.name())
                .map(field -> new Variable(snippet.name(), snippet.typeName(), field));
    }

    /** The live object in a variable. */
    Object value(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new InputException(Names.unknown("variable", name, new TreeSet<>(variables.keySet())));
        }
        Object value = variable.value();
        if (value == null) {
            throw new InputException("The variable " + name + " is null.");
        }
        return value;
    }

    List<Variable> variables() {
        return List.copyOf(new TreeMap<>(variables).values());
    }

    List<MethodSnippet> methods() {
        return shell.methods().toList();
    }

    List<TypeDeclSnippet> types() {
        return shell.types().toList();
    }
}
