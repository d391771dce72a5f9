package ilrlab.files.codec;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import ilrlab.image.Picture;
import ilrlab.text.InputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Chooses the reader by a file's content, and the writer by its format. */
public final class Codecs {
    private static final byte[] BYTE_ORDER_MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);
    private static final int HEAD = 4;

    private Codecs() {}

    /** {@code content} is the file's, from its start. */
    public static Pages read(Path file, InputStream content) throws IOException {
        InputStream in = new BufferedInputStream(new FilterInputStream(content) {
            // Java would find this out by seeking, which a pipe refuses.
            @Override
            public int available() {
                return 0;
            }
        });
        // An editor may have put a byte-order mark before a plain PGM.
        in.mark(BYTE_ORDER_MARK.length);
        if (!Arrays.equals(in.readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)) {
            in.reset();
        }
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        boolean regular = Files.isRegularFile(file);
        if (Netpbm.startsLikeOne(head)) {
            return Netpbm.read(in, regular ? Files.size(file) : Long.MAX_VALUE);
        }
        boolean seekable = regular && file.getFileSystem().equals(FileSystems.getDefault());
        if (TiffHeader.startsLikeOne(head)) {
            return new TiffFile(
                    seekable ? whileUnchanged(file) : inMemory(in.readAllBytes()), String.valueOf(file.getFileName()));
        }
        if (!seekable) {
            return read(in);
        }
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            return JavaCodecs.read(stream);
        }
    }

    /** PNG, BMP, JPEG or GIF. */
    public static Pages read(InputStream in) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            return JavaCodecs.read(stream);
        }
    }

    private static TiffFile.Opener inMemory(byte[] file) {
        return () -> new ByteArrayImageInputStream(file);
    }

    private static TiffFile.Opener whileUnchanged(Path file) throws IOException {
        List<Object> stamp = stamp(file);
        return () -> {
            if (!Files.exists(file) || !stamp(file).equals(stamp)) {
                throw new InputException("The file has changed since it was opened; open it again.");
            }
            return new FileImageInputStream(file.toFile());
        };
    }

    private static List<Object> stamp(Path file) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
        return List.of(facts.size(), facts.lastModifiedTime(), String.valueOf(facts.fileKey()));
    }

    /** In any format but TIFF, which needs a {@link TiffWriter}. */
    public static void write(Picture picture, Metadata metadata, Format format, OutputStream out) throws IOException {
        if (format == Format.PGM || format == Format.PPM) {
            Netpbm.write(picture, out);
            return;
        }
        boolean premultiplied = picture.hasAlpha() && metadata.tiff != null && metadata.tiff.isPremultiplied();
        byte[] bare = JavaCodecs.encode(premultiplied ? straight(picture) : picture, format);
        switch (format) {
            case PNG -> PngChunks.write(bare, picture, metadata, out);
            case JPEG -> JpegSegments.write(bare, picture, metadata, out);
            case BMP -> out.write(ImageSurvey.withResolution(bare, metadata));
            default -> out.write(bare);
        }
    }

    /** Only TIFF can say that colours have been multiplied by alpha. */
    private static Picture straight(Picture picture) {
        return picture.withLevels((channel, pixel) -> (double) picture.sample(channel, pixel)
                * picture.fullScale()
                / Math.max(picture.sample(picture.channels(), pixel), 1));
    }
}
