package ilrlab.setup;

import ilrlab.text.FileNames;
import java.nio.file.Path;
import java.util.Optional;

/** Where programs keep a user's data on this operating system. */
public final class UserFolders {
    private UserFolders() {}

    /** Ours: JupyterLab's environment, and the console's history. */
    public static Path ilr() {
        return variable("ILR_DATA_DIR").orElseGet(() -> data("LOCALAPPDATA", "Library/Application Support/ilr", "ilr"));
    }

    /** Where Jupyter looks for the user's own kernels. */
    public static Path jupyter() {
        return variable("JUPYTER_DATA_DIR").orElseGet(() -> data("APPDATA", "Library/Jupyter", "jupyter"));
    }

    private static Path data(String windowsVariable, String onMac, String name) {
        Path home = FileNames.home();
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return variable(windowsVariable).orElse(home).resolve(name);
        }
        return system.startsWith("Mac")
                ? home.resolve(onMac)
                : variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")).resolve(name);
    }

    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(FileNames::path);
    }
}
