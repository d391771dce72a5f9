package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.study.Tuner.Search;
import ilrlab.text.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Tuner} found. Take {@link #recommended}, and expect of it what {@link #validation} says. {@link #best} and
 * the candidates are of one split of the problems, which says less.
 *
 * @param standard the method as it was given
 * @param candidates the settings that were tried, in that order; for one or two parameters, a grid with the last
 *     parameter running fastest. Of a race, only those that it did not drop on the tuning cases.
 * @param notes on the store or the cluster, if there was one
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
        boolean interrupted,
        Search search,
        Overall overall,
        Validation validation,
        Work work,
        List<String> notes) {
    /** The geometric mean of the cost over some cases, with failures penalised, and how many of them were solved. */
    public record Score(double cost, int solved) {}

    /** How many solves were needed, and the sum over them of evaluations times n. */
    public record Work(int runs, long total) {}

    /** One setting. Only the leaders have a score on the held-out cases, unless a grid has a single parameter. */
    public record Candidate(Method method, Score tuning, Optional<Score> heldOut) {}

    public Tuning {
        spans = List.copyOf(spans);
        tuningCases = List.copyOf(tuningCases);
        heldOutCases = List.copyOf(heldOutCases);
        candidates = List.copyOf(candidates);
        notes = List.copyOf(notes);
    }

    /** The best on all the problems if the gain on a new one is clear, and else the method as it was given. */
    public Method recommended() {
        return (validation.isClear() ? overall.best() : overall.given()).method();
    }

    /** Whether the user chose the held-out cases, which then had no say in the recommendation either. */
    @Internal
    public boolean heldOutByName() {
        return overall.given().cases() < tuningCases.size() + heldOutCases.size();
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

    /** NaN where the candidate has no score on held-out cases. */
    public double heldOutGain(Candidate candidate) {
        return standard.heldOut()
                .flatMap(before -> candidate.heldOut().map(after -> before.cost() / after.cost()))
                .orElse(Double.NaN);
    }

    @Override
    public String toString() {
        return best().method() + ", the best of " + overall.trials().size();
    }
}
