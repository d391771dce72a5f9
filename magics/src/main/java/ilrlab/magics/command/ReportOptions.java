package ilrlab.magics.command;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command hands over its result. */
public final class ReportOptions {
    @Option(names = "--figure", paramLabel = "FILE", description = "Write the chart as .svg, .pdf, .png or .html.")
    private @Nullable String figure;

    @Option(
            names = "--figure-width",
            paramLabel = "LENGTH",
            description = "Write charts for a paper: this wide, such as 80mm, with lettering to suit and no title.")
    private @Nullable String figureWidth;

    @Option(names = "--json", description = "Print the results as JSON, and nothing else.")
    private boolean json;

    @Option(names = "--quiet", description = "Show nothing but progress.")
    private boolean quiet;

    /** The exports, with the chart among them if it was asked for. */
    public <R extends Magic.Report> Exports<R> exports(Arguments arguments) {
        return withFigure(new Exports<R>(arguments, null));
    }

    public <R extends Magic.Report> Exports<R> withFigure(Exports<R> exports) {
        exports.figureWidth(figureWidth);
        return exports.chart(figure, Magic.Report::chart);
    }

    public Optional<Path> figure(Arguments arguments) {
        return Optional.ofNullable(figure).map(arguments::path);
    }

    public boolean showsNothing() {
        return quiet && !json;
    }

    /** Shows the result before it writes the files, so that a failure to write loses nothing. */
    public <R extends Magic.Report> R deliver(R result, Exports<R> exports, Host host) {
        if (json) {
            host.print(result.json());
        } else if (!quiet) {
            host.display(result);
        }
        exports.write(result);
        if (!json && !quiet) {
            exports.tell(host);
        }
        return result;
    }
}
