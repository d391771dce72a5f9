package ilrlab.files.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What stands above a column of a table that has several measures for each method, such as A and NF. */
record Heading(String method, String measure) {
    private static final Pattern JOINT = Pattern.compile("^[\\s_.:,/|–-]++|[\\s_.:,/|–-]++$");
    private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)]");
    private static final int LONGEST_MEASURE = 40;
    private static final int LONGEST_LABEL = 200;

    /** One way to cut a label in two. It is clean unless it goes through a word. */
    private record Cut(Heading heading, boolean clean) {
        String method() {
            return Spellings.folded(heading.method());
        }
    }

    Optional<Role> role() {
        return measureOf(measure);
    }

    static Optional<Role> measureOf(String label) {
        return Role.of(label).filter(Role::isMeasure);
    }

    /**
     * Cuts labels such as AIterations, A_iter, A (NF) and time.A, by column. Empty unless some method has several
     * measures, since a method's own name may end like one.
     */
    static Map<Integer, Heading> split(Map<Integer, String> labels) {
        Map<Integer, List<Cut>> cuts = new LinkedHashMap<>();
        labels.forEach((column, label) -> cuts.put(column, cuts(label)));
        Map<String, Long> columnsOfMethod = cuts.values().stream()
                .flatMap(ways -> ways.stream().map(Cut::method).distinct())
                .collect(Collectors.groupingBy(method -> method, Collectors.counting()));
        Comparator<Cut> likelier = Comparator.<Cut, Long>comparing(
                        cut -> columnsOfMethod.getOrDefault(cut.method(), 0L))
                .thenComparing(Cut::clean)
                .thenComparing(cut -> cut.heading().measure().length());
        Map<Integer, Heading> headings = new LinkedHashMap<>();
        cuts.forEach(
                (column, ways) -> ways.stream().max(likelier).ifPresent(cut -> headings.put(column, cut.heading())));
        return haveSeveralMeasures(headings, labels) ? headings : Map.of();
    }

    /** The second measure may be unknown to us, if every method has it. */
    private static boolean haveSeveralMeasures(Map<Integer, Heading> headings, Map<Integer, String> labels) {
        Map<String, Optional<Role>> firstMeasure = new HashMap<>();
        for (Heading heading : headings.values()) {
            if (!firstMeasure
                    .computeIfAbsent(Spellings.folded(heading.method()), method -> heading.role())
                    .equals(heading.role())) {
                return true;
            }
        }
        List<String> uncut = labels.entrySet().stream()
                .filter(label -> !headings.containsKey(label.getKey()))
                .map(label -> Spellings.folded(label.getValue()))
                .toList();
        return firstMeasure.size() > 1
                && firstMeasure.keySet().stream()
                        .allMatch(method -> uncut.stream()
                                .anyMatch(label ->
                                        !label.equals(method) && (label.startsWith(method) || label.endsWith(method))));
    }

    private static List<Cut> cuts(String label) {
        List<Cut> cuts = new ArrayList<>();
        for (int at = 1; at < label.length() && label.length() <= LONGEST_LABEL; at++) {
            char before = label.charAt(at - 1);
            char after = label.charAt(at);
            boolean clean = !Character.isLetter(before) || !Character.isLowerCase(after);
            String left = bare(label.substring(0, at));
            String right = bare(label.substring(at));
            for (Heading heading : List.of(new Heading(left, right), new Heading(right, left))) {
                if (heading.isPlausible()) {
                    cuts.add(new Cut(heading, clean));
                }
            }
        }
        return cuts;
    }

    /** A measure's brackets hold a unit, and so come last; any others are a method's parameters. */
    private boolean isPlausible() {
        return measure.length() <= LONGEST_MEASURE
                && measure.matches("#?\\p{L}[\\p{L}\\s_.-]*+([(\\[]\\s*+\\p{L}++\\s*+[)\\]])?")
                && method.codePoints().anyMatch(Character::isLetterOrDigit)
                && role().isPresent();
    }

    private static String bare(String part) {
        String text = JOINT.matcher(part).replaceAll("");
        Matcher bracketed = BRACKETED.matcher(text);
        return bracketed.matches() ? text.substring(1, text.length() - 1).strip() : text;
    }
}
