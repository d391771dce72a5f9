package ilrlab.image;

import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One restoration: detection, then the model's solves in turn. */
final class Passes {
    private static final int PASSES = 3;
    private static final int MAX_ITERATIONS = 40;

    /** A pass ends when |F| has fallen to this share; the weights are only an estimate, so more would be wasted. */
    private static final double GREY_TOLERANCE = 0.1;

    private static final double COLOUR_TOLERANCE = 0.02;

    final byte[][] masks;
    final List<Restoration.Pass> done = new ArrayList<>();

    private final Picture noisy;
    private final Model model;
    private final Solver solver;
    private final Canvas canvas;
    private final Consumer<String> stages;
    private final char[][] restored;

    /** Grey levels of 0 to 255 for each step of a sample. */
    private final double level;

    Passes(Picture noisy, Model model, Solver solver, Canvas canvas, Consumer<String> stages) {
        this.noisy = noisy;
        this.model = model;
        this.solver = solver.tolerance(0);
        this.canvas = canvas;
        this.stages = stages;
        masks = new byte[noisy.channels()][];
        restored = new char[noisy.channels()][];
        level = Canvas.WHITE / noisy.fullScale();
    }

    Picture run(double alpha, boolean afterJpeg) {
        Optional<byte[]> smeared =
                (afterJpeg && model != Model.PAPER) ? SmearedImpulses.find(noisy, canvas) : Optional.empty();
        for (int channel = 0; channel < masks.length; channel++) {
            stages.accept("finding the noise" + suffix(channel));
            detect(channel, smeared);
        }
        if (model != Model.PAPER && masks.length == 3 && Colour.areHitApart(masks)) {
            restoreSmoothly(0, 3, "");
        } else {
            for (int channel = 0; channel < masks.length; channel++) {
                if (contains(masks[channel], 1) && model == Model.PAPER) {
                    restoreAsInPaper(channel, alpha);
                } else if (contains(masks[channel], 1)) {
                    restoreSmoothly(channel, 1, suffix(channel));
                }
            }
        }
        return noisy.withColours(masks.length, (channel, pixel) -> restored[channel][pixel]);
    }

    private void detect(int channel, Optional<byte[]> smeared) {
        char[] samples = noisy.plane(channel);
        restored[channel] =
                model == Model.PAPER ? AdaptiveMedian.filter(samples, noisy.fullScale(), canvas) : samples.clone();
        masks[channel] = model == Model.PAPER
                ? Detector.changed(samples, restored[channel])
                : smeared.map(byte[]::clone).orElseGet(() -> Detector.impulses(samples, noisy.fullScale(), canvas));
        // In one bit every sample looks like an impulse; and with no clean sample there is nothing to restore from.
        if (noisy.fullScale() == 1 || !contains(masks[channel], 0)) {
            Arrays.fill(masks[channel], (byte) 0);
            restored[channel] = samples.clone();
        }
    }

    private void restoreAsInPaper(int channel, double alpha) {
        HuberEnergy energy = new HuberEnergy(masks[channel], alpha);
        String name = "restoring" + suffix(channel);
        stages.accept(name);
        store(
                solve(
                        name,
                        solver.stopWhen(energy.stoppingRule(canvas)),
                        energy.problem(levels(channel, 1), canvas).on(Sets.box(0, Canvas.WHITE))),
                channel);
    }

    private void restoreSmoothly(int first, int channels, String suffix) {
        byte[][] own = Arrays.copyOfRange(masks, first, first + channels);
        stages.accept("filling in" + suffix);
        double[] u = levels(first, channels);
        for (int channel = 0; channel < channels; channel++) {
            SmoothStart.fill(u, channel * canvas.pixels(), own[channel], canvas);
        }
        CurvatureEnergy curvature = new CurvatureEnergy(own, canvas);
        for (int pass = 1; pass <= PASSES; pass++) {
            String name = "pass " + pass + suffix;
            stages.accept(name);
            curvature.adaptTo(u, canvas);
            u = solve(name, untilReduced(channels), curvature.problem(u, canvas));
        }
        if (model == Model.NONLOCAL && PatchEnergy.fits(canvas)) {
            PatchEnergy patches = new PatchEnergy(own, canvas);
            for (int pass = 1; pass <= PASSES; pass++) {
                String name = "nonlocal pass " + pass + suffix;
                stages.accept(name);
                patches.adaptTo(u, canvas);
                u = patches.toLevels(
                        solve(name, untilReduced(channels), patches.problem(patches.toUnknowns(u), canvas)));
            }
        }
        store(u, first);
    }

    private Solver untilReduced(int channels) {
        double[] target = {0};
        return solver.maxIterations(MAX_ITERATIONS).stopWhen((iteration, residual, x) -> {
            target[0] = iteration == 0 ? residual * (channels == 1 ? GREY_TOLERANCE : COLOUR_TOLERANCE) : target[0];
            return residual <= target[0];
        });
    }

    private double[] solve(String name, Solver configured, Problem problem) {
        Solution solution = configured.solve(problem);
        Canvas.checkInterrupt();
        done.add(new Restoration.Pass(
                name, solution.status(), solution.iterations(), solution.evaluations(), solution.trace()));
        return solution.x();
    }

    private double[] levels(int first, int channels) {
        double[] u = new double[channels * canvas.pixels()];
        for (int channel = 0; channel < channels; channel++) {
            char[] samples = restored[first + channel];
            for (int pixel = 0; pixel < samples.length; pixel++) {
                u[channel * samples.length + pixel] = samples[pixel] * level;
            }
        }
        return u;
    }

    /** Clips and rounds once, here at the end, and touches the noisy samples alone. */
    private void store(double[] u, int first) {
        int pixels = canvas.pixels();
        for (int channel = 0; channel < u.length / pixels; channel++) {
            for (int pixel = 0; pixel < pixels; pixel++) {
                if (masks[first + channel][pixel] == 1) {
                    restored[first + channel][pixel] = (char) Math.min(
                            Math.max(Math.round(u[channel * pixels + pixel] / level), 0), noisy.fullScale());
                }
            }
        }
    }

    private String suffix(int channel) {
        return masks.length == 1 ? "" : List.of(", red", ", green", ", blue").get(channel);
    }

    private static boolean contains(byte[] mask, int value) {
        for (byte entry : mask) {
            if (entry == value) {
                return true;
            }
        }
        return false;
    }
}
