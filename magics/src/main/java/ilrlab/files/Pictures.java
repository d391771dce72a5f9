package ilrlab.files;

import ilrlab.image.Picture;
import ilrlab.image.SampleType;
import ilrlab.text.InputException;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Converts between Java's images and pictures, by raw samples: {@code getRGB} would bend grey levels by a gamma curve. */
public final class Pictures {
    private static final int BYTE = 255;
    private static final int SHORT = 65_535;

    private Pictures() {}

    /** A palette becomes grey or colour samples. */
    public static Picture of(BufferedImage image) {
        ColorModel colours = image.getColorModel();
        Raster raster = image.getRaster();
        int width = image.getWidth();
        if (colours instanceof IndexColorModel palette) {
            return ofPalette(raster, palette);
        }
        int space = colours.getColorSpace().getType();
        int type = raster.getTransferType();
        int bits = colours.getComponentSize(0);
        if ((space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) || raster.getNumBands() > 4) {
            throw new InputException("Only grey and RGB images can be restored; convert this one first.");
        }
        boolean floating = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
        if (floating || bits > 16 || type == DataBuffer.TYPE_SHORT) {
            return Picture.of(
                    width,
                    image.getHeight(),
                    raster.getNumBands(),
                    new SampleType(
                            floating ? SampleType.Kind.FLOATING : SampleType.Kind.SIGNED,
                            DataBuffer.getDataTypeSize(type)),
                    (band, pixel) -> raster.getSampleDouble(pixel % width, pixel / width, band));
        }
        if (Arrays.stream(colours.getComponentSize()).anyMatch(size -> size != bits)
                || colours.isAlphaPremultiplied()) {
            int[] shifts = {16, 8, 0, 24};
            return Picture.of(
                    width,
                    image.getHeight(),
                    colours.hasAlpha() ? 4 : 3,
                    BYTE,
                    (band, pixel) -> (image.getRGB(pixel % width, pixel / width) >>> shifts[band]) & BYTE);
        }
        return Picture.of(
                width,
                image.getHeight(),
                raster.getNumBands(),
                (1 << bits) - 1,
                (band, pixel) -> raster.getSample(pixel % width, pixel / width, band));
    }

    private static Picture ofPalette(Raster raster, IndexColorModel palette) {
        int size = palette.getMapSize();
        boolean grey = IntStream.range(0, size)
                .allMatch(k -> palette.getRed(k) == palette.getGreen(k) && palette.getRed(k) == palette.getBlue(k));
        // Java gives grey of 1, 2 or 4 bits as a palette of evenly spaced levels, either way round.
        boolean fewBits = grey
                && !palette.hasAlpha()
                && palette.getPixelSize() < 8
                && size == 1 << palette.getPixelSize()
                && BYTE % (size - 1) == 0
                && IntStream.range(0, size).allMatch(k -> palette.getRed(k) % (BYTE / (size - 1)) == 0);
        int fullScale = fewBits ? size - 1 : BYTE;
        int channels = grey ? 1 : 3;
        int width = raster.getWidth();
        return Picture.of(
                width, raster.getHeight(), channels + (palette.hasAlpha() ? 1 : 0), fullScale, (band, pixel) -> {
                    int argb = palette.getRGB(raster.getSample(pixel % width, pixel / width, 0));
                    return band == channels ? argb >>> 24 : ((argb >>> (16 - 8 * band)) & BYTE) * fullScale / BYTE;
                });
    }

    /** The picture's levels: with its own depth, where Java has it; else scaled up to 8 or 16 bits. */
    public static BufferedImage toImage(Picture picture) {
        int bands = picture.bands();
        boolean fewBits = bands == 1 && List.of(1, 3, 15).contains(picture.fullScale());
        int fullScale = fewBits ? picture.fullScale() : picture.fullScale() > BYTE ? SHORT : BYTE;
        ColorModel colours = fewBits
                ? greyRamp(fullScale)
                : new ComponentColorModel(
                        ColorSpace.getInstance(picture.channels() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                        picture.hasAlpha(),
                        false,
                        picture.hasAlpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                        fullScale == SHORT ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE);
        WritableRaster raster = colours.createCompatibleWritableRaster(picture.width(), picture.height());
        int[] row = new int[picture.width() * bands];
        for (int y = 0; y < picture.height(); y++) {
            int first = y * picture.width();
            Arrays.setAll(row, k -> (int) Math.round(
                    (double) picture.sample(k % bands, first + k / bands) * fullScale / picture.fullScale()));
            raster.setPixels(0, y, picture.width(), 1, row);
        }
        return new BufferedImage(colours, raster, false, null);
    }

    private static IndexColorModel greyRamp(int fullScale) {
        byte[] levels = new byte[fullScale + 1];
        for (int k = 0; k <= fullScale; k++) {
            levels[k] = (byte) (k * BYTE / fullScale);
        }
        return new IndexColorModel(Integer.bitCount(fullScale), levels.length, levels, levels, levels);
    }
}
