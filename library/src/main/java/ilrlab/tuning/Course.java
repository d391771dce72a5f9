package ilrlab.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cases of a race in the order in which it takes them, and how much each counts. It follows from these cases alone,
 * and from what the method as given needs on them.
 */
final class Course {
    /** Cases are compared in blocks of this many, since that takes cubic time. */
    private static final int BLOCK = 32;

    private final Scoreboard costs;
    private final long seed;

    /** Each in its own order. */
    private final List<int[]> problems;

    private final int[] order;

    /** {@code problemOf} has the same number for the cases of one problem. */
    Course(Scoreboard costs, int[] cases, int[] problemOf, long seed) {
        this.costs = costs;
        this.seed = seed;
        Map<Integer, Double> turns = new HashMap<>();
        problems = grouped(cases, place -> problemOf[place]).stream()
                .map(problem -> takeTurns(problem, turns))
                .toList();
        order = problems.stream()
                .flatMapToInt(Arrays::stream)
                .boxed()
                .sorted(Comparator.comparing(turns::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Orders one problem's cases, the small ones first, and enters when each has its turn. A problem gets turns in inverse
     * proportion to the square root of its work, which is how a stratified sample gives the most for its price.
     */
    private int[] takeTurns(int[] problem, Map<Integer, Double> turns) {
        List<Integer> taken = new ArrayList<>();
        double turn = 0;
        for (int[] ofOneSize : grouped(problem, costs::size)) {
            double wait = Math.sqrt(costs.usualWork(ofOneSize) / ofOneSize.length);
            int[] shuffled = Lots.shuffled(ofOneSize, seed);
            for (int from = 0; from < shuffled.length; from += BLOCK) {
                for (int place :
                        typicalFirst(Arrays.copyOfRange(shuffled, from, Math.min(from + BLOCK, shuffled.length)))) {
                    taken.add(place);
                    turn = Math.max(turn, taken.size() * wait);
                    turns.put(place, turn);
                }
            }
        }
        return taken.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Starts that cost the method as given the same are mostly alike for other settings too. So the next is always the one
     * that leaves the rest closest to one that has been taken.
     */
    private List<Integer> typicalFirst(int[] cases) {
        List<Integer> left = new ArrayList<>(Arrays.stream(cases).boxed().toList());
        List<Integer> taken = new ArrayList<>();
        double[] gaps = new double[cases.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        while (!left.isEmpty()) {
            Integer next = Collections.min(left, Comparator.comparingDouble(place -> {
                double sum = 0;
                for (int k = 0; k < cases.length; k++) {
                    sum += Math.min(gaps[k], Math.abs(level(place) - level(cases[k])));
                }
                // A float leaves ties to the seed, and not to rounding.
                return (float) sum;
            }));
            Arrays.setAll(gaps, k -> Math.min(gaps[k], Math.abs(level(next) - level(cases[k]))));
            left.remove(next);
            taken.add(next);
        }
        return taken;
    }

    int length() {
        return order.length;
    }

    boolean meetsEveryProblem(int count) {
        Set<Integer> seen = Arrays.stream(order, 0, count).boxed().collect(Collectors.toSet());
        return problems.stream().allMatch(problem -> seen.contains(problem[0]));
    }

    int[] stretch(int from, int to) {
        return Arrays.copyOfRange(order, from, to);
    }

    /**
     * Guesses a setting's mean log cost from the first cases. Each stands also for those of its problem that are yet to
     * come and are closest to it in level.
     */
    IntToDoubleFunction guessFrom(int count) {
        int[] seen = stretch(0, count);
        Map<Integer, Double> weights = new HashMap<>();
        Arrays.stream(seen).forEach(place -> weights.put(place, 1.0));
        for (int[] problem : problems) {
            NavigableMap<Double, List<Integer>> levels = new TreeMap<>();
            Arrays.stream(problem)
                    .filter(weights::containsKey)
                    .forEach(place -> levels.computeIfAbsent(level(place), first -> new ArrayList<>())
                            .add(place));
            Arrays.stream(problem)
                    .filter(place -> !weights.containsKey(place))
                    .mapToObj(place -> nearest(levels, level(place)))
                    .forEach(alike -> alike.forEach(place -> weights.merge(place, 1.0 / alike.size(), Double::sum)));
        }
        double[] shares = Arrays.stream(seen).mapToDouble(weights::get).toArray();
        return setting -> {
            double sum = 0;
            double total = 0;
            for (int k = 0; k < seen.length; k++) {
                sum += shares[k] * costs.logCost(setting, seen[k]);
                total += shares[k];
            }
            return sum / total;
        };
    }

    private static List<Integer> nearest(NavigableMap<Double, List<Integer>> levels, double level) {
        return Stream.of(levels.floorEntry(level), levels.ceilingEntry(level))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - level)))
                .map(Map.Entry::getValue)
                .orElse(List.of());
    }

    private double level(int place) {
        return costs.logCost(Scoreboard.GIVEN, place);
    }

    /** By rising key. */
    static List<int[]> grouped(int[] cases, IntUnaryOperator key) {
        return Arrays.stream(cases)
                .boxed()
                .collect(Collectors.groupingBy(key::applyAsInt, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
