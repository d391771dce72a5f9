package ilrlab.image.detect;

import ilrlab.image.Finding.Kind;
import ilrlab.text.Internal;
import java.util.Arrays;

/** The samples that are taken for noise. A mask is 1 at an impulse. */
@Internal
public final class Marks {
    public final Kind kind;
    public final byte[][] masks;

    /** By channel, the chance that a marked sample is an impulse; with no channels where that is certain. */
    private final float[][] chances;

    Marks(Kind kind, byte[][] masks, float[][] chances) {
        this.kind = kind;
        this.masks = masks;
        this.chances = chances;
        for (byte[] mask : masks) {
            // With no clean sample there is nothing to restore from.
            if (!contains(mask, 0)) {
                Arrays.fill(mask, (byte) 0);
            }
        }
    }

    Marks(Kind kind, byte[][] masks) {
        this(kind, masks, new float[0][]);
    }

    public static boolean contains(byte[] mask, int value) {
        for (byte entry : mask) {
            if (entry == value) {
                return true;
            }
        }
        return false;
    }

    long count() {
        long count = 0;
        for (byte[] mask : masks) {
            for (byte mark : mask) {
                count += mark;
            }
        }
        return count;
    }

    /** The pixels with a mark in any channel. */
    public int pixels() {
        int count = 0;
        for (int pixel = 0; pixel < masks[0].length; pixel++) {
            count += masks[0][pixel] | masks[masks.length / 2][pixel] | masks[masks.length - 1][pixel];
        }
        return count;
    }

    /** The level to expect of a marked sample: it moves to its fill as far as it is likely to be an impulse. */
    public double expected(int channel, int pixel, int sample, double fill) {
        return chances.length == 0 ? fill : sample + chances[channel][pixel] * (fill - sample);
    }

    /** Whether compression has also changed the samples between the impulses, and no rule for JPEG files has dealt with them. */
    public boolean leaveMottling() {
        return kind == Kind.SMEARED && chances.length > 0;
    }

    /** The number of impulses to expect among the marks. */
    public double impulses() {
        if (chances.length == 0) {
            return (double) count();
        }
        double sum = 0;
        for (int channel = 0; channel < masks.length; channel++) {
            for (int pixel = 0; pixel < masks[channel].length; pixel++) {
                sum += masks[channel][pixel] * chances[channel][pixel];
            }
        }
        return sum;
    }
}
