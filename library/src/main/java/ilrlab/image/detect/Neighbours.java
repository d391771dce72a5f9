package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;

/** Where a pixel's twenty nearest lie, in opposite pairs and nearest first. None is outside the image, or the pixel itself. */
final class Neighbours {
    /** The first four touch the pixel by a side, and the next four by a corner. */
    static final int TOUCHING = 8;

    static final int ALL = 20;

    /** Down and across, for one of each pair. */
    private static final int[][] STEPS = {
        {0, 1}, {1, 0}, {1, 1}, {1, -1}, {0, 2}, {2, 0}, {1, 2}, {2, 1}, {1, -2}, {2, -1}
    };

    private static final int REACH = 2;

    private final int width;
    private final int height;
    private final int[] inside = new int[ALL];

    Neighbours(Canvas canvas) {
        width = canvas.width();
        height = canvas.height();
        for (int k = 0; k < ALL; k++) {
            inside[k] = (STEPS[k / 2][0] * width + STEPS[k / 2][1]) * (k % 2 == 0 ? 1 : -1);
        }
    }

    static boolean fit(Canvas canvas) {
        return Math.min(canvas.width(), canvas.height()) > 2 * REACH;
    }

    /** The offsets from this pixel. Do not change them. */
    int[] of(int x, int y) {
        return x >= REACH && y >= REACH && x < width - REACH && y < height - REACH ? inside : atBorder(x, y);
    }

    private int[] atBorder(int x, int y) {
        int[] offsets = new int[ALL];
        for (int k = 0; k < ALL; k++) {
            int sign = k % 2 == 0 ? 1 : -1;
            offsets[k] = turned(y, sign * STEPS[k / 2][0], height) * width + turned(x, sign * STEPS[k / 2][1], width);
        }
        return offsets;
    }

    private static int turned(int place, int step, int length) {
        return place + step < 0 || place + step >= length ? -step : step;
    }
}
