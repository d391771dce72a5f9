package ilrlab.problem;

import ilrlab.formula.Formula;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.text.Variables;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The built-in convex sets, by call or by name. */
public final class Sets {
    private record Entry(String usage, int arguments, Function<double[], ConvexSet> make) {}

    private static final Map<String, Entry> BY_NAME = new TreeMap<>(Map.of(
            "free", new Entry("free", 0, a -> free()),
            "nonneg", new Entry("nonneg", 0, a -> nonneg()),
            "box", new Entry("box(lo, hi)", 2, a -> box(a[0], a[1])),
            "ball", new Entry("ball(r)", 1, a -> ball(a[0])),
            "simplex", new Entry("simplex(total)", 1, a -> simplex(a[0])),
            "capped", new Entry("capped(lo, total)", 2, a -> capped(a[0], a[1]))));

    private Sets() {}

    public static ConvexSet free() {
        return box(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static ConvexSet nonneg() {
        return box(0, Double.POSITIVE_INFINITY);
    }

    public static ConvexSet box(double low, double high) {
        return new Box(low, high);
    }

    /** low[i] ≤ x[i] ≤ high[i]. */
    public static ConvexSet box(double[] low, double[] high) {
        return new Bounds(low, high);
    }

    /** |x| ≤ radius. */
    public static ConvexSet ball(double radius) {
        return new Ball(radius);
    }

    /** x ≥ 0 and Σx = total. */
    public static ConvexSet simplex(double total) {
        return new Simplex(0, total, false);
    }

    /** x ≥ low and Σx ≤ total. */
    public static ConvexSet capped(double low, double total) {
        return new Simplex(low, total, true);
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** The set that text such as {@code box(0, inf)}, {@code capped(-1, n)} or {@code $mySet} names. */
    public static ConvexSet parse(String text, int n, Variables variables) {
        Call call = Call.parse(text)
                .orElseThrow(() -> new InputException(InputException.quote(text) + " is not a set. Choose from "
                        + BY_NAME.values().stream().map(Entry::usage).collect(Collectors.joining(", ")) + "."));
        if (call.name().startsWith("$") && call.arguments().isEmpty()) {
            Object value = variables.value(call.name().substring(1));
            if (value instanceof ConvexSet set) {
                return set;
            }
            throw Variables.wrongType(call.name(), value, "a ConvexSet");
        }
        Entry entry = BY_NAME.get(call.key());
        if (entry == null) {
            throw new InputException(Names.unknown("set", call.name(), names()));
        }
        if (call.arguments().size() != entry.arguments()) {
            throw new InputException(
                    "Write this set as " + entry.usage() + ", not " + InputException.quote(text) + ".");
        }
        return entry.make()
                .apply(call.arguments().stream()
                        .mapToDouble(argument -> Formula.number(argument, n, variables))
                        .toArray());
    }
}
