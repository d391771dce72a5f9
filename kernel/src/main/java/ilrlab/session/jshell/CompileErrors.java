package ilrlab.session.jshell;

import ilrlab.session.error.CellError;
import ilrlab.session.error.Habits;
import ilrlab.session.source.Origin;
import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** Describes why a snippet was rejected: each message with its line, and a caret under the place. */
final class CompileErrors {
    private static final int MAX_SHOWN = 5;
    private static final Pattern MISSING =
            Pattern.compile("cannot find symbol: (variable|method|class) ([\\p{L}\\d_$]+)");

    private CompileErrors() {}

    static CellError describe(JShell shell, Snippet snippet, Origin origin) {
        List<String> lines = new ArrayList<>();
        for (Diag problem : shell.diagnostics(snippet)
                .filter(Diag::isError)
                .limit(MAX_SHOWN)
                .toList()) {
            int end = snippet.source().stripTrailing().length();
            Origin place = origin.after(snippet.source(), (int) Math.min(problem.getPosition(), end));
            String message = message(problem);
            String hint = hint(message, shell);
            boolean first = lines.isEmpty();
            lines.addAll((place + ": " + message + hint).lines().toList());
            lines.add("  " + place.lineText().replace('\t', ' '));
            lines.add(
                    "  " + " ".repeat(Math.min(place.column(), place.lineText().length())) + "^");
            Optional<String> advice = first ? advice(message, place.lineText(), !hint.isEmpty()) : Optional.empty();
            if (advice.isPresent()) {
                // The other messages would only be more of the same.
                lines.addAll(advice.get().lines().toList());
                break;
            }
        }
        if (lines.isEmpty()) {
            List<String> missing = snippet instanceof DeclarationSnippet declaration
                    ? shell.unresolvedDependencies(declaration).toList()
                    : List.of();
            lines.add(origin + ": "
                    + (snippet instanceof DeclarationSnippet
                            ? "cannot find " + String.join(", ", missing)
                            : "this is not valid Java"));
            lines.addAll(adviceOnMissing(missing));
        }
        return new CellError("CompileError", lines.get(0), lines);
    }

    /** JShell describes each as in {@code method println(java.lang.String)}. */
    static List<String> adviceOnMissing(List<String> missing) {
        return missing.stream()
                .flatMap(symbol -> adviceOnName(symbol.replaceAll("^\\w+ |\\(.*", "")).stream())
                .distinct()
                .toList();
    }

    /** For a line that may be written in another language, or for another tool. */
    private static Optional<String> advice(String message, String line, boolean hinted) {
        Matcher missing = MISSING.matcher(message);
        if (!missing.lookingAt()) {
            // A mistake of types is one in Java.
            return message.matches("(?s)(incompatible types|bad operand).*") ? Optional.empty() : Habits.ofLine(line);
        }
        String name = missing.group(2);
        if (message.contains("location:")) {
            return line.strip().startsWith("import") ? Habits.ofLine(line) : Optional.empty();
        }
        if (!hinted && line.strip().matches(Pattern.quote(name) + "\\h*=[^=!].*")) {
            return Optional.of("Declare a new variable first: var " + name + " = ...;");
        }
        return Habits.ofLine(line).or(() -> adviceOnName(name));
    }

    private static Optional<String> adviceOnName(String name) {
        return Habits.ofName(name).or(() -> importOf(name));
    }

    /** From JDK 25 on, JShell imports all of java.base. */
    private static Optional<String> importOf(String name) {
        Module base = Object.class.getModule();
        return base.getPackages().stream()
                .filter(exported -> name.matches("[A-Z]\\w+") && base.isExported(exported))
                .map(exported -> exported + "." + name)
                .sorted()
                .filter(qualified -> Imports.isPublicClass(qualified, ClassLoader.getPlatformClassLoader()))
                .findFirst()
                .map(qualified -> "It may need: import " + qualified + ";");
    }

    static Optional<String> firstMessage(JShell shell, Snippet snippet) {
        return shell.diagnostics(snippet)
                .filter(Diag::isError)
                .findFirst()
                .flatMap(problem -> message(problem).lines().findFirst());
    }

    private static String message(Diag problem) {
        return Tracebacks.withoutWrappers(problem.getMessage(Locale.ROOT))
                .replaceAll("\\n\\s*location: class\\s*$", "")
                .replaceFirst("\\n\\s*symbol:\\s*", ": ")
                .replace("java.lang.", "");
    }

    /** For the slips of someone who comes from MATLAB or Python. */
    private static String hint(String message, JShell shell) {
        if (message.contains("binary operator '^'")) {
            return "\nIn Java a power is StrictMath.pow(a, b).";
        }
        Matcher missing = MISSING.matcher(message);
        if (!missing.lookingAt() || missing.group(1).equals("class") || message.contains("location:")) {
            return "";
        }
        String name = missing.group(2);
        boolean isMethod = missing.group(1).equals("method");
        if (isMethod
                && Arrays.stream(Math.class.getMethods())
                        .anyMatch(method -> method.getName().equals(name))) {
            return ". Did you mean Math." + name + "?";
        }
        List<String> known = (isMethod ? shell.methods() : shell.variables())
                .map(DeclarationSnippet::name)
                .toList();
        return Names.nearest(name, known)
                .filter(near -> !near.equals(name))
                .map(near -> ". Did you mean " + near + "?")
                .orElse("");
    }
}
