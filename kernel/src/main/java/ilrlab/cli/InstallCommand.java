package ilrlab.cli;

import ilrlab.notebook.Product;
import ilrlab.setup.Kernelspec;
import ilrlab.setup.Python;
import ilrlab.setup.UserFolders;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ilr install}. */
@Command(description = "Register the kernel with Jupyter, as \"Java (ILR)\".")
final class InstallCommand implements Subcommand {
    @Option(names = "--user", description = "For this user. This is the default.")
    private boolean user;

    @Option(names = "--sys-prefix", description = "In the active Python environment.")
    private boolean sysPrefix;

    @Option(names = "--prefix", paramLabel = "DIR", description = "Under DIR/share/jupyter.")
    private @Nullable String prefix;

    @Override
    public int run(Terminal terminal) {
        if (Stream.of(user, sysPrefix, prefix != null).filter(given -> given).count() > 1) {
            throw new InputException("Give only one of --user, --sys-prefix and --prefix.");
        }
        Path data = prefix != null
                ? Kernelspec.underPrefix(FileNames.path(prefix))
                : sysPrefix ? Kernelspec.underPrefix(Python.prefix()) : UserFolders.jupyter();

        terminal.print("Installed the kernel \"" + Product.DISPLAY_NAME + "\" in "
                + Kernelspec.install(data, ThisProgram.kernelCommand()));
        return 0;
    }
}
