package ilrlab.session.magic;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The Java type for a JSON value that no declaration gives one. */
final class NaturalType {
    static final String ANY = "Object";

    private static final List<String> NUMBERS = List.of("int", "long", "double");

    private NaturalType() {}

    static String of(JsonElement value) {
        return common(List.of(value));
    }

    /** The narrowest that holds them all. */
    private static String common(List<JsonElement> values) {
        if (!values.isEmpty() && values.stream().allMatch(JsonArray.class::isInstance)) {
            String element = common(values.stream()
                    .flatMap(list -> list.getAsJsonArray().asList().stream())
                    .toList());
            // Java has no arrays of a generic type.
            return (element.contains("<") ? ANY : element) + "[]";
        }
        Set<String> types = values.stream().map(NaturalType::single).collect(Collectors.toSet());
        if (types.size() == 1) {
            return types.iterator().next();
        }
        return types.isEmpty() || !NUMBERS.containsAll(types) ? ANY : types.contains("double") ? "double" : "long";
    }

    private static String single(JsonElement value) {
        if (!(value instanceof JsonPrimitive primitive)) {
            return value instanceof JsonObject ? "java.util.Map<String, Object>" : ANY;
        }
        if (!primitive.isNumber()) {
            return primitive.isBoolean() ? "boolean" : "String";
        }
        String digits = primitive.getAsString();
        int bits = digits.matches("-?\\d+") ? new BigInteger(digits).bitLength() : Long.SIZE;
        return bits < Integer.SIZE ? "int" : bits < Long.SIZE ? "long" : "double";
    }
}
