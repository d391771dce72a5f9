package ilrlab.image;

import ilrlab.image.plane.Blur;
import ilrlab.image.plane.Canvas;
import java.util.BitSet;

/** Fills the impulses with a Gaussian mean of the clean samples near them. */
final class SmoothStart {
    /** With less weight than this on clean samples, the mean is taken again from twice as far. */
    private static final double TOO_FEW = 1e-4;

    /** No kernel grows past this; what is still left gets the mean of the whole channel. */
    private static final double MAX_SIGMA = 32;

    private SmoothStart() {}

    /** The channel's levels stand in u from {@code at} on. Some sample must be clean. */
    static void fill(double[] u, int at, byte[] mask, Canvas canvas) {
        BitSet unfilled = new BitSet(mask.length);
        double cleanSum = 0;
        for (int pixel = 0; pixel < mask.length; pixel++) {
            unfilled.set(pixel, mask[pixel] == 1);
            cleanSum += u[at + pixel] * (1 - mask[pixel]);
        }
        int clean = mask.length - unfilled.cardinality();
        for (double sigma = Math.max(0.6, 0.4 / Math.sqrt((double) clean / mask.length));
                sigma <= MAX_SIGMA && !unfilled.isEmpty();
                sigma *= 2) {
            Blur blur = Blur.gaussian(sigma);
            double[] weight = blur.of(canvas, pixel -> 1 - mask[pixel]);
            double[] sum = blur.of(canvas, pixel -> u[at + pixel] * (1 - mask[pixel]));
            for (int pixel = unfilled.nextSetBit(0); pixel >= 0; pixel = unfilled.nextSetBit(pixel + 1)) {
                if (weight[pixel] > TOO_FEW) {
                    u[at + pixel] = sum[pixel] / weight[pixel];
                    unfilled.clear(pixel);
                }
            }
        }
        double mean = cleanSum / clean;
        unfilled.stream().forEach(pixel -> u[at + pixel] = mean);
    }
}
