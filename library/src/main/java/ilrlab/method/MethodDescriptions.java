package ilrlab.method;

import ilrlab.description.Description;
import ilrlab.text.Internal;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A method is described as its origin, which is its code, and the settings that have been put on that. */
@Internal
public final class MethodDescriptions {
    private static final String BUILT_IN = "built-in";
    private static final String TYPED = "typed";
    private static final String PUBLISHED = "published";

    private MethodDescriptions() {}

    /** With its text, so that no stored result outlives a correction of that. */
    static Description builtIn(String name, String text) {
        return Description.of(BUILT_IN).with("name", name).with("text", withoutComments(text));
    }

    static Description typed(String text, Map<String, Double> variables) {
        Description values = Description.of("variables");
        for (Map.Entry<String, Double> variable : variables.entrySet()) {
            values = values.with(variable.getKey(), variable.getValue());
        }
        return Description.of(TYPED).with("text", withoutComments(text)).with("variables", values);
    }

    static Description published(String suite, Description origin) {
        return Description.of(PUBLISHED).with("suite", suite).with("origin", origin);
    }

    static Description inJava(String part) {
        return Description.impossible("its " + part + " is written in Java");
    }

    private static String withoutComments(String text) {
        return Stream.of(text.split("\n", -1))
                .map(line -> line.replaceFirst("(?s)(//|#).*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static Description of(Method method) {
        MethodParts parts = method.parts();
        Description values = Description.of("parameters");
        for (String name : method.parameters().names()) {
            Parameters.Parameter parameter = method.parameters().get(name);
            // Beside a rule of the same name, a number counts only if it was set in the rule's place.
            values = values.with(
                    name,
                    Description.of(parameter.overridesRule() ? "set" : "declared")
                            .with("value", parameter.value()));
        }
        return Description.of("method")
                .with("origin", parts.origin)
                .with("parameters", values)
                .with("search", parts.search().map(LineSearch::toString).orElse(""))
                .with("inertia", parts.has("inertia"))
                .with("z", parts.usesZ);
    }

    /** The method that an origin describes, with its defaults. */
    public static Method original(Description origin) {
        return switch (origin.kind()) {
            case BUILT_IN -> BuiltIns.named(origin.text("name"));
            case PUBLISHED -> Methods.asPublishedIn(origin.text("suite"), original(origin.part("origin")));
            default -> BuiltIns.compile(TYPED, origin.text("text"), origin.part("variables")::value);
        };
    }

    /** {@code originals} gives what {@link #original} does, and may remember it. */
    public static Method rebuilt(Description description, Function<Description, Method> originals) {
        Method method = originals.apply(description.part("origin"));
        if (description.flag("inertia") && !method.parts().has("inertia")) {
            method = method.withIdleInertia();
        }
        Description values = description.part("parameters");
        for (String name : values.names()) {
            double value = values.part(name).number("value");
            double standard = values.part(name).kind().equals("set")
                    ? Double.NaN
                    : method.parameters()
                            .find(name)
                            .map(Parameters.Parameter::standard)
                            .filter(Double::isFinite)
                            .orElse(value);
            method = method.holding(
                    name,
                    new Parameters.Parameter(standard, value, method.range(name).orElse(Range.ANY)));
        }
        String search = description.text("search");
        return method.change(parts -> {
            parts.search = search.isEmpty() ? null : LineSearch.named(search);
            parts.usesZ = description.flag("z");
        });
    }
}
