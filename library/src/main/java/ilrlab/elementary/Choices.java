package ilrlab.elementary;

import static ilrlab.elementary.Bits.ifLess;

/** Comparisons, which give 1 or 0, and the two halves of a choice. Those add up to it exactly, since v + -0 is v. */
final class Choices {
    private Choices() {}

    static double belowCore(double a, double b) {
        return ifLess(a, b, 1, 0);
    }

    static long belowOutside(double a, double b) {
        return 0;
    }

    static double uptoCore(double a, double b) {
        return ifLess(b, a, 0, ordered(a, b));
    }

    static long uptoOutside(double a, double b) {
        return 0;
    }

    static double equalCore(double a, double b) {
        return ifLess(a, b, 0, uptoCore(a, b));
    }

    static long equalOutside(double a, double b) {
        return 0;
    }

    static double whereCore(double holds, double value) {
        return ifLess(0, holds, value, -0.0);
    }

    static long whereOutside(double holds, double value) {
        return 0;
    }

    static double unlessCore(double holds, double value) {
        return ifLess(0, holds, -0.0, value);
    }

    static long unlessOutside(double holds, double value) {
        return 0;
    }

    /** 0 if either is NaN. */
    private static double ordered(double a, double b) {
        return ifLess(-1, Math.abs(a) + Math.abs(b), 1, 0);
    }
}
