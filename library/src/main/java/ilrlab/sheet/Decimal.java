package ilrlab.sheet;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number with a decimal point or comma. It has the bits of {@link Double#parseDouble}, which is slow on the 17
 * digits that programs write, and is left the few cases that a 64-bit product cannot round for sure.
 */
final class Decimal {
    /** An unsigned long holds them. */
    private static final int MOST_DIGITS = 19;

    /** Within this, every result is a normal double. */
    private static final int MOST_EXPONENT = 280;

    private static final int EXPONENT_CAP = 100_000;
    private static final @Nullable Power[] POWERS = new Power[2 * MOST_EXPONENT + 1];

    /** A power of ten as an unsigned 64-bit number times 2^scale, rounded down. */
    private record Power(long bits, int scale) {
        static Power of(int exponent) {
            BigInteger whole = BigInteger.TEN.pow(Math.abs(exponent));
            int lift = exponent < 0 ? whole.bitLength() + Long.SIZE : 0;
            BigInteger lifted = exponent < 0 ? BigInteger.ONE.shiftLeft(lift).divide(whole) : whole;
            int excess = lifted.bitLength() - Long.SIZE;
            return new Power(lifted.shiftRight(excess).longValue(), excess - lift);
        }
    }

    private Decimal() {}

    /** NaN for any other text. */
    static double parse(String text) {
        int at = signEnd(text, 0);
        long digits = 0;
        int significant = 0;
        int count = 0;
        int beforeMark = -1;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                significant += significant > 0 || c != '0' ? 1 : 0;
                digits = 10 * digits + (c - '0');
                count++;
            } else if ((c == '.' || c == ',') && beforeMark < 0) {
                beforeMark = count;
            } else {
                break;
            }
        }
        double written = at == text.length() ? 0 : exponent(text, at);
        if (count == 0 || Double.isNaN(written)) {
            return Double.NaN;
        }
        int exponent = (int) written - (beforeMark < 0 ? 0 : count - beforeMark);
        boolean quick =
                significant <= MOST_DIGITS && Math.abs(exponent) <= MOST_EXPONENT && Math.abs(written) < EXPONENT_CAP;
        double size = significant == 0 ? 0 : quick ? product(digits, exponent) : Double.NaN;
        if (Double.isNaN(size)) {
            return Double.parseDouble(text.replace('−', '-').replace(',', '.'));
        }
        return isMinus(text.charAt(0)) ? -size : size;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−';
    }

    private static int signEnd(String text, int at) {
        return at < text.length() && (text.charAt(at) == '+' || isMinus(text.charAt(at))) ? at + 1 : at;
    }

    /** NaN unless the rest of the text is one. */
    private static double exponent(String text, int from) {
        int first = signEnd(text, from + 1);
        if ((text.charAt(from) != 'e' && text.charAt(from) != 'E') || first == text.length()) {
            return Double.NaN;
        }
        int size = 0;
        for (int at = first; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            size = Math.min(EXPONENT_CAP, 10 * size + (c - '0'));
        }
        return isMinus(text.charAt(from + 1)) ? -size : size;
    }

    /** The double nearest to digits·10^exponent, or NaN where that lies too near the middle between two. */
    private static double product(long digits, int exponent) {
        Power power = POWERS[exponent + MOST_EXPONENT];
        if (power == null) {
            power = Power.of(exponent);
            POWERS[exponent + MOST_EXPONENT] = power;
        }
        int zeros = Long.numberOfLeadingZeros(digits);
        long left = digits << zeros;
        // Both have their top bit set, so this is the unsigned product. The true value is less than 2 above it.
        long high = Math.multiplyHigh(left, power.bits()) + left + power.bits();
        int spare = high < 0 ? 11 : 10;
        long half = 1L << (spare - 1);
        long rest = high & (2 * half - 1);
        if (rest == half || rest == half - 1) {
            return Double.NaN;
        }
        long rounded = (high >>> spare) + (rest > half ? 1 : 0);
        return Math.scalb((double) rounded, spare + Long.SIZE + power.scale() - zeros);
    }
}
