package ilrlab.inverse;

import ilrlab.description.Description;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.image.SampleType;
import ilrlab.inverse.map.BlurMap;
import ilrlab.inverse.map.Plane;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.solver.driver.Heap;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import ilrlab.vector.SeededRandom;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a known blur, by finding the image with few wavelets that explains what is seen. Whole-number samples of up to 16
 * bits count from 0 for black to 1 for white; others count as they are. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Deblurring.of(picture).blur("gaussian(2)").noise(0.01).solve(Solver.of("ilr")).psnr()}</pre>
 */
public final class Deblurring {
    /** What lies beyond the image's border. */
    public enum Edges {
        /** The opposite border, as papers assume. */
        PERIODIC,
        /** More of the scene, which is unknown too, as in a photograph. */
        OPEN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Internal
    public static final String KIND = BlurredScene.KIND;

    public static final double DEFAULT_NOISE = 1e-3;

    /** τ = this · noise^1.5 was near the best PSNR on a photograph, for noise from 0.001 to 0.04 and two blurs. */
    private static final double TAU_FACTOR = 1.6;

    private static final double LEAST_NOISE = 2e-4;

    /** A solve's vectors, and the model's own. */
    private static final int VECTORS = 16;

    /** All that follows from the settings but τ. */
    private record Posed(BlurredScene scene, Lasso lasso, double noise, Edges edges, double range) {}

    private final Picture given;
    private final boolean isBlurred;
    private PointSpread blur = PointSpread.rational(4);
    private Wavelet wavelet = Wavelet.DB2;
    private long seed = 1;
    private @Nullable Double noise;
    private @Nullable Double tau;
    private @Nullable Double change;
    private @Nullable Edges edges;
    private @Nullable Picture reference;
    private @Nullable Posed posed;
    private @Nullable Lasso lasso;

    private Deblurring(Picture given, boolean isBlurred) {
        this.given = given;
        this.isBlurred = isBlurred;
    }

    /** An experiment: blurs this picture and adds noise. The picture is the reference. */
    public static Deblurring of(Picture sharp) {
        return new Deblurring(sharp, false).reference(sharp);
    }

    /** For a picture that is blurred already. */
    public static Deblurring ofBlurred(Picture blurred) {
        return new Deblurring(blurred, true);
    }

    @Internal
    public static Problem rebuilt(Description description) {
        return BlurredScene.rebuilt(description);
    }

    /** The default is {@code rational(4)}. */
    public Deblurring blur(PointSpread spread) {
        return with(changed -> changed.blur = spread);
    }

    /** As it is typed; see {@link PointSpread#parse}. */
    public Deblurring blur(String spread) {
        return blur(PointSpread.parse(spread, Variables.NONE));
    }

    /** The standard deviation of the noise that an experiment adds, 0.001 by default; or that a blurred picture has, which is else estimated. */
    public Deblurring noise(double deviation) {
        if (!(deviation >= 0 && Double.isFinite(deviation)) || (given.type().isPlain() && deviation >= 1)) {
            throw new InputException("The noise is a standard deviation, where white is 1, such as 0.01 or 2/255; not "
                    + Numbers.exact(deviation) + ".");
        }
        return with(changed -> changed.noise = deviation);
    }

    /** Of the noise that is added. */
    public Deblurring seed(long value) {
        return with(changed -> changed.seed = value);
    }

    /** The default is {@link Wavelet#DB2}. */
    public Deblurring wavelet(Wavelet basis) {
        return with(changed -> changed.wavelet = basis);
    }

    /** By default they are periodic in an experiment, and in a blurred picture whose borders show that. */
    public Deblurring edges(Edges beyond) {
        return with(changed -> changed.edges = beyond);
    }

    /** The sharp picture, for PSNR, SNR and SSIM. */
    public Deblurring reference(Picture sharp) {
        Quality.checkComparable(sharp, given);
        return with(changed -> changed.reference = sharp);
    }

    /** By default it follows from the noise. */
    public Deblurring tau(double weight) {
        return with(changed -> {
            changed.tau = weight;
            changed.posed = posed;
        });
    }

    /** See {@link Lasso#stopAtChange}. */
    public Deblurring stopAtChange(double share) {
        return with(changed -> {
            changed.change = share;
            changed.posed = posed;
        });
    }

    public PointSpread blur() {
        return blur;
    }

    public Wavelet wavelet() {
        return wavelet;
    }

    /** As given, or as estimated. */
    public double noise() {
        return posed().noise();
    }

    public Edges edges() {
        return posed().edges();
    }

    public Optional<Picture> reference() {
        return Optional.ofNullable(reference);
    }

    /** Its x are the wavelet coefficients, and its b the blurred samples, channel by channel and row by row. */
    public Lasso lasso() {
        Posed done = posed();
        synchronized (this) {
            if (lasso == null) {
                double level = Math.max(done.noise(), LEAST_NOISE * done.range());
                Lasso weighted =
                        done.lasso().tau(tau != null ? tau : TAU_FACTOR * level * Math.sqrt(level / done.range()));
                lasso = change == null ? weighted : weighted.stopAtChange(change);
            }
            return lasso;
        }
    }

    /** The equation, for profiles and tunings. */
    public Problem problem() {
        return lasso().problem();
    }

    /** What is seen. The solve uses an experiment's samples before this rounding. */
    public Deblurred blurred() {
        return judged(null, posed().lasso().observed());
    }

    /** An interrupt ends it with the last iterate, and leaves the thread's flag set. */
    public Deblurred solve(Solver solver) {
        Estimate estimate = lasso().solve(solver);
        // SSIM would heed the flag too.
        boolean interrupted = Thread.interrupted();
        try {
            return judged(estimate, posed().scene().map().samples(estimate.x()));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Deblurred judged(@Nullable Estimate estimate, double[] samples) {
        double black = given.valueOf(0);
        double perLevel = (given.valueOf(given.fullScale()) - black) / given.fullScale();
        Picture picture = given.withLevels((channel, pixel) ->
                (samples[channel * given.pixels() + pixel] * unit(given) - black) / perLevel);
        BlurredScene scene = posed().scene();
        return reference == null
                ? new Deblurred(estimate, picture, Double.NaN, Double.NaN, Double.NaN)
                : new Deblurred(
                        estimate, picture, scene.psnr(samples), scene.snr(samples), Quality.ssim(reference, picture));
    }

    private synchronized Posed posed() {
        if (posed == null) {
            posed = pose();
        }
        return posed;
    }

    private Posed pose() {
        Heap.check(2 * given.channels() * given.pixels(), VECTORS);
        Plane plane = new Plane(given.height(), given.width());
        double[] samples = samples(given);
        Edges beyond = edges != null
                ? edges
                : !isBlurred || Clues.wrapsAround(samples, plane, blur.weights()) ? Edges.PERIODIC : Edges.OPEN;
        BlurredScene scene = BlurredScene.of(plane, given.channels(), blur, wavelet, beyond == Edges.PERIODIC);
        double range = range(samples);
        double deviation =
                noise != null ? noise : isBlurred ? estimatedNoise(samples, plane) : DEFAULT_NOISE * peak(given);
        scene = scene.seenAs(isBlurred ? samples : degraded(scene.map(), samples, deviation));
        if (reference != null) {
            scene = scene.judgedBy(
                    samples(reference), peak(reference), given.type().isPlain() ? given.fullScale() : 0);
        }
        return new Posed(scene, scene.lasso(toString()), deviation, beyond, range);
    }

    /** Rounding to whole levels is noise too, though in a smooth image it does not show as such. */
    private double estimatedNoise(double[] samples, Plane plane) {
        double rounding = given.type().kind() == SampleType.Kind.FLOATING ? 0 : 1 / Math.sqrt(12) / unit(given);
        return Math.max(Clues.noise(samples, plane), rounding);
    }

    private double[] degraded(BlurMap map, double[] sharp, double deviation) {
        double[] seen = map.times(map.coefficients(sharp));
        Arrays.setAll(seen, at -> seen[at] + deviation * SeededRandom.normal(seed, at));
        return seen;
    }

    private static double[] samples(Picture picture) {
        double[] samples = new double[picture.channels() * picture.pixels()];
        Arrays.setAll(samples, at -> picture.value(at / picture.pixels(), at % picture.pixels()) / unit(picture));
        if (!Arrays.stream(samples).allMatch(Double::isFinite)) {
            throw new InputException(
                    "The image has samples that are NaN or infinite; a blur would spread them everywhere.");
        }
        return samples;
    }

    private static double unit(Picture picture) {
        return picture.type().isPlain() ? picture.fullScale() : 1;
    }

    private static double peak(Picture picture) {
        return (picture.valueOf(picture.fullScale()) - picture.valueOf(0)) / unit(picture);
    }

    private static double range(double[] samples) {
        DoubleSummaryStatistics spread = Arrays.stream(samples).summaryStatistics();
        return spread.getMax() > spread.getMin() ? spread.getMax() - spread.getMin() : 1;
    }

    private Deblurring with(Consumer<Deblurring> edit) {
        Deblurring changed = new Deblurring(given, isBlurred);
        changed.blur = blur;
        changed.wavelet = wavelet;
        changed.seed = seed;
        changed.noise = noise;
        changed.tau = tau;
        changed.change = change;
        changed.edges = edges;
        changed.reference = reference;
        edit.accept(changed);
        return changed;
    }

    @Override
    public String toString() {
        return "deblurring " + given.width() + " x " + given.height() + " from " + blur;
    }
}
