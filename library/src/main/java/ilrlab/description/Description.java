package ilrlab.description;

import ilrlab.matrix.Matrix;
import ilrlab.text.Internal;
import ilrlab.text.Sha256;
import java.util.Collections;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A kind and named values: all that decides how one part of a solve behaves. Immutable. A part makes its description
 * once, so that its arrays are digested once.
 *
 * <pre>{@code Description.of("recovery").with("A", matrix).with("b", observed).with("tau", tau)}</pre>
 *
 * <p><b>Stores keep the digests. Changing a kind, a name or the bytes here makes them solve everything again.</b>
 */
@Internal
public final class Description {
    private final String kind;
    private final SortedMap<String, Object> values;
    private final @Nullable String obstacle;
    private volatile @Nullable String digest;

    private Description(String kind, SortedMap<String, Object> values, @Nullable String obstacle) {
        this.kind = kind;
        this.values = values;
        this.obstacle = obstacle;
    }

    public static Description of(String kind) {
        return new Description(kind, new TreeMap<>(), null);
    }

    /** For what no values describe. The reason, such as "its set is written in Java", passes to all that holds this. */
    public static Description impossible(String reason) {
        return new Description("", new TreeMap<>(), reason);
    }

    public Description with(String name, double number) {
        return put(name, number);
    }

    public Description with(String name, long whole) {
        return put(name, whole);
    }

    public Description with(String name, boolean flag) {
        return put(name, flag);
    }

    public Description with(String name, String text) {
        return put(name, text);
    }

    /** The array is not copied, and must never change. */
    public Description with(String name, double[] array) {
        return put(name, new Numerals(array));
    }

    public Description with(String name, Matrix matrix) {
        return put(name, matrix);
    }

    public Description with(String name, Description part) {
        return put(name, part);
    }

    Description put(String name, Object value) {
        SortedMap<String, Object> more = new TreeMap<>(values);
        more.put(name, value);
        return new Description(
                kind, more, obstacle == null && value instanceof Description part ? part.obstacle : obstacle);
    }

    public String kind() {
        return kind;
    }

    /** Why it is incomplete, if it is. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public double number(String name) {
        return (Double) value(name);
    }

    public long whole(String name) {
        return (Long) value(name);
    }

    public int integer(String name) {
        return Math.toIntExact(whole(name));
    }

    public boolean flag(String name) {
        return (Boolean) value(name);
    }

    public String text(String name) {
        return (String) value(name);
    }

    /** The array itself, which must not be changed. */
    public double[] array(String name) {
        return (double[]) value(name);
    }

    public Matrix matrix(String name) {
        return (Matrix) value(name);
    }

    public Description part(String name) {
        return (Description) value(name);
    }

    /** As it was given, and so fit to be a {@code $variable}. */
    public Object value(String name) {
        Object value = values.get(name);
        if (value == null) {
            throw new NoSuchElementException("The description of " + kind + " has no " + name);
        }
        return value instanceof Numerals numerals ? numerals.array() : value;
    }

    SortedMap<String, Object> values() {
        return values;
    }

    /** SHA-256 in hexadecimal, the same on every JVM. */
    public String digest() {
        String known = digest;
        if (known == null) {
            known = Sha256.of(sha -> sha.update(Encoding.shallow(this)));
            digest = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return obstacle != null ? obstacle : kind + values;
    }
}
