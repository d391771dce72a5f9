package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import java.util.Arrays;

/**
 * Goes through a band of rows, and renews the {@link Beliefs} about each pixel by Bayes' rule: a sample is either near
 * what its neighbours predict, or an impulse. How near follows the errors made around it, so nothing depends on the
 * picture's contrast.
 */
final class Judge {
    /**
     * The weights of the {@link Neighbours}' errors, four by four. An impulse spoils the errors of the samples that touch it,
     * and would hide behind them.
     */
    private static final double[] TELLING = {0.1, 0.4, 1.5, 1, 1};

    /** What the scale of the error is made of. Like the other constants here, these were fitted on photographs. */
    private static final double BY_ERROR = 0.6;

    private static final double BY_ROUGHNESS = 0.12;
    private static final double BY_STEP = 0.1;
    private static final double BY_DOUBT = 0.027;

    /** In scales. */
    private static final double LARGEST_ERROR = 9;

    /** Three impulses agree by chance more often in dense noise, so this is divided by the density. */
    private static final double IN_LINE = 0.013;

    private static final double TOO_DENSE_FOR_GLINTS = 0.33;

    /** How the band's pixels were hit, and with which values. */
    final NoiseModel.Tally tally;

    private final char[][] samples;
    private final Beliefs beliefs;
    private final NoiseModel noise;
    private final Predictors predictors;
    private final boolean settled;
    private final Canvas canvas;
    private final Neighbours neighbours;
    private final HitPatterns patterns;
    private final double[] weights = new double[Predictors.PAIRS];
    private final double[] covariance = new double[Predictors.COVARIANCES];
    private final double[] sums = new double[Predictors.SUMS];

    /** These four are by channel, for the pixel in hand. */
    private final double[][] pairs;

    private final double[] predicted;
    private final double[] errors;
    private final double[] impulse;

    /** {@code settled} says that earlier rounds have brought the errors down from their start. */
    Judge(char[][] samples, Beliefs beliefs, NoiseModel noise, Predictors predictors, boolean settled, Canvas canvas) {
        this.settled = settled;
        this.samples = samples;
        this.beliefs = beliefs;
        this.noise = noise;
        this.predictors = predictors;
        this.canvas = canvas;
        neighbours = new Neighbours(canvas);
        tally = noise.newTally();
        patterns = new HitPatterns(samples.length, noise.priors);
        pairs = new double[samples.length][Predictors.PAIRS + 1];
        predicted = new double[samples.length];
        errors = new double[samples.length];
        impulse = new double[samples.length];
    }

    void band(int top) {
        for (int left = 0; left < canvas.width(); left += Predictors.CELL) {
            predictors.fit(left, top, weights, covariance);
            patterns.covariance(covariance);
            Arrays.fill(sums, 0);
            for (int y = top; y < Math.min(top + Predictors.CELL, canvas.height()); y++) {
                for (int x = left; x < Math.min(left + Predictors.CELL, canvas.width()); x++) {
                    visit(y * canvas.width() + x, neighbours.of(x, y));
                }
            }
            predictors.store(left, top, sums);
        }
    }

    private void visit(int pixel, int[] near) {
        double roughness = 0;
        for (int channel = 0; channel < samples.length; channel++) {
            roughness += predict(channel, pixel, near);
        }
        double scale = scale(pixel, near, roughness / samples.length);
        scale *= settled && !noise.repeatsValues ? widening(pixel, near, scale) : 1;
        for (int channel = 0; channel < samples.length; channel++) {
            double error = samples[channel][pixel] - predicted[channel];
            errors[channel] = error / scale;
            impulse[channel] = noise.density(samples[channel][pixel]) * scale;
            if (Math.abs(errors[channel]) > 2 && !noise.repeatsValues) {
                impulse[channel] *= unlessInLine(samples[channel], pixel, near, Math.abs(error));
            }
        }
        patterns.weigh(errors, impulse);
        renew(pixel, scale);
    }

    /** Returns how far the eight neighbours are, on average, from the mean of the nearest four. */
    private double predict(int channel, int pixel, int[] near) {
        float[] value = beliefs.value[channel];
        double[] own = pairs[channel];
        double mean =
                (value[pixel + near[0]] + value[pixel + near[1]] + value[pixel + near[2]] + value[pixel + near[3]]) / 4;
        double sum = 0;
        double roughness = 0;
        for (int k = 0; k < Predictors.PAIRS; k++) {
            double one = value[pixel + near[2 * k]] - mean;
            double other = value[pixel + near[2 * k + 1]] - mean;
            own[k] = (one + other) / 2;
            sum += weights[k] * own[k];
            roughness += 2 * k < Neighbours.TOUCHING ? Math.abs(one) + Math.abs(other) : 0;
        }
        own[Predictors.PAIRS] = samples[channel][pixel] - mean;
        // Fitted weights may amplify, and would then run away in a cluster of impulses.
        // Whole sixteenths compare faster.
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int k = 0; k < Neighbours.TOUCHING; k++) {
            int level = (int) (value[pixel + near[k]] * 16);
            low = Math.min(low, level);
            high = Math.max(high, level);
        }
        predicted[channel] = Math.min(Math.max((int) (16 * (mean + sum)), low), high) / 16.0;
        return roughness / Neighbours.TOUCHING;
    }

    private double scale(int pixel, int[] near, double roughness) {
        double trust = 0.02;
        double error = 0;
        double doubt = 0;
        for (int k = 0; k < Neighbours.ALL; k++) {
            double weight = TELLING[k / 4];
            trust += weight * beliefs.trust[pixel + near[k]];
            error += weight * beliefs.trustedError[pixel + near[k]];
        }
        for (int k = 0; k < Neighbours.TOUCHING; k++) {
            doubt += (k < 4 ? 1 : 0.3) * beliefs.doubt[pixel + near[k]];
        }
        double own = BY_ERROR * error / trust + BY_ROUGHNESS * roughness + BY_STEP * noise.step;
        return Math.sqrt(own * own + BY_DOUBT * doubt);
    }

    /**
     * Over 1 where more rejected neighbours lie on the sample's side of the prediction than noise would put there. A glint
     * that was rejected whole has no other way back.
     */
    private double widening(int pixel, int[] near, double scale) {
        double least = Double.POSITIVE_INFINITY;
        for (int channel = 0; channel < samples.length; channel++) {
            double error = samples[channel][pixel] - predicted[channel];
            if (Math.abs(error) < 2 * scale) {
                return 1;
            }
            double company = 0;
            for (int k = 0; k < Neighbours.TOUCHING; k++) {
                int other = pixel + near[k];
                double side = (samples[channel][other] - predicted[channel]) / error;
                company += side > 0.4 && side < 2.5 ? beliefs.hit[channel][other] : 0;
            }
            least = Math.min(least, company);
        }
        return 1 + 1.2 * Math.max(least - 4 * noise.share(), 0) * Math.max(1 - noise.share() / TOO_DENSE_FOR_GLINTS, 0);
    }

    /** Near 0 if two opposite neighbours are much closer to the sample than its prediction is, as along a thin line. */
    private double unlessInLine(char[] plane, int pixel, int[] near, double error) {
        int closest = Integer.MAX_VALUE;
        for (int k = 0; k < Neighbours.TOUCHING; k += 2) {
            if (near[k] != -near[k + 1]) {
                // At the border the two may be one sample.
                continue;
            }
            closest = Math.min(
                    closest,
                    Math.abs(plane[pixel + near[k]] - plane[pixel])
                            + Math.abs(plane[pixel + near[k + 1]] - plane[pixel]));
        }
        double ratio = IN_LINE * error / ((double) closest + noise.step) / (noise.share() + 0.05);
        ratio *= ratio;
        return 1 / (1 + ratio * ratio * ratio);
    }

    private void renew(int pixel, double scale) {
        double trust = 0;
        double trustedError = 0;
        double doubt = 0;
        double squares = 0;
        double share = 1.0 / samples.length;
        for (int channel = 0; channel < samples.length; channel++) {
            double hit = patterns.hit[channel];
            double square = errors[channel] * errors[channel];
            beliefs.hit[channel][pixel] = (float) hit;
            beliefs.value[channel][pixel] = (float) (predicted[channel] + patterns.expected[channel] * scale);
            trust += 1 - hit;
            trustedError += (1 - hit) * Math.min(Math.abs(errors[channel]), LARGEST_ERROR);
            doubt += hit * (1 + 0.75 * (1 - hit) * square);
            squares += square;
            tally.addValue(samples[channel][pixel], hit);
            Predictors.observe(pairs[channel], (1 - hit) * share / (scale * scale * (1 + square / 4.5)), sums);
        }
        if (samples.length > 1) {
            Predictors.observeErrors(errors, patterns.chances[0] / (1 + squares / 9), sums);
        }
        beliefs.trust[pixel] = (float) (trust * share);
        beliefs.trustedError[pixel] = (float) (trustedError * scale * share);
        beliefs.doubt[pixel] = (float) (doubt * scale * scale * share);
        tally.addPatterns(patterns.chances);
    }
}
