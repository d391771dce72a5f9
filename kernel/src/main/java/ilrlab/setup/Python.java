package ilrlab.setup;

import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds a Python on the PATH. */
public final class Python {
    private static final List<String> NAMES = List.of("python3", "python", "py");

    private Python() {}

    /** The prefix of the active virtual or conda environment, or else of the Python on the PATH. */
    public static Path prefix() {
        return UserFolders.variable("VIRTUAL_ENV")
                .or(() -> firstAnswer("print(sys.prefix)").map(Path::of))
                .or(() -> UserFolders.variable("CONDA_PREFIX"))
                .orElseThrow(() -> new InputException(
                        "--sys-prefix found no Python; activate its environment, or use --prefix DIR."));
    }

    /** One that JupyterLab runs on. */
    static String executable() {
        return firstAnswer("assert sys.version_info >= (3, 9); print(sys.executable)")
                .orElseThrow(
                        () -> new InputException(
                                "JupyterLab needs Python 3.9 or newer on the PATH. Install it from python.org,"
                                        + " or with: sudo apt install python3 python3-venv. ilr console and ilr run need no Python."));
    }

    private static Optional<String> firstAnswer(String code) {
        return NAMES.stream().flatMap(python -> answer(python, code).stream()).findFirst();
    }

    private static Optional<String> answer(String python, String code) {
        try {
            Process process = new ProcessBuilder(python, "-X", "utf8", "-c", "import sys; " + code)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.onExit().join().exitValue() == 0 ? Optional.of(answer) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }
}
