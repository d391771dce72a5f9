package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import ilrlab.files.Pictures;
import ilrlab.files.codec.TiffLayout.Chunk;
import ilrlab.image.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * Decodes one page, by handing a reader a file of that page alone.
 *
 * <p>Raw samples go to TwelveMonkeys, which undoes the compression, the predictor and the tiling. It is told that they
 * are grey words, since it would clamp, invert, widen or refuse them for what they are. Palettes, fax and JPEG go to
 * Java's own reader.
 */
final class TiffDecoder {
    /** TwelveMonkeys refuses a file that expands more than this, as a blank page does. */
    private static final int MAX_EXPANSION = 512;

    private final ImageInputStream in;
    private final TiffLayout layout;
    private final int slice;

    TiffDecoder(ImageInputStream in, TiffLayout layout, int slice) {
        this.in = in;
        this.layout = layout;
        this.slice = slice;
    }

    Picture raw(int part) throws IOException {
        List<Chunk> chunks = layout.chunks(slice, in.length());
        int bands = layout.samples / layout.parts();
        Raster[] planes = new Raster[layout.planar ? bands : 1];
        int each = chunks.size() / layout.planes();
        for (int k = 0; k < planes.length; k++) {
            int plane = layout.planar ? part + k : 0;
            planes[k] = words(chunks.subList(plane * each, (plane + 1) * each));
        }
        long inverse = layout.isInverted() ? (1L << layout.type.bits()) - 1 : 0;
        int width = layout.width;
        return Picture.ofPatterns(width, layout.height, bands, layout.type, (band, pixel) -> {
            Raster plane = planes[layout.planar ? band : 0];
            long stored = sample(plane, pixel % width, pixel / width, layout.planar ? 0 : part + band);
            return bands == 2 && band == 1 ? stored : stored ^ inverse;
        });
    }

    private boolean isPacked() {
        return layout.type.bits() < Byte.SIZE || Integer.bitCount(layout.type.bits()) > 1;
    }

    private long sample(Raster words, int x, int y, int band) {
        int bits = layout.type.bits();
        if (!isPacked()) {
            return bits == Long.SIZE
                    ? Double.doubleToRawLongBits(words.getSampleDouble(x, y, band))
                    : Integer.toUnsignedLong(words.getSample(x, y, band));
        }
        long first = (long) (x / layout.chunkWidth) * layout.bytesOfRow(layout.chunkWidth) * Byte.SIZE
                + ((long) (x % layout.chunkWidth) * (layout.samples / layout.planes()) + band) * bits;
        long sample = 0;
        for (long bit = first; bit < first + bits; ) {
            int left = Byte.SIZE - (int) (bit % Byte.SIZE);
            int taken = (int) Math.min(left, first + bits - bit);
            sample = (sample << taken)
                    | ((words.getSample((int) (bit / Byte.SIZE), y, 0) >>> (left - taken)) & ((1 << taken) - 1));
            bit += taken;
        }
        return TiffEncoder.inOrder(sample, bits, layout.tags.order());
    }

    /** One plane. Packed samples come as the bytes that hold them. */
    private Raster words(List<Chunk> plane) throws IOException {
        long predictor = layout.tags.number(TIFF.TAG_PREDICTOR, 1);
        if (isPacked() && predictor != 1 && layout.compression != TiffLayout.UNCOMPRESSED) {
            throw new IOException("a predictor needs samples of 8, 16, 32 or 64 bits");
        }
        int bits = isPacked() ? Byte.SIZE : layout.type.bits();
        int samples = isPacked() ? 1 : layout.samples / layout.planes();
        long rowBytes = layout.bytesOfRow(layout.chunkWidth);
        long across = (layout.width - 1L) / layout.chunkWidth + 1;
        TiffTags tags = layout.tags
                .only(tag -> tag == TIFF.TAG_COMPRESSION || tag == TIFF.TAG_FILL_ORDER)
                .put(TIFF.TAG_PREDICTOR, TIFF.TYPE_SHORT, layout.compression == TiffLayout.UNCOMPRESSED ? 1 : predictor)
                .put(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, TiffLayout.MIN_IS_BLACK)
                .put(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, bits)
                .put(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, samples)
                // Java has no raster of longs, and one of doubles keeps their bits.
                .put(TIFF.TAG_SAMPLE_FORMAT, TIFF.TYPE_SHORT, bits == Long.SIZE ? 3 : 1);
        if (samples > 1) {
            tags.put(TIFF.TAG_EXTRA_SAMPLES, TIFF.TYPE_SHORT, new long[samples - 1]);
        }
        long chunkWidth = isPacked() ? rowBytes : layout.chunkWidth;
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream page = alone(
                tags, across * chunkWidth, chunkWidth, plane, across * rowBytes * layout.height / MAX_EXPANSION)) {
            reader.setInput(page);
            return reader.readRaster(0, null);
        } finally {
            reader.dispose();
        }
    }

    /** {@code directory} counts the file's directories from 0. */
    Picture rendered(int directory) throws IOException {
        if (layout.compression == TiffLayout.OLD_JPEG) {
            // Its tables lie anywhere in the file.
            in.seek(0);
            return rendered(in, directory);
        }
        TiffTags tags =
                layout.tags.only(tag -> TiffLayout.STORAGE.contains(tag) && layout.tags.type(tag) < TIFF.TYPE_LONG8);
        try (ImageInputStream page =
                alone(tags, layout.width, layout.chunkWidth, layout.chunks(slice, in.length()), 0)) {
            return rendered(page, 0);
        }
    }

    private Picture rendered(ImageInputStream file, int directory) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try {
            return Pictures.of(withTruePalette(JavaCodecs.decode(reader, file, directory)));
        } finally {
            reader.dispose();
        }
    }

    /** Java rounds a TIFF's 16-bit palette down, which turns the usual 0xff00 into 254. Other readers take the high byte. */
    private BufferedImage withTruePalette(BufferedImage image) {
        long[] map = layout.tags.numbers(TIFF.TAG_COLOR_MAP);
        if (map.length == 0 || !(image.getColorModel() instanceof IndexColorModel palette) || palette.hasAlpha()) {
            return image;
        }
        int size = map.length / 3;
        byte[][] rgb = new byte[3][size];
        for (int k = 0; k < 3 * size; k++) {
            rgb[k / size][k % size] = (byte) (map[k] >>> 8);
        }
        return new BufferedImage(
                new IndexColorModel(palette.getPixelSize(), size, rgb[0], rgb[1], rgb[2]),
                image.getRaster(),
                false,
                null);
    }

    /** A file in memory with these tags and chunks, and some padding. */
    private ImageInputStream alone(TiffTags tags, long width, long chunkWidth, List<Chunk> own, long padding)
            throws IOException {
        long[] lengths = own.stream().mapToLong(Chunk::length).toArray();
        long[] offsets = new long[lengths.length];
        long end = TiffHeader.LENGTH;
        for (int k = 0; k < lengths.length; k++) {
            offsets[k] = end;
            end += lengths[k];
        }
        end += padding + (end + padding) % 2;
        TiffTags page = tags.only(tag -> tag != TIFF.TAG_STRIP_OFFSETS && tag != TIFF.TAG_STRIP_BYTE_COUNTS)
                .put(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, width)
                .put(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, layout.height)
                .put(layout.tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_LONG, layout.chunkHeight)
                .put(layout.tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, offsets)
                .put(layout.tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, lengths);
        if (layout.tiled) {
            page.put(TIFF.TAG_TILE_WIDTH, TIFF.TYPE_LONG, chunkWidth);
        }
        TiffHeader header = new TiffHeader(tags.order(), false, end);
        byte[] directory = page.encode(header, end, true);
        if (end + directory.length > Integer.MAX_VALUE - TiffHeader.LENGTH) {
            throw new IOException("a page takes more than 2 GB");
        }
        byte[] file = ByteBuffer.allocate((int) end + directory.length)
                .put(header.bytes())
                .put((int) end, directory)
                .array();
        for (int k = 0; k < lengths.length; k++) {
            in.seek(own.get(k).offset());
            in.readFully(file, (int) offsets[k], (int) lengths[k]);
        }
        return new ByteArrayImageInputStream(file);
    }
}
