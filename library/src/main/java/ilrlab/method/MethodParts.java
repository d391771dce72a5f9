package ilrlab.method;

import ilrlab.description.Description;
import ilrlab.stepper.Space;
import ilrlab.stepper.Stepper;
import ilrlab.text.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a method is made of, apart from its parameters. Written only while a {@link Method} makes its changed copy. */
@Internal
public final class MethodParts {
    String name;
    String label = "";

    /** What names it in {@code --method}: its name, or its file. */
    String address;

    String latex = "";
    String source = "";
    String text = "";
    List<String> notes = List.of();
    Function<Method, Lemmas> lemmas = any -> Lemmas.NONE;
    boolean callsUser = true;

    /** What its code comes from. */
    Description origin = MethodDescriptions.inJava("direction");

    Loop loop = Loop.STANDARD;
    Direction direction;

    /** Null for a weight of its own. */
    @Nullable
    LineSearch standardSearch = LineSearch.RESIDUAL;

    @Nullable
    LineSearch search = LineSearch.RESIDUAL;

    ToDoubleFunction<Trial> weight = Trial::normFz;

    /** Of rho, sigma, gamma, eta, inertia and inertia2, those that are computed. */
    Map<String, ToDoubleFunction<Iteration>> rules = Map.of();

    Consumer<Iteration> lookAhead = at -> {};
    boolean usesZ;
    int keptVectors;

    @Nullable
    Function<Space, Stepper> stepper;

    MethodParts(String name, Direction direction) {
        this.name = name;
        address = name;
        this.direction = direction;
    }

    MethodParts copy() {
        MethodParts copy = new MethodParts(name, direction);
        copy.label = label;
        copy.address = address;
        copy.latex = latex;
        copy.source = source;
        copy.text = text;
        copy.notes = notes;
        copy.lemmas = lemmas;
        copy.callsUser = callsUser;
        copy.origin = origin;
        copy.loop = loop;
        copy.standardSearch = standardSearch;
        copy.search = search;
        copy.weight = weight;
        copy.rules = rules;
        copy.lookAhead = lookAhead;
        copy.usesZ = usesZ;
        copy.keptVectors = keptVectors;
        copy.stepper = stepper;
        return copy;
    }

    public String label() {
        return label;
    }

    /** Whether any part is the user's own Java, which may keep state. */
    public boolean callsUser() {
        return callsUser;
    }

    /** What its author should know of a typed method. */
    public List<String> notes() {
        return notes;
    }

    /** Empty for a stepper, and for a weight of its own. */
    public Optional<LineSearch> search() {
        return Optional.ofNullable(search);
    }

    public ToDoubleFunction<Trial> weight() {
        LineSearch named = search;
        return named == null
                ? weight
                : trial -> named.weight(trial.normFz(), trial.number(), -trial.fd() / (trial.step() * trial.dd()));
    }

    public boolean hasInertia() {
        return has("inertia") || has("inertia2");
    }

    public boolean has(String rule) {
        return rules.containsKey(rule);
    }

    /** To be called in each iteration, before the direction's vector is formed. */
    public Consumer<Iteration> lookAhead() {
        return lookAhead;
    }

    public boolean usesZ() {
        return usesZ;
    }

    public int keptVectors() {
        return keptVectors;
    }

    public Function<Space, Stepper> stepper() {
        return Objects.requireNonNull(stepper);
    }
}
