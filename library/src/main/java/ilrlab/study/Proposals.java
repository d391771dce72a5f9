package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.study.Tuner.Search;
import ilrlab.vector.SeededRandom;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The settings that a search tries. One or two parameters get a grid. More get a Latin hypercube for half the budget,
 * and then rounds of draws around the leaders, ever closer.
 */
final class Proposals {
    /** Fixed, so that the search does not depend on the number of threads. */
    private static final int ROUND = 8;

    /** A race needs larger rounds, and so has only this many. */
    private static final int RACED_ROUNDS = 3;

    private static final double FIRST_REACH = 0.3;
    private static final double LAST_REACH = 0.05;

    private final Method method;
    private final List<Span> spans;
    private final int budget;
    private final int round;
    private final long seed;
    private final Set<Map<String, Double>> seen = new HashSet<>();
    private int proposed;

    /** The first draws chose the held-out problems. */
    private long draws = 1L << Integer.SIZE;

    Proposals(Method method, List<Span> spans, int budget, Search search, long seed) {
        this.method = method;
        this.spans = spans;
        this.budget = budget;
        this.seed = seed;
        round = search == Search.RACE ? Math.max(ROUND, (budget / 2 + RACED_ROUNDS - 1) / RACED_ROUNDS) : ROUND;
    }

    /** How many there will be, unless some are the same. */
    int planned() {
        return spans.size() == 2 ? side() * side() : budget;
    }

    private int side() {
        return spans.size() == 1 ? budget : (int) Math.sqrt(budget);
    }

    /** The first batch owes nothing to any leaders. Empty once the budget is spent. */
    List<Method> next(List<Method> leaders) {
        List<Method> batch = List.of();
        while (batch.isEmpty() && proposed < budget) {
            List<double[]> shares =
                    spans.size() <= 2 ? grid() : leaders.isEmpty() ? hypercube((budget + 1) / 2) : near(leaders);
            proposed = spans.size() <= 2 ? budget : proposed + shares.size();
            batch = shares.stream()
                    .map(this::setting)
                    .filter(setting -> seen.add(setting.values()))
                    .toList();
        }
        return batch;
    }

    private List<double[]> grid() {
        int side = side();
        double last = side - 1;
        return spans.size() == 1
                ? IntStream.range(0, side)
                        .mapToObj(k -> new double[] {k / last})
                        .toList()
                : IntStream.range(0, side * side)
                        .mapToObj(k -> new double[] {Math.floorDiv(k, side) / last, k % side / last})
                        .toList();
    }

    private List<double[]> hypercube(int count) {
        double[][] points = new double[count][spans.size()];
        for (int axis = 0; axis < spans.size(); axis++) {
            for (int k = 0; k < count; k++) {
                int other = (int) (draw() * (k + 1));
                points[k][axis] = points[other][axis];
                points[other][axis] = (k + draw()) / count;
            }
        }
        return List.of(points);
    }

    private List<double[]> near(List<Method> leaders) {
        double progress = 2.0 * proposed / budget - 1;
        double reach = FIRST_REACH + progress * (LAST_REACH - FIRST_REACH);
        return IntStream.range(0, Math.min(round, budget - proposed))
                .mapToObj(k -> spans.stream()
                        .mapToDouble(span ->
                                span.shareOf(leaders.get(k % leaders.size()).value(span.name()))
                                        + reach * (2 * draw() - 1))
                        .toArray())
                .toList();
    }

    private Method setting(double[] shares) {
        Method setting = method;
        for (int axis = 0; axis < shares.length; axis++) {
            setting = setting.with(spans.get(axis).name(), spans.get(axis).at(shares[axis]));
        }
        return setting;
    }

    private double draw() {
        return SeededRandom.uniform(seed, draws++);
    }
}
