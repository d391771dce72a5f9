package ilrlab.files.codec;

import ilrlab.image.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a PNG's metadata, and puts metadata into a PNG. ImageIO would see one frame in an animation. */
final class PngChunks {
    private static final int SIGNATURE = 8;

    /** The length and the name before a chunk's data. */
    private static final int LEAD = 8;

    private static final int AFTER_HEADER = 33;
    private static final int MAX_BYTES = 1 << 24;

    private PngChunks() {}

    static void read(ImageInputStream in, ImageSurvey survey) throws IOException {
        Metadata metadata = survey.metadata;
        for (long at = SIGNATURE; ; ) {
            in.seek(at);
            long length = in.readUnsignedInt();
            String name = ImageSurvey.text(in, 4);
            switch (name) {
                case "IEND" -> {
                    return;
                }
                case "fcTL" -> survey.frames++;
                // The still picture may be the animation's first frame, or stand before it.
                case "IDAT" -> survey.frames = survey.pages();
                case "IHDR", "PLTE", "tRNS", "tIME", "acTL", "fdAT" -> {}
                case "pHYs" -> metadata.resolution = resolution(ByteBuffer.wrap(data(in, length)));
                case "iCCP" -> readProfile(data(in, length), metadata);
                case "sCAL" -> keep(name, data(in, length), Metadata.RESOLUTION, metadata);
                case "sRGB", "gAMA", "cHRM", "cICP" -> keep(name, data(in, length), Metadata.COLOUR_SETTINGS, metadata);
                case "tEXt", "zTXt", "iTXt" -> keep(name, data(in, length), Metadata.TEXT, metadata);
                default -> metadata.add(Metadata.OTHER);
            }
            at += LEAD + length + Integer.BYTES;
        }
    }

    private static byte[] data(ImageInputStream in, long length) throws IOException {
        if (length > MAX_BYTES) {
            throw new EOFException();
        }
        byte[] data = new byte[(int) length];
        in.readFully(data);
        return data;
    }

    private static @Nullable Resolution resolution(ByteBuffer data) {
        return data.capacity() < 9 ? null : Resolution.of(data.getInt(), data.getInt(), data.get() == 1 ? 1 : 0);
    }

    private static void readProfile(byte[] data, Metadata metadata) {
        int start = new String(data, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data, start, data.length))) {
            metadata.profile = in.readNBytes(MAX_BYTES);
            if (in.read() >= 0) {
                throw new ZipException("too long");
            }
        } catch (IOException damaged) {
            metadata.profile = new byte[0];
            metadata.add(Metadata.PROFILE);
        }
    }

    private static void keep(String name, byte[] data, String kind, Metadata metadata) {
        metadata.chunks.add(chunk(name, data));
        metadata.add(kind, Format.PNG);
    }

    private static byte[] chunk(String name, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(LEAD + data.length + Integer.BYTES);
        chunk.putInt(data.length).put(name.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
        return chunk.putInt((int) sum.getValue()).array();
    }

    /** {@code png} is the picture's file without metadata. */
    static void write(byte[] png, Picture picture, Metadata metadata, OutputStream out) throws IOException {
        out.write(png, 0, AFTER_HEADER);
        Resolution resolution = metadata.resolution;
        long[] pixels = resolution == null ? null : resolution.whole(1, Integer.MAX_VALUE);
        if (resolution != null && pixels != null) {
            ByteBuffer data = ByteBuffer.allocate(9).putInt((int) pixels[0]).putInt((int) pixels[1]);
            out.write(chunk(
                    "pHYs", data.put((byte) (resolution.hasUnit() ? 1 : 0)).array()));
        }
        if (metadata.profileFor(picture.channels()).length > 0) {
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            data.write("ICC profile\0\0".getBytes(StandardCharsets.US_ASCII));
            try (OutputStream packed = new DeflaterOutputStream(data)) {
                packed.write(metadata.profile);
            }
            out.write(chunk("iCCP", data.toByteArray()));
        }
        for (byte[] chunk : metadata.chunks) {
            out.write(chunk);
        }
        out.write(png, AFTER_HEADER, png.length - AFTER_HEADER);
    }
}
