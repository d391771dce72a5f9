package ilrlab.files.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.files.ImageFiles;
import ilrlab.files.Samples;
import ilrlab.image.Picture;
import ilrlab.image.SampleType;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffTest {
    @TempDir
    Path folder;

    static TiffTags tags(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            TiffHeader header = TiffHeader.read(in);
            return TiffTags.read(in, header, header.first());
        }
    }

    private Path copied(Path file, String name) {
        ImageFiles.rewrite(ImageFiles.open(file), folder.resolve(name), page -> page);
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "lzw16, 16-bit unsigned, 0, 257, 1",
        "zip16, 16-bit unsigned, 0, 257, 1",
        "packed12, 12-bit unsigned, 0, 16, 1",
        "tiles12, 12-bit unsigned, 0, 16, 1",
        "big, 8-bit unsigned, 0, 1, 1",
        "float32, 32-bit floating, 0, 0.00392156862745098, 1",
        "int16, 16-bit signed, -32768, 257, 1",
        "int8, 8-bit signed, -128, 1, 1",
        "int32, 32-bit signed, -70000, 1000, 1",
        "uint32, 32-bit unsigned, 3e9, 4096, 1",
        "int64, 64-bit signed, -0x1p40, 0x1p33, 1",
        "float16, 16-bit floating, -8, 0x1p-4, 1",
        "predicted32, 32-bit floating, -500, 16, 1",
        "float64, 64-bit floating, 0x1p-40, 0x1p-50, 1",
        "white, 16-bit unsigned, 65535, -257, 1",
        "planar, 16-bit unsigned, 0, 257, 1",
        "channels, 8-bit unsigned, 0, 1, 5",
        "imagej, 8-bit unsigned, 0, 1, 6",
        "unlisted, 8-bit unsigned, 0, 1, 3",
        "lut, 8-bit unsigned, 0, 1, 2",
        "volume, 8-bit unsigned, 0, 1, 3",
        "ome, 8-bit unsigned, 0, 1, 2"
    })
    void everyValueIsReadAndWrittenBackAsItWas(String name, String type, double offset, double step, int pages)
            throws IOException {
        Path file = Samples.copy(name + ".tif", folder);
        Path copy = copied(file, "copy.tif");
        for (Path each : List.of(file, copy)) {
            ImageFiles.Source source = ImageFiles.open(each);
            assertThat(source.pages()).isEqualTo(pages);
            assertThat(source.lossy()).isFalse();
            for (int page = 0; page < pages; page++) {
                Picture picture = source.page(page + 1);
                int first = page;
                assertThat(picture.type()).hasToString(type);
                assertThat(IntStream.range(0, picture.bands() * Samples.PIXELS)
                                .mapToDouble(k -> picture.value(k / Samples.PIXELS, k % Samples.PIXELS))
                                .toArray())
                        .isEqualTo(IntStream.range(0, (name.equals("planar") ? 3 : 1) * Samples.PIXELS)
                                .mapToDouble(k ->
                                        offset + step * Samples.noisy(first + k / Samples.PIXELS, k % Samples.PIXELS))
                                .map(value -> type.equals("32-bit floating") ? (float) value : value)
                                .toArray());
            }
        }
        assertThat(Files.readAllBytes(copy))
                .as("the byte order, and BigTIFF or not")
                .startsWith(Arrays.copyOf(Files.readAllBytes(file), 4));
        for (int tag : new int[] {258, 262, 277, 282, 283, 296, 320, 338, 339, 50_838, 50_839}) {
            assertThat(tags(copy).numbers(tag))
                    .as("tag %d", tag)
                    .isEqualTo(tags(file).numbers(tag));
        }
    }

    @ParameterizedTest
    @CsvSource({"FLOATING, 16", "FLOATING, 32", "FLOATING, 64", "SIGNED, 24", "UNSIGNED, 64"})
    void anyBitsComeBackEvenThoseOfANaN(SampleType.Kind kind, int bits) {
        SplittableRandom random = new SplittableRandom(1);
        Picture picture = Picture.ofPatterns(
                70, 50, 4, new SampleType(kind, bits), (band, pixel) -> random.nextLong() >>> (64 - bits));
        ImageFiles.write(picture, folder.resolve("a.tif"));
        assertThat(ImageFiles.open(folder.resolve("a.tif")).picture()).isEqualTo(picture);
        assertThatThrownBy(() -> ImageFiles.write(picture, folder.resolve("a.png")))
                .hasMessageEndingWith("; use .tif.");
    }

    @Test
    void anImageJStackKeepsItsAxesAndHasItsSamplesInOneRun() throws IOException {
        Path file = Samples.copy("imagej.tif", folder);
        Path copy = copied(file, "copy.tif");
        assertThat(TiffDescription.of(tags(copy))).isEqualTo(TiffDescription.of(tags(file)));
        byte[] run = new byte[6 * Samples.PIXELS];
        for (int k = 0; k < run.length; k++) {
            run[k] = (byte) Samples.noisy(k / Samples.PIXELS, k % Samples.PIXELS);
        }
        int first = (int) tags(copy).number(TIFF.TAG_STRIP_OFFSETS, 0);
        assertThat(Arrays.copyOfRange(Files.readAllBytes(copy), first, first + run.length))
                .isEqualTo(run);
    }

    @Test
    void somePagesOfAStackKeepItsUnitAndClaimNoOthers() throws IOException {
        ImageFiles.Source stack = ImageFiles.open(Samples.copy("imagej.tif", folder));
        ImageFiles.writePages(stack, 2, 4, folder.resolve("part.tif"), index -> stack.page(index + 1));
        assertThat(TiffDescription.of(tags(folder.resolve("part.tif"))).text())
                .contains("unit=um")
                .doesNotContain("images", "slices");
        assertThat(ImageFiles.open(folder.resolve("part.tif")).page(2)).isEqualTo(stack.page(4));
    }

    @Test
    void anOmeCopyNamesItselfAndNotTheOriginal() throws IOException {
        Path file = Samples.copy("ome.tif", folder);
        assertThat(TiffDescription.of(tags(copied(file, "a&b.ome.tif"))).text())
                .isEqualTo(TiffDescription.of(tags(file)).text().replace("renamed.ome.tif", "a&#38;b.ome.tif"))
                .contains("a&#38;b");
    }

    @Test
    void aBlankPageMayBeAThousandTimesItsFile() {
        Picture blank = Picture.of(30_000, 30, 1, 65_535, (band, pixel) -> 0);
        ImageFiles.write(blank, folder.resolve("a.tif"), ImageFiles.open(Samples.copy("zip16.tif", folder)));
        assertThat(folder.resolve("a.tif").toFile().length()).isLessThan(2L * blank.pixels() / 512);
        assertThat(ImageFiles.open(folder.resolve("a.tif")).picture()).isEqualTo(blank);
    }

    @ParameterizedTest
    @CsvSource({
        "packed12, 256, 2000000000, from 1 to 100000000",
        "packed12, 256, 4000000, fewer samples than its header claims",
        "lzw16, 256, 4000000, fewer samples than its header claims",
        "lzw16, 257, 4000000, fewer strips or tiles",
        "lzw16, 279, 2000000000, fewer samples than its header claims",
        "lzw16, 273, 0, a strip or tile is missing",
        "int32, 322, 90000000, fewer samples than its header claims",
        "lzw16, 277, 0, its tag 277 is 0",
        "lzw16, 258, 200, these have 200",
        "float32, 339, 6, complex numbers",
        "wide, 262, 5, CMYK",
        "zstd, 259, 50000, compressed with Zstandard"
    })
    void aHeaderThatCannotBeServedNamesTheCause(String name, int tag, int value, String cause) throws IOException {
        Path file = Samples.copy(name + ".tif", folder);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int entry = bytes.getInt(4) + 2;
        while (bytes.getShort(entry) != tag) {
            entry += 12;
        }
        Files.write(
                file,
                bytes.putShort(entry + 2, (short) TIFF.TYPE_LONG)
                        .putInt(entry + 8, value)
                        .array());
        assertThatThrownBy(() -> ImageFiles.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lzw16", "float64", "imagej", "ome", "jpeg", "int64"})
    void aDamagedFileIsReadOrRefusedInOneLine(String name) throws IOException {
        Path file = Samples.copy(name + ".tif", folder);
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 60; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 3 == 0 ? random.nextInt(1, whole.length) : whole.length);
            damaged[random.nextInt(Math.min(damaged.length, 250))] = (byte) random.nextInt();
            Files.write(file, damaged);
            try {
                ImageFiles.Source source = ImageFiles.open(file);
                source.page(source.pages());
            } catch (InputException e) {
                refused++;
                assertThat(e).hasMessageContaining(file.toString()).hasMessageNotContainingAny("\n", "heap");
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aFailureHalfWayLeavesTheOldFileWhole() throws IOException {
        Path file = Samples.copy("imagej.tif", folder);
        byte[] before = Files.readAllBytes(file);
        ImageFiles.Source stack = ImageFiles.open(file);
        assertThatThrownBy(() -> ImageFiles.rewrite(
                        stack, file, page -> page.equals(stack.page(4)) ? page.withNoise(2, 1) : page))
                .hasMessageContaining("noise is a share");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("imagej.tif");

        ImageFiles.rewrite(stack, file, page -> page.withNoise(0.5, 1));
        assertThatThrownBy(() -> stack.page(2)).hasMessageContaining("has changed since it was opened");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aStackGoesThroughAPipe() throws Exception {
        Path pipe = folder.resolve("pipe.tif");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        ImageFiles.Source stack = ImageFiles.open(Samples.copy("imagej.tif", folder));
        CompletableFuture<Void> writing =
                CompletableFuture.runAsync(() -> ImageFiles.rewrite(stack, pipe, page -> page));
        assertThat(ImageFiles.open(pipe).page(6)).isEqualTo(stack.page(6));
        writing.get();
    }

    @Test
    void usersOwnCallsOfImageIoStillGetJavasCodecs() {
        assertThat(ImageIO.getImageReadersByFormatName("tiff"))
                .toIterable()
                .singleElement()
                .satisfies(reader ->
                        assertThat(reader.getClass().getModule().getName()).isEqualTo("java.desktop"));
    }
}
