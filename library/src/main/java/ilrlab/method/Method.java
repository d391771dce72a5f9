package ilrlab.method;

import ilrlab.formula.Formula;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A direction, a line search and named parameters. Immutable; {@link #with} returns a changed copy. Besides its own
 * parameters every method has rho, sigma and eta for its line search and gamma for its projection step.
 */
public final class Method {
    private record Parameter(double standard, double value, Range range) {}

    /** What no option changes. */
    private record Definition(
            String name,
            Direction direction,
            Loop loop,
            LineSearch search,
            String latex,
            String source,
            Function<Method, Lemmas> lemmas) {}

    private static final String SEARCH = "search";

    private final Definition definition;
    private final LineSearch search;
    private final Map<String, Parameter> parameters;

    private Method(Definition definition, LineSearch search, Map<String, Parameter> parameters) {
        this.definition = definition;
        this.search = search;
        this.parameters = parameters;
    }

    /** A new method, with ILR's line search and step until {@link #defaults} gives others. */
    public static Method of(String name, Direction direction) {
        return new Method(
                        new Definition(name, direction, Loop.STANDARD, LineSearch.RESIDUAL, "", "", any -> Lemmas.NONE),
                        LineSearch.RESIDUAL,
                        Map.of())
                .defaults(LineSearch.RESIDUAL, 0.74, 1e-4, 1.4)
                .parameter("eta", 1, Range.POSITIVE);
    }

    /** A new method with the direction -f + beta·d. */
    public static Method of(String name, ToDoubleFunction<Iteration> beta) {
        return of(name, (at, next) -> next.f(-1).d(beta.applyAsDouble(at)));
    }

    /** Declares the method's line search and the defaults of rho, sigma and gamma. */
    public Method defaults(LineSearch lineSearch, double rho, double sigma, double gamma) {
        Definition changed =
                new Definition(name(), direction(), loop(), lineSearch, latex(), source(), definition.lemmas());
        return new Method(changed, lineSearch, parameters)
                .parameter("rho", rho, Range.between(0, 1))
                .parameter("sigma", sigma, Range.POSITIVE)
                .parameter("gamma", gamma, Range.between(0, 2));
    }

    /** Declares a parameter and its default. */
    public Method parameter(String name, double standard) {
        return parameter(name, standard, Range.ANY);
    }

    public Method parameter(String name, double standard, Range range) {
        return put(name, new Parameter(standard, standard, range));
    }

    /** Gives the direction as LaTeX and the paper that it comes from. */
    public Method described(String latex, String source) {
        return new Method(
                new Definition(name(), direction(), loop(), definition.search(), latex, source, definition.lemmas()),
                search,
                parameters);
    }

    Method following(Loop loop) {
        return changed(direction(), loop);
    }

    Method changed(Direction direction, Loop loop) {
        return new Method(
                new Definition(name(), direction, loop, definition.search(), latex(), source(), definition.lemmas()),
                search,
                parameters);
    }

    /** Declares what is proved of the direction, in terms of the parameters. {@code %explain} holds it to that. */
    public Method promising(Function<Method, Lemmas> lemmas) {
        return new Method(
                new Definition(name(), direction(), loop(), definition.search(), latex(), source(), lemmas),
                search,
                parameters);
    }

    public Lemmas lemmas() {
        return definition.lemmas().apply(this);
    }

    /** Sets a declared parameter. */
    public Method with(String name, double value) {
        String key = key(name);
        Parameter old = Objects.requireNonNull(parameters.get(key));
        return put(key, new Parameter(old.standard(), value, old.range()));
    }

    public Method with(LineSearch lineSearch) {
        return new Method(definition, lineSearch, parameters);
    }

    /** Sets a parameter, or the line search, from text such as {@code mu=0.05}. */
    Method with(String assignment, Variables variables) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            throw new InputException("Write a parameter as name=value, as in " + name() + "(gamma=1.8), not "
                    + InputException.quote(assignment) + ".");
        }
        String name = sides[0].strip();
        return name.equalsIgnoreCase(SEARCH)
                ? with(LineSearch.named(sides[1].strip()))
                : with(key(name), Formula.number(sides[1], variables));
    }

    private Method put(String name, Parameter parameter) {
        if (!parameter.range().contains(parameter.value())) {
            throw new InputException(name() + " needs " + parameter.range().describe(name) + ", not "
                    + Numbers.exact(parameter.value()) + ".");
        }
        Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
        changed.put(name, parameter);
        return new Method(definition, search, changed);
    }

    private String key(String name) {
        if (parameters.containsKey(name)) {
            return name;
        }
        List<String> known = new ArrayList<>(parameters.keySet());
        known.add(SEARCH);
        return parameters.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(name() + " parameter", name, known)));
    }

    public String name() {
        return definition.name();
    }

    public Direction direction() {
        return definition.direction();
    }

    public Loop loop() {
        return definition.loop();
    }

    public LineSearch search() {
        return search;
    }

    public String latex() {
        return definition.latex();
    }

    public String source() {
        return definition.source();
    }

    /** A parameter's value. */
    public double value(String name) {
        return Objects.requireNonNull(parameters.get(key(name))).value();
    }

    /** Every parameter's value, in the order of declaration. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach((name, parameter) -> values.put(name, parameter.value()));
        return Collections.unmodifiableMap(values);
    }

    /** The name and whatever differs from the defaults, as {@code --method} takes it. */
    @Override
    public String toString() {
        StringJoiner changes = new StringJoiner(", ", "(", ")").setEmptyValue("");
        parameters.forEach((name, parameter) -> {
            if (parameter.value() != parameter.standard()) {
                changes.add(name + "=" + Numbers.exact(parameter.value()));
            }
        });
        if (search != definition.search()) {
            changes.add(SEARCH + "=" + search);
        }
        return name() + changes;
    }
}
