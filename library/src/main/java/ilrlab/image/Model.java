package ilrlab.image;

import ilrlab.text.Names;
import java.util.Locale;

/** How impulses are found and filled. */
public enum Model {
    /** The adaptive median filter, then Huber's function of first differences, as in ILR's paper. */
    PAPER,
    /** Second differences, weighted to follow edges. */
    ADAPTIVE,
    /** {@link #ADAPTIVE}, then a Gaussian model of each patch from similar ones nearby. */
    NONLOCAL;

    public static Model named(String name) {
        return Names.constant("model", name, values());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
