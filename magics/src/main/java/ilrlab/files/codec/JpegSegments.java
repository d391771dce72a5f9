package ilrlab.files.codec;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import ilrlab.image.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the segments that come before a JPEG's samples, and puts metadata into a JPEG. */
final class JpegSegments {
    private static final int APP0 = 0xe0;
    private static final int APP1 = 0xe1;
    private static final int APP2 = 0xe2;
    private static final int START_OF_SCAN = 0xda;
    private static final String JFIF = "JFIF\0";
    private static final String EXIF = "Exif\0\0";
    private static final String ICC = "ICC_PROFILE\0";

    /** In a JFIF segment's data, the unit and the two densities. */
    private static final int DENSITY = 7;

    /** The start marker, and the JFIF segment that ImageIO writes. */
    private static final int AFTER_JFIF = 20;

    private static final int MAX_PIECE = 65_519;

    /** In the MPF segment, the tag NumberOfImages in either byte order. */
    private static final Pattern PAGES = Pattern.compile(
            "(?s)MPF\\x00.*?(?:\\x01\\xb0\\x04\\x00\\x01\\x00{3}|\\xb0\\x01\\x00\\x04\\x00{3}\\x01\\x00{3})(.).*");

    final Metadata metadata = new Metadata();

    /** The file with its profile's segments blanked, since ImageIO would convert the samples to sRGB. */
    final byte[] unprofiled;

    int pages = 1;
    int orientation = Orientation.UPRIGHT;

    private final SortedMap<Character, String> pieces = new TreeMap<>();
    private @Nullable Resolution ofJfif;
    private boolean hasExif;

    JpegSegments(byte[] file) {
        unprofiled = file.clone();
        int at = 2;
        while (at + 4 <= file.length && file[at] == -1 && Byte.toUnsignedInt(file[at + 1]) != START_OF_SCAN) {
            if (file[at + 1] == -1) {
                at++;
                continue;
            }
            int end = Math.min(at + 2 + Math.max(ByteBuffer.wrap(file).getChar(at + 2), 2), file.length);
            read(Byte.toUnsignedInt(file[at + 1]), at + 4, end);
            at = end;
        }
        metadata.profile = String.join("", pieces.values()).getBytes(StandardCharsets.ISO_8859_1);
        if (ofJfif != null && (ofJfif.hasUnit() || metadata.resolution == null)) {
            metadata.resolution = ofJfif.turned(orientation);
        }
    }

    private void read(int marker, int from, int to) {
        String data = new String(unprofiled, from, to - from, StandardCharsets.ISO_8859_1);
        Matcher counted = PAGES.matcher(data);
        if (marker == APP0 && data.startsWith(JFIF) && data.length() >= DENSITY + 5) {
            ByteBuffer density = ByteBuffer.wrap(unprofiled, from + DENSITY, 5);
            int unit = density.get();
            ofJfif = Resolution.of(
                    density.getChar(),
                    density.getChar(),
                    unit == 1 ? Resolution.INCHES : unit == 2 ? Resolution.CENTIMETRES : 0);
        } else if (marker == APP1 && data.startsWith(EXIF) && !hasExif) {
            hasExif = true;
            metadata.add(Metadata.OTHER);
            readExif(Arrays.copyOfRange(unprofiled, from + EXIF.length(), to));
        } else if (marker == APP2 && data.startsWith(ICC) && data.length() > ICC.length() + 2) {
            pieces.put(data.charAt(ICC.length()), data.substring(ICC.length() + 2));
            Arrays.fill(unprofiled, from, to, (byte) 0);
        } else if (marker == APP2 && counted.matches()) {
            pages = Math.max(pages, counted.group(1).charAt(0));
        }
    }

    /** It is a TIFF file without a picture. */
    private void readExif(byte[] exif) {
        try (ImageInputStream in = new ByteArrayImageInputStream(exif)) {
            TiffHeader header = TiffHeader.read(in);
            TiffTags tags = TiffTags.read(in, header, header.first());
            orientation = Orientation.of(tags);
            metadata.resolution = TiffMetadata.resolution(tags, TiffDescription.of(tags));
        } catch (IOException damaged) {
            // That is no reason to refuse the picture.
            orientation = Orientation.UPRIGHT;
        }
    }

    /** JFIF's unit and densities; empty if they cannot hold it. */
    static byte[] density(Resolution resolution) {
        long[] inches = resolution.whole(Resolution.INCHES, Character.MAX_VALUE);
        long[] centimetres = resolution.whole(Resolution.CENTIMETRES, Character.MAX_VALUE);
        boolean metric = inches == null
                || (!resolution.isInInches()
                        && centimetres != null
                        && resolution.across() % Resolution.CENTIMETRES == 0
                        && resolution.down() % Resolution.CENTIMETRES == 0);
        long[] pixels = metric ? centimetres : inches;
        return pixels == null
                ? new byte[0]
                : ByteBuffer.allocate(5)
                        .put((byte) (!resolution.hasUnit() ? 0 : metric ? 2 : 1))
                        .putChar((char) pixels[0])
                        .putChar((char) pixels[1])
                        .array();
    }

    /** {@code jpeg} is the picture's file without metadata. */
    static void write(byte[] jpeg, Picture picture, Metadata metadata, OutputStream out) throws IOException {
        if (metadata.resolution != null) {
            ByteBuffer.wrap(jpeg).put(6 + DENSITY, density(metadata.resolution));
        }
        out.write(jpeg, 0, AFTER_JFIF);
        byte[] profile = metadata.profileFor(picture.channels());
        int count = (profile.length + MAX_PIECE - 1) / MAX_PIECE;
        for (int piece = 0; piece < count; piece++) {
            int length = Math.min(MAX_PIECE, profile.length - piece * MAX_PIECE);
            out.write(ByteBuffer.allocate(6 + ICC.length() + length)
                    .putChar((char) (0xff00 | APP2))
                    .putChar((char) (4 + ICC.length() + length))
                    .put(ICC.getBytes(StandardCharsets.US_ASCII))
                    .put((byte) (piece + 1))
                    .put((byte) count)
                    .put(profile, piece * MAX_PIECE, length)
                    .array());
        }
        out.write(jpeg, AFTER_JFIF, jpeg.length - AFTER_JFIF);
    }
}
