package ilrlab.tuning;

import ilrlab.formula.Formula;
import ilrlab.problem.Problem;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.vector.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses what a tuning holds out. Whatever is equal falls on one side, under any name, or overfitting could not show. */
@Internal
public final class HoldOut {
    private static final int PROBE_SIZE = 7;

    /** Sampled from 0 to these, so that an F that is undefined on one side of 0 or 1 still shows itself. */
    private static final double[] PROBE_ENDS = {1, 3, -2};

    private HoldOut() {}

    /**
     * What is left out together: whole problems, since another start of a problem that was tuned on is no test; cases if
     * there is but one.
     *
     * @param contents by name, equal for what is equal
     */
    record Kinds(boolean byProblem, Map<Object, Object> contents) {
        Object of(Problem one) {
            return Objects.requireNonNull(contents.get(name(one)));
        }

        private Object name(Problem one) {
            return byProblem
                    ? one.name()
                    : List.of(one.name(), one.size(), one.start().label());
        }
    }

    static Kinds kinds(List<Problem> cases) {
        Function<Problem, Object> map = maps();
        Kinds kinds = new Kinds(cases.stream().map(map).distinct().count() > 1, new LinkedHashMap<>());
        Function<Problem, Object> content =
                kinds.byProblem() ? map : one -> List.of(one.size(), Arrays.hashCode(one.startPoint()));
        cases.forEach(one -> kinds.contents().computeIfAbsent(kinds.name(one), first -> content.apply(one)));
        return kinds;
    }

    static Predicate<Problem> aThird(List<Problem> cases, long seed) {
        Kinds all = kinds(cases);
        List<Object> byName = List.copyOf(all.contents().values());
        int kinds = Set.copyOf(byName).size();
        Set<Object> chosen = new HashSet<>();
        IntStream.range(0, byName.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> SeededRandom.uniform(seed, k)))
                .forEachOrdered(k -> {
                    if (chosen.size() < kinds - 1
                            && byName.stream().filter(chosen::contains).count() < (byName.size() + 2) / 3) {
                        chosen.add(byName.get(k));
                    }
                });
        return one -> chosen.contains(all.of(one));
    }

    /** The named cases, and those with the same F. */
    public static Predicate<Problem> withTheirEquals(List<Problem> cases, Predicate<Problem> named) {
        Function<Problem, Object> map = maps();
        Set<Object> chosen = cases.stream().filter(named).map(map).collect(Collectors.toSet());
        return one -> chosen.contains(map.apply(one));
    }

    /** Gives equal values for problems with the same F. */
    private static Function<Problem, Object> maps() {
        Map<String, Object> known = new HashMap<>();
        return problem -> known.computeIfAbsent(
                problem.name(), name -> problem.formula().map(HoldOut::values).orElse(name));
    }

    /** A formula is known by its values, which no spelling changes. Java is not called, as it may keep state. */
    private static Object values(Formula formula) {
        int n = formula.size().orElse(PROBE_SIZE);
        List<Float> values = new ArrayList<>();
        try {
            for (double end : PROBE_ENDS) {
                double[] x = new double[n];
                Arrays.setAll(x, i -> end * SeededRandom.uniform(1, i));
                // A float leaves out the digits that the order of the operations decides.
                Arrays.stream(formula.at(x)).limit(PROBE_SIZE).forEach(value -> values.add((float) value));
            }
        } catch (InputException needsLargerN) {
            return formula.latex();
        }
        return values.stream().anyMatch(value -> Float.isFinite(value) && value != 0) ? values : formula.latex();
    }
}
