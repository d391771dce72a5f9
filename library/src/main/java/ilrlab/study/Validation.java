package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.study.Tuning.Score;
import ilrlab.vector.Portable;
import java.util.List;

/**
 * What tuning gains on a problem that it has not seen. Each problem was left out in turn, and run with the setting that was
 * best on the others. Every problem counts the same, however many cases it has.
 *
 * @param folds none if there was only one case, or the search was interrupted too soon
 * @param byProblem false if there was only one problem, so that its cases were left out
 */
public record Validation(List<Fold> folds, boolean byProblem) {
    /** The cases of one problem, and their scores with the method as given and as chosen without them. */
    public record Fold(List<Problem> cases, Method chosen, Score before, Score after) {
        public Fold {
            cases = List.copyOf(cases);
        }

        public double gain() {
            return before.cost() / after.cost();
        }
    }

    public Validation {
        folds = List.copyOf(folds);
    }

    /** The geometric mean of the folds' gains. Like the other figures, it is NaN if there are no folds. */
    public double expectedGain() {
        return Portable.exp(meanLog());
    }

    /** The geometric standard deviation: one problem's gain is typically this factor above or below the expected. */
    public double spread() {
        return Portable.exp(deviation());
    }

    /** The expected gain less one standard error. */
    public double low() {
        return Portable.exp(meanLog() - standardError());
    }

    /** The expected gain plus one standard error. */
    public double high() {
        return Portable.exp(meanLog() + standardError());
    }

    /** Whether the expected gain is more than one standard error above 1. */
    public boolean isClear() {
        return low() > 1;
    }

    private double meanLog() {
        double sum = 0;
        for (Fold fold : folds) {
            sum += Portable.log(fold.gain());
        }
        return sum / folds.size();
    }

    private double deviation() {
        double mean = meanLog();
        double squares = 0;
        for (Fold fold : folds) {
            double off = Portable.log(fold.gain()) - mean;
            squares += off * off;
        }
        return folds.size() < 2 ? Double.NaN : Math.sqrt(squares / (folds.size() - 1));
    }

    private double standardError() {
        return deviation() / Math.sqrt(folds.size());
    }
}
