package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.AtomicFiles;
import ilrlab.notebook.Product;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Registers the kernel with Jupyter. */
public final class Kernelspec {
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
        AtomicFiles.write(folder.resolve("kernel.json"), Json.pretty(spec) + "\n");
        return folder;
    }

    public static Path underPrefix(Path prefix) {
        return prefix.resolve("share").resolve("jupyter");
    }
}
