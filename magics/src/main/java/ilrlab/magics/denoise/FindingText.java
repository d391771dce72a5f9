package ilrlab.magics.denoise;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.image.Finding;
import ilrlab.image.Impulses;
import ilrlab.image.Model;
import ilrlab.image.Picture;
import ilrlab.image.Restoration;
import ilrlab.text.Numbers;

/** Says what detection found, or else what it looked for. */
final class FindingText {
    private FindingText() {}

    static JsonObject json(Finding finding) {
        return Json.object("kind", finding.kind(), "levels", finding.levels(), "share", finding.share());
    }

    /** The pages of a stack share a note, so there it has no figure. */
    static String found(Finding finding, boolean withShare) {
        String share = Numbers.rounded(100 * finding.share(), 2);
        return "Found " + finding + (withShare ? " in " + share + "% of the samples." : ".");
    }

    static String lookedFor(Impulses sought, Restoration done, boolean fromJpeg) {
        Picture picture = done.picture();
        if (sought.equals(Impulses.AUTO) && !(fromJpeg && done.model() == Model.PAPER)) {
            return "Looked for salt and pepper, impulses at one or two other levels, random values, and hot or dead pixels. If you see specks, add --impulses random, or give their levels, as in --impulses 16,235.";
        }
        String what = sought.equals(Impulses.RANDOM)
                ? "samples of any value that their neighbours do not explain"
                : sought.equals(Impulses.AUTO) || sought.equals(Impulses.EXTREME)
                        ? "specks at " + Numbers.rounded(picture.valueOf(0), 7) + " and "
                                + Numbers.rounded(picture.valueOf(picture.fullScale()), 7)
                        : "specks at " + sought.toString().replace(",", " and ");
        return "Looked only for " + what + "; leave out "
                + (sought.equals(Impulses.AUTO) ? "--model paper" : "--impulses") + " to look for every kind.";
    }
}
