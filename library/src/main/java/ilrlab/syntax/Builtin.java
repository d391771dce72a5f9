package ilrlab.syntax;

import ilrlab.elementary.Elementary;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that a formula can call. */
public enum Builtin {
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
    LOG10,
    LOG2,
    CBRT,
    SINH,
    COSH,
    ASIN,
    ACOS,
    ASINH,
    ACOSH,
    ATANH,
    SIGN,
    FLOOR,
    CEIL,
    POW,
    MOD,
    MIN,
    MAX,
    SUM,
    MEAN;

    public static Optional<Builtin> named(String name) {
        String spelling = switch (name) {
            case "ln" -> "log";
            case "sgn", "signum" -> "sign";
            case "fabs" -> "abs";
            case "power" -> "pow";
            case "minimum", "maximum" -> name.substring(0, 3);
            default -> name.replaceFirst("^arc?(?=sin|cos|tan)", "a");
        };
        return Arrays.stream(values())
                .filter(f -> f.spelling().equals(spelling))
                .findFirst();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it makes one number of a whole vector. */
    public boolean isTotal() {
        return this == SUM || this == MEAN;
    }

    boolean takes(int arguments) {
        return switch (this) {
            case MIN, MAX -> arguments >= 2;
            case POW, MOD -> arguments == 2;
            default -> arguments == 1;
        };
    }

    /** In words, how many arguments it takes. */
    String arity() {
        return takes(1) ? "one argument" : takes(3) ? "two or more arguments" : "two arguments";
    }

    /** Its value on single numbers, with the bits that it has on tiles. Those of one argument ignore b. */
    public double apply(double a, double b) {
        return switch (this) {
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            default -> Elementary.valueOf(name()).apply(a, b);
        };
    }
}
