package ilrlab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {
    private static final int MAX_DIGITS = 17;

    private Numbers() {}

    /** The shortest decimal that reads back to the same bits: {@code 12000000}, {@code 0.1}, {@code 3e-13}. */
    public static String exact(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        // Double.toString gives other digits before JDK 19. A normal double that needs fewer than 15 digits rounds
        // to those digits followed by zeros.
        BigDecimal decimal = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            BigDecimal rounded = decimal.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (digits == MAX_DIGITS || Double.parseDouble(rounded.toString()) == value) {
                return write(rounded);
            }
        }
    }

    /** At most {@code digits} significant digits, except that a whole number below 10^15 keeps them all. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value) || (value == Math.rint(value) && Math.abs(value) < 1e15)) {
            return exact(value);
        }
        return write(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    }

    /** Three significant digits and an exponent, as residuals are printed: {@code 7.24e-10}. */
    public static String scientific(double value) {
        return value == 0 || !Double.isFinite(value) ? special(value) : String.format(Locale.ROOT, "%.2e", value);
    }

    private static String special(double value) {
        if (value == 0) {
            return Double.doubleToRawLongBits(value) == 0 ? "0" : "-0";
        }
        if (Double.isNaN(value)) {
            return "NaN";
        }
        return value > 0 ? "inf" : "-inf";
    }

    private static String write(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= -4 && exponent < 15
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
