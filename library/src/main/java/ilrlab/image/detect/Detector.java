package ilrlab.image.detect;

import ilrlab.image.plane.Blur;
import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds one channel's impulses, and keeps the regions that are truly black or white. A mask is 1 at an impulse. */
final class Detector {
    /** Grey levels from black or white within which a sample may belong to such a region. */
    private static final double NEAR = 8;

    /** More than a seed's window holds, so that a single far sample in it rules the seed out. */
    private static final double FAR_WEIGHT = 4096;

    private final char[] samples;
    private final int fullScale;
    private final Canvas canvas;
    private final byte[] mask;

    private Detector(char[] samples, int fullScale, Canvas canvas) {
        this.samples = samples;
        this.fullScale = fullScale;
        this.canvas = canvas;
        mask = new byte[samples.length];
    }

    /** Where the filter changed a sample. */
    static byte[] changed(char[] samples, char[] filtered) {
        byte[] mask = new byte[samples.length];
        for (int pixel = 0; pixel < mask.length; pixel++) {
            mask[pixel] = (byte) (filtered[pixel] == samples[pixel] ? 0 : 1);
        }
        return mask;
    }

    static byte[] impulses(char[] samples, int fullScale, Canvas canvas) {
        Detector detector = new Detector(samples, fullScale, canvas);
        NoiseShares shares = NoiseShares.of(samples, fullScale, canvas);
        if (shares.density() >= NoiseShares.TOO_DENSE) {
            return changed(samples, AdaptiveMedian.filter(samples, fullScale, canvas));
        }
        for (int pixel = 0; pixel < samples.length; pixel++) {
            // Where most tiles show no noise of a colour, a highlight or a shadow is far likelier than an impulse.
            boolean extreme = samples[pixel] == 0 || samples[pixel] == fullScale;
            double share = samples[pixel] == 0 ? shares.black() : shares.white();
            detector.mask[pixel] = (byte) (extreme && (share > 0 || detector.standsOut(pixel)) ? 1 : 0);
        }
        double density = Math.max(shares.density(), 0.01);
        detector.keepRegions(0, density, shares.black() - shares.white());
        detector.keepRegions(fullScale, density, shares.white() - shares.black());
        return detector.mask;
    }

    /** Only the impulses that stand out alone or in pairs, and so leaves print and thin lines. */
    static byte[] specks(char[] samples, int fullScale, Canvas canvas) {
        Detector detector = new Detector(samples, fullScale, canvas);
        canvas.forEach(canvas.height(), (worker, y) -> {
            for (int pixel = y * canvas.width(); pixel < (y + 1) * canvas.width(); pixel++) {
                boolean extreme = samples[pixel] == 0 || samples[pixel] == fullScale;
                detector.mask[pixel] =
                        (byte) (extreme && detector.standsOut(pixel) && !detector.endsLine(pixel) ? 1 : 0);
            }
        });
        return detector.mask;
    }

    private boolean endsLine(int pixel) {
        return Arrays.stream(
                        new Neighbours(canvas).of(pixel % canvas.width(), pixel / canvas.width()),
                        0,
                        Neighbours.TOUCHING)
                .anyMatch(offset -> samples[pixel + offset] == samples[pixel] && !standsOut(pixel + offset));
    }

    /** Whether no neighbour is close to it but, at most, one other impulse. */
    private boolean standsOut(int pixel) {
        int x = pixel % canvas.width();
        int y = pixel / canvas.width();
        int close = 0;
        for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, canvas.height() - 1); row++) {
            for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, canvas.width() - 1); column++) {
                int difference = Math.abs(samples[row * canvas.width() + column] - samples[pixel]);
                close += difference == 0 ? 1 : difference * Canvas.WHITE <= NoiseShares.STANDS_OUT * fullScale ? 2 : 0;
            }
        }
        return close <= 2;
    }

    /** Unmarks the regions that truly have this extreme value. Noise alone gives it a share of {@code lead} more than the opposite one. */
    private void keepRegions(int value, double density, double lead) {
        int opposite = fullScale - value;
        IntPredicate isFar = pixel ->
                samples[pixel] != opposite && Math.abs(samples[pixel] - value) * Canvas.WHITE > NEAR * fullScale;
        int side = 3;
        while (StrictMath.pow(density, side * side) > 1e-8) {
            side += 2;
        }
        double[] balance = Blur.box(side)
                .of(
                        canvas,
                        pixel -> isFar.test(pixel)
                                ? -FAR_WEIGHT
                                : samples[pixel] == value ? 1 : samples[pixel] == opposite ? -1 : 0);
        double needed = side * side * ((1 - density) / 2 + lead);
        int margin = side / 2;
        int[] seeds = IntStream.range(0, samples.length)
                .filter(pixel -> balance[pixel] > needed && isInside(pixel, margin))
                .toArray();
        if (seeds.length == 0) {
            return;
        }
        Blur blur = Blur.gaussian(1.8 * Math.sqrt(density / (1 - density)) + 0.3);
        double[] same = blur.of(canvas, pixel -> samples[pixel] == value ? 1 : 0);
        double[] other = blur.of(canvas, pixel -> samples[pixel] == opposite ? 1 : 0);
        double[] far = blur.of(canvas, pixel -> isFar.test(pixel) ? 1 : 0);
        keep(
                value,
                Arrays.stream(seeds),
                pixel -> same[pixel] > other[pixel] + lead && (1 - density) * same[pixel] > 2 * far[pixel]);
    }

    /** Unmarks the samples of this value in every 4-connected region that holds a seed. */
    private void keep(int value, IntStream seeds, IntPredicate inRegion) {
        int width = canvas.width();
        BitSet seen = new BitSet(samples.length);
        int[] queue = new int[samples.length];
        int[] end = {0};
        IntConsumer visit = pixel -> {
            if (pixel >= 0 && pixel < samples.length && !seen.get(pixel) && inRegion.test(pixel)) {
                seen.set(pixel);
                queue[end[0]++] = pixel;
            }
        };
        seeds.forEach(visit);
        for (int next = 0; next < end[0]; next++) {
            int pixel = queue[next];
            mask[pixel] = samples[pixel] == value ? 0 : mask[pixel];
            visit.accept(pixel - width);
            visit.accept(pixel + width);
            visit.accept(pixel % width > 0 ? pixel - 1 : pixel);
            visit.accept(pixel % width < width - 1 ? pixel + 1 : pixel);
        }
    }

    private boolean isInside(int pixel, int margin) {
        int x = pixel % canvas.width();
        int y = pixel / canvas.width();
        return Math.min(Math.min(x, canvas.width() - 1 - x), Math.min(y, canvas.height() - 1 - y)) >= margin;
    }
}
