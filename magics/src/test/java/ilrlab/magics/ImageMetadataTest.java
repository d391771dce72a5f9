package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.files.ImageFiles;
import ilrlab.files.Samples;
import ilrlab.image.Picture;
import ilrlab.vector.Edition;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code %denoise} writes is read back by ImageIO, which shares no code with our writers of metadata. */
class ImageMetadataTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private Path denoised(String name, String target, String options) {
        host.values.put("in", Samples.copy(name, folder));
        host.values.put("out", folder.resolve(target));
        host.run("denoise", "$in --out $out " + options);
        return folder.resolve(target);
    }

    private static IIOMetadata metadata(Path file) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return reader.getImageMetadata(0);
        }
    }

    private static IIOMetadataNode node(Path file, String format, String name) throws IOException {
        return (IIOMetadataNode) ((IIOMetadataNode) metadata(file).getAsTree(format))
                .getElementsByTagName(name)
                .item(0);
    }

    private static double millimetresOfAPixel(Path file, String direction) throws IOException {
        return Double.parseDouble(
                node(file, "javax_imageio_1.0", direction + "PixelSize").getAttribute("value"));
    }

    private static byte[] profile(Path file) throws IOException {
        if (file.toString().endsWith("png")) {
            IIOMetadataNode chunk = node(file, "javax_imageio_png_1.0", "iCCP");
            return chunk == null
                    ? new byte[0]
                    : new InflaterInputStream(new ByteArrayInputStream((byte[]) chunk.getUserObject())).readAllBytes();
        }
        if (file.toString().endsWith("tif")) {
            return TIFFDirectory.createFromMetadata(metadata(file))
                    .getTIFFField(34_675)
                    .getAsBytes();
        }
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        int start = bytes.indexOf("ICC_PROFILE\0\1\1");
        int length = 256 * bytes.charAt(start - 2) + bytes.charAt(start - 1);
        return bytes.substring(start + 14, start - 2 + length).getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "png, png",
        "png, tif",
        "png, jpg",
        "tif, png",
        "tif, tif",
        "tif, jpg",
        "jpg, png",
        "jpg, tif",
        "jpg, jpg"
    })
    void theResolutionAndTheProfileAreKept(String from, String to) throws IOException {
        Path out = denoised("wide." + from, "out." + to, "");
        assertThat(25.4 / millimetresOfAPixel(out, "Horizontal")).isCloseTo(600, within(0.02));
        assertThat(25.4 / millimetresOfAPixel(out, "Vertical")).isCloseTo(300, within(0.02));
        assertThat(Samples.copy("profile.icc", folder)).hasBinaryContent(profile(out));
        assertThat(host.shown()).doesNotContain("does not keep");
    }

    @Test
    void imageJsMicronsReachAPng() throws IOException {
        assertThat(millimetresOfAPixel(denoised("imagej.tif", "out.png", "--pages 3"), "Horizontal"))
                .isCloseTo(4e-4, within(1e-9));
    }

    @Test
    void aFileThatKeepsItsMetadataIsRestoredInPlace() throws IOException {
        assertThat(profile(denoised("wide.png", "wide.png", ""))).isNotEmpty();
    }

    @Test
    void whatCannotBeKeptIsNamed() throws IOException {
        assertThat(profile(denoised("wide.png", "grey.png", "--grey"))).isEmpty();
        Path bmp = denoised("wide.png", "out.bmp", "");
        assertThat(ByteBuffer.wrap(Files.readAllBytes(bmp))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(38))
                .isEqualTo(23_622);
        denoised("wide.png", "out.ppm", "");
        assertThat(host.shown())
                .contains(
                        "grey.png does not keep the input's colour profile.",
                        "out.bmp does not keep the input's colour profile.",
                        "out.ppm does not keep the input's resolution or colour profile.");
    }

    @Test
    void aJpegsProfileIsCarriedAndNotAppliedAsTheFirstEditionDid() {
        Picture bare = ImageFiles.open(Samples.copy("bare.jpg", folder)).picture();
        Path wide = Samples.copy("wide.jpg", folder);
        assertThat(ImageFiles.open(wide).picture()).isEqualTo(bare);
        assertThat(Edition.during(1, () -> ImageFiles.open(wide).picture())).isNotEqualTo(bare);
    }
}
