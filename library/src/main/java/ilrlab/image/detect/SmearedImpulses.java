package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.Optional;

/** Finds impulses that JPEG has smeared, so that they are no longer black or white, by their distance from the median. */
final class SmearedImpulses {
    /** Grey levels, round by round. Each round's median is of the picture without what the last one found. */
    private static final double[] THRESHOLDS = {60, 40, 25};

    /** Edges and fine lines stand out too, but not in this share of most tiles' pixels. */
    private static final double LEAST_DENSITY = 0.008;

    private SmearedImpulses() {}

    /** One mask for all channels, since JPEG mixes them. Empty if the picture shows no such noise. */
    static Optional<byte[]> find(char[][] planes, int fullScale, Canvas canvas) {
        char[][] medians = new char[planes.length][];
        Arrays.setAll(medians, channel -> planes[channel].clone());
        byte[] mask = new byte[canvas.pixels()];
        for (double threshold : THRESHOLDS) {
            for (int channel = 0; channel < medians.length; channel++) {
                char[] samples = planes[channel];
                for (int pixel = 0; pixel < mask.length; pixel++) {
                    medians[channel][pixel] = mask[pixel] == 1 ? medians[channel][pixel] : samples[pixel];
                }
                medians[channel] = medianOfNine(medians[channel], canvas);
            }
            mark(planes, medians, threshold * fullScale / Canvas.WHITE, mask);
            if (threshold == THRESHOLDS[0]
                    && Canvas.median(canvas.sharesByTile(pixel -> mask[pixel] == 1)) < LEAST_DENSITY) {
                return Optional.empty();
            }
        }
        return Optional.of(mask);
    }

    private static void mark(char[][] planes, char[][] medians, double distance, byte[] mask) {
        Arrays.fill(mask, (byte) 0);
        for (int channel = 0; channel < medians.length; channel++) {
            char[] samples = planes[channel];
            for (int pixel = 0; pixel < mask.length; pixel++) {
                if (Math.abs(samples[pixel] - medians[channel][pixel]) > distance) {
                    mask[pixel] = 1;
                }
            }
        }
    }

    private static char[] medianOfNine(char[] samples, Canvas canvas) {
        int width = canvas.width();
        char[] medians = new char[samples.length];
        canvas.forEach(canvas.height(), (worker, y) -> {
            char[] window = new char[9];
            for (int x = 0; x < width; x++) {
                for (int k = 0; k < window.length; k++) {
                    window[k] =
                            samples[mirrored(y + k / 3 - 1, canvas.height()) * width + mirrored(x + k % 3 - 1, width)];
                }
                Arrays.sort(window);
                medians[y * width + x] = window[window.length / 2];
            }
        });
        return medians;
    }

    /** A repeated border would count an impulse in a corner four times. */
    private static int mirrored(int place, int length) {
        return Math.max(0, length - 1 - Math.abs(length - 1 - Math.abs(place)));
    }
}
