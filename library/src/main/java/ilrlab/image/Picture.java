package ilrlab.image;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole-number samples from 0 to a full scale, in one grey or three colour channels, perhaps with alpha. Immutable. */
public final class Picture {
    /** Gives the sample at a pixel, counted row by row from the top left. */
    @FunctionalInterface
    public interface Samples {
        int at(int channel, int pixel);
    }

    public static final int MAX_PIXELS = 100_000_000;

    private final int width;
    private final int height;
    private final int fullScale;
    private final char[][] colours;
    private final char @Nullable [] alpha;

    private Picture(int width, int height, int fullScale, char[][] colours, char @Nullable [] alpha) {
        this.width = width;
        this.height = height;
        this.fullScale = fullScale;
        this.colours = colours;
        this.alpha = alpha;
    }

    /** {@code bands} is 1 for grey or 3 for colour, and one more for alpha. Samples are asked for pixel by pixel. */
    public static Picture of(int width, int height, int bands, int fullScale, Samples samples) {
        checkSize(width, height);
        if (bands < 1 || bands > 4 || fullScale < 1 || fullScale > Character.MAX_VALUE) {
            throw new InputException("A picture has 1 to 4 bands of 1 to 16 bits.");
        }
        char[][] planes = new char[bands][width * height];
        for (int pixel = 0; pixel < width * height; pixel++) {
            for (int band = 0; band < bands; band++) {
                int sample = samples.at(band, pixel);
                if (sample < 0 || sample > fullScale) {
                    throw new InputException("The sample " + sample + " is outside 0 to " + fullScale + ".");
                }
                planes[band][pixel] = (char) sample;
            }
        }
        boolean hasAlpha = bands % 2 == 0;
        return new Picture(
                width,
                height,
                fullScale,
                Arrays.copyOf(planes, hasAlpha ? bands - 1 : bands),
                hasAlpha ? planes[bands - 1] : null);
    }

    /** For a reader to call before it decodes anything. */
    @Internal
    public static void checkSize(long width, long height) {
        if (width < 1 || height < 1 || (double) width * (double) height > MAX_PIXELS) {
            throw new InputException("The image is " + width + " x " + height + " pixels; it must have from 1 to "
                    + MAX_PIXELS + " in all.");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int pixels() {
        return width * height;
    }

    /** 1 or 3; alpha is not counted. */
    public int channels() {
        return colours.length;
    }

    public boolean hasAlpha() {
        return alpha != null;
    }

    /** The value of white, such as 255. */
    public int fullScale() {
        return fullScale;
    }

    /** The band after the last channel is alpha. */
    public int sample(int band, int pixel) {
        return (band == colours.length && alpha != null) ? alpha[pixel] : colours[band][pixel];
    }

    /** 0.299 R + 0.587 G + 0.114 B, rounded. */
    public Picture grey() {
        if (channels() == 1) {
            return this;
        }
        return withColours(1, (channel, pixel) ->
                (int) Math.rint(0.299 * sample(0, pixel) + 0.587 * sample(1, pixel) + 0.114 * sample(2, pixel)));
    }

    /** Sets each sample to 0, or to full scale, with probability density/2 each. Alpha is left alone. */
    public Picture withNoise(double density, long seed) {
        if (!(density >= 0 && density <= 1)) {
            throw new InputException(
                    "The noise is a share from 0 to 1, such as 0.7, not " + Numbers.exact(density) + ".");
        }
        return withColours(channels(), (channel, pixel) -> {
            double draw = SeededRandom.uniform(seed, (long) channel * pixels() + pixel);
            return draw >= density ? sample(channel, pixel) : draw < density / 2 ? 0 : fullScale;
        });
    }

    Picture withColours(int channels, Samples samples) {
        return new Picture(width, height, fullScale, of(width, height, channels, fullScale, samples).colours, alpha);
    }

    /** The channel's own array. */
    char[] plane(int channel) {
        return colours[channel];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture
                && width == picture.width
                && fullScale == picture.fullScale
                && Arrays.deepEquals(colours, picture.colours)
                && Arrays.equals(alpha, picture.alpha);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(colours);
    }

    @Override
    public String toString() {
        return width + " x " + height + (channels() == 1 ? ", grey" : ", colour") + (hasAlpha() ? " with alpha" : "")
                + ", levels 0 to " + fullScale;
    }
}
