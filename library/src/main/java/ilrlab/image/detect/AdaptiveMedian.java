package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import ilrlab.text.Internal;
import java.util.Arrays;

/** The adaptive median filter, for the samples that can be impulses: those at 0 or at full scale. */
@Internal
public final class AdaptiveMedian {
    /** A window of 39. At 90% noise much smaller ones are often all noise. */
    private static final int MAX_RADIUS = 19;

    private final char[] samples;
    private final int fullScale;
    private final Canvas canvas;

    /** The window's samples that are not extreme. */
    private final char[] ordinary = new char[(2 * MAX_RADIUS + 1) * (2 * MAX_RADIUS + 1)];

    private int count;
    private int blacks;
    private int whites;

    private AdaptiveMedian(char[] samples, int fullScale, Canvas canvas) {
        this.samples = samples;
        this.fullScale = fullScale;
        this.canvas = canvas;
    }

    public static char[] filter(char[] samples, int fullScale, Canvas canvas) {
        char[] out = samples.clone();
        canvas.forEach(canvas.height(), (worker, y) -> {
            AdaptiveMedian window = new AdaptiveMedian(samples, fullScale, canvas);
            for (int x = 0, pixel = y * canvas.width(); x < canvas.width(); x++, pixel++) {
                if (samples[pixel] == 0 || samples[pixel] == fullScale) {
                    out[pixel] = (char) window.median(x, y);
                }
            }
        });
        return out;
    }

    /** The median of the smallest window in which it is neither the least nor the greatest sample. */
    private int median(int x, int y) {
        count = 0;
        blacks = 0;
        whites = 0;
        add(x, x, y, y);
        for (int radius = 1; ; radius++) {
            add(x - radius, x + radius, y - radius, y - radius);
            add(x - radius, x + radius, y + radius, y + radius);
            add(x - radius, x - radius, y - radius + 1, y + radius - 1);
            add(x + radius, x + radius, y - radius + 1, y + radius - 1);
            int middle = (blacks + count + whites) / 2 - blacks;
            int median = middle < 0 ? 0 : fullScale;
            if (middle >= 0 && middle < count) {
                Arrays.sort(ordinary, 0, count);
                median = ordinary[middle];
                if ((blacks > 0 || median > ordinary[0]) && (whites > 0 || median < ordinary[count - 1])) {
                    return median;
                }
            }
            if (radius == MAX_RADIUS) {
                return median;
            }
        }
    }

    private void add(int left, int right, int top, int bottom) {
        for (int y = Math.max(top, 0); y <= Math.min(bottom, canvas.height() - 1); y++) {
            for (int x = Math.max(left, 0); x <= Math.min(right, canvas.width() - 1); x++) {
                char sample = samples[y * canvas.width() + x];
                if (sample == 0) {
                    blacks++;
                } else if (sample == fullScale) {
                    whites++;
                } else {
                    ordinary[count++] = sample;
                }
            }
        }
    }
}
