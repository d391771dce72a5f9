package ilrlab.magics.denoise;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.ImageFiles;
import ilrlab.files.codec.Format;
import ilrlab.image.Denoiser;
import ilrlab.image.Impulses;
import ilrlab.image.Model;
import ilrlab.magics.DenoiseResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.EditionOption;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.command.ReportOptions;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code %denoise} and {@code ilr denoise}. */
@Command(description = "Remove impulse noise from an image: salt and pepper, random values or hot pixels.")
public final class DenoiseCommand implements Magic {
    @Parameters(
            paramLabel = "IMAGE",
            description =
                    "A file, a $variable with a BufferedImage, or a sample: astronaut, camera, chelsea or coffee.")
    private String image = "";

    @Option(
            names = "--noise",
            paramLabel = "P",
            description = "First add noise to this share of the samples, from 0 to 1.")
    private @Nullable String noise;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of that noise. Default: 1.")
    private String seed = "1";

    @Option(names = "--grey", description = "First turn a colour image to grey.")
    private boolean grey;

    @Option(names = "--reference", paramLabel = "IMAGE", description = "The clean image, for PSNR and SSIM.")
    private @Nullable String reference;

    @Option(
            names = "--model",
            paramLabel = "MODELS",
            description = "adaptive, paper or nonlocal, or several. Default: adaptive.")
    private String models = "adaptive";

    @Option(names = "--method", paramLabel = "METHODS", description = "As for solve. Default: ilr.")
    private String methods = "ilr";

    @Option(
            names = "--alpha",
            paramLabel = "LEVELS",
            description = "The corner of Huber's function in the paper's model. Default: 20.")
    private @Nullable String alpha;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use at most N threads; the result is the same. Default: all.")
    private String threads = "all";

    @Option(
            names = "--pages",
            paramLabel = "RANGE",
            description = "The pages of a TIFF stack, such as 3 or 2-10. Default: all.")
    private @Nullable String pages;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write the first restored image, with the type, pages, resolution and colour profile of the input.")
    private @Nullable String out;

    @Mixin
    private ImpulsesOption impulses;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    @Override
    public DenoiseResult run(Host host) {
        return edition.around(host, arguments -> run(arguments, host));
    }

    private DenoiseResult run(Arguments arguments, Host host) {
        List<Model> chosen =
                arguments.items(List.of(models)).stream().map(Model::named).toList();
        if (chosen.isEmpty() || (alpha != null && !chosen.contains(Model.PAPER))) {
            throw new InputException(chosen.isEmpty() ? "--model needs a name." : "--alpha belongs to --model paper.");
        }
        List<Solver> solvers = arguments.methods(methods).stream()
                .map(method -> Solver.of(method).threads(arguments.threads(threads)))
                .toList();
        Exports<DenoiseResult> exports =
                report.<DenoiseResult>exports(arguments).file(out, DenoiseCommand::saveUnlessWritten);

        Impulses sought = impulses.value(arguments);
        ImageFiles.Source source = arguments.image(image);
        Path target = out == null ? null : arguments.path(out);
        DenoiseInputs inputs = new DenoiseInputs(
                source,
                reference == null ? null : arguments.image(reference),
                grey,
                sought,
                noise == null ? null : new DenoiseInputs.Noise(density(noise, arguments), arguments.seed(seed)),
                PageRange.of(pages == null ? null : range(pages, arguments), source, target));
        report.figure(arguments).ifPresent(inputs::checkChartTarget);
        if (target != null) {
            inputs.prepareFor(target);
        }
        boolean isStack = inputs.pages().count() > 1;
        exports.orAdvise("Nothing was saved; add --out restored."
                + (isStack || !Format.PNG.holds(source.picture()) ? "tif." : "png."));

        if (report.showsNothing()) {
            inputs.notes().forEach(host::print);
        }

        List<PageRestorer.Run> runs = new ArrayList<>();
        for (Model model : chosen) {
            Denoiser denoiser = Denoiser.of(model).alpha(corner(arguments)).impulses(sought);
            solvers.forEach(
                    solver -> runs.add(new PageRestorer.Run(model + " with " + solver.method(), denoiser, solver)));
        }
        PageRestorer restorer =
                new PageRestorer(inputs, runs, source.credit(), settings(chosen, solvers, arguments), host);
        return report.deliver(
                isStack
                        ? new DenoiseResult(StackView.of(restorer, inputs, target))
                        : new DenoiseResult(restorer.page(inputs.pages().first())),
                exports,
                host);
    }

    /** A stack is written while it is restored. */
    private static void saveUnlessWritten(DenoiseResult result, Path file) {
        if (result.pages() == 1) {
            result.save(file);
        }
    }

    private JsonObject settings(List<Model> chosen, List<Solver> solvers, Arguments arguments) {
        JsonObject settings = Json.object(
                "command",
                "denoise",
                Provenance.EDITION,
                Edition.current(),
                "image",
                image,
                "grey",
                grey,
                "noise",
                noise == null ? null : density(noise, arguments),
                "seed",
                noise == null ? null : arguments.seed(seed),
                "impulses",
                impulses.value(arguments).toString(),
                "reference",
                reference,
                "models",
                chosen,
                "alpha",
                chosen.contains(Model.PAPER) ? corner(arguments) : null,
                "methods",
                solvers.stream().map(solver -> Provenance.of(solver.method())).toList());
        if (pages != null) {
            settings.addProperty("pages", range(pages, arguments));
        }
        return settings;
    }

    private static String range(String text, Arguments arguments) {
        String range = String.join(",", arguments.items(List.of(text)));
        return range.startsWith("$")
                ? Integer.toString(arguments.whole("--pages", range, 1, Integer.MAX_VALUE))
                : range;
    }

    private double corner(Arguments arguments) {
        return alpha == null ? Denoiser.DEFAULT_ALPHA : arguments.number("--alpha", alpha);
    }

    private static double density(String text, Arguments arguments) {
        return arguments.numberOrShare("--noise", text, () -> 1);
    }
}
