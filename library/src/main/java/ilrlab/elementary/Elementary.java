package ilrlab.elementary;

/** The functions of this package, and their values on single numbers. */
public enum Elementary {
    EXP,
    LOG,
    SIN,
    COS,
    EXPM1,
    LOG1P,
    TAN,
    TANH,
    ATAN,
    POW,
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
    MOD,
    BELOW,
    UPTO,
    EQUAL,
    WHERE,
    UNLESS;

    /** The value, with the bits that it has on lanes. Functions of one argument ignore b. */
    public double apply(double a, double b) {
        return switch (this) {
            case EXP -> exp(a);
            case LOG -> log(a);
            case SIN -> sin(a);
            case COS -> cos(a);
            case EXPM1 -> Exponentials.expm1Outside(a) < 0 ? StrictMath.expm1(a) : Exponentials.expm1Core(a);
            case LOG1P -> Logarithms.log1pOutside(a) < 0 ? StrictMath.log1p(a) : Logarithms.log1pCore(a);
            case TAN -> Circular.tanOutside(a) < 0 ? StrictMath.tan(a) : Circular.tanCore(a);
            case TANH -> Tanh.tanhOutside(a) < 0 ? StrictMath.tanh(a) : Tanh.tanhCore(a);
            case ATAN -> Arcs.atanOutside(a) < 0 ? StrictMath.atan(a) : Arcs.atanCore(a);
            case POW -> Powers.powOutside(a, b) < 0 ? StrictMath.pow(a, b) : Powers.powCore(a, b);
            case LOG10 -> Logarithms.log10Outside(a) < 0 ? StrictMath.log10(a) : Logarithms.log10Core(a);
            case LOG2 -> Logarithms.log2Outside(a) < 0 ? Fallbacks.log2(a) : Logarithms.log2Core(a);
            case CBRT -> Powers.cbrtOutside(a) < 0 ? StrictMath.cbrt(a) : Powers.cbrtCore(a);
            case SINH -> Exponentials.sinhOutside(a) < 0 ? StrictMath.sinh(a) : Exponentials.sinhCore(a);
            case COSH -> Exponentials.coshOutside(a) < 0 ? StrictMath.cosh(a) : Exponentials.coshCore(a);
            case ASIN -> Arcs.asinOutside(a) < 0 ? StrictMath.asin(a) : Arcs.asinCore(a);
            case ACOS -> Arcs.acosOutside(a) < 0 ? StrictMath.acos(a) : Arcs.acosCore(a);
            case ASINH -> Logarithms.asinhOutside(a) < 0 ? Fallbacks.asinh(a) : Logarithms.asinhCore(a);
            case ACOSH -> Logarithms.acoshOutside(a) < 0 ? Fallbacks.acosh(a) : Logarithms.acoshCore(a);
            case ATANH -> Logarithms.atanhOutside(a) < 0 ? Fallbacks.atanh(a) : Logarithms.atanhCore(a);
            case SIGN -> Steps.signCore(a);
            case FLOOR -> Steps.floorCore(a);
            case CEIL -> Steps.ceilCore(a);
            case MOD -> Steps.modOutside(a, b) < 0 ? Fallbacks.mod(a, b) : Steps.modCore(a, b);
            case BELOW -> Choices.belowCore(a, b);
            case UPTO -> Choices.uptoCore(a, b);
            case EQUAL -> Choices.equalCore(a, b);
            case WHERE -> Choices.whereCore(a, b);
            case UNLESS -> Choices.unlessCore(a, b);
        };
    }

    public int arity() {
        return this == POW || this == MOD || owner() == Choices.class ? 2 : 1;
    }

    /** Whether it also has {@code SmallCore} and {@code SmallOutside}: the same bits with no reduction of the argument. */
    public boolean hasSmallForm() {
        return isSmall(0);
    }

    /** Whether it has a small form that takes this argument. */
    public boolean isSmall(double a) {
        return switch (this) {
            case EXP -> Exponentials.expSmallOutside(a) >= 0;
            case SIN -> Circular.sinSmallOutside(a) >= 0;
            case COS -> Circular.cosSmallOutside(a) >= 0;
            default -> false;
        };
    }

    /** The class with this function's {@code Core} and {@code Outside} methods. */
    public Class<?> owner() {
        return switch (this) {
            case EXP, EXPM1, SINH, COSH -> Exponentials.class;
            case LOG, LOG1P, LOG10, LOG2, ASINH, ACOSH, ATANH -> Logarithms.class;
            case SIN, COS, TAN -> Circular.class;
            case TANH -> Tanh.class;
            case ATAN, ASIN, ACOS -> Arcs.class;
            case POW, CBRT -> Powers.class;
            case SIGN, FLOOR, CEIL, MOD -> Steps.class;
            case BELOW, UPTO, EQUAL, WHERE, UNLESS -> Choices.class;
        };
    }

    // These four are small enough to be inlined into a caller's loop, which apply is not.

    public static double exp(double a) {
        return Exponentials.expOutside(a) < 0 ? Fallbacks.exp(a) : Exponentials.expCore(a);
    }

    public static double log(double a) {
        return Logarithms.logOutside(a) < 0 ? StrictMath.log(a) : Logarithms.logCore(a);
    }

    public static double sin(double a) {
        return Circular.sinOutside(a) < 0 ? StrictMath.sin(a) : Circular.sinCore(a);
    }

    public static double cos(double a) {
        return Circular.cosOutside(a) < 0 ? StrictMath.cos(a) : Circular.cosCore(a);
    }
}
