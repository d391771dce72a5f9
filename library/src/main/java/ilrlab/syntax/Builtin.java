package ilrlab.syntax;

import ilrlab.elementary.Elementary;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The functions that a formula can call, in the order in which an error lists them. */
public enum Builtin {
    EXP(Elementary.EXP),
    EXPM1(Elementary.EXPM1),
    LOG(Elementary.LOG),
    LOG1P(Elementary.LOG1P),
    SQRT(null),
    ABS(null),
    SIN(Elementary.SIN),
    COS(Elementary.COS),
    TAN(Elementary.TAN),
    TANH(Elementary.TANH),
    ATAN(Elementary.ATAN),
    LOG10(Elementary.LOG10),
    LOG2(Elementary.LOG2),
    CBRT(Elementary.CBRT),
    SINH(Elementary.SINH),
    COSH(Elementary.COSH),
    ASIN(Elementary.ASIN),
    ACOS(Elementary.ACOS),
    ASINH(Elementary.ASINH),
    ACOSH(Elementary.ACOSH),
    ATANH(Elementary.ATANH),
    SIGN(Elementary.SIGN),
    FLOOR(Elementary.FLOOR),
    CEIL(Elementary.CEIL),
    POW(Elementary.POW),
    MOD(Elementary.MOD),
    MIN(null),
    MAX(null),
    SUM(null),
    MEAN(null);

    /** What computes it; null for a total, and for those that the processor has. */
    public final @Nullable Elementary elementary;

    Builtin(@Nullable Elementary elementary) {
        this.elementary = elementary;
    }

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
        return (this == MIN || this == MAX)
                ? arguments >= 2
                : arguments == (elementary == null ? 1 : elementary.arity());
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
            default -> Objects.requireNonNull(elementary).apply(a, b);
        };
    }
}
