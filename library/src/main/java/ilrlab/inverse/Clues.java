package ilrlab.inverse;

import ilrlab.inverse.map.BlurMap;
import ilrlab.inverse.map.Plane;
import ilrlab.inverse.map.WaveletTransform;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a blurred image tells of itself. The samples lie channel by channel. */
final class Clues {
    /** The median size of a standard normal draw. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private static final int FINEST_DIAGONAL = 3;

    private Clues() {}

    /** The noise's standard deviation, from the finest diagonal wavelets, of which a blur leaves little else (Donoho and Johnstone). */
    static double noise(double[] samples, Plane plane) {
        double[] coefficients = new BlurMap(
                        new double[][] {{1}}, Wavelet.DB2.weights(), plane, samples.length / plane.size(), true)
                .coefficients(samples);
        double[] sizes = IntStream.range(0, samples.length)
                .filter(at -> WaveletTransform.band(plane, at % plane.size()) == FINEST_DIAGONAL)
                .mapToDouble(at -> Math.abs(coefficients[at]))
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2] / MEDIAN_DEVIATION;
    }

    /** Whether the blur has carried each border over to the opposite one. */
    static boolean wrapsAround(double[] samples, Plane plane, double[][] kernel) {
        double[] down = Stream.of(kernel)
                .mapToDouble(row -> Arrays.stream(row).reduce(0, Double::sum))
                .toArray();
        double[] across = IntStream.range(0, kernel[0].length)
                .mapToDouble(column ->
                        Stream.of(kernel).mapToDouble(row -> row[column]).reduce(0, Double::sum))
                .toArray();
        return wraps(samples, plane.size(), plane.height(), plane.width(), plane.width(), 1, down)
                && wraps(samples, plane.size(), plane.width(), 1, plane.height(), plane.width(), across);
    }

    /** A blur spreads the jump between the last line and the first over their neighbours, in the ratio of its weights. */
    private static boolean wraps(
            double[] samples, int planeSize, int lines, int lineStep, int places, int placeStep, double[] profile) {
        if (profile.length == 1 || lines < 4) {
            return true;
        }
        double jumps = 0;
        double spread = 0;
        for (int plane = 0; plane < samples.length; plane += planeSize) {
            for (int first = plane; first < plane + places * placeStep; first += placeStep) {
                int last = first + (lines - 1) * lineStep;
                double jump = samples[first] - samples[last];
                jumps += jump * jump;
                spread +=
                        jump * (samples[first + lineStep] - samples[first] + samples[last] - samples[last - lineStep]);
            }
        }
        int centre = profile.length / 2;
        double beside = profile[centre - 1] + (centre + 1 < profile.length ? profile[centre + 1] : 0);
        return spread >= Math.max(Math.min(beside / profile[centre], 2) / 2, 0.1) * jumps;
    }
}
