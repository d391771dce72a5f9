package ilrlab.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Well-known functions that formulas lack. The nearest spelling would be another function, and so another equation. */
public final class MissingFunctions {
    private static final Map<String, String> WRITTEN_AS = Map.ofEntries(
            Map.entry("cot|cotan|ctg", "cos(u)/sin(u)"),
            Map.entry("sec", "1/cos(u)"),
            Map.entry("csc|cosec", "1/sin(u)"),
            Map.entry("coth", "1/tanh(u)"),
            Map.entry("sech", "1/cosh(u)"),
            Map.entry("csch|cosech", "1/sinh(u)"),
            Map.entry("tg", "tan(u)"),
            Map.entry("sind", "sin(pi*u/180)"),
            Map.entry("cosd", "cos(pi*u/180)"),
            Map.entry("tand", "tan(pi*u/180)"),
            Map.entry("sinpi", "sin(pi*u)"),
            Map.entry("cospi", "cos(pi*u)"),
            Map.entry("exp2|pow2", "2^u"),
            Map.entry("exp10|pow10", "10^u"),
            Map.entry("square|abs2", "u^2"),
            Map.entry("rsqrt", "1/sqrt(u)"),
            Map.entry("hypot", "sqrt(u^2 + v^2)"),
            Map.entry("relu", "max(u, 0)"),
            Map.entry("sigmoid|expit|logistic", "1/(1 + exp(-u))"),
            Map.entry("logit", "log(u/(1 - u))"),
            Map.entry("softplus", "log1p(exp(u))"));

    private static final Pattern OTHERS =
            Pattern.compile("(arc?|a)(cot|sec|csc)h?|(arc|a)tan2|a(sin|cos|tan)d|sinc|cis|si|ci|ei"
                    + "|expi|expn|expint|expm|exprel|logm|sqrtm|sqr|lg|lb|log[\\db]\\d*|log1pexp|log1mexp|logsumexp|logaddexp|xlogy"
                    + "|erf\\w*|l?gamma\\w*|bessel\\w*|lambertw|heaviside|step|round|rint|trunc|fix|frac|rem|fmod|modf|mode"
                    + "|median|prod|cumsum|cumprod|softmax|arg(min|max)|nthroot|root|real|imag|int|inv");

    private MissingFunctions() {}

    /** What to tell someone who typed this name, if it is such a function. */
    public static Optional<String> explain(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        String lack = "Formulas have no function " + name + "; ";
        return WRITTEN_AS.entrySet().stream()
                .filter(entry -> key.matches(entry.getKey()))
                .map(entry -> lack + "write it as " + entry.getValue() + ".")
                .findFirst()
                .or(() -> Optional.of(lack + "write it with the others, or F as a Java operator.")
                        .filter(any -> OTHERS.matcher(key).matches()));
    }
}
