package ilrlab.image;

import static ilrlab.image.PatchModel.REACH;
import static ilrlab.image.PatchModel.ROW;
import static ilrlab.image.PatchModel.SIDE;
import static ilrlab.image.PatchModel.SIZE;

import ilrlab.image.plane.Canvas;
import ilrlab.vector.Stencils;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nonlocal model: f = ½ Σ (P u - m)ᵀ Q (P u - m) over patches at a stride of 3, each with the mean and precision of
 * its {@link PatchModel}. The Hessian A is an 11 x 11 stencil. The unknowns are z, with u = z sqrt(0.3 / A_ii), which
 * evens out A's diagonal. In colour, neighbours and Q come from the mean of the channels, and m from each.
 */
final class PatchEnergy implements Energy {
    /** A is symmetric, so only the offsets from the centre on are kept. */
    static final int OFFSETS = SIDE + (SIDE - 1) * (2 * SIDE - 1);

    private static final int STRIDE = 3;
    private static final int MARGIN = SIDE - 1;
    private static final double DIAGONAL = 0.3;

    /** Rows of patches this many apart share no pixel, not even the last, which may be off the stride. */
    private static final int PHASES = 3;

    private final byte[][] masks;
    private final int width;

    /** The length of a row with its margins. It is odd in cache lines, or a patch's entries would share a few sets. */
    private final int pitch;

    /** By row, then offset, then column. */
    private final double[][] hessian;

    private final double[] rightSide;
    private final double[] scales;

    /** One channel's u within a margin of zeros, for each channel. */
    private final double[][] padded;

    PatchEnergy(byte[][] masks, Canvas canvas) {
        this.masks = masks;
        width = canvas.width();
        pitch = ((width + 2 * MARGIN + 7) / 8 | 1) * 8;
        hessian = new double[canvas.height()][OFFSETS * pitch];
        rightSide = new double[masks.length * canvas.pixels()];
        scales = new double[canvas.pixels()];
        padded = new double[masks.length][(canvas.height() + 2 * MARGIN) * pitch];
    }

    static boolean fits(Canvas canvas) {
        return Math.min(canvas.width(), canvas.height()) >= SIDE;
    }

    /** The first pixels of the patches along a side of this length. */
    static int[] corners(int length) {
        return IntStream.concat(
                        IntStream.iterate(0, corner -> corner < length - SIDE, corner -> corner + STRIDE),
                        IntStream.of(length - SIDE))
                .toArray();
    }

    /** Learns the model from the current image. */
    void adaptTo(double[] u, Canvas canvas) {
        canvas.forEach(canvas.height(), (worker, y) -> Arrays.fill(hessian[y], 0));
        Arrays.fill(rightSide, 0);
        double[] guide = framed(Colour.mean(u, canvas.pixels()), 0, canvas);
        double[][] channels = masks.length == 1
                ? new double[][] {guide}
                : IntStream.range(0, masks.length)
                        .mapToObj(channel -> framed(u, channel * canvas.pixels(), canvas))
                        .toArray(double[][]::new);
        int[] tops = corners(canvas.height());
        int[] lefts = corners(width);
        for (int phase = 0; phase < PHASES; phase++) {
            int first = phase;
            canvas.forEach((tops.length - first + PHASES - 1) / PHASES, (worker, job) -> {
                PatchModel model = new PatchModel();
                for (int left : lefts) {
                    addPatch(model, guide, channels, tops[first + job * PHASES], left);
                }
            });
        }
        double coupling = masks.length == 1 ? 1 : Colour.DIAGONAL;
        Arrays.setAll(
                scales, pixel -> Math.sqrt(DIAGONAL / (coupling * hessian[pixel / width][MARGIN + pixel % width])));
    }

    static int frameStride(int width) {
        return width + PatchModel.CANDIDATES_ROW;
    }

    static double[] framed(double[] u, int at, Canvas canvas) {
        int stride = frameStride(canvas.width());
        double[] framed = new double[(canvas.height() + 2 * REACH) * stride];
        Arrays.fill(framed, PatchModel.OUTSIDE);
        for (int y = 0; y < canvas.height(); y++) {
            System.arraycopy(u, at + y * canvas.width(), framed, (y + REACH) * stride + REACH, canvas.width());
        }
        return framed;
    }

    private void addPatch(PatchModel model, double[] guide, double[][] channels, int top, int left) {
        Stencils stencils = Stencils.current();
        int stride = frameStride(width);
        int at = (top + REACH) * stride + left + REACH;
        model.fit(stencils, guide, at, stride);
        addToHessian(model.precision, top, left);
        double[] pull = new double[ROW];
        for (int channel = 0; channel < channels.length; channel++) {
            if (channels.length > 1) {
                model.gather(stencils, channels[channel], at, stride);
            }
            stencils.weightedSum(model.mean, 0, 1, model.precision, 0, ROW, SIZE, pull, 0, ROW);
            for (int k = 0; k < SIZE; k++) {
                rightSide[channel * scales.length + (top + k / SIDE) * width + left + k % SIDE] += pull[k];
            }
        }
    }

    private void addToHessian(double[] precision, int top, int left) {
        for (int row = 0; row < SIDE; row++) {
            double[] entries = hessian[top + row];
            for (int down = 0; row + down < SIDE; down++) {
                for (int across = down == 0 ? 0 : -MARGIN; across <= MARGIN; across++) {
                    int to = offset(down, across) * pitch + MARGIN + left;
                    int from = row * SIDE * ROW + (row + down) * SIDE + across;
                    for (int column = Math.max(0, -across); column < Math.min(SIDE, SIDE - across); column++) {
                        entries[to + column] += precision[from + column * (ROW + 1)];
                    }
                }
            }
        }
    }

    private static int offset(int down, int across) {
        return down * (2 * MARGIN + 1) + across;
    }

    /** From u to z, in place. */
    double[] toUnknowns(double[] u) {
        Arrays.setAll(u, k -> u[k] / scales[k % scales.length]);
        return u;
    }

    double[] toLevels(double[] z) {
        Arrays.setAll(z, k -> z[k] * scales[k % scales.length]);
        return z;
    }

    @Override
    public void gradient(double[] z, double[] out, Canvas canvas) {
        int pixels = scales.length;
        canvas.forBands((worker, from, to) -> {
            for (int channel = 0; channel < masks.length; channel++) {
                for (int y = from; y < to; y++) {
                    for (int x = 0; x < width; x++) {
                        padded[channel][(y + MARGIN) * pitch + MARGIN + x] =
                                z[channel * pixels + y * width + x] * scales[y * width + x];
                    }
                }
            }
        });
        canvas.forBands((worker, from, to) -> {
            for (int y = from; y < to; y++) {
                for (int channel = 0; channel < masks.length; channel++) {
                    applyRow(padded[channel], y, out, channel * pixels + y * width);
                }
            }
            Colour.finish(out, masks, 1, from * width, to * width);
        });
    }

    /** Row y of scales (A u - b). */
    private void applyRow(double[] u, int y, double[] out, int at) {
        Stencils stencils = Stencils.current();
        double[] own = hessian[y];
        int centre = (y + MARGIN) * pitch + MARGIN;
        for (int x = 0; x < width; x++) {
            out[at + x] = own[MARGIN + x] * u[centre + x] - rightSide[at + x];
        }
        for (int down = 0; down <= MARGIN; down++) {
            // Above the image u is 0, so any row's entries will do there.
            double[] mirror = hessian[Math.max(y - down, 0)];
            for (int across = down == 0 ? 1 : -MARGIN; across <= MARGIN; across++) {
                int entry = offset(down, across) * pitch + MARGIN;
                int step = down * pitch + across;
                stencils.addTwoProducts(
                        own, entry, mirror, entry - across, u, centre + step, centre - step, out, at, width);
            }
        }
        for (int x = 0; x < width; x++) {
            out[at + x] *= scales[y * width + x];
        }
    }
}
