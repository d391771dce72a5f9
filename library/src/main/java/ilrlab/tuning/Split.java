package ilrlab.tuning;

import ilrlab.problem.Problem;
import ilrlab.text.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts that a tuning's cases play. A case is known by its place in the list. */
@Internal
public final class Split {
    private final List<Problem> cases;
    private final int[] tuning;
    private final int[] heldOut;
    private final int[] open;
    private final int[] problemOf;
    private final boolean byProblem;

    /** Without a {@code named} choice, the seed holds out a third. */
    public Split(List<Problem> cases, @Nullable Predicate<Problem> named, long seed) {
        this.cases = cases;
        Predicate<Problem> chosen = named == null ? HoldOut.aThird(cases, seed) : named;
        heldOut = IntStream.range(0, cases.size())
                .filter(place -> chosen.test(cases.get(place)))
                .toArray();
        tuning = IntStream.range(0, cases.size())
                .filter(place -> Arrays.binarySearch(heldOut, place) < 0)
                .toArray();
        open = named == null ? IntStream.range(0, cases.size()).toArray() : tuning;
        HoldOut.Kinds kinds = HoldOut.kinds(at(open));
        byProblem = kinds.byProblem();
        problemOf = new int[cases.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int place : open) {
            problemOf[place] = numbers.computeIfAbsent(kinds.of(cases.get(place)), first -> numbers.size());
        }
    }

    public int[] tuning() {
        return tuning;
    }

    public int[] heldOut() {
        return heldOut;
    }

    /** Those that the recommendation rests on: all but what the user held out, which stays a true test. */
    public int[] open() {
        return open;
    }

    /** The same number for the open cases of equal problems; or for equal cases, unless it is {@link #byProblem}. */
    int[] problemOf() {
        return problemOf;
    }

    public boolean byProblem() {
        return byProblem;
    }

    public List<Problem> at(int[] places) {
        return Arrays.stream(places).mapToObj(cases::get).toList();
    }
}
