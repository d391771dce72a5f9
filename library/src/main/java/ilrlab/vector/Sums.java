package ilrlab.vector;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Scalar sums, each in one fixed order. */
public final class Sums {
    private Sums() {}

    /** The 2-norm, free of overflow and underflow in the squares. */
    public static double norm(double[] x) {
        // The bits are ordered as the sizes are, with NaN last, and are much quicker to compare.
        long largestBits = 0;
        for (double value : x) {
            largestBits = Math.max(largestBits, Double.doubleToRawLongBits(Math.abs(value)));
        }
        double largest = Double.longBitsToDouble(largestBits);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        // A power of two scales exactly.
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        double sum = 0;
        double lost = 0;
        for (double value : x) {
            double square = (value * scale) * (value * scale);
            lost += roundingError(sum, square);
            sum += square;
        }
        return Math.sqrt(sum + lost) / scale;
    }

    /** The total of the 8 partial sums from {@code at} on, added pairwise. */
    public static double ofLanes(double[] lanes, int at) {
        return ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]))
                + ((lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]));
    }

    /** From left to right. The stream's own sum rounds differently from one JDK to another. */
    public static double total(DoubleStream terms) {
        return terms.sequential().reduce(0, Double::sum);
    }

    /** Of at least one number. */
    public static double mean(double[] x) {
        return total(Arrays.stream(x)) / x.length;
    }

    /** The sum of the squares, from left to right. */
    public static double squares(double[] x) {
        double sum = 0;
        for (double value : x) {
            sum += value * value;
        }
        return sum;
    }

    /** Exactly what rounding takes from a + b (Knuth's two-sum). */
    public static double roundingError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }
}
