package ilrlab.image;

import ilrlab.image.detect.AdaptiveMedian;
import ilrlab.image.detect.Marks;
import ilrlab.image.plane.Canvas;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The second phase: the model's solves in turn, for the marked samples. */
final class Passes {
    private static final int PASSES = 3;
    private static final int MAX_ITERATIONS = 40;

    /** A pass ends when |F| has fallen to this share; the weights are only an estimate, so more would be wasted. */
    private static final double GREY_TOLERANCE = 0.1;

    private static final double COLOUR_TOLERANCE = 0.02;

    final List<Restoration.Pass> done = new ArrayList<>();

    private final Picture noisy;
    private final Marks marks;
    private final byte[][] masks;
    private final Model model;
    private final Solver solver;
    private final Canvas canvas;
    private final Consumer<String> stages;
    private final char[][] restored;

    /** The samples that the models see as 0 and as 255. */
    private int black;

    private int white;

    Passes(Picture noisy, Marks marks, Model model, Solver solver, Canvas canvas, Consumer<String> stages) {
        this.noisy = noisy;
        this.marks = marks;
        this.model = model;
        this.solver = solver.tolerance(0);
        this.canvas = canvas;
        this.stages = stages;
        masks = marks.masks;
        restored = new char[noisy.channels()][];
        Arrays.setAll(restored, channel -> noisy.plane(channel).clone());
        white = noisy.fullScale();
        // Salt and pepper show where black and white are. Other impulses do not, and the picture may use little
        // of its range.
        if (marks.kind != Finding.Kind.EXTREME && marks.kind != Finding.Kind.SMEARED) {
            narrowToCleanSamples();
        }
    }

    private void narrowToCleanSamples() {
        black = noisy.fullScale();
        white = 0;
        for (int channel = 0; channel < masks.length; channel++) {
            for (int pixel = 0; pixel < canvas.pixels(); pixel++) {
                if (masks[channel][pixel] == 0) {
                    black = Math.min(black, restored[channel][pixel]);
                    white = Math.max(white, restored[channel][pixel]);
                }
            }
        }
    }

    /** Grey levels of 0 to 255 for each step of a sample. */
    private double level() {
        return Canvas.WHITE / Math.max(white - black, 1);
    }

    Picture run(double alpha) {
        if (model != Model.PAPER && masks.length == 3 && Colour.areHitApart(masks)) {
            restoreSmoothly(0, 3, "");
        } else {
            for (int channel = 0; channel < masks.length; channel++) {
                if (Marks.contains(masks[channel], 1) && model == Model.PAPER) {
                    restoreAsInPaper(channel, alpha);
                } else if (Marks.contains(masks[channel], 1)) {
                    restoreSmoothly(channel, 1, suffix(channel));
                }
            }
        }
        if (marks.leaveMottling()) {
            smoothMottling();
        }
        return noisy.withColours(masks.length, (channel, pixel) -> restored[channel][pixel]);
    }

    /** Marks every sample that this changes. */
    private void smoothMottling() {
        for (int channel = 0; channel < masks.length; channel++) {
            restored[channel] = Mottling.smoothed(restored[channel], canvas);
            for (int pixel = 0; pixel < canvas.pixels(); pixel++) {
                if (restored[channel][pixel] != noisy.sample(channel, pixel)) {
                    masks[channel][pixel] = 1;
                }
            }
        }
    }

    private void restoreAsInPaper(int channel, double alpha) {
        HuberEnergy energy = new HuberEnergy(masks[channel], alpha);
        String name = "restoring" + suffix(channel);
        stages.accept(name);
        if (marks.kind == Finding.Kind.EXTREME) {
            restored[channel] = AdaptiveMedian.filter(restored[channel], white, canvas);
        }
        double[] u = levels(channel, 1);
        if (marks.kind != Finding.Kind.EXTREME) {
            SmoothStart.fill(u, 0, masks[channel], canvas);
        }
        store(
                solve(
                        name,
                        solver.stopWhen(energy.stoppingRule(canvas)),
                        energy.problem(u, canvas).on(Sets.box(0, Canvas.WHITE))),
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
        double level = level();
        double[] u = new double[channels * canvas.pixels()];
        for (int channel = 0; channel < channels; channel++) {
            char[] samples = restored[first + channel];
            for (int pixel = 0; pixel < samples.length; pixel++) {
                u[channel * samples.length + pixel] = (samples[pixel] - black) * level;
            }
        }
        return u;
    }

    /** Clips and rounds once, here at the end, and touches the noisy samples alone. */
    private void store(double[] u, int first) {
        int pixels = canvas.pixels();
        double level = level();
        for (int channel = 0; channel < u.length / pixels; channel++) {
            for (int pixel = 0; pixel < pixels; pixel++) {
                if (masks[first + channel][pixel] == 1) {
                    double fill = Math.min(Math.max(black + u[channel * pixels + pixel] / level, black), white);
                    restored[first + channel][pixel] = (char) Math.round(
                            marks.expected(first + channel, pixel, noisy.sample(first + channel, pixel), fill));
                }
            }
        }
    }

    private String suffix(int channel) {
        return masks.length == 1 ? "" : List.of(", red", ", green", ", blue").get(channel);
    }
}
