package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;

/** What is believed of each sample while random-valued impulses are sought. It starts from how like its neighbours a sample is. */
final class Beliefs {
    /** The weights of the {@link Neighbours}, four by four. */
    private static final double[] NEARNESS = {1, 0.5, 0.1, 0.1, 0.1};

    /** At this many times the usual gap, a sample is as likely hit as not. */
    private static final double SUSPECT_GAP = 6.6;

    /** The errors start large, so that the first round rejects only what is plain. */
    private static final double FIRST_ERROR = 4;

    /** By channel: the value to expect of the clean sample, and the chance that it is hit. */
    final float[][] value;

    final float[][] hit;

    /** Means over a pixel's channels: the chance that it is clean, its error times that chance, and its value's variance. */
    final float[] trust;

    final float[] trustedError;
    final float[] doubt;

    private final Canvas canvas;
    private final Neighbours neighbours;
    private final int step;

    Beliefs(char[][] planes, int step, Canvas canvas) {
        this.canvas = canvas;
        this.step = step;
        neighbours = new Neighbours(canvas);
        value = new float[planes.length][canvas.pixels()];
        hit = new float[planes.length][canvas.pixels()];
        trust = new float[canvas.pixels()];
        trustedError = new float[canvas.pixels()];
        doubt = new float[canvas.pixels()];
        float[] gaps = new float[canvas.pixels()];
        float[] weights = new float[canvas.pixels()];
        for (int channel = 0; channel < planes.length; channel++) {
            char[] samples = planes[channel];
            int own = channel;
            canvas.forEach(canvas.height(), (worker, y) -> measureGaps(samples, y, gaps, weights));
            canvas.forEach(canvas.height(), (worker, y) -> start(samples, own, y, gaps, weights));
        }
    }

    /** A sample's gap is its mean distance from the three neighbours most like it. A small one gives it a large weight. */
    private void measureGaps(char[] samples, int y, float[] gaps, float[] weights) {
        for (int x = 0, pixel = y * canvas.width(); x < canvas.width(); x++, pixel++) {
            int[] near = neighbours.of(x, y);
            int first = Integer.MAX_VALUE;
            int second = first;
            int third = first;
            for (int k = 0; k < Neighbours.TOUCHING; k++) {
                int gap = Math.abs(samples[pixel + near[k]] - samples[pixel]);
                third = Math.min(third, Math.max(second, gap));
                second = Math.min(second, Math.max(first, gap));
                first = Math.min(first, gap);
            }
            gaps[pixel] = (float) ((first + second + 1.5 * third) / 3.5);
            double weight = 1 / (gaps[pixel] + 3 * step);
            weights[pixel] = (float) (weight * weight * weight);
        }
    }

    private void start(char[] samples, int channel, int y, float[] gaps, float[] weights) {
        for (int x = 0, pixel = y * canvas.width(); x < canvas.width(); x++, pixel++) {
            int[] near = neighbours.of(x, y);
            double total = 0;
            double mean = 0;
            double usualGap = 0;
            for (int k = 0; k < Neighbours.ALL; k++) {
                double weight = weights[pixel + near[k]] * NEARNESS[k / 4];
                total += weight;
                mean += weight * samples[pixel + near[k]];
                usualGap += weight * gaps[pixel + near[k]];
            }
            double ratio = gaps[pixel] / (SUSPECT_GAP * (usualGap / total + step));
            double clean = 1 / (1 + ratio * ratio * ratio * ratio);
            hit[channel][pixel] = (float) (1 - clean);
            value[channel][pixel] = (float) (clean * samples[pixel] + (1 - clean) * mean / total);
            trust[pixel] += (float) (clean / value.length);
            trustedError[pixel] += (float) (clean * gaps[pixel] * FIRST_ERROR / value.length);
        }
    }
}
