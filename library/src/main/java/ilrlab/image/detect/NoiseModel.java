package ilrlab.image.detect;

import java.util.Arrays;

/** How often pixels are hit, in which of their channels, and with which values. It is learnt from round to round. */
final class NoiseModel {
    private static final int BINS = 64;

    /** No value is taken to be much commoner than in uniform noise; else the picture's own texture could pass for noise. */
    private static final double COMMONEST = 1.1;

    /** A detail that is rejected early stays so; even dense noise is therefore first given no higher prior than this. */
    private static final double FIRST_SHARE = 0.09;

    /** The chances, summed over some pixels. */
    final class Tally {
        private final double[] patterns = new double[priors.length];
        private final double[] values = new double[BINS];

        void addValue(int level, double chance) {
            values[bin(level)] += chance;
        }

        void addPatterns(double[] chances) {
            for (int pattern = 0; pattern < patterns.length; pattern++) {
                patterns[pattern] += chances[pattern];
            }
        }
    }

    /** Of the {@link HitPatterns}. */
    final double[] priors;

    final int step;

    /** If so, it is no sign of a detail that samples agree. */
    final boolean repeatsValues;

    private final int channels;
    private final int least;
    private final double binsPerLevel;
    private final double[] densities = new double[BINS];
    private double share;

    NoiseModel(int channels, Survey survey) {
        Tones tones = survey.tones;
        repeatsValues = survey.repeatsValues();
        this.channels = channels;
        share = survey.probes.rate();
        step = tones.step();
        least = tones.least();
        binsPerLevel = BINS / (tones.greatest() - least + 1.0);
        priors = HitPatterns.priors(channels, Math.min(share, FIRST_SHARE));
        Arrays.fill(densities, binsPerLevel / BINS);
    }

    Tally newTally() {
        return new Tally();
    }

    private int bin(int level) {
        return (int) ((level - least) * binsPerLevel);
    }

    /** Of the impulses' values, at this level. */
    double density(int level) {
        return densities[bin(level)];
    }

    /** Of the samples that are hit. */
    double share() {
        return share;
    }

    /** The tallies cover the picture, and are added in their order. */
    void learn(Tally[] tallies, int pixels) {
        Tally all = new Tally();
        double impulses = 0;
        for (Tally tally : tallies) {
            all.addPatterns(tally.patterns);
            for (int bin = 0; bin < BINS; bin++) {
                all.values[bin] += tally.values[bin];
                impulses += tally.values[bin];
            }
        }
        share = impulses / channels / pixels;
        for (int pattern = 0; pattern < priors.length; pattern++) {
            priors[pattern] = (all.patterns[pattern] + 0.01) / pixels;
        }
        for (int bin = 0; bin < BINS; bin++) {
            densities[bin] = Math.min((all.values[bin] + 1) / (impulses + BINS), COMMONEST / BINS) * binsPerLevel;
        }
    }
}
