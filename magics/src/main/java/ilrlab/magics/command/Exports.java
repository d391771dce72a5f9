package ilrlab.magics.command;

import ilrlab.chart.Chart;
import ilrlab.files.AtomicFiles;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The files that a command has been asked to write. Each is checked when it is named, before any work is done. */
public final class Exports<R> {
    private record Export<R>(Path file, BiConsumer<R, Path> writer) {}

    private final Arguments arguments;
    private final Set<Path> taken = new HashSet<>();
    private final List<Export<R>> exports = new ArrayList<>();
    private String advice = "";
    private @Nullable String figureWidth;

    /** {@code input} is a file that the command reads and that no export may replace. */
    public Exports(Arguments arguments, @Nullable String input) {
        this.arguments = arguments;
        if (input != null) {
            taken.add(identity(arguments.dataFile(input).path()));
        }
        arguments.inputs().forEach(file -> taken.add(identity(file)));
    }

    /** Does nothing if the option was not given. */
    public Exports<R> file(@Nullable String option, BiConsumer<R, Path> writer) {
        if (option != null) {
            Path file = AtomicFiles.checkWritable(arguments.path(option));
            if (FileNames.extension(file).matches("xlsx?|ods|mat|np[yz]|mtx")) {
                throw new InputException("Cannot write " + file + " in that format; tables are written as .csv.");
            }
            if (!taken.add(identity(file)) && (!Files.exists(file) || Files.isRegularFile(file))) {
                throw new InputException(file + " is named for two purposes; give each a file of its own.");
            }
            exports.add(new Export<>(file, writer));
        }
        return this;
    }

    /** For the charts that are named from here on. */
    void figureWidth(@Nullable String width) {
        figureWidth = width == null ? null : arguments.text(width);
    }

    public Exports<R> chart(@Nullable String option, Function<R, Chart> chart) {
        if (option == null) {
            return this;
        }
        Path named = Chart.checkFile(arguments.path(option));
        String width = figureWidth;
        if (width == null) {
            return file(option, (result, file) -> chart.apply(result).save(file));
        }
        Chart.checkWidth(named, width);
        return file(option, (result, file) -> chart.apply(result).save(file, width));
    }

    /** What to say if no file is asked for. */
    public Exports<R> orAdvise(String line) {
        advice = line;
        return this;
    }

    public void write(R result) {
        exports.forEach(export -> export.writer().accept(result, export.file()));
    }

    /** Says what was written, or else how to have it written. */
    public void tell(Host host) {
        String written = exports.stream()
                .map(Export::file)
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .collect(Collectors.joining(", "));
        if (!written.isEmpty()) {
            host.remind("Wrote " + written + ".");
        } else if (exports.isEmpty() && !advice.isEmpty()) {
            host.remind(advice);
        }
    }

    private static Path identity(Path file) {
        try {
            return FileNames.onceFoldersAreMade(file);
        } catch (IOException unreachable) {
            return file.toAbsolutePath().normalize();
        }
    }
}
