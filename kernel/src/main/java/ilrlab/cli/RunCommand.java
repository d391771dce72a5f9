package ilrlab.cli;

import ilrlab.files.AtomicFiles;
import ilrlab.files.FileNames;
import ilrlab.notebook.Notebook;
import ilrlab.notebook.Report;
import ilrlab.notebook.Runner;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ilr run}. */
@Command(description = "Execute a notebook or a .jsh script, without Jupyter or Python.")
final class RunCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .ipynb notebook, which runs in its own folder, or a .jsh script.")
    private String file = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the executed notebook.")
    private @Nullable String out;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write the report. With neither option it goes under target/.")
    private @Nullable String html;

    @Override
    public int run(Terminal terminal) throws IOException, InterruptedException {
        Path source = FileNames.path(file);
        Notebook notebook = Notebook.read(source);
        Optional<Path> executed = Optional.ofNullable(out).map(RunCommand::writable);
        String standardReport =
                "target/" + String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "") + ".html";
        Optional<Path> report = Optional.ofNullable(html == null && out == null ? standardReport : html)
                .map(RunCommand::writable);
        if (report.isPresent()
                && (same(report.get(), source) || (executed.isPresent() && same(report.get(), executed.get())))) {
            throw new InputException("The report would overwrite " + report.get() + "; give --html another name.");
        }

        // As in Jupyter, a notebook finds its data beside it.
        Path folder = Objects.requireNonNull(source.toAbsolutePath().getParent());
        if (Notebook.isNotebook(source) && !same(folder, Path.of("").toAbsolutePath())) {
            List<String> arguments =
                    new ArrayList<>(List.of("run", source.toAbsolutePath().toString()));
            executed.ifPresent(path -> arguments.add("--out=" + path));
            report.ifPresent(path -> arguments.add("--html=" + path));
            return ThisProgram.runIn(folder, arguments);
        }

        boolean succeeded = Runner.run(notebook, terminal);
        executed.ifPresent(path -> {
            notebook.write(path);
            terminal.print("Executed notebook: " + path);
        });
        report.ifPresent(path -> {
            Report.write(notebook, source, path);
            terminal.print("Report: " + path);
        });
        return succeeded ? 0 : 1;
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
