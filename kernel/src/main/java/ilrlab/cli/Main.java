package ilrlab.cli;

import ilrlab.jupyter.Training;
import ilrlab.magics.Magics;
import ilrlab.magics.command.CommandParser;
import ilrlab.magics.command.Magic;
import ilrlab.notebook.Product;
import ilrlab.problem.Problem;
import ilrlab.session.Session;
import ilrlab.solver.Solver;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.text.TextFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code ilr} command. It exits with 0 when done, 1 when the work failed, and 2 for bad input. */
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int WIND_UP_SECONDS = 10;

    /** For the launcher alone, so the help leaves it out. */
    private static final String TRAINING = "--train";

    private static final Map<String, Supplier<Subcommand>> SUBCOMMANDS = new TreeMap<>(Map.of(
            "lab",
            LabCommand::new,
            "console",
            ConsoleCommand::new,
            "run",
            RunCommand::new,
            "install",
            InstallCommand::new,
            "kernel",
            () -> new KernelCommand("")));

    private Main() {}

    public static void main(String[] arguments) throws InterruptedException, IOException {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        VectorModule.loadInBackground();
        Terminal terminal = new Terminal(
                utf8(FileDescriptor.out), utf8(FileDescriptor.err), Terminal.ProgressStyle.of(System.getProperties()));
        System.exit(run(List.of(arguments), terminal));
    }

    static int run(List<String> words, Terminal terminal) throws InterruptedException, IOException {
        try {
            return dispatch(
                    words.isEmpty() ? "--help" : words.get(0),
                    words.stream().skip(1).toList(),
                    terminal);
        } catch (InputException e) {
            terminal.write("stderr", e.getMessage() + "\n");
            return BAD_INPUT;
        }
    }

    private static int dispatch(String name, List<String> words, Terminal terminal)
            throws InterruptedException, IOException {
        if (List.of("--help", "-h", "help", "--version").contains(name)) {
            terminal.print(name.equals("--version") ? Product.banner() : usage());
            return 0;
        }
        if (name.equals("kernel") && !words.isEmpty() && !words.get(0).startsWith("-")) {
            // Loading the option parser would delay every start of the kernel by a tenth.
            // Clients such as jupyter run add words of their own, which are not for us.
            Session.checkRuntime();
            return new KernelCommand(words.get(0)).run(terminal);
        }
        if (name.equals(TRAINING) && words.size() == 1) {
            return train(FileNames.path(words.get(0)), terminal);
        }
        if (!SUBCOMMANDS.containsKey(name)) {
            warmUpSolver();
        }
        Object command = create(name);
        if (!CommandParser.parse(command, "ilr " + name, words, terminal)) {
            return 0;
        }
        VectorModule.await();
        if (command instanceof Magic magic) {
            return runKeepingWork(magic, terminal) ? 0 : 1;
        }
        Session.checkRuntime();
        return ((Subcommand) command).run(terminal);
    }

    /** While the options are being read, a second processor can load the solver and have its loops compiled. */
    private static void warmUpSolver() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(
                    () -> Solver.of("ilr")
                            .threads(1)
                            .maxIterations(4)
                            .solve(Problem.of("exp(x) - 2").on("nonneg").size(4096)),
                    "ilr-first-solve");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Goes the ways of the command and of the kernel. The script's cells are parted by empty lines. */
    private static int train(Path script, Terminal terminal) throws InterruptedException, IOException {
        dispatch("solve", List.of("exp(x) - 2"), terminal);
        Session.checkRuntime();
        try {
            return Training.run(List.of(TextFiles.read(script).split("\\r?\\n\\r?\\n", -1))) ? 0 : 1;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM can sign", e);
        }
    }

    /** Ctrl-C interrupts the command, and gives it a little time to show and save what it has. */
    private static boolean runKeepingWork(Magic magic, Terminal terminal) {
        Thread worker = Thread.currentThread();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ended.isDone()) {
                worker.interrupt();
                ended.completeOnTimeout(false, WIND_UP_SECONDS, TimeUnit.SECONDS)
                        .join();
            }
        }));
        try {
            return magic.run(terminal).succeeded();
        } finally {
            ended.complete(true);
        }
    }

    private static Object create(String name) {
        if (!names().contains(name)) {
            throw new InputException(Names.unknown("command", name, names()));
        }
        Supplier<Subcommand> subcommand = SUBCOMMANDS.get(name);
        return subcommand == null ? Magics.create(name) : subcommand.get();
    }

    private static List<String> names() {
        return Stream.concat(Magics.names().stream(), SUBCOMMANDS.keySet().stream())
                .toList();
    }

    private static String usage() {
        return names().stream()
                .map(name -> String.format(Locale.ROOT, "  %-12s%s", name, CommandParser.summary(create(name))))
                .collect(Collectors.joining(
                        "\n", "Usage: ilr COMMAND [OPTIONS]\n\n", "\n\nilr COMMAND --help lists the options."));
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
