package ilrlab.tuning;

import ilrlab.text.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Divides the cases of a cross-validation. Each fold is a problem, or several if there are very many. */
@Internal
public final class Folds {
    private final int[] cases;
    private final int[] problemOf;
    private final Map<Integer, Integer> foldOfProblem = new HashMap<>();
    private final int count;

    /** {@code problemOf} has the same number for the cases of one problem. There are no folds if there is but one. */
    Folds(int[] cases, int[] problemOf, int most, long seed) {
        this.cases = cases;
        this.problemOf = problemOf;
        int[] problems =
                Arrays.stream(cases).map(place -> problemOf[place]).distinct().toArray();
        count = problems.length < 2 ? 0 : Math.min(problems.length, most);
        for (int problem : Lots.shuffled(problems, seed)) {
            foldOfProblem.put(problem, foldOfProblem.size() % most);
        }
    }

    int count() {
        return count;
    }

    public int foldOf(int place) {
        return Objects.requireNonNull(foldOfProblem.get(problemOf[place]));
    }

    public int[] inside(int fold) {
        return Arrays.stream(cases).filter(place -> foldOf(place) == fold).toArray();
    }

    int[] outside(int fold) {
        return Arrays.stream(cases).filter(place -> foldOf(place) != fold).toArray();
    }

    /** The cases of each problem, by its number. */
    public List<int[]> problems() {
        return Course.grouped(cases, place -> problemOf[place]);
    }
}
