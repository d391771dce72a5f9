package ilrlab.image;

import ilrlab.method.Range;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Crew;
import java.util.function.Consumer;

/**
 * Removes salt-and-pepper noise. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Denoiser.of(Model.ADAPTIVE).solver(Solver.of("wf")).restore(noisy).picture()}</pre>
 */
public final class Denoiser {
    /** The paper gives none. */
    public static final double DEFAULT_ALPHA = 20;

    private final Model model;
    private final Solver solver;
    private final double alpha;
    private final boolean afterJpeg;
    private final Consumer<String> stages;

    private Denoiser(Model model, Solver solver, double alpha, boolean afterJpeg, Consumer<String> stages) {
        this.afterJpeg = afterJpeg;
        this.model = model;
        this.solver = solver;
        this.alpha = alpha;
        this.stages = stages;
    }

    public static Denoiser of(Model model) {
        return new Denoiser(model, Solver.of("ilr"), DEFAULT_ALPHA, false, stage -> {});
    }

    /** Takes the method, the threads and the progress listener from this solver. The model decides when to stop. */
    public Denoiser solver(Solver chosen) {
        return new Denoiser(model, chosen, alpha, afterJpeg, stages);
    }

    /** Where Huber's function turns from a square to a line, in grey levels of 0 to 255. Only for the paper's model. */
    public Denoiser alpha(double levels) {
        if (!Range.POSITIVE.contains(levels)) {
            throw new InputException("alpha must be positive and finite, not " + Numbers.exact(levels) + ".");
        }
        return new Denoiser(model, solver, levels, afterJpeg, stages);
    }

    /** Whether the picture went through JPEG after the noise, which smears impulses. The paper's model takes no notice. */
    public Denoiser afterJpeg(boolean smeared) {
        return new Denoiser(model, solver, alpha, smeared, stages);
    }

    /** Hears the name of each stage as it begins. */
    public Denoiser onStage(Consumer<String> listener) {
        return new Denoiser(model, solver, alpha, afterJpeg, listener);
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
            Passes passes = new Passes(noisy, model, solver, new Canvas(noisy.width(), noisy.height(), crew), stages);
            Picture restored = passes.run(alpha, afterJpeg);
            return new Restoration(
                    model,
                    solver.method(),
                    restored,
                    passes.masks,
                    passes.done,
                    (double) (System.nanoTime() - start) / 1e9);
        } catch (OutOfMemoryError e) {
            throw tooLarge(noisy);
        }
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
