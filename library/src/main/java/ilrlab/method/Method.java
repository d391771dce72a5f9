package ilrlab.method;

import ilrlab.description.Description;
import ilrlab.method.Parameters.Parameter;
import ilrlab.stepper.Space;
import ilrlab.stepper.Stepper;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A method and its named parameters. Immutable; each setter returns a changed copy. A projection method is made of an
 * inertia, a direction, a line search with rho, sigma and eta, and a step with gamma. {@link Methods#define} makes one
 * from text, and {@link #stepping} a method of any other kind.
 */
public final class Method {
    static final String SEARCH = "search";
    private static final String INERTIA = "inertia";

    private final MethodParts parts;
    private final Parameters parameters;

    private Method(MethodParts parts, Parameters parameters) {
        this.parts = parts;
        this.parameters = parameters;
    }

    /** A new method, with ILR's line search and step until {@link #defaults} gives others. */
    public static Method of(String name, Direction direction) {
        return new Method(new MethodParts(name, direction), Parameters.NONE)
                .defaults(LineSearch.RESIDUAL, 0.74, 1e-4, 1.4)
                .parameter("eta", 1, Range.POSITIVE);
    }

    /** A new method with the direction -f + beta·d. */
    public static Method of(String name, ToDoubleFunction<Iteration> beta) {
        return of(name, (at, next) -> next.f(-1).d(beta.applyAsDouble(at)));
    }

    /** A method with an update of its own. {@code begin} is called once in each solve, when F at the start is known. */
    public static Method stepping(String name, Function<Space, Stepper> begin) {
        return new Method(new MethodParts(name, (at, next) -> next.f(-1)), Parameters.NONE).change(changed -> {
            changed.loop = Loop.STEPPER;
            changed.stepper = begin;
            changed.origin = MethodDescriptions.inJava("stepper");
            changed.search = null;
            changed.standardSearch = null;
        });
    }

    /** Declares the method's line search and the defaults of rho, sigma and gamma. */
    public Method defaults(LineSearch lineSearch, double rho, double sigma, double gamma) {
        return searching(lineSearch)
                .parameter("rho", rho, Range.between(0, 1))
                .parameter("sigma", sigma, Range.POSITIVE)
                .parameter("gamma", gamma, Range.between(0, 2));
    }

    @Internal
    public Method searching(LineSearch lineSearch) {
        return with(lineSearch).change(changed -> changed.standardSearch = lineSearch);
    }

    /** Declares a parameter and its default. */
    public Method parameter(String name, double standard) {
        return parameter(name, standard, Range.ANY);
    }

    public Method parameter(String name, double standard, Range range) {
        return put(name, new Parameter(standard, standard, range));
    }

    /** Searches from w = x + alpha·s, where s is the iterate's last move; so that is also the s which the rule sees. */
    public Method inertia(ToDoubleFunction<Iteration> alpha) {
        return computing(INERTIA, alpha, false);
    }

    /** Adds this multiple of the move before the last to w. */
    public Method inertia2(ToDoubleFunction<Iteration> factor) {
        return computing("inertia2", factor, false);
    }

    /** A relaxation for each iteration. Where it is NaN, as it is at first if it needs the last direction, 1.4 serves. */
    public Method gamma(ToDoubleFunction<Iteration> gamma) {
        return computing("gamma", gamma, false);
    }

    /** A first trial step for each iteration. Where it is not positive and finite, 1 serves. */
    public Method eta(ToDoubleFunction<Iteration> eta) {
        return computing("eta", eta, false);
    }

    /** The W of the test -F(z)·d ≥ σ t W |d|². Where it is NaN, |F(z)| serves. */
    public Method weight(ToDoubleFunction<Trial> weight) {
        return changeCode("weight", changed -> {
            changed.weight = weight;
            changed.search = null;
            changed.standardSearch = null;
        });
    }

    /** Keeps F at the last accepted trial point, for {@link Iteration#fz} and {@link Coefficients#z}. It takes one more vector. */
    public Method usingZ() {
        return change(changed -> changed.usesZ = true);
    }

    /** Unless the rule has a parameter of its own name, setting that name puts a constant in the rule's place. */
    @Internal
    public Method computing(String name, ToDoubleFunction<Iteration> rule, boolean hasParameter) {
        Map<String, ToDoubleFunction<Iteration>> rules = new HashMap<>(parts.rules);
        rules.put(name, rule);
        Parameter unset = new Parameter(Double.NaN, Double.NaN, range(name).orElse(Range.ANY));
        return new Method(
                changeCode(name, changed -> changed.rules = rules).parts,
                hasParameter ? parameters : parameters.with(name, unset));
    }

    @Internal
    public Method lookingAhead(Consumer<Iteration> work, int keptVectors) {
        return changeCode("direction", changed -> {
            changed.lookAhead = work;
            changed.keptVectors = keptVectors;
        });
    }

    /** Says that all its code is ours, and made from this text if there is one. */
    @Internal
    public Method typed(String text, List<String> notes) {
        return change(changed -> {
            changed.text = text;
            changed.notes = List.copyOf(notes);
            changed.callsUser = false;
        });
    }

    /** Gives the direction as LaTeX and the paper that it comes from. */
    public Method described(String latex, String source) {
        return change(changed -> {
            changed.latex = latex;
            changed.source = source;
        });
    }

    /** Declares what is proved of the direction, in terms of the parameters. {@code %explain} holds it to that. */
    public Method promising(Function<Method, Lemmas> lemmas) {
        return change(changed -> changed.lemmas = lemmas);
    }

    /** The name that tables and legends show, as {@code --method "New=mine(psi=0.3)"} gives it. */
    public Method labelled(String label) {
        return change(changed -> changed.label = label);
    }

    @Internal
    public Method renamed(String name) {
        return change(changed -> {
            changed.name = name;
            changed.address = name;
        });
    }

    public Lemmas lemmas() {
        return parts.lemmas.apply(this);
    }

    /** Sets a declared parameter. Any projection method also takes a constant {@code inertia}. */
    public Method with(String name, double value) {
        if (name.equalsIgnoreCase(INERTIA) && parameters.key(name).isEmpty() && loop() == Loop.STANDARD) {
            return withIdleInertia().with(name, value);
        }
        String key = key(name);
        Parameter old = parameters.get(key);
        return put(key, new Parameter(old.standard(), value, old.range()));
    }

    /** A rule for a constant inertia to take the place of. It is not the user's code. */
    Method withIdleInertia() {
        Method inertial = inertia(at -> 0);
        return parts.callsUser ? inertial : inertial.typed(text(), parts.notes).from(parts.origin);
    }

    public Method with(LineSearch lineSearch) {
        if (loop() == Loop.STEPPER) {
            throw new InputException(name() + " is no projection method, so it takes no search.");
        }
        return change(changed -> changed.search = lineSearch);
    }

    Method change(Consumer<MethodParts> change) {
        MethodParts changed = parts.copy();
        change.accept(changed);
        return new Method(changed, parameters);
    }

    /** Its text would no longer say what it does. */
    private Method changeCode(String part, Consumer<MethodParts> change) {
        if (loop() == Loop.STEPPER) {
            throw new InputException(name() + " is no projection method; its stepper decides all that it does.");
        }
        return change(change.andThen(changed -> {
            changed.text = "";
            changed.origin = changed.callsUser ? changed.origin : MethodDescriptions.inJava(part);
            changed.callsUser = true;
        }));
    }

    private Method put(String name, Parameter parameter) {
        if (!parameter.range().contains(parameter.value())) {
            throw new InputException(name() + " needs " + parameter.range().describe(name) + ", not "
                    + Numbers.exact(parameter.value()) + ".");
        }
        return holding(name, parameter);
    }

    Method holding(String name, Parameter parameter) {
        return new Method(parts, parameters.with(name, parameter));
    }

    Method from(Description origin) {
        return change(changed -> changed.origin = origin);
    }

    Parameters parameters() {
        return parameters;
    }

    private String key(String name) {
        return parameters.key(name).orElseThrow(() -> {
            List<String> known = new ArrayList<>(parameters.names());
            known.addAll(loop() == Loop.STEPPER ? List.of() : List.of(SEARCH));
            return new InputException(Names.unknown(name() + " parameter", name, known));
        });
    }

    public String name() {
        return parts.name;
    }

    public Direction direction() {
        return parts.direction;
    }

    public Loop loop() {
        return parts.loop;
    }

    /** It plays no part in a method with a weight or a stepper of its own. */
    public LineSearch search() {
        return parts.search().orElse(LineSearch.RESIDUAL);
    }

    public String latex() {
        return parts.latex;
    }

    public String source() {
        return parts.source;
    }

    /** The lines that define it, as {@code %%method} takes them; empty if it is written in Java. */
    public String text() {
        return parts.text;
    }

    /** A parameter's value; NaN for one that is computed in each iteration. */
    public double value(String name) {
        return parameters
                .get(parameters.names().contains(name) ? name : key(name))
                .value();
    }

    /** Every parameter's value, in the order of declaration, without those that are computed. */
    public Map<String, Double> values() {
        return parameters.values();
    }

    @Internal
    public Optional<Range> range(String name) {
        return parameters.find(name).map(Parameter::range);
    }

    @Internal
    public MethodParts parts() {
        return parts;
    }

    /** What gives rho, sigma, gamma, eta or an inertia in each iteration. */
    @Internal
    public ToDoubleFunction<Iteration> setting(String name) {
        Optional<Parameter> parameter = parameters.find(name);
        double value = parameter.map(Parameter::value).orElse(0.0);
        ToDoubleFunction<Iteration> constant = at -> value;
        return parameter.filter(Parameter::overridesRule).isPresent()
                ? constant
                : parts.rules.getOrDefault(name, constant);
    }

    /** Its name or file, and whatever differs from the defaults, as {@code --method} takes it. */
    public String spelling() {
        return parts.address + changes();
    }

    private String changes() {
        Stream<String> search = parts
                .search()
                .filter(chosen -> chosen != parts.standardSearch)
                .map(chosen -> SEARCH + "=" + chosen)
                .stream();
        String changes = Stream.concat(parameters.changes(), search).collect(Collectors.joining(", "));
        return changes.isEmpty() ? "" : "(" + changes + ")";
    }

    /** Its label; or its name and whatever differs from the defaults. */
    @Override
    public String toString() {
        return parts.label.isEmpty() ? name() + changes() : parts.label;
    }
}
