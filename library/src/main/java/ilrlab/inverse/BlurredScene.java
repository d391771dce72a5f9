package ilrlab.inverse;

import ilrlab.description.Description;
import ilrlab.inverse.map.BlurMap;
import ilrlab.inverse.map.Plane;
import ilrlab.matrix.Matrix;
import ilrlab.problem.Measure;
import ilrlab.problem.Problem;
import ilrlab.vector.Sums;

/** A deblurring in plain numbers: all that decides its lasso, and so all that is stored or sent. The samples lie channel by channel. */
final class BlurredScene {
    static final String KIND = "deblurring";

    private final Description description;
    private final BlurMap map;

    private BlurredScene(Description description) {
        this.description = description;
        map = new BlurMap(
                description.matrix("blur").toArray(),
                Wavelet.named(description.text("wavelet")).weights(),
                new Plane(description.integer("height"), description.integer("width")),
                description.integer("channels"),
                description.flag("periodic"));
    }

    static BlurredScene of(Plane plane, int channels, PointSpread blur, Wavelet wavelet, boolean periodic) {
        return new BlurredScene(Description.of(KIND)
                .with("blur", Matrix.of(blur.weights()))
                .with("wavelet", wavelet.toString())
                .with("height", plane.height())
                .with("width", plane.width())
                .with("channels", channels)
                .with("periodic", periodic));
    }

    static Problem rebuilt(Description description) {
        return new BlurredScene(description).lasso(KIND).completed(description);
    }

    BlurMap map() {
        return map;
    }

    BlurredScene seenAs(double[] samples) {
        return new BlurredScene(description.with("b", samples));
    }

    /** Before its error is measured, a restoration is rounded to so many levels between 0 and 1, unless they are 0. */
    BlurredScene judgedBy(double[] sharp, double peak, int levels) {
        return new BlurredScene(
                description.with("sharp", sharp).with("peak", peak).with("levels", levels));
    }

    Lasso lasso(String name) {
        double[] b = description.array("b");
        Lasso lasso = new Lasso(name, new Observation(map, b, Scaling.of(map), map.coefficients(b)), true, description);
        return description.names().contains("sharp")
                ? lasso.measuredBy(new Measure("PSNR", x -> psnr(map.samples(x))))
                : lasso;
    }

    /** Of the samples as a file would hold them. */
    double psnr(double[] samples) {
        double peak = description.number("peak");
        return decibels(peak * peak, samples);
    }

    double snr(double[] samples) {
        return decibels(Sums.squares(description.array("sharp")) / samples.length, samples);
    }

    private double decibels(double power, double[] samples) {
        int levels = description.integer("levels");
        double[] sharp = description.array("sharp");
        double squares = 0;
        for (int at = 0; at < samples.length; at++) {
            double shown = levels == 0
                    ? samples[at]
                    : (double) Math.min(Math.max(Math.round(samples[at] * levels), 0), levels) / levels;
            squares += (shown - sharp[at]) * (shown - sharp[at]);
        }
        return 10 * StrictMath.log10(power * samples.length / squares);
    }
}
