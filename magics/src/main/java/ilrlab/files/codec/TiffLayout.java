package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.image.Picture;
import ilrlab.image.SampleType;
import ilrlab.text.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** How a directory's samples are stored, checked against the file before anything is decoded. */
final class TiffLayout {
    /** A strip or a tile, as the file holds it. */
    record Chunk(long offset, long length) {}

    static final int MIN_IS_WHITE = 0;
    static final int MIN_IS_BLACK = 1;
    static final int RGB = 2;
    static final int PALETTE = 3;

    static final int UNCOMPRESSED = 1;
    static final int OLD_JPEG = 6;
    static final int DEFLATE = 8;

    static final int PREMULTIPLIED_ALPHA = 1;
    static final int ALPHA = 2;

    private static final int JPEG = 7;
    private static final int CMYK = 5;
    private static final int DEPTH = 32_997;
    private static final int TILE_DEPTH = 32_998;

    /** The tags that only say how the samples are stored. The bare numbers are old JPEG's too. */
    static final Set<Integer> STORAGE = Set.of(
            TIFF.TAG_IMAGE_WIDTH,
            TIFF.TAG_IMAGE_HEIGHT,
            TIFF.TAG_BITS_PER_SAMPLE,
            TIFF.TAG_COMPRESSION,
            TIFF.TAG_PHOTOMETRIC_INTERPRETATION,
            TIFF.TAG_FILL_ORDER,
            TIFF.TAG_STRIP_OFFSETS,
            TIFF.TAG_ORIENTATION,
            TIFF.TAG_SAMPLES_PER_PIXEL,
            TIFF.TAG_ROWS_PER_STRIP,
            TIFF.TAG_STRIP_BYTE_COUNTS,
            TIFF.TAG_PLANAR_CONFIGURATION,
            TIFF.TAG_FREE_OFFSETS,
            TIFF.TAG_FREE_BYTE_COUNTS,
            TIFF.TAG_GROUP3OPTIONS,
            TIFF.TAG_GROUP4OPTIONS,
            TIFF.TAG_PREDICTOR,
            TIFF.TAG_COLOR_MAP,
            TIFF.TAG_TILE_WIDTH,
            TIFF.TAG_TILE_HEIGTH,
            TIFF.TAG_TILE_OFFSETS,
            TIFF.TAG_TILE_BYTE_COUNTS,
            TIFF.TAG_EXTRA_SAMPLES,
            TIFF.TAG_SAMPLE_FORMAT,
            TIFF.TAG_JPEG_TABLES,
            TIFF.TAG_OLD_JPEG_PROC,
            TIFF.TAG_JPEG_INTERCHANGE_FORMAT,
            TIFF.TAG_JPEG_INTERCHANGE_FORMAT_LENGTH,
            515,
            517,
            518,
            TIFF.TAG_OLD_JPEG_Q_TABLES,
            TIFF.TAG_OLD_JPEG_DC_TABLES,
            TIFF.TAG_OLD_JPEG_AC_TABLES,
            TIFF.TAG_YCBCR_COEFFICIENTS,
            TIFF.TAG_YCBCR_SUB_SAMPLING,
            TIFF.TAG_YCBCR_POSITIONING,
            TIFF.TAG_REFERENCE_BLACK_WHITE,
            DEPTH,
            TILE_DEPTH);

    /** The compressions of plain bytes (none, LZW, Deflate twice, PackBits), with the most that a byte can stand for. */
    private static final Map<Integer, Integer> EXPANSIONS =
            Map.of(UNCOMPRESSED, 1, 5, 2731, DEFLATE, 1032, 32_946, 1032, 32_773, 64);

    /** The three of fax machines, and the two of JPEG. */
    private static final Set<Integer> OF_PICTURES = Set.of(2, 3, 4, OLD_JPEG, JPEG);

    /** In a table that only colours intensities, neighbouring entries differ by less than this on average. */
    private static final int SMOOTH_STEP = 4 << 8;

    final TiffTags tags;

    /** The first page's description, which speaks for the file. */
    final TiffDescription ofFile;

    final int width;
    final int height;
    final int samples;
    final SampleType type;
    final int photometric;
    final int compression;
    final boolean planar;
    final boolean tiled;
    final int chunkWidth;
    final int chunkHeight;

    /** The pictures that lie one behind the other in this directory. */
    final int depth;

    TiffLayout(TiffTags tags, TiffDescription ofFile) throws IOException {
        this.ofFile = ofFile;
        this.tags = tags;
        if (STORAGE.stream().anyMatch(tags::isDamaged)) {
            throw new EOFException();
        }
        Picture.checkSize(tags.number(TIFF.TAG_IMAGE_WIDTH, 0), tags.number(TIFF.TAG_IMAGE_HEIGHT, 0));
        width = count(TIFF.TAG_IMAGE_WIDTH, 0);
        height = count(TIFF.TAG_IMAGE_HEIGHT, 0);
        samples = count(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        depth = count(DEPTH, 1);
        type = new SampleType(kind(tags.number(TIFF.TAG_SAMPLE_FORMAT, 1)), count(TIFF.TAG_BITS_PER_SAMPLE, 1));
        compression = (int) tags.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
        photometric = (int) tags.number(
                TIFF.TAG_PHOTOMETRIC_INTERPRETATION,
                tags.has(TIFF.TAG_COLOR_MAP) ? PALETTE : samples == 3 || samples == 4 ? RGB : MIN_IS_BLACK);
        planar = samples > 1 && tags.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2;
        tiled = tags.has(TIFF.TAG_TILE_WIDTH);
        chunkWidth = count(TIFF.TAG_TILE_WIDTH, width);
        long rows = tags.number(TIFF.TAG_ROWS_PER_STRIP, height);
        chunkHeight = count(TIFF.TAG_TILE_HEIGTH, rows < 1 || rows > height ? height : (int) rows);
        checkKind();
    }

    private int count(int tag, int otherwise) throws IOException {
        long count = tags.number(tag, otherwise);
        if (count < 1 || count > (tag == TIFF.TAG_SAMPLES_PER_PIXEL ? Character.MAX_VALUE : Picture.MAX_PIXELS)) {
            throw new IOException("its tag " + tag + " is " + count);
        }
        return (int) count;
    }

    private static SampleType.Kind kind(long format) {
        if (format > 4) {
            throw new InputException("The samples are complex numbers; save their size or their real part.");
        }
        return format == 2 ? SampleType.Kind.SIGNED : format == 3 ? SampleType.Kind.FLOATING : SampleType.Kind.UNSIGNED;
    }

    private void checkKind() {
        if (!EXPANSIONS.containsKey(compression) && !OF_PICTURES.contains(compression)) {
            throw new InputException("The TIFF is compressed with "
                    + nameOfUnreadable(compression)
                    + ", which cannot be read; save it with Deflate, LZW or no compression.");
        }
        if (isLossy() && type.bits() != Byte.SIZE) {
            throw new InputException("The TIFF holds JPEG of " + type.bits()
                    + " bits, which cannot be read; save it with Deflate, LZW or no compression.");
        }
        if (photometric == CMYK || (photometric == RGB && samples != 3 && samples != 4)) {
            throw new InputException(
                    "The TIFF is " + (photometric == CMYK ? "CMYK" : "RGB with " + samples + " samples a pixel")
                            + "; convert it to grey or RGB, with or without alpha.");
        }
        if (tags.number(TILE_DEPTH, 1) > 1) {
            throw new InputException("The TIFF has tiles that span several slices; save it as pages.");
        }
    }

    private static String nameOfUnreadable(int compression) {
        return switch (compression) {
            case 33_003, 33_005, 34_712 -> "JPEG 2000";
            case 34_887 -> "LERC";
            case 34_925 -> "LZMA";
            case 34_933 -> "PNG";
            case 34_934 -> "JPEG XR";
            case 50_000 -> "Zstandard";
            case 50_001 -> "WebP";
            case 50_002 -> "JPEG XL";
            default -> "method " + compression;
        };
    }

    boolean isLossy() {
        return compression == JPEG || compression == OLD_JPEG;
    }

    /** Whether the samples are taken as they are, with no palette, colour conversion or picture codec between. */
    boolean isRaw() {
        return EXPANSIONS.containsKey(compression)
                && ((photometric >= MIN_IS_WHITE && photometric <= RGB) || hasLookUpTable())
                && Arrays.stream(tags.numbers(TIFF.TAG_BITS_PER_SAMPLE)).allMatch(bits -> bits == type.bits());
    }

    /** ImageJ saves the colours in which it shows 8-bit intensities as a palette. The indices are the data. */
    boolean hasLookUpTable() {
        long[] map = photometric == PALETTE && samples == 1 ? tags.numbers(TIFF.TAG_COLOR_MAP) : new long[0];
        return map.length == 3 << Byte.SIZE
                && ofFile.isImageJ()
                && IntStream.range(1, map.length)
                                .mapToLong(k -> Math.abs(map[k] - map[k - 1]))
                                .sum()
                        < (long) SMOOTH_STEP * map.length;
    }

    /** Whether a picture's levels are the stored ones the other way round. */
    boolean isInverted() {
        return photometric == MIN_IS_WHITE && type.isPlain();
    }

    /** The pictures that a pixel's samples belong to: one, or one each if they are channels and not colours or alpha. */
    int parts() {
        boolean withAlpha = samples == 2 && tags.number(TIFF.TAG_EXTRA_SAMPLES, ALPHA) != 0;
        return isRaw() && photometric != RGB && samples != 3 && !withAlpha ? samples : 1;
    }

    /** Of each of its pictures, where the samples are raw. */
    int channels() {
        return samples / parts() < 3 ? 1 : 3;
    }

    int planes() {
        return planar ? samples : 1;
    }

    /** Of so many pixels of one plane. */
    long bytesOfRow(int pixels) {
        return ((long) pixels * (samples / planes()) * type.bits() + Byte.SIZE - 1) / Byte.SIZE;
    }

    long bytesOfPage() {
        return bytesOfRow(width) * height * planes();
    }

    /** Plane after plane. A slice past the depth has no directory of its own, and follows the one before it. */
    List<Chunk> chunks(int slice, long fileLength) throws IOException {
        long[] offsets = tags.numbers(tags.has(TIFF.TAG_TILE_OFFSETS) ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        long[] lengths = tags.numbers(
                tags.has(TIFF.TAG_TILE_BYTE_COUNTS) ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        int each = ((width - 1) / chunkWidth + 1) * ((height - 1) / chunkHeight + 1);
        if (offsets.length < (double) each * planes() * depth) {
            throw new IOException("it has fewer strips or tiles than its size needs");
        }
        boolean raw = isRaw();
        List<Chunk> chunks = new ArrayList<>();
        for (int k = 0; k < each * planes(); k++) {
            int index = (k / each * depth + (depth > 1 ? slice : 0)) * each + k % each;
            long offset = offsets[index] + (depth > 1 ? 0 : slice * bytesOfPage());
            long stated = index < lengths.length ? lengths[index] : 0;
            int rows = tiled ? chunkHeight : Math.min(chunkHeight, height - k % each * chunkHeight);
            double needed = raw ? (double) bytesOfRow(chunkWidth) * rows : 0;
            long length = raw && compression == UNCOMPRESSED && (stated == 0 || stated >= needed)
                    ? (long) needed
                    : stated == 0 && offsets.length == 1 ? fileLength - offset : stated;
            if (offset < 1 || length < 1) {
                throw new IOException("a strip or tile is missing");
            }
            if (length > fileLength - offset || needed > (double) length * EXPANSIONS.getOrDefault(compression, 1)) {
                throw new IOException("it holds fewer samples than its header claims");
            }
            chunks.add(new Chunk(offset, length));
        }
        return chunks;
    }
}
