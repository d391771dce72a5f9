package ilrlab.magics.deblur;

import com.google.gson.JsonObject;
import ilrlab.files.ImageFiles;
import ilrlab.files.Pictures;
import ilrlab.image.Picture;
import ilrlab.inverse.Deblurred;
import ilrlab.inverse.Deblurring;
import ilrlab.magics.DeblurResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.DeblurringOptions;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.LassoOptions;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %deblur} and {@code ilr deblur}. */
@Command(description = "Undo a known blur of an image.")
public final class DeblurCommand implements Magic {
    @Mixin
    private DeblurringOptions posing;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the first restored image, with the size, depth and alpha of the input.")
    private @Nullable String out;

    @Option(
            names = "--pictures",
            paramLabel = "FILE",
            description = "Write the images side by side, as one .png or .tif.")
    private @Nullable String pictures;

    @Mixin
    private LassoOptions options;

    @Override
    public DeblurResult run(Host host) {
        return options.around(host, arguments -> run(arguments, host));
    }

    private DeblurResult run(Arguments arguments, Host host) {
        List<Solver> solvers = options.solvers(arguments, "nesterov");
        List<Metric> costs = ConvergenceChart.costs(options.against(arguments));
        DeblurringOptions.Reading reading = posing.read(arguments);
        OptionalDouble change = options.change(arguments);
        Deblurring deblurring =
                change.isPresent() ? reading.deblurring().stopAtChange(change.getAsDouble()) : reading.deblurring();
        Exports<DeblurResult> exports = options.<DeblurResult>exports(arguments, DeblurResult::latex)
                .file(out, DeblurResult::save)
                .file(pictures, (result, file) -> ImageFiles.write(Pictures.of(result.panels()), file))
                .orAdvise("Nothing was saved; add --out restored.png.");
        Deblurred blurred = deblurring.blurred();
        if (out != null) {
            ImageFiles.checkFormat(blurred.picture(), arguments.path(out));
        }
        if (pictures != null) {
            ImageFiles.checkFormat(Picture.of(1, 1, 3, 255, (band, pixel) -> 0), arguments.path(pictures));
        }
        List<Deblurred> done;
        try (ProgressLine progress = new ProgressLine(host)) {
            done = LassoOptions.solveEach(solvers, "", progress, deblurring::solve);
        }
        host.takeInterrupt();
        JsonObject settings = options.settings("deblur", reading.settings(), solvers, arguments);
        return options.report()
                .deliver(
                        new DeblurResult(blurred, done, new DeblurView(reading, blurred, done, costs, settings)),
                        exports,
                        host);
    }
}
