package ilrlab.inverse;

import ilrlab.text.Names;
import java.util.Locale;

/** The orthonormal bases in which an image is taken to be sparse. Each has three levels, and PyWavelets' periodization. */
public enum Wavelet {
    HAAR,
    /** Daubechies' wavelet with four weights. */
    DB2;

    public static Wavelet named(String name) {
        return Names.constant("wavelet", name, values());
    }

    double[] weights() {
        double root = Math.sqrt(3);
        double scale = 4 * Math.sqrt(2);
        return this == HAAR
                ? new double[] {0, Math.sqrt(0.5), Math.sqrt(0.5), 0}
                : new double[] {(1 + root) / scale, (3 + root) / scale, (3 - root) / scale, (1 - root) / scale};
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
