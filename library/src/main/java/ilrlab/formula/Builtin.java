package ilrlab.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that a formula can call. */
enum Builtin {
    EXP,
    EXPM1,
    LOG,
    LOG1P,
    SQRT,
    ABS,
    SIN,
    COS,
    TAN,
    TANH,
    ATAN,
    MIN,
    MAX,
    SUM,
    MEAN;

    static Optional<Builtin> named(String name) {
        String spelling = switch (name) {
            case "ln" -> "log";
            case "arctan" -> "atan";
            default -> name;
        };
        return Arrays.stream(values())
                .filter(f -> f.spelling().equals(spelling))
                .findFirst();
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takesSeveral() {
        return this == MIN || this == MAX;
    }
}
