package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.AtomicFiles;
import ilrlab.session.Product;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** Where Jupyter looks for the user's own kernels. */
    public static Path userFolder() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        String system = System.getProperty("os.name");
        return variable("JUPYTER_DATA_DIR").orElseGet(() -> {
            if (system.startsWith("Windows")) {
                return variable("APPDATA").orElse(home).resolve("jupyter");
            }
            return system.startsWith("Mac")
                    ? home.resolve("Library/Jupyter")
                    : variable("XDG_DATA_HOME")
                            .orElse(home.resolve(".local/share"))
                            .resolve("jupyter");
        });
    }

    /** The prefix of the Python on the PATH, or else of the active virtual or conda environment. */
    public static Path pythonPrefix() throws InterruptedException {
        Optional<Path> active = variable("VIRTUAL_ENV");
        for (String python : List.of("python3", "python")) {
            active = active.isPresent() ? active : prefixOf(python);
        }
        return active.or(() -> variable("CONDA_PREFIX"))
                .orElseThrow(() -> new InputException(
                        "--sys-prefix found no Python; activate its environment, or use --prefix DIR."));
    }

    private static Optional<Path> prefixOf(String python) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(python, "-X", "utf8", "-c", "import sys; print(sys.prefix)")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String prefix = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.waitFor() == 0 ? Optional.of(Path.of(prefix)) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
