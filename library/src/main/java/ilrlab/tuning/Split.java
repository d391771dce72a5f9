package ilrlab.tuning;

import ilrlab.problem.Problem;
import ilrlab.text.Internal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
        Map<Boolean, List<Integer>> sides = places(cases, named == null ? HoldOut.aThird(cases, seed) : named);
        tuning = array(sides.getOrDefault(false, List.of()));
        heldOut = array(sides.getOrDefault(true, List.of()));
        open = named == null ? IntStream.range(0, cases.size()).toArray() : tuning;
        HoldOut.Kinds kinds = HoldOut.kinds(at(open));
        byProblem = kinds.byProblem();
        problemOf = new int[cases.size()];
        Map<Object, Integer> numbers = new HashMap<>();
        for (int place : open) {
            problemOf[place] = numbers.computeIfAbsent(kinds.of(cases.get(place)), first -> numbers.size());
        }
    }

    private static Map<Boolean, List<Integer>> places(List<Problem> cases, Predicate<Problem> chosen) {
        return IntStream.range(0, cases.size())
                .boxed()
                .collect(Collectors.partitioningBy(place -> chosen.test(cases.get(place))));
    }

    private static int[] array(List<Integer> places) {
        return places.stream().mapToInt(Integer::intValue).toArray();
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
