package ilrlab.formula;

import ilrlab.syntax.Builtin;
import ilrlab.syntax.MissingFunctions;
import ilrlab.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What to say of a name that means nothing in a formula. */
final class UnknownNames {
    private UnknownNames() {}

    static String explain(String name, Collection<String> locals) {
        if (name.matches("x_?(\\d+|i|n)")) {
            return "Unknown name '" + name + "'. Did you mean 'x[" + name.replaceFirst("x_?", "") + "]'?";
        }
        Optional<String> lacking = MissingFunctions.explain(name).or(() -> withoutBrackets(name));
        if (lacking.isPresent()) {
            return lacking.get();
        }
        List<String> known = new ArrayList<>(List.of("x", "i", "n", "pi", "e", "proj", "norm", "clamp"));
        Arrays.stream(Builtin.values()).map(Builtin::spelling).forEach(known::add);
        known.addAll(locals);
        String advice = Names.nearest(name, known).isPresent()
                ? ""
                : " The unknowns are x[1], x[2], ...; a Java variable is written with a $ before its name.";
        return Names.unknown("name", name, known) + advice;
    }

    /** For a name such as sinx. */
    static Optional<String> withoutBrackets(String name) {
        String function = name.substring(0, name.length() - 1);
        return Builtin.named(function)
                .filter(any -> name.matches(".*[xyz]"))
                .map(any -> "Unknown name '" + name + "'. Did you mean '" + function + "("
                        + name.substring(function.length()) + ")'?");
    }
}
