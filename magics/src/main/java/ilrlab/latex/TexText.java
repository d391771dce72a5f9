package ilrlab.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps a user's text text in LaTeX. */
final class TexText {
    private static final Map<Integer, String> SYMBOLS = symbols(
            "αβγδεζηθικλμνξπρστυφχψωϵϕϑςΓΔΘΛΞΠΣΥΦΨΩ‖≤≥≠≈∞√∑∈∇∂⋅′",
            "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega"
                    + " epsilon phi vartheta varsigma Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
                    + " | le ge ne approx infty surd Sigma in nabla partial cdot prime");
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    /** Pairs that TeX would print as one other sign. */
    private static final Pattern LIGATURE = Pattern.compile("(?<=-)(?=-)|(?<=')(?=')|(?<=[`!?])(?=`)|(?<=,)(?=,)");

    private static final Pattern LONG_WORD = Pattern.compile("\\S{20,}");
    private static final double LONGEST_UNBROKEN = 70;

    private TexText() {}

    private static Map<Integer, String> symbols(String signs, String names) {
        List<String> commands = List.of(names.split(" ", -1));
        Map<Integer, String> symbols = new HashMap<>();
        for (int k = 0; k < signs.length(); k++) {
            symbols.put((int) signs.charAt(k), "$\\" + commands.get(k) + "$");
        }
        return symbols;
    }

    /** Text that prints as it is, in any font encoding. */
    static String escape(String text) {
        return text.codePoints().mapToObj(TexText::escape).collect(Collectors.joining());
    }

    private static String escape(int c) {
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the line break before it.
            case '[', '*' -> "{" + (char) c + "}";
            case '−' -> "$-$";
            case '⁰', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻' -> "$^{" + "0123456789-".charAt(SUPERSCRIPTS.indexOf(c)) + "}$";
            default -> {
                if (SUBSCRIPTS.indexOf(c) >= 0) {
                    yield "$_" + SUBSCRIPTS.indexOf(c) + "$";
                }
                yield Character.isISOControl(c) ? " " : SYMBOLS.getOrDefault(c, Character.toString(c));
            }
        };
    }

    /** As {@link #escape(String)}, for a name or a formula, in which two hyphens are no dash. */
    static String literal(String text) {
        return LIGATURE.matcher(escape(text)).replaceAll("{}");
    }

    /** For a paragraph, whose lines may then end within a long formula. */
    static String breakable(String text) {
        StringBuilder latex = new StringBuilder();
        Matcher word = LONG_WORD.matcher(text);
        int from = 0;
        while (word.find()) {
            latex.append(literal(text.substring(from, word.start())))
                    .append(Widths.wrap(word.group(), LONGEST_UNBROKEN).stream()
                            .map(TexText::literal)
                            .collect(Collectors.joining("\\hspace{0pt}")));
            from = word.end();
        }
        return latex.append(literal(text.substring(from))).toString();
    }
}
