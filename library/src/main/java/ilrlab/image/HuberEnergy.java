package ilrlab.image;

import ilrlab.image.plane.Canvas;
import ilrlab.solver.StoppingRule;
import ilrlab.vector.Stencils;
import java.util.Arrays;

/** The paper's model, for one channel: f = 2 Σ φ(u_p - u_q) over the pairs of neighbours with a noisy end. */
final class HuberEnergy implements Energy {
    private static final double SMALL_CHANGE = 1e-5;

    private final byte[] mask;
    private final double alpha;

    HuberEnergy(byte[] mask, double alpha) {
        this.mask = mask;
        this.alpha = alpha;
    }

    @Override
    public void gradient(double[] u, double[] out, Canvas canvas) {
        int width = canvas.width();
        canvas.forBands((worker, from, to) -> {
            Stencils stencils = Stencils.current();
            for (int y = from; y < to; y++) {
                int row = y * width;
                Arrays.fill(out, row, row + width, 0);
                stencils.addClampedDifference(alpha, u, row, 1, out, row, width - 1);
                stencils.addClampedDifference(alpha, u, row + 1, -1, out, row + 1, width - 1);
                stencils.addClampedDifference(alpha, u, row, -width, out, row, y > 0 ? width : 0);
                stencils.addClampedDifference(alpha, u, row, width, out, row, y + 1 < canvas.height() ? width : 0);
            }
            Colour.finish(out, new byte[][] {mask}, 2 / alpha, from * width, to * width);
        });
    }

    double value(double[] u, Canvas canvas) {
        int width = canvas.width();
        return 2
                * canvas.sumOverRows(y -> {
                    double sum = 0;
                    for (int pixel = y * width; pixel < (y + 1) * width; pixel++) {
                        sum += pixel + 1 < (y + 1) * width ? pair(u, pixel, pixel + 1) : 0;
                        sum += y + 1 < canvas.height() ? pair(u, pixel, pixel + width) : 0;
                    }
                    return sum;
                });
    }

    private double pair(double[] u, int p, int q) {
        double size = Math.abs(u[p] - u[q]);
        return (mask[p] | mask[q]) * (size <= alpha ? size * size / (2 * alpha) : size - alpha / 2);
    }

    /** The paper's rule, for one solve: the noisy samples or f have changed by a relative 1e-5 or less. */
    StoppingRule stoppingRule(Canvas canvas) {
        double[] last = new double[mask.length];
        double[] lastValue = {0};
        return (iteration, residual, u) -> {
            double size = 0;
            double change = 0;
            for (int pixel = 0; pixel < last.length; pixel++) {
                size += mask[pixel] * u[pixel] * u[pixel];
                change += (u[pixel] - last[pixel]) * (u[pixel] - last[pixel]);
                last[pixel] = u[pixel];
            }
            double value = value(u, canvas);
            boolean settled = change <= SMALL_CHANGE * SMALL_CHANGE * size
                    || Math.abs(value - lastValue[0]) <= SMALL_CHANGE * value;
            lastValue[0] = value;
            return iteration > 0 && settled;
        };
    }
}
