package ilrlab.image;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Samples in one grey or three colour channels, perhaps with alpha. Immutable.
 *
 * <p>Each sample has a level, a whole number from 0 to a full scale, which is what is restored and shown. An unsigned
 * sample of up to 16 bits is its own level. A signed, wider or floating one keeps its exact {@link #value} too, and the
 * levels 0 to 65535 are spread over the values that the picture has.
 */
public final class Picture {
    /** Gives the sample at a pixel, counted row by row from the top left. */
    @FunctionalInterface
    public interface Samples {
        int at(int channel, int pixel);
    }

    /** As {@link Samples}, for any number. */
    @FunctionalInterface
    public interface Values {
        double at(int band, int pixel);
    }

    /** As {@link Samples}, for the bits that a file stores. */
    @Internal
    @FunctionalInterface
    public interface Patterns {
        long at(int band, int pixel);
    }

    /** The samples of every band, as bits, since a conversion may change those of a NaN. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Exact(SampleType type, Window window, long[][] bands) {}

    public static final int MAX_PIXELS = 100_000_000;

    private final int width;
    private final int height;
    private final int fullScale;
    private final char[][] colours;
    private final char @Nullable [] alpha;
    private final @Nullable Exact exact;

    private Picture(
            int width, int height, int fullScale, char[][] colours, char @Nullable [] alpha, @Nullable Exact exact) {
        this.exact = exact;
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
                hasAlpha ? planes[bands - 1] : null,
                null);
    }

    /** With samples of any type, each the nearest to its value. */
    public static Picture of(int width, int height, int bands, SampleType type, Values values) {
        return ofPatterns(width, height, bands, type, (band, pixel) -> type.pattern(values.at(band, pixel)));
    }

    @Internal
    public static Picture ofPatterns(int width, int height, int bands, SampleType type, Patterns patterns) {
        if (type.isPlain()) {
            return of(width, height, bands, (1 << type.bits()) - 1, (band, pixel) -> (int) patterns.at(band, pixel));
        }
        checkSize(width, height);
        if (bands < 1 || bands > 4) {
            throw new InputException("A picture has 1 to 4 bands.");
        }
        long[][] planes = planes(width * height, bands, patterns);
        return of(width, new Exact(type, Window.of(type, Arrays.copyOf(planes, bands < 3 ? 1 : 3), width), planes));
    }

    private static long[][] planes(int pixels, int bands, Patterns patterns) {
        long[][] planes = new long[bands][pixels];
        for (int pixel = 0; pixel < pixels; pixel++) {
            for (int band = 0; band < bands; band++) {
                planes[band][pixel] = patterns.at(band, pixel);
            }
        }
        return planes;
    }

    private static Picture of(int width, Exact exact) {
        int bands = exact.bands.length;
        Window opacity = Window.between(0, exact.type.greatest());
        Picture levels = of(
                width,
                exact.bands[0].length / width,
                bands,
                Window.FULL_SCALE,
                (band, pixel) -> (bands % 2 == 0 && band == bands - 1 ? opacity : exact.window)
                        .level(exact.type.value(exact.bands[band][pixel])));
        return new Picture(width, levels.height, levels.fullScale, levels.colours, levels.alpha, exact);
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

    /** The channels, and alpha if there is one. */
    public int bands() {
        return colours.length + (hasAlpha() ? 1 : 0);
    }

    public SampleType type() {
        return exact == null
                ? new SampleType(SampleType.Kind.UNSIGNED, Integer.SIZE - Integer.numberOfLeadingZeros(fullScale))
                : exact.type;
    }

    /** The level of white, such as 255. */
    public int fullScale() {
        return fullScale;
    }

    /** The level. The band after the last channel is alpha. */
    public int sample(int band, int pixel) {
        return (band == colours.length && alpha != null) ? alpha[pixel] : colours[band][pixel];
    }

    /** The sample as its file has it, which may be negative, a fraction, infinite or NaN. */
    public double value(int band, int pixel) {
        return exact == null ? sample(band, pixel) : exact.type.value(exact.bands[band][pixel]);
    }

    /** The value that a level stands for. */
    public double valueOf(double level) {
        return exact == null ? level : exact.window.linear(level);
    }

    @Internal
    public long pattern(int band, int pixel) {
        return exact == null ? sample(band, pixel) : exact.bands[band][pixel];
    }

    /**
     * A picture of this size, type and alpha with other levels, which may be fractions. Each is rounded and clipped only
     * as far as the type demands.
     */
    public Picture withLevels(Values levels) {
        if (exact == null) {
            return withColours(channels(), (channel, pixel) ->
                    (int) Math.min(Math.max(Math.round(levels.at(channel, pixel)), 0), fullScale));
        }
        SampleType type = exact.type;
        return withPatterns(exact, (channel, pixel) -> type.pattern(valueOf(levels.at(channel, pixel))));
    }

    /** The same samples in another order: each pixel of the result is the one here that {@code source} names. */
    @Internal
    public Picture rearranged(int newWidth, IntUnaryOperator source) {
        return exact == null
                ? of(
                        newWidth,
                        pixels() / newWidth,
                        bands(),
                        fullScale,
                        (band, pixel) -> sample(band, source.applyAsInt(pixel)))
                : ofPatterns(
                        newWidth,
                        pixels() / newWidth,
                        bands(),
                        exact.type,
                        (band, pixel) -> pattern(band, source.applyAsInt(pixel)));
    }

    /** 0.299 R + 0.587 G + 0.114 B, rounded. */
    public Picture grey() {
        if (channels() == 1) {
            return this;
        }
        if (exact != null) {
            SampleType type = exact.type;
            return ofPatterns(
                    width,
                    height,
                    bands() - 2,
                    type,
                    (band, pixel) -> band == 1
                            ? pattern(3, pixel)
                            : type.pattern(
                                    0.299 * value(0, pixel) + 0.587 * value(1, pixel) + 0.114 * value(2, pixel)));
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

    /** A sample whose level stays keeps its exact value. */
    Picture withColours(int channels, Samples samples) {
        char[][] levels = of(width, height, channels, fullScale, samples).colours;
        Exact old = exact;
        return old == null
                ? new Picture(width, height, fullScale, levels, alpha, null)
                : withPatterns(
                        old,
                        (channel, pixel) -> levels[channel][pixel] == colours[channel][pixel]
                                ? old.bands[channel][pixel]
                                : old.type.pattern(old.window.value(levels[channel][pixel])));
    }

    private Picture withPatterns(Exact old, Patterns patterns) {
        long[][] bands = old.bands.clone();
        System.arraycopy(planes(pixels(), channels(), patterns), 0, bands, 0, channels());
        return of(width, new Exact(old.type, old.window, bands));
    }

    Window window() {
        return exact == null ? Window.between(0, fullScale) : exact.window;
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
                && type().equals(picture.type())
                && ((exact != null && picture.exact != null)
                        ? Arrays.deepEquals(exact.bands, picture.exact.bands)
                        : Arrays.deepEquals(colours, picture.colours) && Arrays.equals(alpha, picture.alpha));
    }

    @Override
    public int hashCode() {
        return exact == null ? Arrays.deepHashCode(colours) : Arrays.deepHashCode(exact.bands);
    }

    @Override
    public String toString() {
        return width + " x " + height + (channels() == 1 ? ", grey" : ", colour") + (hasAlpha() ? " with alpha" : "")
                + (exact == null ? ", levels 0 to " + fullScale : ", " + exact.type);
    }
}
