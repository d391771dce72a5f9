package ilrlab.image;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.vector.Crew;

/** How close a picture is to a clean one, over all its channels. Alpha is left out. */
public final class Quality {
    private static final double SIGMA = 1.5;
    private static final int RADIUS = 5;
    private static final double C1 = 0.01 * 0.01;
    private static final double C2 = 0.03 * 0.03;

    private Quality() {}

    /** Refuses two pictures that cannot be compared. Their depths may differ. */
    @Internal
    public static void checkComparable(Picture clean, Picture picture) {
        if (clean.width() != picture.width()
                || clean.height() != picture.height()
                || clean.channels() != picture.channels()) {
            throw new InputException("The reference is " + clean + ", but the image is " + picture
                    + "; they need the same size and channels.");
        }
    }

    /** In dB; infinite for equal pictures. */
    public static double psnr(Picture clean, Picture picture) {
        checkComparable(clean, picture);
        double sum = 0;
        for (int channel = 0; channel < clean.channels(); channel++) {
            for (int pixel = 0; pixel < clean.pixels(); pixel++) {
                double error = share(clean, channel, pixel) - share(picture, channel, pixel);
                sum += error * error;
            }
        }
        return -10 * StrictMath.log10(sum / clean.pixels() / clean.channels());
    }

    /** With a Gaussian window of σ = 1.5 and population covariances; NaN for a picture under 11 pixels a side. */
    public static double ssim(Picture clean, Picture picture) {
        checkComparable(clean, picture);
        if (Math.min(clean.width(), clean.height()) <= 2 * RADIUS) {
            return Double.NaN;
        }
        try (Crew crew = new Crew(Runtime.getRuntime().availableProcessors())) {
            double sum = 0;
            for (int channel = 0; channel < clean.channels(); channel++) {
                sum += ssim(clean, picture, channel, new Canvas(clean.width(), clean.height(), crew));
            }
            return sum / clean.channels();
        }
    }

    private static double ssim(Picture a, Picture b, int channel, Canvas canvas) {
        Blur blur = Blur.gaussian(SIGMA, RADIUS);
        double[] meanA = blur.of(canvas, pixel -> share(a, channel, pixel));
        double[] meanB = blur.of(canvas, pixel -> share(b, channel, pixel));
        double[] squares = blur.of(
                canvas,
                pixel -> share(a, channel, pixel) * share(a, channel, pixel)
                        + share(b, channel, pixel) * share(b, channel, pixel));
        double[] products = blur.of(canvas, pixel -> share(a, channel, pixel) * share(b, channel, pixel));
        int width = canvas.width();
        double total = canvas.sumOverRows(y -> {
            double sum = 0;
            for (int pixel = y * width + RADIUS;
                    y >= RADIUS && y < canvas.height() - RADIUS && pixel < (y + 1) * width - RADIUS;
                    pixel++) {
                double both = meanA[pixel] * meanB[pixel];
                double apart = meanA[pixel] * meanA[pixel] + meanB[pixel] * meanB[pixel];
                sum += (2 * both + C1)
                        * (2 * (products[pixel] - both) + C2)
                        / ((apart + C1) * (squares[pixel] - apart + C2));
            }
            return sum;
        });
        return total / (width - 2 * RADIUS) / (canvas.height() - 2 * RADIUS);
    }

    private static double share(Picture picture, int channel, int pixel) {
        return (double) picture.sample(channel, pixel) / picture.fullScale();
    }
}
