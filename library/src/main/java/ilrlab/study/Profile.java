package ilrlab.study;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.vector.Portable;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The performance profile (Dolan and Moré) and the data profile (Moré and Wild) of some results in one metric. A failure
 * has an infinite cost and stays in every denominator, also when all methods fail; ties all win.
 */
public final class Profile {
    /** From x on, up to the next step, a curve stands at this share of all cases. */
    public record Step(double x, double share) {}

    private final List<String> methods;

    /** By method, then by case. */
    private final double[][] costs;

    private final double[][] ratios;

    /** The cases that every method solves, at a positive cost. */
    private final int[] common;

    Profile(Results results, Metric metric) {
        methods = results.methods();
        List<Case> cases = results.cases();
        costs = methods.stream()
                .map(method -> cases.stream()
                        .mapToDouble(on -> results.cost(method, on, metric).orElse(Double.POSITIVE_INFINITY))
                        .toArray())
                .toArray(double[][]::new);
        ratios = new double[methods.size()][cases.size()];
        for (int on = 0; on < cases.size(); on++) {
            double least = onCase(on).min().orElseThrow();
            for (int method = 0; method < costs.length; method++) {
                double cost = costs[method][on];
                ratios[method][on] = Double.isInfinite(cost) ? cost : cost == least ? 1 : cost / least;
            }
        }
        common = IntStream.range(0, cases.size())
                .filter(on -> onCase(on).allMatch(cost -> cost > 0 && Double.isFinite(cost)))
                .toArray();
    }

    /** The share of all cases that the method solves within tau times the least cost. */
    public double rho(String method, double tau) {
        return share(ratios[index(method)], Math.min(tau, Double.MAX_VALUE));
    }

    public double wins(String method) {
        return rho(method, 1);
    }

    public double solved(String method) {
        return share(costs[index(method)], Double.MAX_VALUE);
    }

    /** The first power of two past the largest finite ratio. */
    @Internal
    public double tauLimit() {
        double largest = finite(ratios).max().orElse(1);
        return Math.min(Math.scalb(2.0, Math.getExponent(largest)), Double.MAX_VALUE);
    }

    /** rho at 1, at each of its jumps, and at {@link #tauLimit}. */
    public List<Step> performanceCurve(String method) {
        return steps(ratios[index(method)], 1, tauLimit());
    }

    /** The share solved within a budget, over the range of all positive costs. */
    public List<Step> dataCurve(String method) {
        double least = finite(costs).filter(cost -> cost > 0).min().orElse(1);
        return steps(
                costs[index(method)], least * 0.8, Math.max(finite(costs).max().orElse(1), least) * 1.25);
    }

    /** The number of cases that every method solves, at a positive cost. */
    public int commonCases() {
        return common.length;
    }

    /** Over the {@link #commonCases}, so that no method gains by failing the hard ones. Empty if there are none. */
    public OptionalDouble geometricMean(String method) {
        double[] all = costs[index(method)];
        double[] own = Arrays.stream(common).mapToDouble(on -> all[on]).toArray();
        if (own.length == 0) {
            return OptionalDouble.empty();
        }
        // Relative to the first, so that equal costs give exactly that cost.
        double[] logRatios = Arrays.stream(own)
                .map(cost -> Portable.log(cost) - Portable.log(own[0]))
                .toArray();
        return OptionalDouble.of(own[0] * Portable.exp(Sums.mean(logRatios)));
    }

    private DoubleStream onCase(int on) {
        return Arrays.stream(costs).mapToDouble(byCase -> byCase[on]);
    }

    private int index(String method) {
        int index = methods.indexOf(method);
        if (index < 0) {
            throw new InputException(Names.unknown("method", method, methods));
        }
        return index;
    }

    private static DoubleStream finite(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }

    private static double share(double[] values, double limit) {
        return (double) Arrays.stream(values).filter(value -> value <= limit).count() / Math.max(values.length, 1);
    }

    private static List<Step> steps(double[] values, double from, double to) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        List<Step> steps = new ArrayList<>(List.of(new Step(from, share(values, from))));
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] > from && (k + 1 == sorted.length || sorted[k + 1] > sorted[k])) {
                steps.add(new Step(sorted[k], (k + 1.0) / values.length));
            }
        }
        steps.add(new Step(to, share(values, to)));
        return steps;
    }
}
