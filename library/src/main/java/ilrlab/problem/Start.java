package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.formula.Grid;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A starting point, or a rule that gives one for every n. Immutable. */
public final class Start {
    private interface Values {
        double[] on(int n, @Nullable Grid grid);
    }

    private final String label;
    private final OptionalInt size;
    private final Values values;
    private final @Nullable Draw draw;
    private final Description description;

    private Start(String label, OptionalInt size, Description description, IntFunction<double[]> values) {
        this(label, size, description, (n, grid) -> values.apply(n), null);
    }

    private Start(String label, OptionalInt size, Description description, Values values, @Nullable Draw draw) {
        this.description = description;
        this.draw = draw;
        this.label = label;
        this.size = size;
        this.values = values;
    }

    /** The same value in every component. */
    public static Start constant(double value) {
        return new Start(
                Numbers.exact(value),
                OptionalInt.empty(),
                Description.of("constant").with("value", value),
                n -> {
                    double[] x = new double[n];
                    Arrays.fill(x, value);
                    return x;
                });
    }

    /** This point, which fixes n. */
    public static Start of(double[] point) {
        double[] copy = point.clone();
        String label = copy.length > 6
                ? "a given point"
                : Arrays.stream(copy).mapToObj(Numbers::exact).collect(Collectors.joining(", ", "[", "]"));
        return new Start(
                label, OptionalInt.of(copy.length), Description.of("point").with("values", copy), n -> copy.clone());
    }

    /** This very array, for one solve, which overwrites it. It saves a copy of a huge point. */
    @Internal
    public static Start consuming(double[] point) {
        AtomicReference<double[]> once = new AtomicReference<>(point);
        return new Start(
                "a given point",
                OptionalInt.of(point.length),
                Description.impossible("its start serves only one solve"),
                n -> Objects.requireNonNull(once.getAndSet(null), "This start has been used"));
    }

    /** Uniform on [0, 1), the same for a seed on every JVM. */
    public static Start random(long seed) {
        return drawn(Draw.random(seed));
    }

    /** Uniform between the two, with the seed 1. */
    public static Start uniform(double low, double high) {
        return uniform(low, high, Draw.DEFAULT_SEED);
    }

    /** low + (high − low)·u, where u is {@link #random} with this seed. */
    public static Start uniform(double low, double high, long seed) {
        return drawn(Draw.uniform(low, high, seed));
    }

    private static Start drawn(Draw draw) {
        Description description = Description.of("uniform")
                .with("low", draw.low())
                .with("high", draw.high())
                .with("seed", draw.seed());
        return new Start(draw.label(), OptionalInt.empty(), description, (n, grid) -> draw.values(n), draw);
    }

    /**
     * A number, a formula in i and n, a list such as {@code [1, 2]}, {@code random(seed)}, {@code uniform(lo, hi, seed)}
     * or a suite's start.
     */
    public static Start parse(String text, Variables variables) {
        String start = bracketed(text.strip());
        if (Components.isList(start)) {
            return of(Components.items(start).stream()
                    .mapToDouble(item -> Formula.number(item, variables))
                    .toArray());
        }
        Optional<Draw> draw = Call.parse(start).flatMap(call -> Draw.parse(call, variables));
        if (draw.isPresent()) {
            return drawn(draw.get());
        }
        return Suites.start(start).orElseGet(() -> of(Formula.sequence(start, variables)));
    }

    private static Start of(Formula sequence) {
        return new Start(sequence.toString(), sequence.size(), sequence.description(), sequence::values, null);
    }

    static Start rebuilt(Description start) {
        return switch (start.kind()) {
            case "constant" -> constant(start.number("value"));
            case "point" -> of(start.array("values"));
            case "uniform" -> uniform(start.number("low"), start.number("high"), start.whole("seed"));
            case "flat" -> rebuilt(start.part("start")).flat();
            default -> of(Formula.rebuilt(start));
        };
    }

    Description description() {
        return description;
    }

    /** People also write a point as 1, 2 or (1, 2). Without a space or brackets, 1,2 could be a decimal. */
    private static String bracketed(String start) {
        if (start.matches("[-+]?\\d+,\\d+")) {
            throw new InputException("Write a point as [" + start.replace(",", ", ") + "], or a number as "
                    + start.replace(',', '.') + ".");
        }
        String inner = (start.startsWith("(") && start.endsWith(")")) ? start.substring(1, start.length() - 1) : start;
        return (inner.contains(",") && inner.matches("[-+\\d.eE,\\s]++")) ? "[" + inner + "]" : start;
    }

    /** The same on a grid as off one: i counts all the unknowns. */
    Start flat() {
        Description flat = draw == null ? Description.of("flat").with("start", description) : description;
        return new Start(label, size, flat, (n, grid) -> values.on(n, null), draw);
    }

    /** The same start for a problem whose point this is. */
    Start keeping(double[] point) {
        return new Start(label, size, description, (n, grid) -> point.clone(), draw);
    }

    public Start named(String name) {
        return new Start(name, size, description, values, draw);
    }

    /** The same random start with another seed, under any name that it was given. One that is not random stays as it is. */
    public Start withSeed(long seed) {
        if (draw == null) {
            return this;
        }
        Start other = drawn(draw.withSeed(seed));
        return label.equals(draw.label()) ? other : other.named(label);
    }

    public String label() {
        return label;
    }

    /** The label, and after the name of a random start its distribution and seed, as in {@code a8 = random(1)}. */
    @Internal
    public String fullLabel() {
        return (draw == null || label.equals(draw.label())) ? label : label + " = " + draw.label();
    }

    /** Whether it is drawn at random, so that no paper's run from it can be repeated. */
    public boolean isRandom() {
        return draw != null;
    }

    /** Empty unless it is random. */
    public OptionalLong seed() {
        return draw == null ? OptionalLong.empty() : OptionalLong.of(draw.seed());
    }

    /** The size that this start fixes, if it does. */
    public OptionalInt size() {
        return size;
    }

    /** The point, in a new array. */
    public double[] point(int n) {
        return point(n, null);
    }

    double[] point(int n, @Nullable Grid grid) {
        if (size.isPresent() && size.getAsInt() != n) {
            throw new InputException("The start has length " + size.getAsInt() + ", but n is " + n + ".");
        }
        double[] x = values.on(n, grid);
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(x[i])) {
                throw new InputException("The start " + InputException.quote(label) + " is " + Numbers.exact(x[i])
                        + " in component " + (i + 1) + "; a start must be finite.");
            }
        }
        return x;
    }

    @Override
    public String toString() {
        return label;
    }
}
