package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a TIFF's page hands on to a TIFF: every tag that does not tell the storage or point into the file. A page that
 * shares its directory with the one before it is not {@code described} again.
 */
record TiffMetadata(TiffLayout layout, boolean big, boolean described, String fileName) {
    static final int NO_UNIT = 1;
    static final int INCH = 2;
    static final int CENTIMETRE = 3;

    private static final int FIRST_PRIVATE = 32_768;
    private static final int IMAGEJ_LENGTHS = 50_838;
    private static final int IMAGEJ_DATA = 50_839;

    /** MetaMorph's and Zeiss's blocks, which hold offsets. */
    private static final Set<Integer> POINTING = Set.of(33_628, 33_629, 33_630, 33_631, 34_412);

    /** The kind of page, the extreme samples, the page's number and the program; or what is held for any format. */
    private static final Set<Integer> UNREMARKABLE =
            Set.of(254, 255, 270, 280, 281, 282, 283, 296, 297, 305, TIFF.TAG_ICC_PROFILE);

    /** Of a TIFF's page, or of a JPEG's Exif. */
    static @Nullable Resolution resolution(TiffTags tags, TiffDescription ofFile) {
        long unit = tags.number(TIFF.TAG_RESOLUTION_UNIT, INCH);
        double units =
                unit == INCH ? Resolution.INCHES : unit == CENTIMETRE ? Resolution.CENTIMETRES : ofFile.unitsInAMetre();
        Resolution stored =
                Resolution.of(tags.fraction(TIFF.TAG_X_RESOLUTION), tags.fraction(TIFF.TAG_Y_RESOLUTION), units);
        return stored == null ? null : stored.turned(Orientation.of(tags));
    }

    Metadata general() {
        TiffTags tags = layout.tags;
        Metadata metadata = new Metadata();
        metadata.tiff = this;
        metadata.resolution = resolution(tags, layout.ofFile);
        metadata.channels = layout.channels();
        metadata.profile = tags.bytes(TIFF.TAG_ICC_PROFILE);
        if (tags.has(TIFF.TAG_IMAGE_DESCRIPTION) && !TiffDescription.of(tags).isOnlyAShape()) {
            metadata.add(Metadata.TEXT, Format.TIFF);
        }
        for (int tag : tags.all()) {
            if (tags.isDamaged(tag) || tag == TIFF.TAG_SUB_IFD) {
                metadata.add(tags.isDamaged(tag) ? Metadata.DAMAGED : "sub-images");
            } else if (points(tag)) {
                metadata.add(Metadata.OTHER);
            } else if (!TiffLayout.STORAGE.contains(tag) && !UNREMARKABLE.contains(tag)) {
                metadata.add(Metadata.OTHER, Format.TIFF);
            }
        }
        return metadata;
    }

    /** A private tag of longs may be an offset, as Exif's is, and there is no telling. */
    private boolean points(int tag) {
        int type = layout.tags.type(tag);
        boolean isLong = type == TIFF.TYPE_LONG || type == TIFF.TYPE_LONG8;
        return type == TIFF.TYPE_IFD
                || type == TIFF.TYPE_IFD8
                || tag == TIFF.TAG_SUB_IFD
                || POINTING.contains(tag)
                || (isLong
                        && tag >= FIRST_PRIVATE
                        && tag != IMAGEJ_LENGTHS
                        && tag != TIFF.TAG_IPTC
                        && !TiffLayout.STORAGE.contains(tag));
    }

    /** The tags for a page of the file {@code target}, which has all the pages or not, and with this one's shape or not. */
    TiffTags handedOn(String target, boolean samePages, boolean sameShape) {
        TiffTags old = layout.tags;
        TiffTags tags = old.only(tag -> !TiffLayout.STORAGE.contains(tag)
                && !points(tag)
                && !old.isDamaged(tag)
                && tag != TIFF.TAG_IMAGE_DESCRIPTION
                && tag != TIFF.TAG_ICC_PROFILE
                && ((samePages && described)
                        || (tag != IMAGEJ_LENGTHS && tag != IMAGEJ_DATA && tag != TIFF.TAG_PAGE_NUMBER)));
        // Only the first page has ImageJ's unit of length.
        TiffDescription description = !samePages && layout.ofFile.isImageJ() ? layout.ofFile : TiffDescription.of(old);
        String text = samePages && sameShape ? description.copied(fileName, target) : description.reshaped(samePages);
        if (!text.isEmpty() && (described || !samePages)) {
            tags.putBytes(TIFF.TAG_IMAGE_DESCRIPTION, TIFF.TYPE_ASCII, text.getBytes(StandardCharsets.ISO_8859_1));
        }
        if (Orientation.transposes(Orientation.of(old))
                && tags.has(TIFF.TAG_X_RESOLUTION)
                && tags.has(TIFF.TAG_Y_RESOLUTION)) {
            tags.putBytes(TIFF.TAG_X_RESOLUTION, old.type(TIFF.TAG_Y_RESOLUTION), old.bytes(TIFF.TAG_Y_RESOLUTION));
            tags.putBytes(TIFF.TAG_Y_RESOLUTION, old.type(TIFF.TAG_X_RESOLUTION), old.bytes(TIFF.TAG_X_RESOLUTION));
        }
        return tags;
    }

    boolean isPremultiplied() {
        return layout.isRaw() && layout.tags.number(TIFF.TAG_EXTRA_SAMPLES, 0) == TiffLayout.PREMULTIPLIED_ALPHA;
    }
}
