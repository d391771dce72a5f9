package ilrlab.image;

import ilrlab.image.detect.Detection;
import ilrlab.image.detect.Marks;
import ilrlab.image.plane.Canvas;
import ilrlab.method.Range;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Crew;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Removes impulse noise. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Denoiser.of(Model.ADAPTIVE).solver(Solver.of("wf")).restore(noisy).picture()}</pre>
 */
public final class Denoiser {
    /** The paper gives none. */
    public static final double DEFAULT_ALPHA = 20;

    private final Model model;
    private final Solver solver;
    private final double alpha;
    private final Impulses impulses;
    private final boolean afterJpeg;
    private final Consumer<String> stages;

    private Denoiser(
            Model model, Solver solver, double alpha, Impulses impulses, boolean afterJpeg, Consumer<String> stages) {
        this.afterJpeg = afterJpeg;
        this.model = model;
        this.solver = solver;
        this.alpha = alpha;
        this.impulses = impulses;
        this.stages = stages;
    }

    public static Denoiser of(Model model) {
        return new Denoiser(model, Solver.of("ilr"), DEFAULT_ALPHA, Impulses.AUTO, false, stage -> {});
    }

    /** Takes the method, the threads and the progress listener from this solver. The model decides when to stop. */
    public Denoiser solver(Solver chosen) {
        return new Denoiser(model, chosen, alpha, impulses, afterJpeg, stages);
    }

    /** Where Huber's function turns from a square to a line, in grey levels of 0 to 255. Only for the paper's model. */
    public Denoiser alpha(double levels) {
        if (!Range.POSITIVE.contains(levels)) {
            throw new InputException("alpha must be positive and finite, not " + Numbers.exact(levels) + ".");
        }
        return new Denoiser(model, solver, levels, impulses, afterJpeg, stages);
    }

    /** What to take for noise. The default, {@link Impulses#AUTO}, finds that out; {@link Restoration#finding} tells. */
    public Denoiser impulses(Impulses chosen) {
        return new Denoiser(model, solver, alpha, chosen, afterJpeg, stages);
    }

    /** Whether the picture went through JPEG after the noise, which smears impulses. The paper's model takes no notice. */
    public Denoiser afterJpeg(boolean smeared) {
        return new Denoiser(model, solver, alpha, impulses, smeared, stages);
    }

    /** Hears the name of each stage as it begins. */
    public Denoiser onStage(Consumer<String> listener) {
        return new Denoiser(model, solver, alpha, impulses, afterJpeg, listener);
    }

    /**
     * Samples that are not taken for noise, and alpha, come back bit for bit.
     *
     * @throws InputException if the picture does not fit the heap
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Restoration restore(Picture noisy) {
        checkHeap(noisy);
        long start = System.nanoTime();
        try (Crew crew = new Crew(solver.threads())) {
            Canvas canvas = new Canvas(noisy.width(), noisy.height(), crew);
            Marks marks = detect(noisy, canvas);
            Finding finding = Finding.of(marks, noisy);
            Passes passes = new Passes(noisy, marks, model, solver, canvas, stages);
            Picture restored = passes.run(alpha);
            return new Restoration(
                    model,
                    solver.method(),
                    restored,
                    marks,
                    finding,
                    passes.done,
                    (double) (System.nanoTime() - start) / 1e9);
        } catch (OutOfMemoryError e) {
            throw tooLarge(noisy);
        }
    }

    private Marks detect(Picture noisy, Canvas canvas) {
        stages.accept("finding the noise");
        char[][] planes =
                IntStream.range(0, noisy.channels()).mapToObj(noisy::plane).toArray(char[][]::new);
        Detection detection = new Detection(planes, noisy.fullScale(), model == Model.PAPER, canvas, stages);
        int[] levels = impulses.levelsIn(noisy);
        if (noisy.fullScale() == 1) {
            // In one bit every sample looks like an impulse.
            return detection.none();
        }
        if (levels.length > 0) {
            return detection.at(levels[0], levels[1]);
        }
        return impulses.equals(Impulses.AUTO)
                ? detection.whateverThereIs(afterJpeg)
                : impulses.equals(Impulses.RANDOM) ? detection.random() : detection.extremes();
    }

    private void checkHeap(Picture noisy) {
        if (bytesNeeded(noisy) > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(noisy);
        }
    }

    private double bytesNeeded(Picture noisy) {
        int coupled = model == Model.PAPER ? 1 : noisy.channels();
        int perPixel = switch (model) {
            case PAPER -> 1;
            case ADAPTIVE -> 5;
            case NONLOCAL -> PatchEnergy.OFFSETS + 2 + 3 * coupled;
        };
        return (double) noisy.pixels()
                * Double.BYTES
                * (coupled * solver.vectorsNeeded() + perPixel + noisy.channels());
    }

    private InputException tooLarge(Picture noisy) {
        long megabytes = (long) (bytesNeeded(noisy) / (1 << 20));
        return new InputException(
                "The " + model + " model needs about " + megabytes + " MB free for this image, and the heap has "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB in all; set ILR_JAVA_OPTS=-Xmx"
                        + (megabytes / 800 + 1) + "g, or restore it in parts.");
    }
}
