package ilrlab.image;

import ilrlab.image.plane.Blur;
import ilrlab.image.plane.Canvas;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.vector.Crew;

/**
 * How close a picture is to a clean one, over all its channels. Alpha is left out.
 *
 * <p>Unsigned samples of up to 16 bits, and floating ones from 0 to 1, are compared as shares of white. Others are
 * compared by value, and the peak is the clean picture's: the range of its type up to 16 bits, and else the range of its
 * values. Where the clean picture is NaN or infinite there is no error, and where only the other is it counts as black.
 */
public final class Quality {
    private static final double SIGMA = 1.5;
    private static final int RADIUS = 5;
    private static final double C1 = 0.01 * 0.01;
    private static final double C2 = 0.03 * 0.03;

    /** Both pictures' samples as shares of one peak. */
    private record Shares(Picture.Values clean, Picture.Values other) {
        static Shares of(Picture clean, Picture picture) {
            if (clean.type().isPlain() && picture.type().isPlain()) {
                return new Shares(
                        (channel, pixel) -> (double) clean.sample(channel, pixel) / clean.fullScale(),
                        (channel, pixel) -> (double) picture.sample(channel, pixel) / picture.fullScale());
            }
            SampleType type = clean.type();
            boolean narrow = type.kind() == SampleType.Kind.SIGNED && type.bits() <= Character.SIZE;
            double peak = narrow
                    ? 2 * type.greatest() + 1
                    : clean.window().white() - clean.window().black();
            double black = narrow ? 0 : clean.window().black();
            double factor = type.isPlain() && isUnit(picture)
                    ? clean.fullScale()
                    : isUnit(clean) && picture.type().isPlain() ? 1.0 / picture.fullScale() : 1;
            Picture.Values ofClean = (channel, pixel) -> finite((clean.value(channel, pixel) - black) / peak);
            return new Shares(
                    ofClean,
                    (channel, pixel) -> Double.isFinite(clean.value(channel, pixel))
                            ? finite((factor * picture.value(channel, pixel) - black) / peak)
                            : 0);
        }

        /** With room for overshoot. */
        private static boolean isUnit(Picture picture) {
            return picture.type().kind() == SampleType.Kind.FLOATING
                    && picture.window().black() > -1
                    && picture.window().white() < 2;
        }

        private static double finite(double share) {
            return Double.isFinite(share) ? share : 0;
        }
    }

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
        Shares shares = Shares.of(clean, picture);
        double sum = 0;
        for (int channel = 0; channel < clean.channels(); channel++) {
            for (int pixel = 0; pixel < clean.pixels(); pixel++) {
                double error = shares.clean.at(channel, pixel) - shares.other.at(channel, pixel);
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
        Shares shares = Shares.of(clean, picture);
        try (Crew crew = new Crew(Runtime.getRuntime().availableProcessors())) {
            double sum = 0;
            for (int channel = 0; channel < clean.channels(); channel++) {
                sum += ssim(shares.clean, shares.other, channel, new Canvas(clean.width(), clean.height(), crew));
            }
            return sum / clean.channels();
        }
    }

    private static double ssim(Picture.Values a, Picture.Values b, int channel, Canvas canvas) {
        Blur blur = Blur.gaussian(SIGMA, RADIUS);
        double[] meanA = blur.of(canvas, pixel -> a.at(channel, pixel));
        double[] meanB = blur.of(canvas, pixel -> b.at(channel, pixel));
        double[] squares = blur.of(
                canvas,
                pixel -> a.at(channel, pixel) * a.at(channel, pixel) + b.at(channel, pixel) * b.at(channel, pixel));
        double[] products = blur.of(canvas, pixel -> a.at(channel, pixel) * b.at(channel, pixel));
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
}
