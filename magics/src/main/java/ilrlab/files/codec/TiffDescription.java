package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text in which ImageJ, OME and Python's tifffile say what a file's pages are. It has a character for each byte. */
record TiffDescription(String text) {
    private static final Pattern IMAGEJ_PAGES = Pattern.compile("\\nimages=(\\d{1,9})\\n");
    private static final Pattern IMAGEJ_UNIT = Pattern.compile("\\nunit=(.*)");
    private static final Pattern IMAGEJ_AXES = Pattern.compile("\\n(images|channels|slices|frames|hyperstack|mode)=.*");
    private static final Pattern SHAPE = Pattern.compile("^\\{\"shape\": \\[([\\d, ]*)]");
    private static final String TRUNCATED = ", \"truncated\": true";
    private static final Pattern OME = Pattern.compile("<(?:\\w+:)?OME\\s[^>]*>");
    private static final Pattern OME_FILE = Pattern.compile("(UUID\\s+FileName=\")([^\"]*)(\"\\s*>\\s*)([^<\\s]*)");

    /** ImageJ's units in a metre. It writes µ as an escape. */
    private static final Map<String, Double> UNITS = Map.of(
            "nm", 1e9, "micron", 1e6, "microns", 1e6, "um", 1e6, "\\u00B5m", 1e6, "µm", 1e6, "mm", 1e3, "m", 1.0);

    static TiffDescription of(TiffTags tags) {
        return new TiffDescription(tags.text(TIFF.TAG_IMAGE_DESCRIPTION));
    }

    boolean isImageJ() {
        return text.startsWith("ImageJ=");
    }

    /** Whether it is no more than what tifffile writes into every file. */
    boolean isOnlyAShape() {
        return SHAPE.matcher(text).replaceFirst("").matches("}[\\x00 ]*");
    }

    /** 0 if it names no unit of length. */
    double unitsInAMetre() {
        Matcher unit = IMAGEJ_UNIT.matcher(text);
        return isImageJ() && unit.find() ? UNITS.getOrDefault(unit.group(1), 0.0) : 0;
    }

    /** ImageJ lists only the first page of a stack that is larger than 4 GB, and tifffile can do likewise. */
    int pages(double samplesOfPage) {
        Matcher images = IMAGEJ_PAGES.matcher(text);
        if (isImageJ() && images.find()) {
            return Integer.parseInt(images.group(1));
        }
        Matcher shape = SHAPE.matcher(text);
        double samples = samplesOfPage;
        if (text.contains(TRUNCATED) && shape.find()) {
            samples = Pattern.compile("\\d+")
                    .matcher(shape.group(1))
                    .results()
                    .mapToDouble(length -> Double.parseDouble(length.group()))
                    .reduce(1, (a, b) -> a * b);
        }
        return (int) (samples / samplesOfPage);
    }

    /** What is still true in a file with other pages, or with pages of another shape. */
    String reshaped(boolean samePages) {
        if (isImageJ()) {
            return samePages ? text : IMAGEJ_AXES.matcher(text).replaceAll("");
        }
        return SHAPE.matcher(text).find() || OME.matcher(text).find() ? "" : text;
    }

    /** For a copy that lists every page. OME names the file of each page, and its readers would go back to the original. */
    String copied(String fromName, String toName) {
        Matcher root = OME.matcher(text);
        if (!root.find()) {
            return SHAPE.matcher(text).find() ? text.replace(TRUNCATED, "") : text;
        }
        String opening = root.group();
        String oldName = new String(fromName.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        String newName = toName.codePoints()
                .mapToObj(c -> c > '~' || "<>&\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
        return OME_FILE.matcher(text).replaceAll(file -> {
            boolean own = file.group(2).equals(oldName) || opening.contains("UUID=\"" + file.group(4) + "\"");
            return own ? "$1" + Matcher.quoteReplacement(newName) + "$3$4" : "$0";
        });
    }
}
