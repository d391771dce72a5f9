package ilrlab.text;

import java.util.Map;
import java.util.TreeSet;

/** Gives the value behind a {@code $name}. */
@FunctionalInterface
public interface Variables {
    /** For text typed where there are no Java variables, such as a shell. */
    Variables NONE = name -> {
        throw new InputException("$" + name + " names a Java variable, and there are none here; write its value.");
    };

    /**
     * The variable's value, never null.
     *
     * @throws InputException if there is no such variable
     */
    Object value(String name);

    static Variables of(Map<String, ?> values) {
        return name -> {
            Object value = values.get(name);
            if (value == null) {
                throw new InputException(Names.unknown("variable", name, new TreeSet<>(values.keySet())));
            }
            return value;
        };
    }

    /** The error for a variable of the wrong type. */
    @Internal
    static InputException wrongType(String reference, Object value, String wanted) {
        String type = value.getClass().isSynthetic()
                ? "a lambda of another type"
                : "of type " + value.getClass().getSimpleName();
        return new InputException(reference + " is " + type + ", but here it must be " + wanted + ".");
    }
}
