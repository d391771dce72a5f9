package ilrlab.magics.command;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.ImageFiles;
import ilrlab.files.ImageOrigin;
import ilrlab.image.Picture;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.PointSpread;
import ilrlab.inverse.Wavelet;
import ilrlab.matrix.Matrix;
import ilrlab.text.Names;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that pose a deblurring. */
public final class DeblurringOptions {
    /** What they come to. {@code files} are those of the images that were read. */
    public record Reading(
            Deblurring deblurring,
            ImageFiles.Source source,
            List<ImageOrigin> files,
            List<String> notes,
            JsonObject settings) {}

    private static final Pattern IMAGE_FILE = Pattern.compile("(?i).*\\.(png|tiff?|bmp|gif|p[gp]m|jpe?g)");

    @Parameters(
            paramLabel = "IMAGE",
            description =
                    "A file, a $variable with a BufferedImage, or a sample: astronaut, camera, chelsea or coffee.")
    private String image = "";

    @Option(
            names = "--blur",
            paramLabel = "BLUR",
            description =
                    "gaussian(sigma), box(width), motion(length, angle), disk(radius), rational(radius); or weights:"
                            + " [[1, 2], [2, 4]], a $matrix, a data file or an image. Default: rational(4).")
    private @Nullable String blur;

    @Option(
            names = "--blurred",
            description = "The image is blurred already. Else it is blurred first, and is the reference.")
    private boolean blurred;

    @Option(
            names = "--noise",
            paramLabel = "SIGMA",
            description = "The standard deviation of the noise to add, where white is 1. Default: 0.001."
                    + " With --blurred, that which the image has. Default: an estimate.")
    private @Nullable String noise;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the added noise. Default: 1.")
    private String seed = "1";

    @Option(
            names = "--tau",
            paramLabel = "TAU",
            description = "The weight of |x|_1: a number, or a percentage of max|A'b|. Default: from the noise.")
    private @Nullable String tau;

    @Option(names = "--reference", paramLabel = "IMAGE", description = "The sharp image, for PSNR, SNR and SSIM.")
    private @Nullable String reference;

    @Option(names = "--wavelet", paramLabel = "WAVELET", description = "db2 or haar. Default: db2.")
    private String wavelet = "db2";

    @Option(
            names = "--edges",
            paramLabel = "EDGES",
            description =
                    "periodic, or open as in a photograph. Default: periodic; with --blurred, what the borders show.")
    private @Nullable String edges;

    @Option(names = "--grey", description = "First turn a colour image to grey.")
    private boolean grey;

    public Reading read(Arguments arguments) {
        List<ImageOrigin> files = new ArrayList<>();
        ImageFiles.Source source = open(image, arguments, files);
        Picture given = toned(source);
        Deblurring posed = (blurred ? Deblurring.ofBlurred(given) : Deblurring.of(given))
                .wavelet(Wavelet.named(arguments.text(wavelet)))
                .seed(arguments.seed(seed));
        if (blur != null) {
            posed = posed.blur(spread(blur, arguments, files));
        }
        if (noise != null) {
            posed = posed.noise(arguments.numberOrShare("--noise", noise, () -> 1));
        }
        if (edges != null) {
            posed = posed.edges(Names.constant("kind of edges", arguments.text(edges), Deblurring.Edges.values()));
        }
        if (reference != null) {
            posed = posed.reference(toned(open(reference, arguments, files)));
        }
        if (tau != null) {
            posed = posed.tau(arguments.numberOrShare("--tau", tau, posed.lasso()::largestTau));
        }
        files.forEach(file -> arguments.protect(file.file()));
        return new Reading(posed, source, files, notes(source, files), settings(posed, arguments));
    }

    private static ImageFiles.Source open(String text, Arguments arguments, List<ImageOrigin> files) {
        ImageFiles.Source source = arguments.image(text);
        Optional.ofNullable(source.origin()).ifPresent(files::add);
        return source;
    }

    private Picture toned(ImageFiles.Source source) {
        return grey ? source.picture().grey() : source.picture();
    }

    private static PointSpread spread(String text, Arguments arguments, List<ImageOrigin> files) {
        Object value = arguments.value(text);
        if (value instanceof PointSpread spread) {
            return spread;
        }
        if (value instanceof BufferedImage
                || value instanceof Picture
                || IMAGE_FILE.matcher(value.toString()).matches()) {
            Picture picture = open(text, arguments, files).picture().grey();
            double[] weights = new double[picture.pixels()];
            Arrays.setAll(weights, pixel -> picture.value(0, pixel));
            return PointSpread.of(Matrix.dense(picture.height(), picture.width(), weights));
        }
        return value instanceof String typed && !StartArguments.namesDataFile(typed)
                ? PointSpread.parse(typed, arguments.variables())
                : PointSpread.of(arguments.matrix("--blur", text, List.of()));
    }

    private List<String> notes(ImageFiles.Source source, List<ImageOrigin> files) {
        List<String> notes = new ArrayList<>();
        files.stream()
                .filter(file -> file.pages().count() > 1)
                .forEach(file -> notes.add(file.file().getFileName() + " has "
                        + file.pages().count() + " pages or frames; only the first is used."));
        if (!blurred && source.origin() != null) {
            notes.add("The image was blurred first, as an experiment. If it is blurred already, add --blurred.");
        }
        if (blurred && blur == null) {
            notes.add("The blur was taken to be rational(4), not found from the image; give yours with --blur.");
        }
        return notes;
    }

    private JsonObject settings(Deblurring posed, Arguments arguments) {
        return Json.object(
                "image",
                image,
                "blurred",
                blurred,
                "grey",
                grey,
                "blur",
                posed.blur(),
                "wavelet",
                posed.wavelet(),
                "edges",
                posed.edges(),
                "noise",
                posed.noise(),
                "seed",
                blurred ? null : arguments.seed(seed),
                "tau",
                posed.lasso().tau(),
                "reference",
                reference);
    }
}
