package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenoiseInputsTest {
    private static final Picture CLEAN = Picture.of(24, 16, 1, 255, (band, pixel) -> 60 + 4 * (pixel % 24));
    private static final Picture NOISY = CLEAN.withNoise(0.2, 1);

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private DenoiseResult denoise(Path input, String options) {
        host.values.put("in", input);
        return (DenoiseResult) host.run("denoise", "$in " + options);
    }

    private void assertRefusedAndUntouched(Path input, String options, Path target, String cause) throws IOException {
        Path kept = Files.exists(target) ? target : input;
        byte[] before = Files.readAllBytes(kept);
        host.values.put("target", target);
        assertThatThrownBy(() -> denoise(input, options))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "write to another file");
        assertThat(kept).hasBinaryContent(before);
    }

    private Path written(String name, Picture picture) {
        ImageFiles.write(picture, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path threePages(String format) throws IOException {
        Path file = written("stack." + format, NOISY);
        byte[] one = Files.readAllBytes(file);
        switch (format) {
            case "pgm" -> {
                Files.write(file, one, StandardOpenOption.APPEND);
                Files.writeString(file, "\nP2 1 1 9 3", StandardOpenOption.APPEND);
            }
            case "png" -> {
                // The still picture, and after it an animation of two frames.
                addChunk(file, "fcTL", 26);
                addChunk(file, "fdAT", 10);
                addChunk(file, "fcTL", 26);
                addChunk(file, "fdAT", 10);
            }
            case "jpg" -> {
                String index = "ffe20020" + "4d504600" + "4d4d002a00000008" + "0001b0010004000000010000000300000000";
                Files.write(
                        file,
                        HexFormat.of().parseHex(HexFormat.of().formatHex(one).replaceFirst("ffdb", index + "ffdb")));
            }
            default -> writeSequence(file, format);
        }
        return file;
    }

    private static void writeSequence(Path file, String format) throws IOException {
        Files.delete(file);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int seed = 1; seed <= 3; seed++) {
                writer.writeToSequence(new IIOImage(Pictures.toImage(CLEAN.withNoise(0.2, seed)), null, null), null);
            }
            writer.endWriteSequence();
        }
    }

    /** Puts a chunk of zeros before the last one. */
    private static void addChunk(Path png, String type, int length) throws IOException {
        byte[] old = Files.readAllBytes(png);
        byte[] chunk = ByteBuffer.allocate(4 + length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .array();
        CRC32 sum = new CRC32();
        sum.update(chunk);
        Files.write(
                png,
                ByteBuffer.allocate(old.length + 12 + length)
                        .put(old, 0, old.length - 12)
                        .putInt(length)
                        .put(chunk)
                        .putInt((int) sum.getValue())
                        .put(old, old.length - 12, 12)
                        .array());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tif", "gif", "png", "pgm", "jpg"})
    void noPageIsLostWithoutAWordAndNeverOverTheInput(String format) throws IOException {
        Path stack = threePages(format);
        assertRefusedAndUntouched(
                stack,
                format.equals("tif") ? "--out $target --pages 1" : "--out $target",
                stack,
                "all but the first of its 3 pages");

        String note = "stack." + format + " has 3 pages or frames; only the first is restored";
        host.values.put("target", folder.resolve("first.png"));
        DenoiseResult result = denoise(stack, "--out $target");
        assertThat(host.shown()).contains(note);
        assertThatThrownBy(() -> result.save(stack)).hasMessageContaining("3 pages");
        for (String option : new String[] {"--quiet", "--json", "--json --quiet"}) {
            host.printed.setLength(0);
            denoise(stack, "--out $target " + option);
            assertThat(host.printed).containsOnlyOnce(note);
        }
    }

    @Test
    void aLinkOrAnotherSpellingIsTheSameFile() throws IOException {
        Path stack = threePages("tif");
        Path link = Files.createSymbolicLink(folder.resolve("link.tif"), stack);
        Path[] names = {
            link,
            Files.createLink(folder.resolve("hard.tif"), stack),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("stack.tif"),
            folder.resolve("./stack.tif"),
            folder.resolve("new/../link.tif"),
            Path.of("").toAbsolutePath().relativize(stack)
        };
        for (Path name : names) {
            assertRefusedAndUntouched(stack, "--out $target --pages 2-3", name, "3 pages");
        }
        assertRefusedAndUntouched(link, "--out $target --pages 2-3", stack, "3 pages");
    }

    @Test
    void aRingOfTiffPagesIsCountedOnce() throws IOException {
        Path file = written("ring.tif", NOISY);
        ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(file));
        int page = tiff.getInt(4);
        Files.write(file, tiff.putInt(page + 2 + 12 * tiff.getShort(page), page).array());
        assertThat(ImageFiles.open(file).pages()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a.png # --out $target --grey # its colours
            a.png # --out $target --noise 0.5 # the samples that --noise hits
            a.png # --figure $target # the chart would replace
            a.jpg # --out $target # JPEG
            """)
    void theInputIsNotReplacedByLessThanItWas(String name, String options, String cause) throws IOException {
        Path file = written(name, Picture.of(24, 16, 3, 255, (band, pixel) -> 50 * band + pixel % 24));
        assertRefusedAndUntouched(file, options, file, cause);
    }

    @ParameterizedTest
    @CsvSource({"iCCP, 9, its colour profile", "eXIf, 8, its other metadata"})
    void norIsItsMetadataDropped(String chunk, int length, String cause) throws IOException {
        Path file = written("a.png", NOISY);
        addChunk(file, chunk, length);
        assertRefusedAndUntouched(file, "--out $target", file, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out", "--figure"})
    void theReferenceIsNeverReplaced(String option) throws IOException {
        assertRefusedAndUntouched(
                written("noisy.png", NOISY),
                "--reference $target " + option + " $target",
                written("clean.png", CLEAN),
                "is the reference image");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tif", "gif", "bmp", "pgm"})
    void aFileThatLosesOnlyItsNoiseIsRestoredInPlace(String format) {
        Path file = written("a." + format, NOISY);
        denoise(file, "--grey --out $in");
        assertThat(Quality.psnr(CLEAN, ImageFiles.open(file).picture())).isGreaterThan(40);
        assertThat(host.shown()).doesNotContain("pages");
    }
}
