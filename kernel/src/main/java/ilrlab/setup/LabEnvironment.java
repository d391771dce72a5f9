package ilrlab.setup;

import ilrlab.files.AtomicFiles;
import ilrlab.notebook.Product;
import ilrlab.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A Python environment of our own with JupyterLab in it, so that the user's Python is left as it is. */
public final class LabEnvironment {
    /** The last two bring the extensions that draw live charts and controls. */
    private static final List<String> PACKAGES =
            List.of("jupyterlab>=4.2,<5", "plotly>=6,<8", "jupyterlab_widgets>=3,<4");

    /** With the state of its widgets saved, a notebook shows their outputs when it is opened again. */
    private static final String SETTINGS = """
        {"@jupyterlab/apputils-extension:notification": {"fetchNews": "false"},
         "@jupyter-widgets/jupyterlab-manager:plugin": {"saveState": true}}
        """;

    private final Path home;
    private final Path prefix;

    public LabEnvironment(Path home) {
        this.home = home.toAbsolutePath();
        prefix = this.home.resolve("env");
    }

    /** Makes the environment unless it is whole, and registers the kernel in it. */
    public void prepare(List<String> ilrCommand, Consumer<String> tell) throws IOException, InterruptedException {
        Path lock = AtomicFiles.checkWritable(home.resolve("lock"));
        Files.createDirectories(home);
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.lock();
            Path stamp = prefix.resolve("installed.txt");
            String wanted = String.join("\n", PACKAGES);
            // The link to Python dangles once that Python has been removed.
            if (!Files.exists(python()) || !Files.exists(stamp)) {
                String system = Python.executable();
                tell.accept("Installing JupyterLab into " + prefix + ". This happens once, and takes a minute or two.");
                step(
                        List.of(system, "-m", "venv", "--clear", prefix.toString()),
                        "Python could not make an environment. On Debian and Ubuntu: sudo apt install python3-venv.");
                install(stamp, "pip could not install JupyterLab. It needs the network this once.");
            } else if (!Files.readString(stamp).equals(wanted)) {
                // An earlier release made it. It may hold packages of the user's, and works without the new ones.
                tell.accept("Bringing " + prefix + " up to date.");
                try {
                    install(
                            stamp,
                            "pip could not add what sliders need, so they will not show. It tries again at the next start.");
                } catch (InputException offline) {
                    tell.accept(String.valueOf(offline.getMessage()));
                }
            }
            Kernelspec.install(Kernelspec.underPrefix(prefix), ilrCommand);
        }
    }

    private void install(Path stamp, String failure) throws IOException, InterruptedException {
        step(
                Stream.concat(Stream.of(python().toString(), "-m", "pip", "install"), PACKAGES.stream())
                        .toList(),
                failure);
        AtomicFiles.write(prefix.resolve("share/jupyter/lab/settings/overrides.json"), SETTINGS);
        AtomicFiles.write(stamp, String.join("\n", PACKAGES));
    }

    private void step(List<String> command, String failure) throws IOException, InterruptedException {
        Path log = home.resolve("install.log");
        Process process = isolated(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new InputException(failure + " The log is in " + log + ".");
        }
    }

    /** JupyterLab on loopback, with a fresh token. It reads no Jupyter configuration of the user's, which could undo either. */
    public ProcessBuilder lab(Path folder, List<String> options) {
        List<String> command = new ArrayList<>(List.of(
                python().toString(),
                "-m",
                "jupyterlab",
                "--ip=127.0.0.1",
                "--allow-root",
                "--ServerApp.root_dir=" + folder.toAbsolutePath(),
                "--MappingKernelManager.default_kernel_name=" + Product.KERNEL_NAME,
                "--LabApp.extension_manager=readonly",
                "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"));
        command.addAll(options);
        ProcessBuilder lab = isolated(command);
        lab.environment().keySet().removeAll(List.of("JUPYTER_TOKEN", "JUPYTER_TOKEN_FILE", "JUPYTER_CONFIG_PATH"));
        lab.environment().put("JUPYTER_CONFIG_DIR", home.resolve("config").toString());
        lab.environment().put("JUPYTER_PREFER_ENV_PATH", "1");
        return lab;
    }

    private static ProcessBuilder isolated(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("PYTHONPATH", "PYTHONHOME", "PIP_USER"));
        return builder;
    }

    private Path python() {
        return prefix.resolve(File.separatorChar == '/' ? "bin/python" : "Scripts/python.exe");
    }
}
