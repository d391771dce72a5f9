package ilrlab.files.codec;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a page holds besides its samples. Its reader fills it in, and nothing changes it after that. */
public final class Metadata {
    public static final Metadata NONE = new Metadata();

    public static final String TEXT = "text";
    public static final String OTHER = "other metadata";

    /** A PNG's gamma and the like. Many programs write the usual ones into every file. */
    public static final String COLOUR_SETTINGS = "colour settings";

    static final String RESOLUTION = "resolution";
    static final String PROFILE = "colour profile";
    static final String DAMAGED = "damaged remainder";

    /** Where an ICC profile names its colour space. */
    private static final int SPACE = 16;

    @Nullable
    Resolution resolution;

    /** ICC's; empty if there is none. */
    byte[] profile = {};

    /** Those of the picture that the profile came with. */
    int channels;

    /** The chunks that a PNG hands on to a PNG as they are, with their lengths and sums. */
    final List<byte[]> chunks = new ArrayList<>();

    @Nullable
    TiffMetadata tiff;

    private final Map<String, Set<Format>> others = new LinkedHashMap<>();

    Metadata() {}

    /** Records something that only these formats keep. */
    void add(String kind, Format... keepers) {
        others.merge(kind, Set.of(keepers), (old, given) -> given.isEmpty() ? given : old);
    }

    /** None if the picture has other channels than it had, and than the profile is for. */
    byte[] profileFor(int now) {
        boolean fits = profile.length > SPACE + 4
                && new String(profile, SPACE, 4, StandardCharsets.ISO_8859_1).equals(now == 1 ? "GRAY" : "RGB ");
        return fits || now == channels ? profile : new byte[0];
    }

    /** The kinds that would not reach a file with so many channels, such as "resolution". */
    public List<String> lostIn(Format format, int now) {
        Set<String> lost = new LinkedHashSet<>();
        if (resolution != null && !format.holds(resolution)) {
            lost.add(RESOLUTION);
        }
        if (profile.length > 0 && (profileFor(now).length == 0 || !format.holdsProfile())) {
            lost.add(PROFILE);
        }
        others.forEach((kind, keepers) -> {
            if (!keepers.contains(format)) {
                lost.add(kind);
            }
        });
        return List.copyOf(lost);
    }
}
