package ilrlab.cli;

import ilrlab.files.AtomicFiles;
import ilrlab.magics.command.Arguments;
import ilrlab.notebook.Notebook;
import ilrlab.report.Report;
import ilrlab.runner.Runner;
import ilrlab.session.CellFiles;
import ilrlab.session.source.CellSource;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ilr run}. */
@Command(description = "Execute a notebook or a .jsh script, without Jupyter or Python.")
final class RunCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A notebook (.ipynb, or jupytext's .java), which runs in its own folder, or a .jsh script.")
    private String file = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ARGUMENT",
            description = "For a script, as String[] args. Put -- before any that looks like an option.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the executed notebook.")
    private @Nullable String out;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write the report. With neither option, a notebook's goes under target/.")
    private @Nullable String html;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "NAME=VALUE",
            description = "Override a variable of the cell tagged \"parameters\".")
    private List<String> parameters = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Compare the results with those stored in the notebook, and exit with 1 if any differs.")
    private boolean check;

    @Option(
            names = "--edition",
            paramLabel = "N",
            description = "Start in this edition. Default: the newest, or with --check the notebook's own.")
    private @Nullable String edition;

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Path source = FileNames.path(file);
        boolean isNotebook = Notebook.isNotebook(source);
        if (!isNotebook && (check || !parameters.isEmpty())) {
            throw new InputException("--check and -p are for notebooks. A script finds its arguments in args.");
        }
        boolean isPairedScript = isNotebook && !Notebook.holdsOutputs(source);
        if (isPairedScript && check) {
            throw new InputException(source + " stores no outputs to check; give the .ipynb that it is paired with.");
        }
        if (isNotebook && !check && html == null && out == null) {
            html = "target/" + String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "") + ".html";
        }
        Optional<Path> executed = Optional.ofNullable(out).map(RunCommand::writable);
        Optional<Path> report = Optional.ofNullable(html).map(RunCommand::writable);
        if (report.isPresent()
                && (same(report.get(), source) || (executed.isPresent() && same(report.get(), executed.get())))) {
            throw new InputException("The report would overwrite " + report.get() + "; give --html another name.");
        }
        if (isPairedScript && executed.isPresent() && same(executed.get(), source)) {
            throw new InputException("--out writes a .ipynb, which would overwrite " + source + "; give another name.");
        }
        Destinations destinations = new Destinations(source, executed, report);
        return isNotebook ? runNotebook(destinations, terminal) : runScript(destinations, terminal);
    }

    private record Destinations(Path source, Optional<Path> executed, Optional<Path> report) {
        void write(Notebook notebook, Terminal terminal) {
            executed.ifPresent(path -> {
                notebook.write(path);
                terminal.print("Executed notebook: " + path);
            });
            report.ifPresent(path -> {
                Report.write(notebook, source, path);
                terminal.print("Report: " + path);
            });
        }
    }

    private int runNotebook(Destinations files, Terminal terminal) throws IOException, InterruptedException {

        Map<String, String> overrides = overrides();
        if (!arguments.isEmpty()) {
            throw new InputException(
                    InputException.quote(arguments.get(0)) + " does not belong here: only a script takes arguments.");
        }
        Notebook notebook = Notebook.read(files.source());
        // As in Jupyter, a notebook finds its data beside it.
        Path folder = Objects.requireNonNull(files.source().toAbsolutePath().getParent());
        if (!same(folder, Path.of("").toAbsolutePath())) {
            List<String> again = new ArrayList<>(
                    List.of("run", files.source().toAbsolutePath().toString()));
            files.executed().ifPresent(path -> again.add("--out=" + path));
            files.report().ifPresent(path -> again.add("--html=" + path));
            parameters.forEach(parameter -> again.add("--parameter=" + parameter));
            edition().ifPresent(number -> again.add("--edition=" + number));
            again.addAll(check ? List.of("--check") : List.of());
            return ThisProgram.runIn(folder, again);
        }
        int exitCode = check
                ? Runner.check(notebook, overrides, edition(), terminal)
                : Runner.notebook(notebook, overrides, edition(), terminal);
        files.write(notebook, terminal);
        return exitCode;
    }

    private OptionalInt edition() {
        return edition == null ? OptionalInt.empty() : OptionalInt.of(new Arguments(Variables.NONE).edition(edition));
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String parameter : parameters) {
            String[] sides = parameter.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        "Write a parameter as -p NAME=VALUE, not " + InputException.quote(parameter) + ".");
            }
            overrides.put(sides[0].strip(), sides[1]);
        }
        return overrides;
    }

    private int runScript(Destinations files, Terminal terminal) {
        List<CellSource> cells = CellFiles.read(files.source());
        Optional<Notebook> record = files.executed()
                .or(files::report)
                .map(wanted ->
                        Notebook.ofCode(cells.stream().map(CellSource::text).toList()));
        terminal.takeInputFrom(System.in);
        int exitCode = Runner.script(cells, arguments, record, edition().orElse(Edition.NEWEST), terminal);
        record.ifPresent(notebook -> files.write(notebook, terminal));
        return exitCode;
    }

    private static Path writable(String name) {
        return AtomicFiles.checkWritable(FileNames.path(name)).toAbsolutePath();
    }

    private static boolean same(Path a, Path b) throws IOException {
        return (Files.exists(a) && Files.exists(b))
                ? Files.isSameFile(a, b)
                : a.normalize().equals(b.normalize());
    }
}
