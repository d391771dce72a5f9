package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The levels that a picture uses, which may be few of its type's. Thresholds follow these and not the full scale.
 *
 * @param least of all samples
 * @param greatest of all samples
 * @param dark of the scene, which specks do not move
 * @param bright of the scene
 * @param step the usual gap between the levels in use: 257 where 8 bits were scaled to 16
 * @param visible how far from its neighbours a sample must be to count as a speck
 * @param calm the spread of a sample's eight neighbours in the calmest parts
 */
record Tones(int least, int greatest, int dark, int bright, int step, int visible, int calm) {
    private static final int PLACES = 30_000;

    /** The share of the places that may be darker than the scene, and that may be brighter. */
    private static final double BEYOND = 0.002;

    /** At 40% noise, about this share of the samples has no impulse among its neighbours. */
    private static final double CALMEST = 0.02;

    private static final int FEWEST_CALM = 100;

    /** The picture must be large enough for {@link Neighbours}. */
    static Tones of(char[][] planes, int[] histogram, Canvas canvas) {
        Neighbours neighbours = new Neighbours(canvas);
        long samples = (long) planes.length * canvas.pixels();
        int[] medians = new int[(int) Math.min(PLACES, samples)];
        int[] spreads = new int[medians.length];
        int[] ring = new int[Neighbours.TOUCHING];
        for (int place = 0; place < medians.length; place++) {
            // A stride by a large prime falls in with no row or pattern.
            long sample = place * 1_000_000_007L % samples;
            char[] plane = planes[(int) (sample / canvas.pixels())];
            int pixel = (int) (sample % canvas.pixels());
            int[] near = neighbours.of(pixel % canvas.width(), pixel / canvas.width());
            for (int k = 0; k < ring.length; k++) {
                ring[k] = plane[pixel + near[k]];
            }
            Arrays.sort(ring);
            medians[place] = ring[ring.length / 2];
            spreads[place] = ring[ring.length - 1] - ring[0];
        }
        Arrays.sort(medians);
        Arrays.sort(spreads);
        int[] used = IntStream.range(0, histogram.length)
                .filter(level -> histogram[level] > 0)
                .toArray();
        int beyond = (int) (BEYOND * medians.length);
        int dark = medians[beyond];
        int bright = medians[medians.length - 1 - beyond];
        int gap = usualGap(used);
        int step = Math.max(Math.min(gap, (histogram.length - 1) / 255), 1);
        return new Tones(
                used[0],
                used[used.length - 1],
                dark,
                bright,
                step,
                // A dither goes from one level in use to the next.
                Math.max(Math.max((bright - dark) / 8, 8 * step), gap * 3 / 2),
                spreads[Math.min(Math.max((int) (CALMEST * spreads.length), FEWEST_CALM), spreads.length / 4)]);
    }

    /** A drawing of a few colours has none. */
    private static int usualGap(int[] used) {
        int[] gaps = IntStream.range(1, used.length)
                .map(k -> used[k] - used[k - 1])
                .sorted()
                .toArray();
        return gaps.length < 4 ? 1 : gaps[gaps.length / 4];
    }

    int contrast() {
        return bright - dark;
    }
}
