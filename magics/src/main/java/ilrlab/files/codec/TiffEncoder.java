package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.files.Pictures;
import ilrlab.image.Picture;
import ilrlab.image.SampleType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Stores one directory's pictures as strips, in the way of the page that they came from as far as that still fits. */
final class TiffEncoder {
    private static final int STRIP_BYTES = 1 << 16;
    private static final int DIFFERENCES = 2;

    private final List<Picture> parts;
    private final Picture first;
    private final ByteOrder order;
    private final @Nullable TiffLayout model;
    private final int samples;
    private final int bits;

    /** Whether the samples mean what the model's did. */
    private final boolean alike;

    private final boolean inverted;
    private final boolean deflates;
    private final boolean differences;
    private final int planes;
    private final int rowBytes;
    private final int rows;

    TiffEncoder(List<Picture> pictures, @Nullable TiffLayout model, ByteOrder order) {
        this.model = model;
        this.order = order;
        parts = pictures.stream().map(picture -> storable(picture, model)).toList();
        first = parts.get(0);
        samples = parts.size() * first.bands();
        bits = first.type().bits();
        alike = model != null
                && model.samples == samples
                && model.type.equals(first.type())
                && (model.isRaw() || model.photometric <= TiffLayout.RGB);
        inverted = model != null && alike && model.isInverted();
        planes = model != null && alike ? model.planes() : 1;
        deflates = model != null && model.compression != TiffLayout.UNCOMPRESSED;
        differences = model != null
                && deflates
                && bits >= Byte.SIZE
                && Integer.bitCount(bits) == 1
                && first.type().kind() != SampleType.Kind.FLOATING
                && model.tags.number(TIFF.TAG_PREDICTOR, 1) == DIFFERENCES;
        rowBytes = Math.toIntExact(((long) first.width() * (samples / planes) * bits + Byte.SIZE - 1) / Byte.SIZE);
        rows = Math.min(Math.max(STRIP_BYTES / rowBytes, 1), first.height());
    }

    /** Few programs read a depth such as 12 bits, so it is kept only where the model had it. */
    private static Picture storable(Picture picture, @Nullable TiffLayout model) {
        SampleType type = picture.type();
        boolean asItWas = model != null && model.type.equals(type) && Integer.bitCount(picture.fullScale() + 1) == 1;
        return asItWas || !type.isPlain() || picture.fullScale() == 255 || picture.fullScale() == 65_535
                ? picture
                : Pictures.of(Pictures.toImage(picture));
    }

    /** Turns a sample of whole bytes from or to the order in which its bits are packed, the highest first. */
    static long inOrder(long sample, int bits, ByteOrder order) {
        return bits % Byte.SIZE == 0 && order.equals(ByteOrder.LITTLE_ENDIAN)
                ? Long.reverseBytes(sample) >>> (Long.SIZE - bits)
                : sample;
    }

    boolean keepsShape() {
        return model != null && alike && model.width == first.width() && model.height == first.height();
    }

    /** Returns the strips' lengths. */
    long[] writeStrips(OutputStream out) throws IOException {
        int each = (first.height() - 1) / rows + 1;
        long[] lengths = new long[planes * each];
        for (int k = 0; k < lengths.length; k++) {
            ByteArrayOutputStream strip = new ByteArrayOutputStream();
            try (OutputStream sink = deflates ? new DeflaterOutputStream(strip) : strip) {
                for (int y = k % each * rows; y < Math.min((k % each + 1) * rows, first.height()); y++) {
                    sink.write(row(k / each, y));
                }
            }
            strip.writeTo(out);
            lengths[k] = strip.size();
        }
        return lengths;
    }

    private byte[] row(int plane, int y) {
        byte[] row = new byte[rowBytes];
        long bit = 0;
        for (int x = 0, pixel = y * first.width(); x < first.width(); x++, pixel++) {
            for (int band = plane; band < plane + samples / planes; band++) {
                long sample = inOrder(
                        stored(band, pixel) - (differences && x > 0 ? stored(band, pixel - 1) : 0), bits, order);
                for (int left = bits; left > 0; ) {
                    int room = Byte.SIZE - (int) (bit % Byte.SIZE);
                    int taken = Math.min(room, left);
                    left -= taken;
                    row[(int) (bit / Byte.SIZE)] |= (byte) (((sample >>> left) & ((1 << taken) - 1)) << (room - taken));
                    bit += taken;
                }
            }
        }
        return row;
    }

    private long stored(int band, int pixel) {
        boolean apart = parts.size() > 1;
        long pattern = parts.get(apart ? band : 0).pattern(apart ? 0 : band, pixel);
        return inverted && (apart || band < first.channels()) ? first.fullScale() - pattern : pattern;
    }

    /** The tags that tell the storage, but for where the strips are. */
    TiffTags tags() {
        TiffTags tags = new TiffTags(order)
                .put(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, first.width())
                .put(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, first.height())
                .put(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, forEachSample(bits))
                .put(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, deflates ? TiffLayout.DEFLATE : TiffLayout.UNCOMPRESSED)
                .put(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, samples)
                .put(TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_LONG, rows)
                .put(TIFF.TAG_PLANAR_CONFIGURATION, TIFF.TYPE_SHORT, planes > 1 ? 2 : 1);
        if (differences) {
            tags.put(TIFF.TAG_PREDICTOR, TIFF.TYPE_SHORT, DIFFERENCES);
        }
        SampleType.Kind kind = first.type().kind();
        if (kind != SampleType.Kind.UNSIGNED) {
            tags.put(TIFF.TAG_SAMPLE_FORMAT, TIFF.TYPE_SHORT, forEachSample(kind == SampleType.Kind.SIGNED ? 2 : 3));
        }
        int photometric = model != null && alike
                ? model.photometric
                : first.channels() == 3 ? TiffLayout.RGB : TiffLayout.MIN_IS_BLACK;
        tags.put(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, photometric);
        if (first.hasAlpha()) {
            tags.put(TIFF.TAG_EXTRA_SAMPLES, TIFF.TYPE_SHORT, TiffLayout.ALPHA);
        }
        if (model != null) {
            boolean sameAlpha = first.hasAlpha() && model.isRaw() && model.parts() == 1;
            tags.putAll(model.tags.only(tag -> (tag == TIFF.TAG_COLOR_MAP && alike)
                    || (tag == TIFF.TAG_EXTRA_SAMPLES && (sameAlpha || (alike && !first.hasAlpha())))));
        }
        return tags;
    }

    private long[] forEachSample(int value) {
        return LongStream.generate(() -> value).limit(samples).toArray();
    }
}
