package ilrlab.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The images that write_tiff_samples.py had other programs write. */
public final class Samples {
    public static final int WIDTH = 24;
    public static final int PIXELS = 20 * WIDTH;

    private Samples() {}

    public static Path copy(String name, Path folder) {
        try (InputStream in = Samples.class.getResourceAsStream("samples/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From 0 to 255, on a page counted from 0. */
    public static int clean(int page, int pixel) {
        return 60 + 3 * (pixel % WIDTH) + 2 * (pixel / WIDTH) + 5 * page;
    }

    public static int noisy(int page, int pixel) {
        int draw = (pixel + 7 * page) * (pixel + 7 * page) % 101;
        return draw < 5 ? 0 : draw > 94 ? 255 : clean(page, pixel);
    }
}
