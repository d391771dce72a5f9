package ilrlab.chart.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a colour as a browser does: in hexadecimal, as rgb() or rgba(), or by one of the common names. */
final class CssColours {
    private static final Pattern RGB =
            Pattern.compile("rgba?\\((\\d{1,3}),(\\d{1,3}),(\\d{1,3})(?:,(1|1\\.0*|0|0?\\.\\d+))?\\)");

    private static final Map<String, String> NAMES = Arrays.stream("""
            black#000000 blue#0000ff brown#a52a2a crimson#dc143c cyan#00ffff darkblue#00008b darkgreen#006400
            darkorange#ff8c00 darkred#8b0000 firebrick#b22222 gold#ffd700 gray#808080 green#008000 grey#808080
            lightblue#add8e6 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 lime#00ff00 magenta#ff00ff
            maroon#800000 navy#000080 olive#808000 orange#ffa500 pink#ffc0cb purple#800080 red#ff0000
            royalblue#4169e1 salmon#fa8072 silver#c0c0c0 skyblue#87ceeb steelblue#4682b4 teal#008080 tomato#ff6347
            violet#ee82ee white#ffffff yellow#ffff00""".split("\\s+"))
            .collect(Collectors.toMap(
                    entry -> entry.substring(0, entry.indexOf('#')), entry -> entry.substring(entry.indexOf('#'))));

    private CssColours() {}

    static Color parse(String css) {
        String text = css.toLowerCase(Locale.ROOT).replace(" ", "");
        String hex = NAMES.getOrDefault(text, text).replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
        if (hex.matches("#\\p{XDigit}{6}")) {
            return Color.decode(hex);
        }
        Matcher rgb = RGB.matcher(text);
        NoTwin.unless(rgb.matches(), "the colour " + css);
        Color opaque = new Color(level(rgb.group(1)), level(rgb.group(2)), level(rgb.group(3)));
        return rgb.group(4) == null ? opaque : faded(opaque, Double.parseDouble(rgb.group(4)));
    }

    static Color faded(Color colour, double opacity) {
        return new Color(
                colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(colour.getAlpha() * opacity));
    }

    private static int level(String digits) {
        return Math.min(Integer.parseInt(digits), 255);
    }
}
