package ilrlab.inverse.map;

import ilrlab.matrix.Matrix;
import ilrlab.vector.Crew;
import ilrlab.vector.Sums;
import ilrlab.vector.Sweeper;
import java.util.Arrays;
import java.util.BitSet;

/**
 * From the wavelet coefficients of a scene to its blurred image, channel by channel. A periodic scene is as large as the
 * image. Any other reaches as far beyond it as the blur does.
 */
public final class BlurMap implements ForwardMap {
    private static final double LEAST_GAIN = 1e-3;

    private final double[][] kernel;
    private final double[] wavelet;
    private final Plane image;
    private final Plane scene;
    private final int channels;

    /** Keeps the arrays. {@code wavelet} is as for {@link WaveletTransform}. */
    public BlurMap(double[][] kernel, double[] wavelet, Plane image, int channels, boolean periodic) {
        this.kernel = kernel;
        this.wavelet = wavelet;
        this.image = image;
        this.channels = channels;
        scene = periodic ? image : image.grown(kernel.length - 1, kernel[0].length - 1);
    }

    @Override
    public int rows() {
        return channels * image.size();
    }

    @Override
    public int columns() {
        return channels * scene.size();
    }

    /**
     * A blur all but hides the fine wavelets, so they get longer steps. Making up for it wholly was measured to be worse
     * than making up for the square root.
     */
    @Override
    public double[] balance() {
        double[] ofBand = Arrays.stream(gainsOfBands())
                .map(gain -> 1 / Math.sqrt(Math.max(gain, LEAST_GAIN)))
                .toArray();
        double[] factors = new double[columns()];
        Arrays.setAll(factors, at -> ofBand[WaveletTransform.band(scene, at % scene.size())]);
        return factors;
    }

    /** The length of the column of a wavelet in each band. */
    private double[] gainsOfBands() {
        // Odd at every level, so that it has every band.
        int odd = (1 << WaveletTransform.LEVELS) - 1;
        Plane small = new Plane((4 * odd + kernel.length) | odd, (4 * odd + kernel[0].length) | odd);
        BlurMap probe = new BlurMap(kernel, wavelet, small, 1, true);
        double[] gains = new double[WaveletTransform.BANDS];
        BitSet known = new BitSet();
        for (int at = 0; at < small.size(); at++) {
            int band = WaveletTransform.band(small, at);
            if (!known.get(band)) {
                known.set(band);
                double[] one = new double[small.size()];
                one[at] = 1;
                gains[band] = Sums.norm(probe.times(one));
            }
        }
        return gains;
    }

    @Override
    public int workers(int threads) {
        return Sweeper.workers(2 * scene.size(), threads);
    }

    @Override
    public Matrix.Product product(Crew crew) {
        WaveletTransform transform = new WaveletTransform(wavelet, scene, crew);
        Convolution blur = Convolution.blur(kernel, scene, image, crew);
        double[] plane = new double[scene.size()];
        return (x, out) -> {
            for (int channel = 0; channel < channels; channel++) {
                System.arraycopy(x, channel * plane.length, plane, 0, plane.length);
                transform.synthesise(plane, 0);
                blur.apply(plane, 0, out, channel * image.size());
            }
        };
    }

    @Override
    public Matrix.Product transposedProduct(Crew crew) {
        WaveletTransform transform = new WaveletTransform(wavelet, scene, crew);
        Convolution blur = Convolution.transposed(kernel, scene, image, crew);
        return (y, out) -> {
            for (int channel = 0; channel < channels; channel++) {
                blur.apply(y, channel * image.size(), out, channel * scene.size());
                transform.analyse(out, channel * scene.size());
            }
        };
    }

    /** The coefficients of the scene that shows these samples, with their border continued where it is larger. */
    public double[] coefficients(double[] samples) {
        double[] x = new double[columns()];
        for (int at = 0; at < x.length; at++) {
            int row = Math.min(Math.max(at % scene.size() / scene.width() - top(), 0), image.height() - 1);
            int column = Math.min(Math.max(at % scene.width() - left(), 0), image.width() - 1);
            x[at] = samples[at / scene.size() * image.size() + row * image.width() + column];
        }
        return eachChannel(x, true);
    }

    /** The part of the scene that the image shows, without the blur. */
    public double[] samples(double[] coefficients) {
        double[] whole = eachChannel(coefficients.clone(), false);
        double[] samples = new double[rows()];
        for (int row = 0; row < channels * image.height(); row++) {
            int from = row / image.height() * scene.size() + (row % image.height() + top()) * scene.width() + left();
            System.arraycopy(whole, from, samples, row * image.width(), image.width());
        }
        return samples;
    }

    private double[] eachChannel(double[] planes, boolean analyses) {
        try (Crew crew = new Crew(1)) {
            WaveletTransform transform = new WaveletTransform(wavelet, scene, crew);
            for (int at = 0; at < planes.length; at += scene.size()) {
                if (analyses) {
                    transform.analyse(planes, at);
                } else {
                    transform.synthesise(planes, at);
                }
            }
        }
        return planes;
    }

    private int top() {
        return (scene.height() - image.height()) / 2;
    }

    private int left() {
        return (scene.width() - image.width()) / 2;
    }
}
