package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Tuner} found.
 *
 * @param standard the method as it was given
 * @param candidates the settings that were tried, in that order; for one or two parameters, a grid with the last
 *     parameter running fastest
 */
public record Tuning(
        List<Span> spans,
        Metric metric,
        long seed,
        int budget,
        List<Problem> tuningCases,
        List<Problem> heldOutCases,
        Solver settings,
        Candidate standard,
        List<Candidate> candidates,
        boolean interrupted) {
    /** The geometric mean of the cost over some cases, with failures penalised, and how many of them were solved. */
    public record Score(double cost, int solved) {}

    /** One setting. Only the leaders are run on the held-out cases, unless there is a single parameter. */
    public record Candidate(Method method, Score tuning, Optional<Score> heldOut) {}

    public Tuning {
        spans = List.copyOf(spans);
        tuningCases = List.copyOf(tuningCases);
        heldOutCases = List.copyOf(heldOutCases);
        candidates = List.copyOf(candidates);
    }

    /** From the cheapest on the tuning cases. The held-out cases play no part. */
    public List<Candidate> ranking() {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(
                        candidate -> candidate.tuning().cost()))
                .toList();
    }

    /** The method as it was given, unless a candidate beats it. */
    public Candidate best() {
        return ranking().stream()
                .findFirst()
                .filter(first -> tuningGain(first) > 1)
                .orElse(standard);
    }

    /** The cost of the method as it was given, divided by the candidate's. */
    public double tuningGain(Candidate candidate) {
        return standard.tuning().cost() / candidate.tuning().cost();
    }

    /** NaN where the candidate was not run on held-out cases. */
    public double heldOutGain(Candidate candidate) {
        return standard.heldOut()
                .flatMap(before -> candidate.heldOut().map(after -> before.cost() / after.cost()))
                .orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return best().method() + ", the best of " + candidates.size();
    }
}
