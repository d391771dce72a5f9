package ilrlab.files.results;

import ilrlab.study.Case;
import ilrlab.study.Results;
import ilrlab.study.Run;
import ilrlab.text.InputException;
import ilrlab.text.Names;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the names in a user's results that are one name, spelled in two ways. */
final class Spellings {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final int MOST_COMPARED = 100;
    private static final int MOST_NOTES = 10;

    /** The names that a run has. */
    private enum Field {
        METHOD,
        PROBLEM,
        START;

        String of(Run run) {
            return switch (this) {
                case METHOD -> run.method();
                case PROBLEM -> run.on().problem();
                case START -> run.on().start();
            };
        }

        Run renamed(Run run, String name) {
            Case on = new Case(
                    this == PROBLEM ? name : run.on().problem(),
                    run.on().n(),
                    this == START ? name : run.on().start());
            return new Run(
                    this == METHOD ? name : run.method(), on, run.status(), run.costs(), run.residual(), run.remark());
        }

        /** For each name, the commonest first, what else tells its runs apart. Names that share any cannot be one. */
        Map<String, Set<List<Object>>> places(List<Run> runs) {
            Map<String, Set<List<Object>>> places = new LinkedHashMap<>();
            for (Run run : runs) {
                Run nameless = renamed(run, "");
                places.computeIfAbsent(of(run), name -> new HashSet<>()).add(List.of(nameless.method(), nameless.on()));
            }
            Map<String, Set<List<Object>>> sorted = new LinkedHashMap<>();
            places.entrySet().stream()
                    .sorted(Comparator.comparing(entry -> -entry.getValue().size()))
                    .forEachOrdered(entry -> sorted.put(entry.getKey(), entry.getValue()));
            return sorted;
        }

        String both(String one, String other) {
            return "The " + name().toLowerCase(Locale.ROOT) + "s " + InputException.quote(one) + " and "
                    + InputException.quote(other);
        }
    }

    private final List<String> notes = new ArrayList<>();

    /** The name without its case, its Unicode form and what cannot be seen. */
    static String folded(String name) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("");
        return SPACES.matcher(visible.strip())
                .replaceAll(" ")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** The runs, with the commonest spelling for names that differ only in case or Unicode form. */
    List<Run> unify(List<Run> runs) {
        List<Run> unified = runs;
        for (Field field : Field.values()) {
            Map<String, String> usual = usualSpellings(field, unified);
            unified = unified.stream()
                    .map(run -> field.renamed(run, usual.getOrDefault(field.of(run), field.of(run))))
                    .toList();
        }
        return unified;
    }

    private Map<String, String> usualSpellings(Field field, List<Run> runs) {
        Map<String, Map.Entry<String, Set<List<Object>>>> commonest = new HashMap<>();
        Map<String, String> usual = new HashMap<>();
        for (Map.Entry<String, Set<List<Object>>> name : field.places(runs).entrySet()) {
            Map.Entry<String, Set<List<Object>>> first = commonest.putIfAbsent(folded(name.getKey()), name);
            if (first == null) {
                continue;
            }
            String alike = field.both(first.getKey(), name.getKey()) + " differ only in case or Unicode form, ";
            if (Collections.disjoint(first.getValue(), name.getValue())) {
                first.getValue().addAll(name.getValue());
                usual.put(name.getKey(), first.getKey());
                notes.add(alike + "and count as one.");
            } else {
                notes.add(alike + "but count as two, since as one they would have a run twice.");
            }
        }
        return usual;
    }

    /** Warns of similar names of which each lacks the runs that the other has. */
    void suspect(Results results) {
        for (Field field : Field.values()) {
            Map<String, Integer> missing = missingRuns(field, results);
            Map<String, Set<List<Object>>> places = field.places(results.runs());
            List<String> lacking =
                    places.keySet().stream().filter(missing::containsKey).toList();
            for (String rare : lacking.subList(Math.max(0, lacking.size() - MOST_COMPARED), lacking.size())) {
                lacking.stream()
                        .takeWhile(name -> !name.equals(rare))
                        .limit(MOST_COMPARED)
                        .filter(name -> Collections.disjoint(places.get(name), places.get(rare)) && similar(name, rare))
                        .findFirst()
                        .ifPresent(name -> notes.add(field.both(name, rare) + " count as two, with " + missing.get(name)
                                + " and " + missing.get(rare)
                                + " of their runs missing. If they are one, spell them alike."));
            }
        }
    }

    private static Map<String, Integer> missingRuns(Field field, Results results) {
        Map<String, Integer> missing = new HashMap<>();
        for (Case on : results.cases()) {
            for (String method : results.methods()) {
                if (results.run(method, on).isEmpty()) {
                    missing.merge(field.of(new Run(method, on, "", Map.of(), Double.NaN, "")), 1, Integer::sum);
                }
            }
        }
        return missing;
    }

    /** Names that are numbered differently, as p1 and p2 are, are meant to differ. */
    private static boolean similar(String one, String other) {
        String first = lettersAndDigits(one);
        String second = lettersAndDigits(other);
        String numbers = first.replaceAll("\\D", "");
        String otherNumbers = second.replaceAll("\\D", "");
        return first.equals(second)
                || ((numbers.equals(otherNumbers) || numbers.isEmpty() || otherNumbers.isEmpty())
                        && Names.nearest(second, List.of(first)).isPresent());
    }

    private static String lettersAndDigits(String name) {
        return Normalizer.normalize(folded(name), Normalizer.Form.NFD).replaceAll("[^\\p{L}\\d]|(?<!\\d)0+(?=\\d)", "");
    }

    List<String> notes() {
        if (notes.size() <= MOST_NOTES) {
            return notes;
        }
        List<String> first = new ArrayList<>(notes.subList(0, MOST_NOTES));
        first.add("More pairs of names are alike; there are " + notes.size() + " in all.");
        return first;
    }
}
