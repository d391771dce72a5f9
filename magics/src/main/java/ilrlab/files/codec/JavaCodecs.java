package ilrlab.files.codec;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import com.twelvemonkeys.imageio.util.IIOUtil;
import ilrlab.files.Pictures;
import ilrlab.image.Picture;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The formats that ImageIO knows, without its quirks. */
final class JavaCodecs {
    /** ImageIO's own 0.75 would undo much of a restoration. */
    private static final float JPEG_QUALITY = 0.95f;

    private JavaCodecs() {}

    static Pages read(ImageInputStream stream) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        ImageReader reader = readers.hasNext() ? readers.next() : null;
        if (reader == null || reader.getFormatName().equalsIgnoreCase("wbmp")) {
            throw new InputException("This is no PNG, TIFF, BMP, JPEG, GIF, PGM or PPM image.");
        }
        try {
            if (reader.getFormatName().equalsIgnoreCase("jpeg")) {
                return readJpeg(reader, stream);
            }
            ImageSurvey survey = ImageSurvey.of(stream, reader.getFormatName());
            Picture picture = Pictures.of(decode(reader, stream, 0));
            survey.metadata.channels = picture.channels();
            return new Pages.First(new Pages.Page(picture, false), survey.metadata, survey.pages());
        } finally {
            reader.dispose();
        }
    }

    private static Pages readJpeg(ImageReader reader, ImageInputStream stream) throws IOException {
        byte[] file = IIOUtil.createStreamAdapter(stream).readAllBytes();
        JpegSegments segments = new JpegSegments(file);
        // The first edition turned the samples to sRGB, of which the profile is no longer true.
        boolean toSrgb = Edition.current() == Edition.FIRST;
        if (toSrgb) {
            segments.metadata.profile = new byte[0];
        }
        try (ImageInputStream bytes = new ByteArrayImageInputStream(toSrgb ? file : segments.unprofiled)) {
            Picture picture = Orientation.upright(Pictures.of(decode(reader, bytes, 0)), segments.orientation);
            segments.metadata.channels = picture.channels();
            return new Pages.First(new Pages.Page(picture, true), segments.metadata, segments.pages);
        }
    }

    static BufferedImage decode(ImageReader reader, ImageInputStream stream, int index) throws IOException {
        // A reader paints what is missing in grey and only warns.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        reader.setInput(stream);
        Picture.checkSize(reader.getWidth(index), reader.getHeight(index));
        BufferedImage image = reader.read(index);
        if (warnings.stream().anyMatch(warning -> warning.matches("(?is).*(truncat|premature|unexpected end).*"))) {
            throw new EOFException();
        }
        return image;
    }

    /** Without metadata. */
    static byte[] encode(Picture picture, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BufferedImage image = Pictures.toImage(picture);
        Iterator<ImageWriter> writers =
                ImageIO.getImageWriters(ImageTypeSpecifier.createFromRenderedImage(image), format.name());
        if (!writers.hasNext()) {
            throw new IOException("Java has no writer for this kind of image");
        }
        ImageWriter writer = writers.next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (format == Format.JPEG) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(JPEG_QUALITY);
            }
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return out.toByteArray();
    }
}
