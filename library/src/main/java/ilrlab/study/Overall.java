package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.study.Tuning.Score;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How the settings of a tuning did on all its cases, but for any that the user held out by name.
 *
 * @param trials every setting that was tried, in that order
 */
public record Overall(Trial given, List<Trial> trials) {
    /**
     * One setting.
     *
     * @param cases how many it ran on, which the score is of; a race drops most settings early
     * @param gain over the method as given. For a dropped setting it is an estimate, from how it did beside those that finished.
     * @param measures the mean of each {@link Problem#measure}, by name; NaN unless every such case was run to its end
     */
    public record Trial(Method method, int cases, Score score, double gain, Map<String, Double> measures) {
        public Trial {
            measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        }
    }

    public Overall {
        trials = List.copyOf(trials);
    }

    /** Whether it ran on all the cases. */
    public boolean finished(Trial trial) {
        return trial.cases() == given.cases();
    }

    /** Those that finished, from the cheapest; then the dropped ones, by their gains. */
    public List<Trial> ranking() {
        return trials.stream()
                .sorted(Comparator.comparing((Trial trial) -> !finished(trial))
                        .thenComparingDouble(
                                trial -> finished(trial) ? trial.score().cost() : -trial.gain()))
                .toList();
    }

    /** The method as it was given, unless a setting that finished beats it. Its gain here flatters it. */
    public Trial best() {
        return trials.stream()
                .filter(trial -> finished(trial) && trial.gain() > 1)
                .min(Comparator.comparingDouble(trial -> trial.score().cost()))
                .orElse(given);
    }
}
