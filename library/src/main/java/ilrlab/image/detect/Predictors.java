package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;

/**
 * For each cell of 8 x 8 pixels, the weights that best predict a sample from its pairs of opposite neighbours, and the
 * covariance of the channels' errors. Both are fitted to the cell and the eight around it, so they follow edges and
 * textures. What one round observes, the next one uses.
 */
final class Predictors {
    static final int CELL = 8;
    static final int PAIRS = 6;

    /** The weights of a cell that has nothing to go by, and how many samples they count for. */
    private static final double[] USUAL = {0.6, 0.6, -0.04, -0.04, -0.04, -0.04};

    private static final double USUAL_SAMPLES = 35;

    /** The weight of a cell beside the one that is fitted. */
    private static final double BESIDE = 0.25;

    /** The channels' errors are never taken to be quite the same. */
    private static final double OWN_VARIANCE = 0.008;

    /** The lower triangle of the products of the pairs and, last, the sample. */
    private static final int PRODUCTS = (PAIRS + 1) * (PAIRS + 2) / 2;

    /** After the products comes the lower triangle of the channels' errors' products. */
    static final int COVARIANCES = 6;

    static final int SUMS = PRODUCTS + COVARIANCES;

    private final int across;
    private final int down;
    private float[] earlier;
    private float[] latest;

    Predictors(Canvas canvas) {
        across = (canvas.width() - 1) / CELL + 1;
        down = (canvas.height() - 1) / CELL + 1;
        earlier = new float[across * down * SUMS];
        latest = new float[earlier.length];
    }

    void nextRound() {
        float[] spare = earlier;
        earlier = latest;
        latest = spare;
    }

    /** {@code values} has each pair's mean and then the sample, all less the same number. */
    static void observe(double[] values, double weight, double[] sums) {
        for (int row = 0, at = 0; row <= PAIRS; row++) {
            double weighted = weight * values[row];
            for (int column = 0; column <= row; column++) {
                sums[at++] += weighted * values[column];
            }
        }
    }

    static void observeErrors(double[] errors, double weight, double[] sums) {
        for (int row = 0, at = PRODUCTS; row < errors.length; row++) {
            for (int column = 0; column <= row; column++) {
                sums[at++] += weight * errors[row] * errors[column];
            }
        }
    }

    /** Keeps the sums of the cell that starts at this pixel. */
    void store(int x, int y, double[] sums) {
        for (int k = 0, at = (y / CELL * across + x / CELL) * SUMS; k < SUMS; k++) {
            latest[at + k] = (float) sums[k];
        }
    }

    /** Gives the cell's weights, which sum to 1, and the lower triangle of its covariance, whose mean variance is 1. */
    void fit(int x, int y, double[] weights, double[] covariance) {
        double[] sums = around(x / CELL, y / CELL);

        for (int k = 0; k < PAIRS; k++) {
            sums[at(k, k)] += USUAL_SAMPLES;
            sums[at(PAIRS, k)] += USUAL_SAMPLES * USUAL[k];
        }
        solve(sums, weights);
        double rest = 1;
        for (double weight : weights) {
            rest -= weight;
        }
        weights[0] += rest / 2;
        weights[1] += rest / 2;

        double variance = (sums[PRODUCTS] + sums[PRODUCTS + 2] + sums[PRODUCTS + 5]) / 3 + 1;
        for (int k = 0; k < covariance.length; k++) {
            boolean diagonal = k == 0 || k == 2 || k == 5;
            covariance[k] = (sums[PRODUCTS + k] + (diagonal ? 1 : 0.8)) / variance + (diagonal ? OWN_VARIANCE : 0);
        }
    }

    private double[] around(int column, int row) {
        double[] sums = new double[SUMS];
        for (int y = Math.max(row - 1, 0); y <= Math.min(row + 1, down - 1); y++) {
            for (int x = Math.max(column - 1, 0); x <= Math.min(column + 1, across - 1); x++) {
                double weight = (y == row ? 1 : BESIDE) * (x == column ? 1 : BESIDE);
                for (int k = 0, at = (y * across + x) * SUMS; k < SUMS; k++) {
                    sums[k] += weight * earlier[at + k];
                }
            }
        }
        return sums;
    }

    /** The normal equations, by elimination in the lower triangle. */
    private static void solve(double[] products, double[] weights) {
        for (int pivot = 0; pivot < PAIRS; pivot++) {
            for (int row = pivot + 1; row <= PAIRS; row++) {
                double factor = products[at(row, pivot)] / products[at(pivot, pivot)];
                for (int column = pivot + 1; column <= row; column++) {
                    products[at(row, column)] -= factor * products[at(column, pivot)];
                }
            }
        }
        for (int k = PAIRS - 1; k >= 0; k--) {
            double sum = products[at(PAIRS, k)];
            for (int row = k + 1; row < PAIRS; row++) {
                sum -= products[at(row, k)] * weights[row];
            }
            weights[k] = sum / products[at(k, k)];
        }
    }

    private static int at(int row, int column) {
        return row * (row + 1) / 2 + column;
    }
}
