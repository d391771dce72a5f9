package ilrlab.files.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/** Finds what a PNG, GIF or BMP file holds besides its first picture, without decoding anything. */
final class ImageSurvey {
    /** Where a BMP has its pixels in a metre. */
    private static final int BMP_RESOLUTION = 38;

    /** No resolution, or the 72 or 96 dpi that programs write when they know none; in pixels a metre. */
    private static final Set<Integer> BMP_DEFAULTS = Set.of(0, 2834, 2835, 3779, 3780);

    final Metadata metadata = new Metadata();

    private final ImageInputStream in;

    /** Those seen so far. */
    int frames;

    private ImageSurvey(ImageInputStream in) {
        this.in = in;
    }

    /** {@code format} is ImageIO's name for it. The stream is left at its start. */
    static ImageSurvey of(ImageInputStream in, String format) throws IOException {
        ImageSurvey survey = new ImageSurvey(in);
        try {
            switch (format.toLowerCase(Locale.ROOT)) {
                case "png" -> PngChunks.read(in, survey);
                case "gif" -> survey.gif();

                case "bmp" -> survey.bmp();
                default -> survey.metadata.add(Metadata.OTHER);
            }
        } catch (IOException damaged) {
            // The first picture may still be whole, and its reader will say if it is not.
            survey.metadata.add(Metadata.DAMAGED);
        }
        in.setByteOrder(ByteOrder.BIG_ENDIAN);
        in.seek(0);
        return survey;
    }

    int pages() {
        return Math.max(frames, 1);
    }

    private void gif() throws IOException {
        in.seek(10);
        skipGifPalette(2);
        for (int block = in.read(); block == ',' || block == '!'; block = in.read()) {
            if (block == ',') {
                frames++;
                in.skipBytes(8);
                skipGifPalette(1);
            } else if (in.readUnsignedByte() == 0xfe) {
                metadata.add(Metadata.TEXT);
            }
            for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
                in.skipBytes(length);
            }
        }
    }

    /** Skips the byte that tells the palette's size, the palette, and {@code more} bytes that go with them. */
    private void skipGifPalette(int more) throws IOException {
        int flags = in.readUnsignedByte();
        in.skipBytes(more + ((flags & 0x80) == 0 ? 0 : 6 << (flags & 7)));
    }

    private void bmp() throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        in.seek(14);
        int header = in.readInt();
        in.seek(BMP_RESOLUTION);
        int across = header >= 40 ? in.readInt() : 0;
        if (!BMP_DEFAULTS.contains(across)) {
            metadata.resolution = Resolution.of(across, in.readInt(), 1);
        }
        in.seek(70);
        if (header >= 124 && text(in, 4).equals("DEBM")) {
            metadata.add(Metadata.PROFILE);
        }
    }

    /** Changes a BMP that ImageIO wrote. */
    static byte[] withResolution(byte[] bmp, Metadata metadata) {
        Resolution resolution = metadata.resolution;
        long[] pixels = resolution == null || !resolution.hasUnit() ? null : resolution.whole(1, Integer.MAX_VALUE);
        if (pixels != null) {
            ByteBuffer.wrap(bmp)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .position(BMP_RESOLUTION)
                    .putInt((int) pixels[0])
                    .putInt((int) pixels[1]);
        }
        return bmp;
    }

    static String text(ImageInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
