package ilrlab.image;

import java.util.Arrays;

/**
 * The coupling of three channels: f = f(L)/10 + f(C₁) + f(C₂), in the orthonormal basis of luminance and two colour
 * differences. Since all three share one quadratic form, that is the plain gradient less 0.9 of its mean over channels.
 */
final class Colour {
    private static final double LUMINANCE_WEIGHT = 0.1;

    /** What the coupling does to the diagonal of the Hessian. */
    static final double DIAGONAL = 1 - (1 - LUMINANCE_WEIGHT) / 3;

    private Colour() {}

    /** Couples the channels' gradients at these pixels if there are three, then scales them and zeroes the clean ones. */
    static void finish(double[] out, byte[][] masks, double scale, int from, int to) {
        byte[] first = masks[0];
        if (masks.length == 1) {
            for (int pixel = from; pixel < to; pixel++) {
                out[pixel] *= scale * first[pixel];
            }
            return;
        }
        int green = first.length;
        int blue = 2 * green;
        for (int pixel = from; pixel < to; pixel++) {
            double shared = (out[pixel] + out[green + pixel] + out[blue + pixel]) * (1 - DIAGONAL);
            out[pixel] = (out[pixel] - shared) * (scale * first[pixel]);
            out[green + pixel] = (out[green + pixel] - shared) * (scale * masks[1][pixel]);
            out[blue + pixel] = (out[blue + pixel] - shared) * (scale * masks[2][pixel]);
        }
    }

    /** The mean of the channels; for grey, u itself. */
    static double[] mean(double[] u, int pixels) {
        if (u.length == pixels) {
            return u;
        }
        double[] mean = new double[pixels];
        Arrays.setAll(mean, pixel -> (u[pixel] + u[pixels + pixel] + u[2 * pixels + pixel]) / 3);
        return mean;
    }

    /** Coupling helps only where a channel is often clean while another is not. */
    static boolean areHitApart(byte[][] masks) {
        long hits = 0;
        long any = 0;
        long all = 0;
        for (int pixel = 0; pixel < masks[0].length; pixel++) {
            int count = masks[0][pixel] + masks[1][pixel] + masks[2][pixel];
            hits += count;
            any += count > 0 ? 1 : 0;
            all += count / 3;
        }
        double density = (double) hits / (3.0 * masks[0].length);
        double ifIndependent = density * density * density / (1 - (1 - density) * (1 - density) * (1 - density));
        return (double) all < (double) any * (1 + ifIndependent) / 2;
    }
}
