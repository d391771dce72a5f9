package ilrlab.session;

import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;

/** Describes why a snippet was rejected: each message with its line, and a caret under the place. */
final class CompileErrors {
    private static final int MAX_SHOWN = 5;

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
            lines.addAll((place + ": " + message + hint(message, shell)).lines().toList());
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
        Matcher missing = Pattern.compile("cannot find symbol: (variable|method) ([\\p{L}\\d_$]+)")
                .matcher(message);
        if (!missing.lookingAt() || message.contains("location:")) {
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
