package ilrlab.files;

import ilrlab.image.Picture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A camera stores the rows as its sensor read them, and a number from 1 to 8 that says how a viewer is to turn them. */
final class Orientation {
    private static final int UPRIGHT = 1;

    /** The APP1 marker, its length and its name. What follows is a TIFF file without a picture. */
    private static final Pattern EXIF = Pattern.compile("(?s)\\xff\\xe1..Exif\\x00\\x00");

    private Orientation() {}

    /** Metadata that cannot be read is no reason to refuse a picture, so it counts as upright. */
    static int ofJpeg(byte[] file) {
        Matcher exif = EXIF.matcher(new String(file, StandardCharsets.ISO_8859_1));
        if (!exif.find()) {
            return UPRIGHT;
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream tiff =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(file, exif.end(), file.length))) {
            reader.setInput(tiff);
            return of(TIFFDirectory.createFromMetadata(reader.getImageMetadata(0)));
        } catch (IOException | RuntimeException damaged) {
            return UPRIGHT;
        } finally {
            reader.dispose();
        }
    }

    static int of(TIFFDirectory tags) {
        TIFFField orientation = tags.getTIFFField(BaselineTIFFTagSet.TAG_ORIENTATION);
        return orientation == null ? UPRIGHT : orientation.getAsInt(0);
    }

    /** The picture as a viewer shows it. */
    static Picture upright(Picture stored, int orientation) {
        if (orientation <= UPRIGHT || orientation > 8) {
            return stored;
        }
        boolean transposed = orientation >= 5;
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
