package ilrlab.image.detect;

import java.util.Arrays;

/**
 * Weighs the ways in which impulses may have hit one pixel. Pattern k below 8 has the channels of its set bits hit, and
 * the last has one impulse in the brightness of all three. The errors of the channels that are left follow Student's
 * distribution together, so a detail that shows in all channels is not taken for noise in one.
 */
final class HitPatterns {
    private static final int ALL_HIT = 7;
    private static final int BRIGHTNESS = 8;

    /** The density at 0 in one, two and three dimensions, with 5, 3 and 3 degrees of freedom. */
    private static final double PEAK_1 = 8 / (3 * Math.PI * Math.sqrt(5));

    private static final double PEAK_2 = 1 / (2 * Math.PI);
    private static final double PEAK_3 = 4 / (Math.PI * Math.PI * 3 * Math.sqrt(3));

    /** The chance of each pattern, after {@link #weigh}. */
    final double[] chances;

    /** By channel: the chance that it is hit, and the expected difference of its true value from the prediction. */
    final double[] hit;

    final double[] expected;

    private final double[] priors;
    private final double[][] covariance = new double[3][3];

    HitPatterns(int channels, double[] priors) {
        this.priors = priors;
        chances = new double[priors.length];
        hit = new double[channels];
        expected = new double[channels];
    }

    /** The patterns' shares where each sample is hit with this chance. */
    static double[] priors(int channels, double density) {
        if (channels == 1) {
            return new double[] {1 - density, density};
        }
        double[] priors = new double[BRIGHTNESS + 1];
        for (int pattern = 0; pattern <= ALL_HIT; pattern++) {
            priors[pattern] = 1;
            for (int channel = 0; channel < channels; channel++) {
                priors[pattern] *= (pattern >> channel & 1) == 1 ? density : 1 - density;
            }
        }
        priors[ALL_HIT] += density / 8;
        priors[BRIGHTNESS] = density / 8;
        return priors;
    }

    void covariance(double[] lowerTriangle) {
        for (int row = 0, at = 0; row < 3; row++) {
            for (int column = 0; column <= row; column++, at++) {
                covariance[row][column] = lowerTriangle[at];
                covariance[column][row] = lowerTriangle[at];
            }
        }
    }

    private static double student(double error) {
        double base = 1 + error * error / 5;
        return PEAK_1 / (base * base * base);
    }

    /** The errors, and the impulses' density at each channel's value, are in units of the errors' scale. */
    void weigh(double[] errors, double[] impulse) {
        if (errors.length == 1) {
            double noise = priors[1] * impulse[0];
            hit[0] = noise / (noise + priors[0] * student(errors[0]));
            chances[0] = 1 - hit[0];
            chances[1] = hit[0];
            expected[0] = chances[0] * errors[0];
            return;
        }
        Arrays.fill(expected, 0);
        for (int channel = 0; channel < 3; channel++) {
            oneHit(channel, errors, impulse);
            oneLeft(channel, errors, impulse);
        }
        chances[ALL_HIT] = priors[ALL_HIT] * impulse[0] * impulse[1] * impulse[2];
        brightnessHit(errors, impulse);
        double total = 0;
        for (double chance : chances) {
            total += chance;
        }
        double share = 1 / total;
        for (int pattern = 0; pattern < chances.length; pattern++) {
            chances[pattern] *= share;
        }
        for (int channel = 0; channel < 3; channel++) {
            int own = 1 << channel;
            hit[channel] = chances[own]
                    + chances[own | 1 << (channel + 1) % 3]
                    + chances[own | 1 << (channel + 2) % 3]
                    + chances[ALL_HIT]
                    + chances[BRIGHTNESS];
            expected[channel] = expected[channel] * share + (1 - hit[channel]) * errors[channel];
        }
    }

    /** Also weighs the pattern with no hit, which needs the same regression of one channel on the others. */
    private void oneHit(int channel, double[] errors, double[] impulse) {
        int a = (channel + 1) % 3;
        int b = (channel + 2) % 3;
        double inverse = 1 / (covariance[a][a] * covariance[b][b] - covariance[a][b] * covariance[a][b]);
        double onA = (covariance[b][b] * errors[a] - covariance[a][b] * errors[b]) * inverse;
        double onB = (covariance[a][a] * errors[b] - covariance[a][b] * errors[a]) * inverse;
        double distance = onA * errors[a] + onB * errors[b];
        double predicted = covariance[channel][a] * onA + covariance[channel][b] * onB;
        chances[1 << channel] = priors[1 << channel] * impulse[channel] * inPlane(distance, inverse);
        expected[channel] += chances[1 << channel] * predicted;
        if (channel == 0) {
            double withA = covariance[0][a];
            double withB = covariance[0][b];
            double left = covariance[0][0]
                    - (withA * withA * covariance[b][b]
                                    - 2 * withA * withB * covariance[a][b]
                                    + withB * withB * covariance[a][a])
                            * inverse;
            double base = 1 + (distance + (errors[0] - predicted) * (errors[0] - predicted) / left) / 3;
            chances[0] = priors[0] * PEAK_3 * Math.sqrt(inverse / left) / (base * base * base);
        }
    }

    private void oneLeft(int channel, double[] errors, double[] impulse) {
        int a = (channel + 1) % 3;
        int b = (channel + 2) % 3;
        int pattern = ALL_HIT - (1 << channel);
        double inverse = 1 / Math.sqrt(covariance[channel][channel]);
        chances[pattern] = priors[pattern] * impulse[a] * impulse[b] * student(errors[channel] * inverse) * inverse;
        double slope = chances[pattern] * errors[channel] * inverse * inverse;
        expected[a] += slope * covariance[a][channel];
        expected[b] += slope * covariance[b][channel];
    }

    /** The differences of red and of blue from green are as in a clean pixel. */
    private void brightnessHit(double[] errors, double[] impulse) {
        double red = errors[0] - errors[1];
        double blue = errors[2] - errors[1];
        double ofRed = covariance[0][0] - 2 * covariance[0][1] + covariance[1][1];
        double ofBlue = covariance[2][2] - 2 * covariance[2][1] + covariance[1][1];
        double shared = covariance[0][2] - covariance[0][1] - covariance[2][1] + covariance[1][1];
        double inverse = 1 / (ofRed * ofBlue - shared * shared);
        double distance = (red * red * ofBlue - 2 * red * blue * shared + blue * blue * ofRed) * inverse;
        chances[BRIGHTNESS] = priors[BRIGHTNESS] * impulse[1] * inPlane(distance, inverse);
    }

    private static double inPlane(double squaredDistance, double inverseDeterminant) {
        double base = 1 / (1 + squaredDistance / 3);
        return PEAK_2 * base * base * Math.sqrt(base * inverseDeterminant);
    }
}
