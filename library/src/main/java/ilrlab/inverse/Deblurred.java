package ilrlab.inverse;

import ilrlab.image.Picture;
import ilrlab.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture, and how close it is to the sharp one. With no reference the measures are NaN. Immutable. */
public final class Deblurred {
    private final @Nullable Estimate estimate;
    private final Picture picture;
    private final double psnr;
    private final double snr;
    private final double ssim;

    Deblurred(@Nullable Estimate estimate, Picture picture, double psnr, double snr, double ssim) {
        this.estimate = estimate;
        this.picture = picture;
        this.psnr = psnr;
        this.snr = snr;
        this.ssim = ssim;
    }

    /** The solve, with its objective and history. Empty for the blurred picture itself. */
    public Optional<Estimate> estimate() {
        return Optional.ofNullable(estimate);
    }

    /** With the size, sample type and alpha of the given one. */
    public Picture picture() {
        return picture;
    }

    /** In dB. */
    public double psnr() {
        return psnr;
    }

    /** 20 log₁₀(|sharp| / |error|). */
    public double snr() {
        return snr;
    }

    public double ssim() {
        return ssim;
    }

    @Override
    public String toString() {
        return estimate == null ? "The blurred image, PSNR " + Numbers.rounded(psnr, 4) : estimate.toString();
    }
}
