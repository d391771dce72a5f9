package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.image.Picture;
import java.util.List;

/** A camera stores the rows as its sensor read them, and a number from 1 to 8 that says how a viewer is to turn them. */
final class Orientation {
    static final int UPRIGHT = 1;

    private Orientation() {}

    static int of(TiffTags tags) {
        return (int) tags.number(TIFF.TAG_ORIENTATION, UPRIGHT);
    }

    static boolean transposes(int orientation) {
        return orientation >= 5 && orientation <= 8;
    }

    /** The picture as a viewer shows it. */
    static Picture upright(Picture stored, int orientation) {
        if (orientation <= UPRIGHT || orientation > 8) {
            return stored;
        }
        boolean transposed = transposes(orientation);
        boolean fromRight = List.of(2, 3, 7, 8).contains(orientation);
        boolean fromBottom = List.of(3, 4, 6, 7).contains(orientation);
        int width = transposed ? stored.height() : stored.width();
        return stored.rearranged(width, pixel -> {
            int x = transposed ? pixel / width : pixel % width;
            int y = transposed ? pixel % width : pixel / width;
            int row = fromBottom ? stored.height() - 1 - y : y;
            return row * stored.width() + (fromRight ? stored.width() - 1 - x : x);
        });
    }
}
