package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.image.Picture;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The formats that are written, and what each can hold. */
public enum Format {
    PNG("png"),
    TIFF("tif", "tiff", "btf", "tf8"),
    BMP("bmp"),
    JPEG("jpg", "jpeg"),
    GIF("gif"),
    PGM("pgm"),
    PPM("ppm", "pnm");

    private final String endings;

    Format(String... endings) {
        this.endings = String.join("|", endings);
    }

    /** The one that the name ends with. */
    public static Format of(Path file) {
        return Arrays.stream(values())
                .filter(format -> FileNames.extension(file).matches(format.endings))
                .findFirst()
                .orElseThrow(() -> new InputException("Cannot tell the format of " + file
                        + "; end its name with .png, .tif, .bmp, .jpg, .gif, .pgm or .ppm."));
    }

    /** Whether it keeps the picture's type, depth, colours and alpha. */
    public boolean holds(Picture picture) {
        boolean loses = !picture.type().isPlain()
                || (picture.hasAlpha() && this != PNG)
                || (picture.fullScale() > 255 && List.of(BMP, JPEG, GIF).contains(this))
                || (picture.channels() == 3 && (this == GIF || this == PGM));
        return this == TIFF || !loses;
    }

    boolean holds(Resolution resolution) {
        return switch (this) {
            case TIFF -> true;
            case PNG -> resolution.whole(1, Integer.MAX_VALUE) != null;
            case BMP -> resolution.hasUnit() && resolution.whole(1, Integer.MAX_VALUE) != null;
            case JPEG -> JpegSegments.density(resolution).length > 0;
            case GIF, PGM, PPM -> false;
        };
    }

    boolean holdsProfile() {
        return this == PNG || this == TIFF || this == JPEG;
    }
}
