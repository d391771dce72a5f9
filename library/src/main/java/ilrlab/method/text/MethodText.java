package ilrlab.method.text;

import ilrlab.method.Lemmas;
import ilrlab.method.LineSearch;
import ilrlab.method.Method;
import ilrlab.method.Range;
import ilrlab.method.SolveScope;
import ilrlab.method.text.Term.Scalar;
import ilrlab.method.text.Term.Vector;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Token;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.text.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a method of its text, with the setters that Java has. */
public final class MethodText {
    public static final int MAX_LENGTH = 20_000;

    private static final Pattern SOURCE = Pattern.compile("\\A\\s*+(?:#|//)\\h*+(.*)");
    private static final List<String> SETTINGS = List.of("rho", "sigma", "gamma", "eta");

    private final MethodParser parser;
    private final Script script;
    private final LineCompiler compiler;
    private final Program program;
    private final List<String> notes = new ArrayList<>();
    private Method method;

    private MethodText(String name, String text, Variables variables, Supplier<Method> fallback) {
        parser = new MethodParser(text, variables);
        if (parser.lines.isEmpty() && parser.searches.isEmpty()) {
            throw new InputException("The method " + name + " has no lines; write one such as beta = F'y/|G|^2.");
        }
        script = new Script(parser);
        compiler = new LineCompiler(script);
        program = new Program(compiler.layout);
        method = direction()
                .map(own -> Method.of(name, program.direction(own)))
                .orElseGet(() -> fallback.get().renamed(name));
    }

    /** {@code fallback} gives the direction, with its parameters, to a text that has none. */
    public static Method compile(String name, String text, Variables variables, Supplier<Method> fallback) {
        if (text.length() > MAX_LENGTH) {
            throw new InputException("The method has " + text.length() + " characters and the limit is " + MAX_LENGTH
                    + "; write one this long in Java.");
        }
        return new MethodText(name, text, variables, fallback).build(text);
    }

    /** The names that a text can use or set, for completion. */
    public static Stream<String> words() {
        return Stream.of(
                        Script.ROLES.stream().map(role -> role + " = "),
                        Stream.of("keep ", "lemma ", "require ", "search = ", "Fz"),
                        MethodParser.functions().map(function -> function + "("))
                .flatMap(words -> words);
    }

    private Optional<Line> directionLine() {
        return script.last("direction").or(() -> script.last("beta"));
    }

    private Optional<Vector> direction() {
        return directionLine().map(line -> {
            if (line.name().equals("beta")) {
                Scalar beta = number(line, Stage.DIRECTION, " For a whole direction, write direction.");
                int slot = compiler.layout.vectors++;
                return frame -> {
                    frame.vectors[slot][SolveScope.F] = -1;
                    frame.vectors[slot][SolveScope.D] = beta.in(frame);
                    return frame.vectors[slot];
                };
            }
            if (compiler.line(line, Stage.DIRECTION) instanceof Vector direction) {
                return direction;
            }
            throw script.error(
                    line, "direction must be a vector, and this is a number. For -F + beta*d, call it beta.");
        });
    }

    private Scalar number(Line line, Stage stage, String mend) {
        if (compiler.line(line, stage) instanceof Scalar number) {
            return number;
        }
        throw script.error(line, line.name() + " must be a number, and this is a vector." + mend);
    }

    private Scalar number(Line line, Stage stage) {
        return number(line, stage, " If your paper means something else by " + line.name() + ", give it another name.");
    }

    private Method build(String text) {
        for (String setting : SETTINGS) {
            if (script.last(setting)
                    .filter(line -> compiler.isUsed(line, Stage.DIRECTION))
                    .isPresent()) {
                notes.add("The direction uses " + setting + ", which also sets the loop's own " + setting
                        + ". If your paper means something else by it, give it another name.");
            }
        }
        declareParameters();
        SETTINGS.forEach(setting ->
                script.last(setting).filter(line -> !isConstant(line)).ifPresent(this::compute));
        List<Line> keeps = script.lines().stream()
                .filter(line -> line.kind == Line.Kind.KEEP)
                .toList();

        keeps.forEach(keep -> compiler.line(script.last(keep.name()).orElseThrow(), Stage.DIRECTION));
        inertia();
        search();
        lemmas();
        List<Term> updates = List.copyOf(compiler.kept.keySet()).stream()
                .map(name -> compiler.line(script.last(name).orElseThrow(), Stage.DIRECTION))
                .toList();
        program.keep(compiler.kept.values(), updates, compiler.neededByWeight);
        method = compiler.givenNames.contains("Z") ? method.usingZ() : method;
        if (!updates.isEmpty() || !compiler.neededByWeight.isEmpty()) {
            method = method.lookingAhead(program::lookAhead, compiler.keptVectors());
        }
        keeps.stream()
                .filter(keep -> script.last(keep.name()).orElseThrow().equals(keep) && script.isParameter(keep))
                .forEach(keep -> notes.add(keep.name() + " is kept, but no line updates it."));
        checkUnused();
        Matcher source = SOURCE.matcher(text);
        return method.described(
                        MethodLatex.of(script, compiler, method.latex()),
                        source.find() ? source.group(1).strip() : "")
                .typed(text.strip(), notes);
    }

    private boolean isConstant(Line line) {
        return line.kind == Line.Kind.PLAIN && script.isParameter(line);
    }

    private void declareParameters() {
        Map<String, Range> ranges = new HashMap<>();
        parser.ranges.forEach((name, range) -> {
            if (script.lines().stream()
                    .noneMatch(line -> line.name().equals(name.text()) && script.isParameter(line))) {
                throw parser.error(
                        name, "require bounds a parameter, and " + name.text() + " is none; set it to a plain number.");
            }
            ranges.put(name.text(), range);
        });
        for (Line line : script.lines()) {
            if (script.isParameter(line)) {
                double value = program.constant((Scalar) compiler.written(line, Stage.CONSTANT), method);
                Range range = method.range(line.name()).orElse(Range.ANY);
                try {
                    method = method.parameter(
                            line.name(), value, range.within(ranges.getOrDefault(line.name(), Range.ANY)));
                } catch (InputException outOfRange) {
                    throw script.error(
                            line,
                            outOfRange.getMessage()
                                    + (SETTINGS.contains(line.name())
                                            ? " If your paper means something else by it, give it another name."
                                            : ""));
                }
            }
        }
    }

    private void compute(Line line) {
        boolean varies = line.name().equals("gamma") || line.name().equals("eta");
        Scalar rule = number(line, varies ? Stage.DIRECTION : Stage.CONSTANT);
        method = method.computing(line.name(), program.number(rule), hasParameter(line));
    }

    /** Whether the name is a parameter too, which then cannot stand in for its formula. */
    private boolean hasParameter(Line line) {
        return script.isParameter(script.keepOf(line.name()).orElse(line));
    }

    private void inertia() {
        for (String name : List.of("inertia", "inertia2")) {
            script.last(name)
                    .ifPresent(line -> method =
                            method.computing(name, program.inertia(number(line, Stage.INERTIA)), hasParameter(line)));
        }
        if (compiler.givenNames.contains("s2") && script.last("inertia2").isEmpty()) {
            method = method.inertia2(at -> 0);
        }
    }

    private void search() {
        Optional<Line> weight = script.last("weight");
        if (parser.searches.size() + weight.stream().count() > 1) {
            throw parser.error(
                    parser.searches.get(parser.searches.size() - 1),
                    "The search is given twice; keep one line of search or weight.");
        }
        for (Token name : parser.searches) {
            method = method.searching(parser.pointingAt(name, () -> LineSearch.named(name.text())));
        }
        weight.ifPresent(
                line -> method = method.weight(program.weight(number(line, Stage.TRIAL, " Write |Fz| for a norm."))));
    }

    private void lemmas() {
        Map<String, Scalar> bounds = new HashMap<>();
        for (Line line : script.lines()) {
            if (line.kind == Line.Kind.LEMMA
                    && (!line.name().matches("descent|length")
                            || bounds.put(line.name(), number(line, Stage.CONSTANT)) != null)) {
                throw script.error(
                        line,
                        "There are two lemmas, each given once: descent, for -F'd >= descent*|F|^2, and length, for |d| <= length*|F|.");
            }
        }
        if (!bounds.isEmpty()) {
            Scalar descent = bounds.getOrDefault("descent", frame -> 0);
            Scalar length = bounds.getOrDefault("length", frame -> Double.POSITIVE_INFINITY);
            Program constants = program;
            method = method.promising(
                    set -> new Lemmas(constants.constant(descent, set), constants.constant(length, set)));
        }
    }

    /** A line that nothing uses is often a role misspelt, which would leave ILR's in its place without a word. */
    private void checkUnused() {
        List<Line> unused = script.lines().stream()
                .filter(line -> !compiler.isUsed(line) && !(script.isParameter(line) && isReadElsewhere(line.name())))
                .toList();
        List<String> unset = Script.ROLES.stream()
                .filter(role -> script.last(role).isEmpty())
                .toList();
        for (Line line : unused.stream().sorted((a, b) -> a.isAbove(b) ? 1 : -1).toList()) {
            if (!script.last(line.name()).orElseThrow().equals(line) && !compiler.isUsed(line)) {
                throw script.error(
                        line,
                        line.name() + " is set again below, before anything uses this value; remove one of the two.");
            }
            Optional<String> role = roleMeantBy(line.name(), unset);
            if (role.isPresent() && !compiler.isUsed(line)) {
                throw script.error(
                        line,
                        "Nothing uses " + line.name() + ". Did you mean '" + role.get()
                                + "'? Otherwise remove the line.");
            }
            // Compiling it finds its errors.
            compiler.line(
                    line,
                    line.value.anyMatch(node -> node.equals(new Expr.Name("Fz"))) ? Stage.TRIAL : Stage.DIRECTION);
            if (directionLine().isEmpty() && !script.isParameter(line)) {
                throw script.error(
                        line, "Nothing uses " + line.name() + ", and no line gives direction or beta; add one.");
            }
        }
        if (!unused.isEmpty()) {
            notes.add("Nothing uses " + unused.stream().map(Line::name).collect(Collectors.joining(", ")) + "."
                    + (unset.contains("inertia")
                                    && unused.stream()
                                            .anyMatch(line -> line.name().matches("(alpha|theta).*"))
                            ? " For inertia, call the line inertia."
                            : ""));
        }
        if (directionLine().isEmpty()) {
            notes.add("No line gives direction or beta, so the direction is ILR's.");
        }
    }

    private static Optional<String> roleMeantBy(String name, List<String> roles) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("_?k$", "");
        String synonym = switch (plain) {
            case "w" -> "weight";
            case "d", "dir", "dnew", "d_new" -> "direction";
            case "relaxation" -> "gamma";
            case "varrho" -> "rho";
            default -> plain;
        };
        // The short names are within a slip of the hand of other Greek letters.
        return roles.contains(synonym)
                ? Optional.of(synonym)
                : Names.nearest(
                        plain,
                        roles.stream()
                                .filter(role -> role.length() > 4 && plain.length() > 3 && !plain.equals("beta"))
                                .toList());
    }

    private boolean isReadElsewhere(String parameter) {
        return SETTINGS.contains(parameter) || (directionLine().isEmpty() && parameter.matches("mu|nu"));
    }
}
