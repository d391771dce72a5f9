package ilrlab.cli;

import ilrlab.console.Console;
import ilrlab.setup.UserFolders;
import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code ilr console}. */
@Command(description = "Work at a prompt, with history and completion.")
final class ConsoleCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) throws IOException {
        return Console.run(UserFolders.ilr().resolve("history"), terminal);
    }
}
