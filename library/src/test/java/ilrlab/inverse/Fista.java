package ilrlab.inverse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Beck and Teboulle's method as they state it, on plain products. */
final class Fista {
    private Fista() {}

    static double objective(
            UnaryOperator<double[]> times, UnaryOperator<double[]> transposeTimes, double[] b, double tau, int steps) {
        double[] x = transposeTimes.apply(b);
        double[] v = new Random(1).doubles(x.length).toArray();
        double lipschitz = 0;
        for (int k = 0; k < 60; k++) {
            double[] image = transposeTimes.apply(times.apply(v));
            double length = Math.sqrt(dot(image, image));
            v = Arrays.stream(image).map(value -> value / length).toArray();
            lipschitz = 1.05 * length;
        }
        Arrays.fill(x, 0);
        double[] y = x.clone();
        double t = 1;
        for (int k = 0; k < steps; k++) {
            double[] gradient = transposeTimes.apply(minus(times.apply(y), b));
            double next = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
            for (int j = 0; j < x.length; j++) {
                double moved = y[j] - gradient[j] / lipschitz;
                double shrunk = Math.signum(moved) * Math.max(Math.abs(moved) - tau / lipschitz, 0);
                y[j] = shrunk + (t - 1) / next * (shrunk - x[j]);
                x[j] = shrunk;
            }
            t = next;
        }
        double[] misfit = minus(times.apply(x), b);
        return dot(misfit, misfit) / 2 + tau * Arrays.stream(x).map(Math::abs).sum();
    }

    static double objective(Lasso lasso, int steps) {
        return objective(lasso::times, lasso::transposeTimes, lasso.observed(), lasso.tau(), steps);
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
    }
}
