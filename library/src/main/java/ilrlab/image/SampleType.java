package ilrlab.image;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.util.Locale;

/** How a sample is stored: a whole number of 1 to 64 bits, or a floating one of 16, 32 or 64. */
public record SampleType(Kind kind, int bits) {
    public enum Kind {
        UNSIGNED,
        SIGNED,
        FLOATING
    }

    public static final SampleType INT16 = new SampleType(Kind.SIGNED, 16);
    public static final SampleType INT32 = new SampleType(Kind.SIGNED, 32);
    public static final SampleType FLOAT32 = new SampleType(Kind.FLOATING, 32);
    public static final SampleType FLOAT64 = new SampleType(Kind.FLOATING, 64);

    private static final int HALF_SIGN = 0x8000;
    private static final int HALF_INFINITY = 0x7c00;
    private static final int HALF_NAN = 0x7e00;

    public SampleType {
        if (kind == Kind.FLOATING ? bits != 16 && bits != 32 && bits != 64 : bits < 1 || bits > 64) {
            throw new InputException("A sample is a whole number of 1 to 64 bits, or a floating one of 16, 32 or 64;"
                    + " these have " + bits + ".");
        }
    }

    /** Whether samples of this type are their own levels: unsigned, with up to 16 bits. */
    public boolean isPlain() {
        return kind == Kind.UNSIGNED && bits <= Character.SIZE;
    }

    /** The number that the low bits of the pattern stand for. */
    @Internal
    public double value(long pattern) {
        return switch (kind) {
            case UNSIGNED -> pattern >= 0 ? (double) pattern : 2.0 * (double) ((pattern >>> 1) | (pattern & 1));
            case SIGNED -> (double) (pattern << (Long.SIZE - bits) >> (Long.SIZE - bits));
            case FLOATING ->
                bits == 64
                        ? Double.longBitsToDouble(pattern)
                        : bits == 32 ? Float.intBitsToFloat((int) pattern) : ofHalf((int) pattern);
        };
    }

    /** The pattern of the nearest number of this type. */
    @Internal
    public long pattern(double value) {
        long all = -1L >>> (Long.SIZE - bits);
        return switch (kind) {
            case UNSIGNED ->
                value >= greatest() ? all : value >= 0x1p63 ? (long) (value - 0x1p64) : Math.max(Math.round(value), 0);
            case SIGNED -> Math.min(Math.max(Math.round(value), ~(all >>> 1)), all >>> 1) & all;
            case FLOATING ->
                bits == 64
                        ? Double.doubleToLongBits(value)
                        : bits == 32 ? Float.floatToIntBits((float) value) & all : toHalf(value);
        };
    }

    /** Of the whole numbers; for floating ones 1, which is white and opaque by custom. */
    double greatest() {
        return kind == Kind.FLOATING ? 1 : Math.scalb(1.0, kind == Kind.SIGNED ? bits - 1 : bits) - 1;
    }

    private static double ofHalf(int pattern) {
        int exponent = (pattern & HALF_INFINITY) >>> 10;
        int fraction = pattern & 0x3ff;
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return (pattern & HALF_SIGN) == 0 ? size : -size;
    }

    private static long toHalf(double value) {
        if (Double.isNaN(value)) {
            return HALF_NAN;
        }
        int exponent = Math.max(Math.getExponent(value), -14);
        // A fraction that rounds up to 2 carries into the exponent, as it should.
        double size = (exponent + 14) * 1024.0 + Math.rint(Math.scalb(Math.abs(value), 10 - exponent));
        return (long) Math.min(size, HALF_INFINITY) | (Double.doubleToLongBits(value) < 0 ? HALF_SIGN : 0);
    }

    /** Such as "32-bit floating". */
    @Override
    public String toString() {
        return bits + "-bit " + kind.name().toLowerCase(Locale.ROOT);
    }
}
