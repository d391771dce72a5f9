package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.image.Picture;
import ilrlab.text.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes pages one at a time. All samples come first, with no gap, as ImageJ needs; the directories follow. TwelveMonkeys'
 * writer has neither that order, nor every type and tag.
 */
public final class TiffWriter {
    /** The most that an ordinary TIFF can hold. */
    private static final long CLASSIC_BYTES = 0xffff_ffffL;

    /** A directory whose samples have been written. Its metadata is not held, since that of a whole stack may be large. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Written(
            int page, TiffTags storage, boolean sameShape, boolean withProfile, long offset, long[] lengths) {}

    private final FileChannel file;
    private final String name;
    private final IntFunction<Metadata> metadata;
    private final boolean samePages;
    private final ByteOrder order;
    private final boolean wasBig;
    private final List<Written> written = new ArrayList<>();
    private long classicDirectoryBytes;

    /** {@code samePages} is whether the new file will have all the pages of the one that the metadata is from. */
    public TiffWriter(FileChannel file, String name, IntFunction<Metadata> metadata, boolean samePages) {
        this.file = file;
        this.name = name;
        this.metadata = metadata;
        this.samePages = samePages;
        // Values are copied as bytes, and ImageJ's own block follows the file's order too.
        TiffMetadata first = metadata.apply(0).tiff;
        order = first == null ? ByteOrder.BIG_ENDIAN : first.layout().tags.order();
        wasBig = first != null && first.big();
    }

    /** Asks for each picture once, in order. */
    public void write(int pages, IntFunction<Picture> pictures) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file));
        out.write(new byte[TiffHeader.LENGTH]);
        for (int page = 0; page < pages; ) {
            page += writeSamples(page, pictures, out);
        }
        long end = file.position() + file.position() % 2;
        out.write(new byte[(int) (end - file.position())]);
        TiffHeader header = new TiffHeader(order, wasBig || end + classicDirectoryBytes > CLASSIC_BYTES, end);
        for (int k = 0; k < written.size(); k++) {
            Written page = written.get(k);
            byte[] directory =
                    tags(page, metadata.apply(page.page), header).encode(header, end, k == written.size() - 1);
            out.write(directory);
            end += directory.length;
        }
        out.flush();
        file.write(ByteBuffer.wrap(header.bytes()), 0);
    }

    /** Returns how many pictures went into the directory. */
    private int writeSamples(int page, IntFunction<Picture> pictures, OutputStream out) throws IOException {
        Metadata old = metadata.apply(page);
        TiffLayout model = old.tiff == null ? null : old.tiff.layout();
        List<Picture> parts = IntStream.range(page, page + (model != null && samePages ? model.parts() : 1))
                .mapToObj(pictures)
                .toList();
        Picture first = parts.get(0);
        if (parts.size() > 1
                && parts.stream()
                        .anyMatch(part -> part.bands() > 1 || !part.toString().equals(first.toString()))) {
            throw new InputException("The channels of one page must stay grey, and of one size and type.");
        }
        TiffEncoder encoder = new TiffEncoder(parts, model, order);
        out.flush();
        long offset = file.position();
        long[] lengths = encoder.writeStrips(out);
        out.flush();
        Written directory = new Written(
                page,
                encoder.tags(),
                encoder.keepsShape(),
                old.profileFor(first.channels()).length > 0,
                offset,
                lengths);
        written.add(directory);
        TiffHeader classic = new TiffHeader(order, false, 0);
        classicDirectoryBytes += tags(directory, old, classic).length(classic);
        return parts.size();
    }

    private TiffTags tags(Written page, Metadata old, TiffHeader header) {
        TiffTags tags = old.tiff == null ? resolution(old) : old.tiff.handedOn(name, samePages, page.sameShape);
        if (page.withProfile) {
            tags.putBytes(TIFF.TAG_ICC_PROFILE, TIFF.TYPE_UNDEFINED, old.profile);
        }
        long[] offsets = new long[page.lengths.length];
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = k == 0 ? page.offset : offsets[k - 1] + page.lengths[k - 1];
        }
        return tags.putAll(page.storage)
                .put(TIFF.TAG_STRIP_OFFSETS, header.big() ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG, offsets)
                .put(TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, page.lengths);
    }

    /** Of a picture from another format, where it is always whole pixels in an inch, a centimetre or a metre. */
    private TiffTags resolution(Metadata old) {
        Resolution known = old.resolution == null ? new Resolution(1, 1, false) : old.resolution;
        boolean inches = known.hasUnit() && known.isInInches();
        double units = inches ? Resolution.INCHES : 1;
        int divisor = known.hasUnit() && !inches ? (int) Resolution.CENTIMETRES : 1;
        return new TiffTags(order)
                .put(TIFF.TAG_X_RESOLUTION, TIFF.TYPE_RATIONAL, Math.round(known.across() / units), divisor)
                .put(TIFF.TAG_Y_RESOLUTION, TIFF.TYPE_RATIONAL, Math.round(known.down() / units), divisor)
                .put(
                        TIFF.TAG_RESOLUTION_UNIT,
                        TIFF.TYPE_SHORT,
                        inches ? TiffMetadata.INCH : known.hasUnit() ? TiffMetadata.CENTIMETRE : TiffMetadata.NO_UNIT);
    }
}
