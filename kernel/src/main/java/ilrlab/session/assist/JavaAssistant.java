package ilrlab.session.assist;

import ilrlab.magics.command.Completions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.SourceCodeAnalysis.Documentation;
import jdk.jshell.SourceCodeAnalysis.Suggestion;

/** JShell's completion and signatures, for Java that ends at the cursor and may have several snippets. */
final class JavaAssistant {
    private static final int MAX_OVERLOADS = 20;

    /** What cannot stand inside a method, which is where JShell puts the code that it completes. */
    private static final Pattern IMPORT_OR_METHOD = Pattern.compile(
            "(?s)\\s*+(import\\s.*|(?!(?:new|else|record|return)\\b)[^=(){};]+[\\w>\\]]\\s+[\\p{L}_$][\\p{L}\\d_$]*\\s*\\([^;{]*\\{.*)");

    private final SourceCodeAnalysis analysis;

    JavaAssistant(SourceCodeAnalysis analysis) {
        this.analysis = analysis;
    }

    Completions complete(String source) {
        for (String code : contexts(source)) {
            int[] anchor = {code.length()};
            List<String> matches = analysis.completionSuggestions(code, code.length(), anchor).stream()
                    .sorted(Comparator.comparing(suggestion -> !suggestion.matchesType()))
                    .map(Suggestion::continuation)
                    .filter(text -> !text.contains("$") && !text.matches("REPL\\.?|(wait|notify|notifyAll)\\(\\)?"))
                    .distinct()
                    .toList();
            if (!matches.isEmpty()) {
                return new Completions(source.length() - (code.length() - anchor[0]), matches);
            }
        }
        return new Completions(source.length(), List.of());
    }

    Optional<String> inspect(String source) {
        for (String code : contexts(source)) {
            // JShell knows a method only by its opening bracket. Failing all else, it is the call at the cursor.
            String inCall = code.replaceFirst("\\)?;?$", "");
            for (String question : List.of(code, code + "(", inCall.substring(0, openBracket(inCall) + 1))) {
                List<Documentation> found =
                        question.isBlank() ? List.of() : analysis.documentation(question, question.length(), true);
                if (!found.isEmpty()) {
                    return Optional.of(describe(found));
                }
            }
        }
        return Optional.empty();
    }

    private static int openBracket(String code) {
        int depth = 0;
        int at = code.length() - 1;
        while (at >= 0 && (code.charAt(at) != '(' || depth > 0)) {
            depth += code.charAt(at) == ')' ? 1 : code.charAt(at) == '(' ? -1 : 0;
            at--;
        }
        return at;
    }

    private static String describe(List<Documentation> overloads) {
        String members = overloads.stream()
                .limit(MAX_OVERLOADS)
                .map(entry -> (withoutPackages(entry.signature()) + "\n"
                                + Javadocs.plain(Objects.requireNonNullElseGet(
                                                entry.javadoc(), () -> Javadocs.ofMember(entry.signature())))
                                        .indent(4))
                        .strip())
                .distinct()
                .collect(Collectors.joining("\n"));
        return (members + "\n\n" + Javadocs.ofType(overloads.get(0).signature())).strip();
    }

    private static String withoutPackages(String signature) {
        return signature.matches(".*[(:].*") ? signature.replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "") : signature;
    }

    /** The last snippet after the earlier ones, whose variables it may use; then alone; then as a method. */
    private List<String> contexts(String source) {
        StringBuilder earlier = new StringBuilder();
        String rest = source;
        CompletionInfo next = analysis.analyzeCompletion(rest);
        while (next.completeness() == Completeness.COMPLETE && !next.remaining().isBlank()) {
            if (!IMPORT_OR_METHOD
                    .matcher(next.source().replaceAll("(?m)^\\s*//.*", ""))
                    .matches()) {
                earlier.append(next.source());
            }
            rest = next.remaining();
            next = analysis.analyzeCompletion(rest);
        }
        // JShell offers local variables only inside a class. Names with a dollar sign are not shown.
        return List.of("class $ { static void $() {" + earlier + rest, rest, "class $ {" + rest);
    }

    Assistant.Readiness readiness(String source) {
        CompletionInfo next = analysis.analyzeCompletion(source);
        while (next.completeness().isComplete() && !next.remaining().isBlank()) {
            next = analysis.analyzeCompletion(next.remaining());
        }
        return switch (next.completeness()) {
            case DEFINITELY_INCOMPLETE, CONSIDERED_INCOMPLETE -> Assistant.Readiness.INCOMPLETE;
            case UNKNOWN -> Assistant.Readiness.INVALID;
            default -> Assistant.Readiness.COMPLETE;
        };
    }
}
