package ilrlab.session.jshell;

import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the session.
 *
 * @param type as it is written in Java
 * @param classes the compiled versions of the cells' own classes that the type names
 */
public record Variable(String name, String type, Field field, List<String> classes) {
    public @Nullable Object value() {
        try {
            return field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    void forget() {
        try {
            if (!field.getType().isPrimitive()) {
                field.set(null, null);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    /** A declaration without a value, which a later import cannot make ambiguous. */
    String declaration() {
        String qualified = field.getType().getCanonicalName();
        int arguments = type.indexOf('<');
        boolean asWritten = qualified == null
                || qualified.startsWith("REPL.")
                || (arguments >= 0 && field.getType().isArray());
        return (asWritten ? type : qualified + (arguments < 0 ? "" : type.substring(arguments))) + " " + name + ";";
    }
}
