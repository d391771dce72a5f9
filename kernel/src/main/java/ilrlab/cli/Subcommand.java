package ilrlab.cli;

import java.io.IOException;

/** A command that only the shell has. Its class carries the picocli annotations. */
interface Subcommand {
    /** Returns the exit code. */
    int run(Terminal terminal) throws InterruptedException, IOException;
}
