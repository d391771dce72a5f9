package ilrlab.image;

import ilrlab.method.Method;
import ilrlab.solver.SolverTrace;
import ilrlab.solver.Status;
import java.util.List;

/** A restored picture, and the work that it took. Immutable. */
public final class Restoration {
    /** One solve. */
    public record Pass(String name, Status status, int iterations, long evaluations, SolverTrace trace) {}

    private final Model model;
    private final Method method;
    private final Picture picture;
    private final byte[][] masks;
    private final List<Pass> passes;
    private final double seconds;

    Restoration(Model model, Method method, Picture picture, byte[][] masks, List<Pass> passes, double seconds) {
        this.model = model;
        this.method = method;
        this.picture = picture;
        this.masks = masks;
        this.passes = List.copyOf(passes);
        this.seconds = seconds;
    }

    public Model model() {
        return model;
    }

    public Method method() {
        return method;
    }

    public Picture picture() {
        return picture;
    }

    /** Whether the sample was taken for an impulse. No other sample is changed. */
    public boolean isNoise(int channel, int pixel) {
        return masks[channel][pixel] == 1;
    }

    /** The pixels with an impulse in any channel. */
    public int noisyPixels() {
        int count = 0;
        for (int pixel = 0; pixel < picture.pixels(); pixel++) {
            count += masks[0][pixel] | masks[masks.length / 2][pixel] | masks[masks.length - 1][pixel];
        }
        return count;
    }

    public List<Pass> passes() {
        return passes;
    }

    public int iterations() {
        return passes.stream().mapToInt(Pass::iterations).sum();
    }

    public long evaluations() {
        return passes.stream().mapToLong(Pass::evaluations).sum();
    }

    /** Of both phases together. */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return model + " with " + method + ": " + noisyPixels() + " noisy pixels, " + iterations() + " iterations, "
                + evaluations() + " evaluations";
    }
}
