package ilrlab.image;

import ilrlab.image.plane.Blur;
import ilrlab.image.plane.Canvas;
import java.util.Arrays;

/**
 * Takes out what compression has spread from the impulses to the samples around them, by Lee's filter: each sample moves
 * to its local mean by the share of the local variance that the mottling explains.
 */
final class Mottling {
    private static final double SIGMA = 1.5;

    /** The mottling's variance is taken to be this many times the local variance that a quarter of the pixels stay under. */
    private static final double STRENGTH = 2.5;

    private Mottling() {}

    static char[] smoothed(char[] samples, Canvas canvas) {
        Blur blur = Blur.gaussian(SIGMA);
        double[] means = blur.of(canvas, pixel -> samples[pixel]);
        double[] variances = blur.of(canvas, pixel -> (double) samples[pixel] * samples[pixel]);
        Arrays.setAll(variances, pixel -> variances[pixel] - means[pixel] * means[pixel]);
        double[] sorted = variances.clone();
        Arrays.sort(sorted);
        double mottling = STRENGTH * Math.max(sorted[sorted.length / 4], 0);
        char[] smoothed = new char[samples.length];
        for (int pixel = 0; pixel < samples.length; pixel++) {
            double kept = variances[pixel] > mottling ? 1 - mottling / variances[pixel] : 0;
            smoothed[pixel] = (char) Math.round(means[pixel] + kept * (samples[pixel] - means[pixel]));
        }
        return smoothed;
    }
}
