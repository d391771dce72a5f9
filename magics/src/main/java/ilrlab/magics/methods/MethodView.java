package ilrlab.magics.methods;

import ilrlab.display.Output;
import ilrlab.display.PlainMaths;
import ilrlab.method.Loop;
import ilrlab.method.Method;
import ilrlab.method.MethodParts;
import ilrlab.method.Methods;
import ilrlab.text.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a method is shown: its maths, its parameters, and the text to copy. */
public final class MethodView {
    static final String LEGEND =
            "Here $F = F(x_k)$, $G = F(x_{k-1})$, $d = d_{k-1}$, $y = F - G$, $s = x_k - x_{k-1}$, $t$ is the last step, and $Z$ is $F$ at the last trial point.";

    private final Method method;

    public MethodView(Method method) {
        this.method = method;
    }

    /** What {@code %%method} shows. */
    public Output definition() {
        String notes = notes().map(note -> "\n\n" + escaped(note)).collect(Collectors.joining());
        return new Output(summary(), bundle -> bundle.addProperty(Output.MARKDOWN, maths() + notes)).asReference();
    }

    public String summary() {
        return Stream.concat(Stream.of("Defined " + method.name() + ": " + parameters()), notes())
                .collect(Collectors.joining("\n"));
    }

    private Stream<String> notes() {
        return Stream.concat(
                method.parts().notes().stream(),
                Stream.of(method.name() + " now means this method, and no longer the built-in one.")
                        .filter(any -> Methods.names().contains(method.name().toLowerCase(Locale.ROOT))));
    }

    String markdown() {
        return maths() + (method.text().isEmpty() ? "" : "\n\n```\n" + copy() + "\n```");
    }

    private String maths() {
        // Each clause is maths of its own, so that a long formula can wrap.
        String maths =
                clauses().map(clause -> "$\\displaystyle " + clause + "$").collect(Collectors.joining(",&ensp; "));
        return "**" + escaped(method.name()) + "**" + escaped(source()) + ": `" + parameters() + "`"
                + (maths.isEmpty() ? "" : "\n\n> " + maths);
    }

    /** A typed method's is also what a file of it holds. */
    String plain() {
        return method.text().isEmpty()
                ? Stream.concat(Stream.of(parameters()), clauses().map(PlainMaths::of))
                        .collect(Collectors.joining("\n  ", method.name() + source() + "\n  ", ""))
                : copy();
    }

    private String copy() {
        String name = method.name().replaceAll("[^\\p{L}\\d_+-]", "_");
        return "%%method " + (Methods.names().contains(name) ? "my_" : "") + name + "\n" + method.text()
                + (method.spelling().endsWith(")")
                        ? "\n# These are the defaults, from which " + method.spelling() + " differs."
                        : "");
    }

    private Stream<String> clauses() {
        String latex = (isProjection() ? "d_k = " : "") + method.latex();
        return method.latex().isEmpty() ? Stream.empty() : Arrays.stream(latex.split(",\\\\quad ", -1));
    }

    private boolean isProjection() {
        return method.loop() == Loop.STANDARD || method.loop() == Loop.LENIENT;
    }

    private String source() {
        return method.source().isEmpty() ? "" : " (" + method.source() + ")";
    }

    String parameters() {
        return Stream.concat(
                        method.values().entrySet().stream()
                                .map(parameter -> parameter.getKey() + "=" + Numbers.exact(parameter.getValue())),
                        method.parts().search().map(search -> "search=" + search).stream())
                .collect(Collectors.joining(", "));
    }

    /** In a few words, what sets it apart. */
    String kind() {
        MethodParts parts = method.parts();
        if (Methods.isBaseline(method) || !isProjection()) {
            return Methods.isBaseline(method)
                    ? "baseline"
                    : method.loop() == Loop.ACCELERATED ? "for the answer" : "stepper";
        }
        String traits = Stream.of(
                        parts.hasInertia() ? "inertia" : "",
                        parts.search().isEmpty() ? "own weight" : "",
                        parts.usesZ() ? "Z" : "",
                        parts.has("gamma") || parts.has("eta") ? "varying step" : "")
                .filter(trait -> !trait.isEmpty())
                .collect(Collectors.joining(", "));
        return traits.isEmpty() ? "projection" : traits;
    }

    static String escaped(String text) {
        return Pattern.compile("[<>&*_\\[\\]`|\\\\~]")
                .matcher(text)
                .replaceAll(mark -> "&#" + (int) mark.group().charAt(0) + ";");
    }
}
