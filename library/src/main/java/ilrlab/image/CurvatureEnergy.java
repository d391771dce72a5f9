package ilrlab.image;

import ilrlab.image.plane.Blur;
import ilrlab.image.plane.Canvas;
import ilrlab.vector.Stencils;
import java.util.Arrays;

/**
 * The adaptive model: f = ½ Σ w_e (D_e u)², with D_e the second difference along each of four directions. A weight is
 * large where the image runs smoothly along its direction, so an edge is continued along itself and not blurred across.
 */
final class CurvatureEnergy implements Energy {
    /** The weights sum to 1 and |D_e| is 4, so this keeps F's Lipschitz constant just under 1. */
    static final double SCALE = 0.06;

    /** Down and across. */
    static final int[][] DIRECTIONS = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};

    private static final double SIGMA = 3;
    private static final double SMOOTH_ENOUGH = 10;

    private final byte[][] masks;

    /** By direction. They are 0 where a term would leave the image, so rows can be run together as one long line. */
    final double[][] weights;

    private final double[][] scratch;

    CurvatureEnergy(byte[][] masks, Canvas canvas) {
        this.masks = masks;
        weights = new double[DIRECTIONS.length][canvas.pixels()];
        scratch = new double[canvas.crew().workers()][(Canvas.BAND_ROWS + 2) * canvas.width() + 2];
    }

    /** Takes the weights from the current image. */
    void adaptTo(double[] u, Canvas canvas) {
        int width = canvas.width();
        int height = canvas.height();
        double[] guide = Colour.mean(u, canvas.pixels());
        for (int e = 0; e < DIRECTIONS.length; e++) {
            int down = DIRECTIONS[e][0];
            int across = DIRECTIONS[e][1];
            Blur.gaussian(SIGMA).into(weights[e], canvas, (y, row, at) -> {
                int above = Math.max(y - down, 0) * width;
                int below = Math.min(y + down, height - 1) * width;
                for (int x = 0; x < width; x++) {
                    double curvature = guide[above + clamp(x - across, width)]
                            + guide[below + clamp(x + across, width)]
                            - 2 * guide[y * width + x];
                    row[at + x] = curvature * curvature;
                }
            });
        }
        canvas.forBands((worker, from, to) -> {
            for (int y = from; y < to; y++) {
                normalise(y, canvas);
            }
        });
    }

    private void normalise(int y, Canvas canvas) {
        int first = y * canvas.width();
        int last = first + canvas.width() - 1;
        double[] along = weights[0];
        double[] down = weights[1];
        double[] falling = weights[2];
        double[] rising = weights[3];
        for (int pixel = first; pixel <= last; pixel++) {
            double a = weight(along[pixel]);
            double b = weight(down[pixel]);
            double c = weight(falling[pixel]) / 2;
            double d = weight(rising[pixel]) / 2;
            double share = 1 / (a + b + c + d);
            along[pixel] = a * share;
            down[pixel] = b * share;
            falling[pixel] = c * share;
            rising[pixel] = d * share;
        }
        for (int e = 0; e < DIRECTIONS.length; e++) {
            if (DIRECTIONS[e][0] != 0 && (y == 0 || y == canvas.height() - 1)) {
                Arrays.fill(weights[e], first, last + 1, 0);
            } else if (DIRECTIONS[e][1] != 0) {
                weights[e][first] = 0;
                weights[e][last] = 0;
            }
        }
    }

    private static double weight(double roughness) {
        return 1 / ((roughness + SMOOTH_ENOUGH) * (roughness + SMOOTH_ENOUGH));
    }

    private static int clamp(int x, int width) {
        return Math.min(Math.max(x, 0), width - 1);
    }

    @Override
    public void gradient(double[] u, double[] out, Canvas canvas) {
        int pixels = canvas.pixels();
        canvas.forBands((worker, fromRow, toRow) -> {
            Stencils stencils = Stencils.current();
            double[] terms = scratch[worker];
            int from = fromRow * canvas.width();
            int to = toRow * canvas.width();
            for (int at = 0; at < u.length; at += pixels) {
                Arrays.fill(out, at + from, at + to, 0);
                for (int e = 0; e < DIRECTIONS.length; e++) {
                    int stride = DIRECTIONS[e][0] * canvas.width() + DIRECTIONS[e][1];
                    // terms holds w D u from the pixel origin on, and 0 where the difference would leave the image.
                    int origin = from - stride;
                    int end = to + stride;
                    int first = Math.min(Math.max(origin, stride), end);
                    int last = Math.max(Math.min(end, pixels - stride), first);
                    Arrays.fill(terms, 0, first - origin, 0);
                    stencils.weightedCurvature(
                            weights[e], first, u, at + first, stride, terms, first - origin, last - first);
                    Arrays.fill(terms, last - origin, end - origin, 0);
                    stencils.addCurvature(terms, stride, stride, out, at + from, to - from);
                }
            }
            Colour.finish(out, masks, SCALE, from, to);
        });
    }
}
