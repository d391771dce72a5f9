package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.files.Samples;
import ilrlab.image.Denoiser;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code %denoise} on the types and stacks that instruments write. */
class ScientificImagesTest {
    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private DenoiseResult denoise(Path input, String options) {
        host.values.put("in", input);
        host.values.put("out", folder.resolve("out.tif"));
        return (DenoiseResult) host.run("denoise", "$in " + options);
    }

    private ImageFiles.Source written() {
        return ImageFiles.open(folder.resolve("out.tif"));
    }

    @ParameterizedTest
    @CsvSource({
        "lzw16, 0, 257", "zip16, 0, 257", "big, 0, 1", "float32, 0, 0.00392156862745098", "int16, -32768, 257",
        "predicted32, -500, 16", "float64, 0x1p-40, 0x1p-50", "imagej, 0, 1", "channels, 0, 1", "lut, 0, 1"
    })
    void everyPageIsRestoredInItsTypeAndTheRestKeepsItsBits(String name, double offset, double step) {
        ImageFiles.Source input = ImageFiles.open(Samples.copy(name + ".tif", folder));
        denoise(folder.resolve(name + ".tif"), "--out $out");
        assertThat(written().pages()).isEqualTo(input.pages());
        for (int page = 0; page < input.pages(); page++) {
            Picture before = input.page(page + 1);
            Picture after = written().page(page + 1);
            assertThat(after.type()).isEqualTo(before.type());
            for (int pixel = 0; pixel < Samples.PIXELS; pixel++) {
                if (Samples.noisy(page, pixel) == Samples.clean(page, pixel)) {
                    assertThat(after.pattern(0, pixel)).isEqualTo(before.pattern(0, pixel));
                } else {
                    assertThat((after.value(0, pixel) - offset) / step)
                            .isCloseTo(Samples.clean(page, pixel), within(6.0));
                }
            }
        }
    }

    @Test
    void aTiffOfJpegIsTreatedAsAJpeg() {
        Path file = Samples.copy("jpeg.tif", folder);
        DenoiseResult result = denoise(file, "--out $out");
        assertThat(host.shown()).contains("JPEG smears impulses");
        assertThat(written().lossy()).isFalse();
        assertThat(written().picture())
                .isEqualTo(Denoiser.of(Model.ADAPTIVE)
                        .afterJpeg(true)
                        .restore(ImageFiles.open(file).picture())
                        .picture());
        assertThatThrownBy(() -> result.save(file)).hasMessageContaining("JPEG's own samples");
    }

    @Test
    void aStacksValueHasTheTotalsAndAnyPage() throws IOException {
        Path file = Samples.copy("imagej.tif", folder);
        DenoiseResult stack = denoise(file, "--out $out --method ilr,wf");
        assertThat(stack.pages()).isEqualTo(6);
        assertThat(stack.table().rowCount()).isEqualTo(12);
        assertThat(stack.noisyPixels())
                .isEqualTo(IntStream.rangeClosed(1, 6)
                        .map(page -> stack.page(page).noisyPixels())
                        .sum());
        assertThat(stack.page(4).get(0).picture()).isEqualTo(written().page(4));
        assertThatThrownBy(() -> stack.page(0)).hasMessageContaining("pages 1-6");
        assertThat(host.shown()).contains("6 pages").doesNotContain("only the first");

        stack.save(folder.resolve("again.tif"));
        assertThat(folder.resolve("again.tif")).hasSameBinaryContentAs(folder.resolve("out.tif"));
        assertThatThrownBy(() -> stack.save(folder.resolve("a.png"))).hasMessageContaining("cannot hold 6 pages");

        Denoiser denoiser = Denoiser.of(Model.ADAPTIVE);
        ImageFiles.rewrite(
                ImageFiles.open(file),
                folder.resolve("java.tif"),
                page -> denoiser.restore(page).picture());
        assertThat(folder.resolve("java.tif")).hasSameBinaryContentAs(folder.resolve("out.tif"));

        denoise(file, "--out $in");
        assertThat(file).hasSameBinaryContentAs(folder.resolve("out.tif"));
    }

    @Test
    void aReferenceIsAStackOfAsManyPagesOrOnePictureForAll() {
        Path file = Samples.copy("volume.tif", folder);
        ImageFiles.writePages(
                ImageFiles.open(file),
                0,
                3,
                folder.resolve("clean.tif"),
                page -> Picture.of(Samples.WIDTH, 20, 1, 255, (band, pixel) -> Samples.clean(page, pixel) + page));
        host.values.put("clean", folder.resolve("clean.tif"));
        DenoiseResult stack = denoise(file, "--reference $clean --json --out $out");
        double error = 0;
        for (int k = 0; k < 3 * Samples.PIXELS; k += Samples.PIXELS) {
            int page = k / Samples.PIXELS;
            Picture restored = written().page(page + 1);
            error += IntStream.range(0, Samples.PIXELS)
                    .map(pixel -> restored.sample(0, pixel) - Samples.clean(page, pixel) - page)
                    .map(off -> off * off)
                    .sum();
        }
        assertThat(stack.psnr())
                .isCloseTo(10 * StrictMath.log10(255.0 * 255 * 3 * Samples.PIXELS / error), within(1e-9));
        JsonObject json = JsonParser.parseString(host.printed.toString()).getAsJsonObject();
        assertThat(json.get("psnr").getAsDouble()).isEqualTo(stack.psnr());
        assertThat(json.get("pages").getAsInt()).isEqualTo(3);
        assertThat(Json.items(json, "by_page").stream()
                        .map(page -> Json.at(page, "page").getAsInt()))
                .containsExactly(1, 2, 3);

        host.values.put("clean", ImageFiles.open(folder.resolve("clean.tif")).picture());
        assertThat(denoise(file, "--reference $clean").psnr()).isLessThan(stack.psnr() - 10);
        host.values.put("clean", Samples.copy("ome.tif", folder));
        assertThatThrownBy(() -> denoise(file, "--reference $clean")).hasMessageContaining("The reference has 2 pages");
    }

    @Test
    void eachPageGetsNoiseOfItsOwn() {
        Picture flat = Picture.of(16, 16, 1, 255, (band, pixel) -> 99);
        ImageFiles.rewrite(ImageFiles.open(Samples.copy("lut.tif", folder)), folder.resolve("flat.tif"), page -> flat);
        DenoiseResult stack = denoise(folder.resolve("flat.tif"), "--noise 0.3 --seed 5");
        assertThat(Pictures.of(stack.noisy()))
                .isEqualTo(flat.withNoise(0.3, 5))
                .isNotEqualTo(Pictures.of(stack.page(2).noisy()));
    }

    @Test
    void aTornStackIsRefusedBeforeAnyWorkAndItsWholePagesCanBeHad() throws IOException {
        Path file = Samples.copy("unlisted.tif", folder);
        Picture second = denoise(file, "--pages 2").get(0).picture();
        assertThat(host.shown()).contains("only page 2 is restored");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 100));
        assertThatThrownBy(() -> denoise(file, "--out $out"))
                .hasMessageContainingAll("Page 3 of", "cut short", "--pages 1-2");
        assertThat(folder.resolve("out.tif")).doesNotExist();
        denoise(file, "--out $out --pages 1-2");
        assertThat(written().page(2)).isEqualTo(second);
    }

    @ParameterizedTest
    @CsvSource({"0, counted from 1", "3-2, counted from 1", "x, counted from 1", "2-9, has only 3"})
    void aBadRangeOfPagesIsRefused(String range, String cause) {
        assertThatThrownBy(() -> denoise(Samples.copy("volume.tif", folder), "--pages " + range))
                .hasMessageContaining(cause);
    }
}
