package ilrlab.method;

import ilrlab.formula.Formula;
import ilrlab.syntax.Greek;
import ilrlab.text.Call;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Lists;
import ilrlab.text.Names;
import ilrlab.text.TextFiles;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Methods by name: the built-in ones, those that {@link #define} has added, and those in files. */
public final class Methods {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_+-]{0,63}");
    private static final Pattern FILE_AND_SETTINGS = Pattern.compile("(?is)(.+?\\.method)\\s*+(\\(.*\\))?");
    private static final Pattern CELL_HEAD = Pattern.compile("\\A\\s*+%%method\\b.*");

    /** By name in lower case. */
    private static final Map<String, Method> DEFINED = new LinkedHashMap<>();

    private Methods() {}

    /** The built-in methods of the {@link Edition} in use. Any of them can be named in any edition. */
    public static List<Method> all() {
        return names().stream().map(BuiltIns::named).toList();
    }

    public static List<String> names() {
        return Edition.current() == Edition.FIRST ? BuiltIns.OF_FIRST_EDITION : BuiltIns.NAMES;
    }

    /**
     * Makes a method of lines such as {@code beta = F'y/|G|^2}, as {@code %%method} does. From now on its name means it
     * wherever a method is typed.
     */
    public static Method define(String name, String text) {
        return define(name, text, Variables.NONE);
    }

    /** As {@link #define(String, String)}; a parameter's value may be a {@code $variable}. */
    public static Method define(String name, String text, Variables variables) {
        String key = name.toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches() || key.equals("all")) {
            throw new InputException(
                    InputException.quote(name)
                            + " cannot name a method: begin with a letter, go on with letters, digits, _ or -, and do not take 'all'.");
        }
        if (BuiltIns.OF_FIRST_EDITION.contains(key)) {
            throw new InputException(
                    name + " is built in, and the published tables rest on it; choose another name, such as my_" + name
                            + ".");
        }
        Method method = BuiltIns.compile(name, text, variables);
        synchronized (DEFINED) {
            DEFINED.put(key, method);
        }
        return method;
    }

    /** The method in a file NAME.method, which holds the lines that {@link #define} takes. */
    public static Method read(Path file) {
        String text = CELL_HEAD.matcher(TextFiles.read(file)).replaceFirst("");
        try {
            String whole = String.valueOf(file.getFileName());
            String name = whole.replaceFirst("(?<=.)\\.[^.]*$", "");
            // A table must not show a changed copy under the name of the built-in method.
            return BuiltIns.compile(
                            BuiltIns.NAMES.contains(name.toLowerCase(Locale.ROOT)) ? whole : name, text, Variables.NONE)
                    .change(parts -> parts.address = file.toString());
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    @Internal
    public static List<Method> defined() {
        synchronized (DEFINED) {
            return List.copyOf(DEFINED.values());
        }
    }

    /** Forgets what has been defined, as a new session must. */
    @Internal
    public static void reset() {
        synchronized (DEFINED) {
            DEFINED.clear();
        }
    }

    /** Every name that {@link #parse} knows. */
    @Internal
    public static List<String> known() {
        return Stream.concat(BuiltIns.NAMES.stream(), defined().stream().map(Method::name))
                .distinct()
                .toList();
    }

    /** Whether it is one of the methods from outside the field that are there to compare with. */
    @Internal
    public static boolean isBaseline(Method method) {
        return BuiltIns.BASELINES.contains(method.name())
                && !method.parts().callsUser()
                && isBuiltIn(method.name(), method.text());
    }

    @Internal
    public static boolean isBuiltIn(String name, String text) {
        return BuiltIns.NAMES.contains(name) && BuiltIns.named(name).text().equals(text);
    }

    /** The method that text such as {@code ilr}, {@code ilr(mu=0.05)}, {@code mine.method} or {@code New=mine(psi=0.3)} names. */
    public static Method parse(String text) {
        return parse(text, Variables.NONE);
    }

    /** As {@link #parse(String)}; the name and the values may be {@code $variables}. */
    public static Method parse(String text, Variables variables) {
        int equals = labelEnd(text);
        if (equals < 0) {
            return unlabelled(text.strip(), variables);
        }
        String label = text.substring(0, equals)
                .strip()
                .replaceFirst("^([\"'])(.*)\\1$", "$2")
                .replaceAll("\\s+", " ");
        String rest = text.substring(equals + 1).strip();
        if (label.isEmpty() || rest.matches("[-+.\\deE]*\\)?")) {
            throw notAMethod(text);
        }
        return unlabelled(rest, variables).labelled(label);
    }

    /** The last = outside brackets, or -1. */
    private static int labelEnd(String text) {
        int depth = 0;
        int end = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            end = c == '=' && depth == 0 ? at : end;
        }
        return end;
    }

    private static Method unlabelled(String text, Variables variables) {
        Matcher file = FILE_AND_SETTINGS.matcher(text);
        boolean inFile = file.matches();
        Call call = Call.parse(inFile ? "file" + Objects.requireNonNullElse(file.group(2), "") : text)
                .orElseThrow(() -> notAMethod(text));
        Method method = inFile
                ? read(FileNames.path(file.group(1)))
                : call.name().startsWith("$") ? fromVariable(call.name(), variables) : named(call);
        for (String assignment : call.arguments()) {
            method = assigned(method, assignment, variables);
        }
        return method;
    }

    /** Sets a parameter, or the line search, from text such as {@code mu=0.05}. */
    private static Method assigned(Method method, String assignment, Variables variables) {
        String[] sides = assignment.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            throw new InputException("Write a parameter as name=value, as in " + method.name() + "(gamma=1.8), not "
                    + InputException.quote(assignment) + ".");
        }
        String name = Greek.spelledOut(sides[0].strip());
        return name.equalsIgnoreCase(Method.SEARCH)
                ? method.with(LineSearch.named(sides[1].strip()))
                : method.with(name, Formula.number(sides[1], variables));
    }

    private static InputException notAMethod(String text) {
        return new InputException(InputException.quote(text)
                + " is not a method; write a name, name(key=value, ...), or a file NAME.method.");
    }

    /** Several methods parted by commas. */
    public static List<Method> parseAll(String text, Variables variables) {
        List<Method> methods =
                Lists.split(text).stream().map(item -> parse(item, variables)).toList();
        if (methods.isEmpty()) {
            throw new InputException("No method is named. Choose from " + String.join(", ", known()) + ".");
        }
        return methods;
    }

    /** The method in the form that gives its column of this suite's tables, which for most is the method itself. */
    @Internal
    public static Method asPublishedIn(String suite, Method method) {
        String name = suite.equals("xia2025") ? "dfprpmhs" : suite.equals("fang2022") ? "pdy" : "";
        if (name.isEmpty() || !method.direction().equals(BuiltIns.named(name).direction())) {
            return method;
        }
        Method variant = BuiltIns.named(name + "-" + suite);
        return method.change(parts -> {
            parts.direction = variant.direction();
            parts.text = variant.text();
            parts.origin = MethodDescriptions.published(suite, parts.origin);
            parts.lemmas = any -> Lemmas.NONE;
            parts.loop = name.equals("dfprpmhs") ? Loop.LENIENT : Loop.STANDARD;
        });
    }

    private static Method named(Call call) {
        synchronized (DEFINED) {
            Method own = DEFINED.get(call.key());
            if (own != null) {
                return own;
            }
        }
        if (!BuiltIns.NAMES.contains(call.key())) {
            throw new InputException(Names.unknown("method", call.name(), known()));
        }
        return BuiltIns.named(call.key());
    }

    private static Method fromVariable(String reference, Variables variables) {
        Object value = variables.value(reference.substring(1));
        if (value instanceof Supplier<?> holder && holder.get() instanceof Method held) {
            return held;
        }
        if (value instanceof Method method) {
            return method;
        }
        if (value instanceof Direction direction) {
            return Method.of(reference.substring(1), direction);
        }
        if (value instanceof String || value instanceof Path) {
            return parse(value.toString());
        }
        throw Variables.wrongType(reference, value, "a Method or a Direction");
    }
}
