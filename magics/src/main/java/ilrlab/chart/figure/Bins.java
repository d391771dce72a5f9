package ilrlab.chart.figure;

import ilrlab.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** A histogram's bins, where Plotly puts them: of a round width, and with their edges clear of the values. */
record Bins(double start, double width, int count) {
    private static final int MOST = 100_000;

    /** {@code wanted} is an upper bound on their number, roughly, or 0 to leave it to the values' spread. */
    static Bins of(double[] values, int wanted) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        NoTwin.unless(sorted.length > 0, "a histogram of nothing");
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        NoTwin.unless(wanted == 0 || most > least, "bins for a single value");
        double width = roundedUp(wanted > 0 ? (most - least) / wanted : naturalWidth(sorted));
        double firstEdge = Math.ceil((least - 1e-4 * (most - least)) / width) * width;
        double start = clearOfValues(edgeBefore(firstEdge, width), width, sorted);
        double count = 1 + Math.floor((most - start) / width);
        NoTwin.unless(count <= MOST && start + width > start, "too many bins");
        return new Bins(start, width, (int) count);
    }

    /** One for each of the categories numbered from 0 to {@code last}. */
    static Bins ofCategories(double last) {
        return new Bins(-0.5, 1, (int) last + 1);
    }

    double centre(int bin) {
        return start + (bin + 0.5) * width;
    }

    /** {@code norm} is Plotly's histnorm. */
    double[] heights(double[] values, String norm) {
        double[] counts = new double[count];
        for (double value : values) {
            int bin = (int) Math.floor((value - start) / width + 1e-9);
            if (bin >= 0 && bin < count) {
                counts[bin]++;
            }
        }
        double total = Arrays.stream(counts).sum();
        double unit = switch (norm) {
            case "percent" -> total / 100;
            case "probability" -> total;
            case "density" -> width;
            case "probability density" -> total * width;
            default -> 1;
        };
        return Arrays.stream(counts).map(inBin -> inBin / unit).toArray();
    }

    /** Twice the standard deviation over n^0.4, but not much less than the gaps between the values. */
    private static double naturalWidth(double[] sorted) {
        double span = sorted[sorted.length - 1] - sorted[0];
        double gap = TwinBars.leastGap(sorted);
        double power = powerBelow(gap);
        double digits = DoubleStream.of(9.9, 4.9, 1.9)
                .filter(digit -> digit <= gap / power)
                .findFirst()
                .orElse(0.9);
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double variance = Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        return Math.max(digits * power, span == 0 ? 0 : 2 * Math.sqrt(variance) / StrictMath.pow(sorted.length, 0.4));
    }

    /** To the next of 2, 5 and 10 times a power of ten that is strictly greater. */
    private static double roundedUp(double width) {
        double power = powerBelow(width);
        return power * (width / power < 2 ? 2 : width / power < 5 ? 5 : 10);
    }

    /** By natural logarithms, as Plotly's, which put 1000 just under 10³. */
    private static double powerBelow(double value) {
        double exponent = Math.floor(StrictMath.log(value) / StrictMath.log(10));
        NoTwin.unless(Math.abs(exponent) < 300, "bins too wide or too narrow");
        return Double.parseDouble("1e" + (int) exponent);
    }

    /** With Plotly's rounding, whose last bit decides whether a greatest value on an edge gets a bin. */
    private static double edgeBefore(double edge, double width) {
        double perUnit = 1 / width;
        double before = width < 1 ? (perUnit * edge - perUnit * width) / perUnit : edge - width;
        int digits = Numbers.exact(before).length();
        boolean grewATail = digits > 16
                && digits
                        >= Numbers.exact(edge).length() + Numbers.exact(-width).length();
        return grewATail ? new BigDecimal(before).round(new MathContext(12)).doubleValue() : before;
    }

    private static double clearOfValues(double start, double width, double[] sorted) {
        double least = sorted[0];
        if (Arrays.stream(sorted).allMatch(value -> value == Math.rint(value))) {
            double between = start - 0.5;
            return width < 1 ? least - width / 2 : between + width < least ? between + width : between;
        }
        DoublePredicate onEdge = value -> (1 + (value - start) * 100 / width) % 100 < 2;
        long central = Arrays.stream(sorted)
                .filter(value -> onEdge.test(value + width / 2))
                .count();
        boolean edgesAreHit = Arrays.stream(sorted).filter(onEdge).count() > 0.3 * sorted.length
                || onEdge.test(least)
                || onEdge.test(sorted[sorted.length - 1]);
        if (!edgesAreHit || central >= 0.1 * sorted.length) {
            return start;
        }
        return start + width / 2 < least ? start + width / 2 : start - width / 2;
    }
}
