package ilrlab.cli;

import ilrlab.setup.LabEnvironment;
import ilrlab.setup.UserFolders;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ilr lab}. */
@Command(description = "Open JupyterLab on the course. The first use installs it, in a Python environment of its own.")
final class LabCommand implements Subcommand {
    private static final String FIRST_NOTEBOOK = "01-quickstart.ipynb";

    @Parameters(arity = "0..1", paramLabel = "PATH", description = "A folder or a notebook to open instead.")
    private @Nullable String path;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8888, or the next that is free.")
    private @Nullable Integer port;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Path target = (path == null ? course() : FileNames.path(path))
                .toAbsolutePath()
                .normalize();
        if (!Files.exists(target)) {
            throw new InputException("There is no " + target + ".");
        }
        List<String> options = new ArrayList<>();
        if (port != null) {
            if (port < 0 || port > 65_535) {
                throw new InputException("--port must be from 0 to 65535, not " + port + ".");
            }
            options.add("--port=" + port);
        }
        if (noBrowser) {
            options.add("--no-browser");
        }
        Path folder = Files.isDirectory(target) ? target : Objects.requireNonNull(target.getParent());
        if (!folder.equals(target)) {
            String name = URLEncoder.encode(String.valueOf(target.getFileName()), StandardCharsets.UTF_8);
            options.add("--LabApp.default_url=/lab/tree/" + name.replace("+", "%20"));
        }
        LabEnvironment environment = new LabEnvironment(UserFolders.ilr().resolve("lab"));
        environment.prepare(ThisProgram.kernelCommand(), terminal::print);
        return ThisProgram.runToEnd(environment.lab(folder, options));
    }

    /** Beside the jar in an installation, and two folders above it in a checkout. */
    private static Path course() {
        return Stream.of("notebooks", "../../notebooks")
                .map(folder ->
                        ThisProgram.classPath().get(0).resolveSibling(folder).resolve(FIRST_NOTEBOOK))
                .filter(Files::exists)
                .findFirst()
                .orElse(Path.of(""));
    }
}
