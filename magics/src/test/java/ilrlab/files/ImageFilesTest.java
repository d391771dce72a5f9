package ilrlab.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.image.Picture;
import ilrlab.text.InputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    @TempDir
    Path folder;

    private static Picture speckled(int bands, int fullScale) {
        SplittableRandom random = new SplittableRandom(1);
        return Picture.of(45, 31, bands, fullScale, (band, pixel) -> random.nextInt(fullScale + 1));
    }

    @ParameterizedTest
    @CsvSource({
        "png, 1, 1",
        "png, 1, 3",
        "png, 1, 15",
        "png, 1, 255",
        "png, 1, 65535",
        "png, 2, 255",
        "png, 2, 65535",
        "png, 3, 255",
        "png, 3, 65535",
        "png, 4, 255",
        "png, 4, 65535",
        "tif, 1, 1",
        "tif, 1, 15",
        "tif, 1, 255",
        "tif, 1, 65535",
        "tif, 2, 255",
        "TIFF, 3, 255",
        "tif, 3, 65535",
        "tif, 4, 255",
        "tif, 4, 65535",
        "bmp, 1, 1",
        "bmp, 1, 255",
        "bmp, 3, 255",
        "gif, 1, 255",
        "pgm, 1, 15",
        "pgm, 1, 1000",
        "ppm, 3, 255",
        "ppm, 3, 65535"
    })
    void aPictureKeepsEverySampleItsDepthAndItsAlpha(String format, int bands, int fullScale) {
        Path file = folder.resolve("a." + format);
        ImageFiles.write(speckled(bands, fullScale), file);
        assertThat(ImageFiles.open(file).picture()).isEqualTo(speckled(bands, fullScale));
    }

    @ParameterizedTest
    @CsvSource({"png, 3", "tif, 3", "bmp, 3", "jpg, 3", "gif, 1", "ppm, 3"})
    void aFileThatIsCutShortIsRefused(String format, int bands) throws IOException {
        Path file = folder.resolve("a." + format);
        ImageFiles.write(speckled(bands, 255), file);
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {0, 1, 12, whole.length / 2, whole.length * 9 / 10}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ImageFiles.open(file))
                    .as("%d bytes", length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(file.toString())
                    .hasMessageNotContaining("\n");
        }
    }

    @Test
    void plainNetpbmIsReadWithItsCommentsAndAByteOrderMark() throws IOException {
        Path file = Files.writeString(
                folder.resolve("misnamed.png"), "\ufeffP2 # made by hand\r\n2 2#size\n9\n0 3\r\n# row two\n 6 9");
        assertThat(ImageFiles.open(file).picture()).isEqualTo(Picture.of(2, 2, 1, 9, (band, pixel) -> 3 * pixel));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            just some text # no PNG, TIFF
            P5 20000 20000 255 x # from 1 to 100000000
            P5 9000 9000 255 x # cut short
            P2 1 1 9 10 # outside 0 to 9
            P2 1 1 0 0 # 1 to 16 bits
            P2 1 -1 9 1 # where a number should
            """)
    void aBadFileNamesItsCause(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.pgm"), content);
        assertThatThrownBy(() -> ImageFiles.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aTiffPaletteIsReadByItsHighBytes() throws IOException {
        Path file = folder.resolve("a.tif");
        byte[] levels = {0, 0x12, 0x12, 0x12};
        BufferedImage image = new BufferedImage(
                1,
                1,
                BufferedImage.TYPE_BYTE_BINARY,
                new java.awt.image.IndexColorModel(2, 4, levels, levels, new byte[4]));
        image.getRaster().setSample(0, 0, 0, 1);
        ImageIO.write(image, "tif", file.toFile());
        // Java writes 0x1212 for this level, where most programs write 0x1200.
        Files.writeString(
                file,
                Files.readString(file, StandardCharsets.ISO_8859_1).replace("\u0012\u0012", "\u0012\0"),
                StandardCharsets.ISO_8859_1);
        assertThat(ImageFiles.open(file).picture().sample(0, 0)).isEqualTo(0x12);
    }

    @Test
    void aHugePngIsRefusedFromItsHeader() throws IOException {
        Path file = folder.resolve("a.png");
        ImageFiles.write(speckled(1, 255), file);
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .putInt(16, 30_000)
                        .putInt(20, 30_000)
                        .array());
        assertThatThrownBy(() -> ImageFiles.open(file)).hasMessageContaining("30000 x 30000");
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_BGR,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR,
                BufferedImage.TYPE_INT_ARGB_PRE,
                BufferedImage.TYPE_USHORT_565_RGB,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void everyKindOfJavaImageGivesRedGreenBlue(int type) {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.setRGB(0, 0, 0xffff6600);
        Picture picture = Pictures.of(image);
        assertThat(picture.sample(0, 0) << 16 | picture.sample(1, 0) << 8 | picture.sample(2, 0))
                .isEqualTo(image.getRGB(0, 0) & 0xffffff);
    }

    /** The stored picture has the rows "0 1 2" and "3 4 5", in blocks that JPEG keeps exactly. */
    @ParameterizedTest
    @CsvSource({
        "1, 012 345",
        "2, 210 543",
        "3, 543 210",
        "4, 345 012",
        "5, 03 14 25",
        "6, 30 41 52",
        "7, 52 41 30",
        "8, 25 14 03",
        "9, 012 345"
    })
    void aPhotographIsTurnedAsItsExifSays(int orientation, String rows) throws IOException {
        Path file = folder.resolve("a.jpg");
        ImageFiles.write(Picture.of(24, 16, 1, 255, (band, pixel) -> 40 * (pixel / 24 / 8 * 3 + pixel % 24 / 8)), file);
        String plain = HexFormat.of().formatHex(Files.readAllBytes(file));
        String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001000" + orientation
                + "0000" + "00000000";
        Files.write(file, HexFormat.of().parseHex(plain.replaceFirst("^ffd8", "ffd8" + exif)));
        String[] blocks = rows.split(" ");
        int width = 8 * blocks[0].length();
        assertThat(ImageFiles.open(file).picture())
                .isEqualTo(Picture.of(
                        width,
                        8 * blocks.length,
                        1,
                        255,
                        (band, pixel) -> 40 * (blocks[pixel / width / 8].charAt(pixel % width / 8) - '0')));
    }
}
