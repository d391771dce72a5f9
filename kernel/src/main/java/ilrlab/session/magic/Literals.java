package ilrlab.session.magic;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.formula.Formula;
import ilrlab.text.InputException;
import ilrlab.text.Lists;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a parameter's value as Java of a given type. Text stays text, and never becomes code. */
public final class Literals {
    private static final Pattern LIST = Pattern.compile("(?:Array)?List<([^?]+)>");
    private static final Pattern MAP = Pattern.compile("Map<String,([^?]+)>");

    private Literals() {}

    /** {@code type} is as Java writes it. Text may spell a number or a list, as on a command line. */
    public static String of(String name, String type, JsonElement value) {
        String simple = type.replaceAll("\\bjava\\.(?:lang|util|nio\\.file)\\.|\\h", "");
        if (value.isJsonNull() && (Character.isUpperCase(simple.charAt(0)) || simple.endsWith("]"))) {
            return "null";
        }
        if (simple.equals(NaturalType.ANY)) {
            return of(name, NaturalType.of(value), value);
        }
        if (simple.endsWith("[]")) {
            return "new " + simple + " {" + items(name, simple.substring(0, simple.length() - 2), value) + "}";
        }
        Matcher list = LIST.matcher(simple);
        if (list.matches()) {
            return "new java.util.ArrayList<>(java.util.Arrays.<" + list.group(1) + ">asList("
                    + items(name, list.group(1), value) + "))";
        }
        Matcher map = MAP.matcher(simple);
        if (map.matches() && value instanceof JsonObject members) {
            return members.entrySet().stream()
                    .map(member ->
                            "put(" + quoted(member.getKey()) + ", " + of(name, map.group(1), member.getValue()) + ");")
                    .collect(Collectors.joining(
                            " ", "new java.util.LinkedHashMap<String, " + map.group(1) + ">() {{ ", " }}"));
        }
        if (!(value instanceof JsonPrimitive single)) {
            throw new InputException(
                    name + " takes one " + simple + ", not " + InputException.quote(value.toString()) + ".");
        }
        return scalar(name, simple, text(single));
    }

    private static String items(String name, String type, JsonElement list) {
        Stream<? extends JsonElement> items = list instanceof JsonPrimitive typed
                ? Lists.split(text(typed).strip().replaceFirst("(?s)^\\[(.*)]$", "$1")).stream()
                        .map(JsonPrimitive::new)
                : list.isJsonArray() ? list.getAsJsonArray().asList().stream() : Stream.of(list);
        return items.map(item -> of(name, type, item)).collect(Collectors.joining(", "));
    }

    /** JSON has no infinity but a number that is too large. */
    private static String text(JsonPrimitive value) {
        return value.isNumber() && Double.isInfinite(value.getAsDouble())
                ? Numbers.exact(value.getAsDouble())
                : value.getAsString();
    }

    private static String scalar(String name, String type, String value) {
        return switch (type) {
            case "String" -> quoted(value);
            // A variable named java would hide the package in a call of Path.of.
            case "Path" -> "new java.io.File(" + quoted(value) + ").toPath()";
            case "boolean", "Boolean" ->
                Names.constant("value of " + name, value.strip(), new Boolean[] {true, false})
                        .toString();
            case "int", "Integer" -> whole(name, value, Integer.SIZE);
            case "long", "Long" -> whole(name, value, Long.SIZE) + "L";
            case "double", "Double" -> real(name, value);
            case "float", "Float" -> "(float) " + real(name, value);
            default ->
                throw new InputException("-p sets numbers, booleans, strings, paths and arrays of them, and " + name
                        + " is a " + type + ".");
        };
    }

    private static String whole(String name, String value, int bits) {
        try {
            long number = new BigDecimal(value.strip().replace("_", "")).longValueExact();
            return Long.toString(bits == Integer.SIZE ? Math.toIntExact(number) : number);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(
                    name + " needs a whole number that fits " + bits + " bits, not " + InputException.quote(value)
                            + ".",
                    e);
        }
    }

    private static String real(String name, String value) {
        try {
            String number = Numbers.exact(Formula.number(value, Variables.NONE));
            return number.matches("-?\\d+")
                    ? number + ".0"
                    : number.replace("inf", "Double.POSITIVE_INFINITY").replace("NaN", "Double.NaN");
        } catch (InputException e) {
            throw new InputException(name + " needs a number, not " + InputException.quote(value) + ".", e);
        }
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
