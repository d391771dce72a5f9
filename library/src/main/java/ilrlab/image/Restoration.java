package ilrlab.image;

import ilrlab.image.detect.Marks;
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
    private final Marks marks;
    private final Finding finding;
    private final List<Pass> passes;
    private final double seconds;

    Restoration(
            Model model,
            Method method,
            Picture picture,
            Marks marks,
            Finding finding,
            List<Pass> passes,
            double seconds) {
        this.model = model;
        this.method = method;
        this.picture = picture;
        this.marks = marks;
        this.finding = finding;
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

    /** What was taken for noise. */
    public Finding finding() {
        return finding;
    }

    /** Whether the sample was taken for an impulse. No other sample is changed. */
    public boolean isNoise(int channel, int pixel) {
        return marks.masks[channel][pixel] == 1;
    }

    /** The pixels with an impulse in any channel. */
    public int noisyPixels() {
        return marks.pixels();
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
