package ilrlab.setup;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.AtomicFiles;
import ilrlab.notebook.Product;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Registers the kernel with Jupyter. */
public final class Kernelspec {
    private static final String UTF8_LOCALE = "C.UTF-8";

    private Kernelspec() {}

    /** Writes kernel.json under a Jupyter data folder, and returns the folder that holds it. */
    public static Path install(Path dataFolder, List<String> ilrCommand) {
        List<String> argv = new ArrayList<>(ilrCommand);
        argv.addAll(List.of("kernel", "{connection_file}"));
        Path folder = dataFolder
                .resolve("kernels")
                .resolve(Product.KERNEL_NAME)
                .toAbsolutePath()
                .normalize();
        JsonObject spec = Json.object(
                "argv", argv, "display_name", Product.DISPLAY_NAME, "language", "java", "interrupt_mode", "message");
        if (needsLocale()) {
            spec.add("env", Json.object("LC_ALL", UTF8_LOCALE));
        }
        AtomicFiles.write(folder.resolve("kernel.json"), Json.pretty(spec) + "\n");
        return folder;
    }

    /** Whether the user's own locale would garble file names. The launcher mends that, but Jupyter starts Java directly. */
    private static boolean needsLocale() {
        return UTF8_LOCALE.equals(System.getenv("LC_ALL"))
                || "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
    }

    public static Path underPrefix(Path prefix) {
        return prefix.resolve("share").resolve("jupyter");
    }
}
