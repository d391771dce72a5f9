package ilrlab.study;

import ilrlab.problem.Problem;
import ilrlab.study.Overall.Trial;
import ilrlab.study.Tuning.Candidate;
import ilrlab.study.Tuning.Score;
import ilrlab.tuning.Folds;
import ilrlab.tuning.Scoreboard;
import ilrlab.tuning.Scorer;
import ilrlab.tuning.Split;
import ilrlab.vector.Portable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the parts of a {@link Tuning} from the costs that a contest left. */
final class Findings {
    private final Scorer scorer;
    private final Scoreboard costs;
    private final Split split;
    private final Map<String, List<Integer>> measured = new LinkedHashMap<>();

    Findings(Scorer scorer, Split split) {
        this.scorer = scorer;
        this.split = split;
        costs = scorer.costs();
        List<Problem> cases = split.at(split.open());
        for (int k = 0; k < cases.size(); k++) {
            int place = split.open()[k];
            cases.get(k)
                    .measure()
                    .ifPresent(measure -> measured.computeIfAbsent(measure.name(), first -> new ArrayList<>())
                            .add(place));
        }
    }

    Candidate candidate(int setting, boolean tested) {
        boolean known = tested && split.heldOut().length > 0 && costs.hasAll(setting, split.heldOut());
        return new Candidate(
                scorer.method(setting),
                score(setting, split.tuning()),
                known ? Optional.of(score(setting, split.heldOut())) : Optional.empty());
    }

    Overall overall(int[] settings) {
        int[] finished = IntStream.concat(IntStream.of(Scoreboard.GIVEN), Arrays.stream(settings))
                .filter(setting -> costs.hasAll(setting, split.open()))
                .toArray();
        double[] levels = costs.meanLogCosts(finished);
        return new Overall(
                trial(Scoreboard.GIVEN, levels),
                Arrays.stream(settings)
                        .mapToObj(setting -> trial(setting, levels))
                        .filter(trial -> trial.cases() > 0)
                        .toList());
    }

    /** {@code levels} tell how dear each case is. A dropped setting is taken to keep its distance from them. */
    private Trial trial(int setting, double[] levels) {
        int[] run = Arrays.stream(split.open())
                .filter(place -> costs.has(setting, place))
                .toArray();
        double cost = costs.cost(setting, run) * Portable.exp(mean(levels, split.open()) - mean(levels, run));
        Map<String, Double> means = new LinkedHashMap<>();
        measured.forEach((name, cases) -> means.put(
                name,
                costs.meanMeasure(
                        setting, cases.stream().mapToInt(Integer::intValue).toArray())));
        return new Trial(
                scorer.method(setting),
                run.length,
                score(setting, run),
                costs.cost(Scoreboard.GIVEN, split.open()) / cost,
                means);
    }

    Validation validation(Folds folds, int[] choices) {
        boolean tested = choices.length > 0
                && IntStream.range(0, choices.length).allMatch(fold -> costs.hasAll(choices[fold], folds.inside(fold)));
        List<Validation.Fold> results = new ArrayList<>();
        for (int[] problem : tested ? folds.problems() : List.<int[]>of()) {
            int chosen = choices[folds.foldOf(problem[0])];
            results.add(new Validation.Fold(
                    split.at(problem),
                    scorer.method(chosen),
                    score(Scoreboard.GIVEN, problem),
                    score(chosen, problem)));
        }
        return new Validation(results, split.byProblem());
    }

    private static double mean(double[] values, int[] places) {
        double sum = 0;
        for (int place : places) {
            sum += values[place];
        }
        return sum / places.length;
    }

    private Score score(int setting, int[] cases) {
        return new Score(costs.cost(setting, cases), costs.solved(setting, cases));
    }
}
