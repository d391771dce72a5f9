package ilrlab.study;

import ilrlab.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the rounds of a study. A round is one case from one seed, on which every method runs. */
final class Rounds {
    private final List<Problem> cases;
    private final List<Case> names = new ArrayList<>();

    /** The first round of each case, and then the number of all. */
    private final int[] firsts;

    Rounds(Study study) {
        cases = study.cases();
        firsts = new int[cases.size() + 1];
        Map<Case, Integer> seen = new HashMap<>();
        for (Problem problem : cases) {
            int copy = seen.merge(Case.of(problem), 1, Integer::sum);
            firsts[names.size() + 1] = firsts[names.size()] + study.seeds(problem);
            names.add(Case.of(copy == 1 ? problem : problem.named(problem.name() + " #" + copy)));
        }
    }

    int count() {
        return firsts[cases.size()];
    }

    /** The rounds of the case at this place. */
    IntStream of(int place) {
        return IntStream.range(firsts[place], firsts[place + 1]);
    }

    /** With the case's own seed. */
    Problem caseOf(int round) {
        return cases.get(placeOf(round));
    }

    Problem problem(int round) {
        Problem problem = caseOf(round);
        int seeds = round - firsts[placeOf(round)];
        return seeds == 0 ? problem : problem.from(Study.later(problem.start(), seeds));
    }

    Case name(int round) {
        int place = placeOf(round);
        Case on = names.get(place);
        return round == firsts[place]
                ? on
                : new Case(on.problem(), on.n(), problem(round).start().label());
    }

    private int placeOf(int round) {
        int found = Arrays.binarySearch(firsts, round);
        return found >= 0 ? found : -found - 2;
    }
}
